package org.sqp4j.algorithms.methods.sqcqp;

import org.sqp4j.algorithms.shared.onesided.OneSidedIterate;
import org.sqp4j.linalg.Vectors;

/** The safeguards of {@code perturbed-sqcqp}, in the order of the steps of {@link SqcqpStepper} that they change. */
final class SafeguardedSqcqpStepper extends SqcqpStepper {
    private static final int MOST_REDUCTIONS = 4;

    private int reductions;

    /** Step 0: plain clipping of a product of a small and a large variable adds false curvature in the large one. */
    SafeguardedSqcqpStepper(OneSidedIterate iterate, SqcqpSettings settings) {
        super(iterate, settings, ConvexHessians::scaled);
    }

    /** Step 1: equal tilts compare each row with f in unrelated units, and keep iterates far from the boundary. */
    @Override
    void chooseTilts() {
        super.chooseTilts();
        double unit =
                Math.max(Vectors.norm(iterate.gradient(), direction.length), iterate.weightedNormSum(multipliers));
        for (int j = 0; j < tilts.length; j++) {
            tilts[j] *= 0.1 * Math.max(iterate.norm(j), 1e-12) / unit;
        }
    }

    /**
     * Step 4: with G = 0 only the tilt keeps a step inside a curved row, so &sigma; does not fall with the step. After a
     * successful step, {@link #restart} may again reduce it four times.
     */
    @Override
    void updateSigma(double norm) {
        if (hasHessians) {
            super.updateSigma(norm);
        } else {
            sigma = LARGEST_SIGMA;
        }
        reductions = 0;
    }

    /** The QCQP is solved to an accuracy relative to its radius, so a failure reduces &sigma;, and with it the radius. */
    @Override
    public boolean restart() {
        if (reductions == MOST_REDUCTIONS) {
            return false;
        }
        reductions++;
        sigma /= 3;
        return true;
    }
}
