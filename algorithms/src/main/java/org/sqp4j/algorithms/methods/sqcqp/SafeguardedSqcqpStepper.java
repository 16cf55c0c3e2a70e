package org.sqp4j.algorithms.methods.sqcqp;

import org.sqp4j.algorithms.shared.onesided.OneSidedIterate;
import org.sqp4j.linalg.Vectors;

/** The safeguards of {@code perturbed-sqcqp}, in the order of the steps of {@link SqcqpStepper} that they change. */
final class SafeguardedSqcqpStepper extends SqcqpStepper {
    private static final int MOST_RADIUS_CUTS = 4;

    private int radiusCuts;

    /** Step 0: plain clipping of a product of a small and a large variable invents curvature in the large one. */
    SafeguardedSqcqpStepper(OneSidedIterate iterate, SqcqpSettings settings) {
        super(iterate, settings, ConvexHessians::scaled);
    }

    /** Step 1: equal tilts compare each row with f in unrelated units, and keep iterates far from the boundary. */
    @Override
    void chooseTilts() {
        super.chooseTilts();
        double price = 0;
        for (int j = 0; j < tilts.length; j++) {
            price += multipliers[j] * iterate.norm(j);
        }
        double unit = Math.max(Vectors.norm(iterate.gradient(), direction.length), price);
        for (int j = 0; j < tilts.length; j++) {
            tilts[j] *= 0.1 * Math.max(iterate.norm(j), 1e-12) / unit;
        }
    }

    /** Step 4: a step that succeeds ends a run of cuts. */
    @Override
    void updateSigma(double norm) {
        super.updateSigma(norm);
        radiusCuts = 0;
    }

    /** The QCQP is solved to an accuracy relative to its radius, so after a failure that is cut. */
    @Override
    public boolean restart() {
        if (radiusCuts == MOST_RADIUS_CUTS) {
            return false;
        }
        radiusCuts++;
        sigma /= 3;
        return true;
    }
}
