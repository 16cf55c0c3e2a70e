package org.sqp4j.algorithms.methods.sqcqp;

import java.util.Arrays;
import java.util.function.Function;
import org.sqp4j.algorithms.shared.onesided.FeasibleArc;
import org.sqp4j.algorithms.shared.onesided.OneSidedIterate;
import org.sqp4j.algorithms.shared.onesided.Stepper;
import org.sqp4j.linalg.Vectors;

/**
 * One iteration of the perturbed feasible SQCQP method, under the paper's step and equation numbers, with plain choices
 * where it is silent. {@link SafeguardedSqcqpStepper} has the changes that the default form makes to each step. The
 * subproblem has the rows' curvature in it, so a straight line needs no correction.
 *
 * <p>In the paper's symbols, {@code perturbation} is &nu;, {@code referenceNorm} is &delta;, and {@code tilts} are
 * &gamma;<sub>j</sub>&sigma;.
 */
class SqcqpStepper implements Stepper {
    static final double LARGEST_SIGMA = 0.5;
    private static final double RADIUS_PER_STEP = 10;

    final OneSidedIterate iterate;
    final boolean hasHessians;
    final PerturbedQcqp qcqp;
    final double[] direction;
    final double[] tilts;
    final double[] multipliers;
    double sigma;
    double perturbation;

    private final SqcqpSettings settings;
    private final FeasibleArc line;
    private final double[] noCorrection;
    private double referenceNorm = Double.NaN;

    /** Step 0: any semidefinite matrices will do, so without second derivatives they are zero. */
    SqcqpStepper(OneSidedIterate iterate, SqcqpSettings settings, Function<OneSidedIterate, ConvexHessians> clipping) {
        this.iterate = iterate;
        this.settings = settings;
        sigma = settings.sigma0;
        hasHessians = settings.usesHessians(iterate.problem());
        perturbation = hasHessians ? settings.nu0 : settings.nu0WithoutHessians;
        qcqp = new PerturbedQcqp(iterate, settings.solver, hasHessians ? clipping.apply(iterate) : null);
        line = new FeasibleArc(iterate, settings.search);
        direction = new double[iterate.variableCount()];
        noCorrection = new double[direction.length];
        tilts = new double[iterate.rowCount()];
        multipliers = new double[tilts.length];
    }

    /** Step 1: solves (2) for d and z. */
    @Override
    public boolean findDirection() {
        chooseTilts();
        if (Vectors.norm(iterate.gradient(), direction.length) == 0) {
            Arrays.fill(direction, 0);
            Arrays.fill(multipliers, 0);
        } else if (qcqp.solve(perturbation, tilts, radius(), direction)) {
            for (int j = 0; j < multipliers.length; j++) {
                multipliers[j] = qcqp.multiplier(j) / Math.max(qcqp.objectiveMultiplier(), 1e-8);
            }
        } else {
            return false;
        }
        iterate.setMultipliers(multipliers);
        return true;
    }

    @Override
    public double takeStep() {
        double length = searchLine(); // Step 2
        if (length > 0) {
            double norm = Vectors.norm(direction, direction.length);
            reducePerturbation(norm); // Step 3
            updateSigma(norm); // Step 4
        }
        return length;
    }

    /** The stop test of Step 1, z = 0. */
    @Override
    public boolean isStationary() {
        return Vectors.norm(direction, direction.length) <= 1e-10
                || qcqp.z() >= -1e-13 * Math.max(1, Math.abs(iterate.objective()));
    }

    /** The rows of (2) all have the same &gamma;. */
    void chooseTilts() {
        Arrays.fill(tilts, settings.gamma * sigma);
    }

    /** The last row of (2) is the ball of radius sqrt(2c) &sigma;<sup>&tau;</sup>. */
    double radius() {
        return Math.sqrt(2 * settings.c) * sigma * StrictMath.pow(sigma, settings.tau - 1);
    }

    /** Step 2: searches until (8) and (9) hold. */
    private double searchLine() {
        double slope = iterate.objectiveSlope(direction);
        return slope < 0 ? line.search(direction, noCorrection, slope, settings.alpha, 0) : 0;
    }

    /** Step 3: the perturbation falls each time the step has shrunk, so that it vanishes at a solution. */
    private void reducePerturbation(double norm) {
        if (Double.isNaN(referenceNorm)) {
            referenceNorm = norm;
        } else if (norm <= settings.eta * referenceNorm) {
            perturbation *= settings.theta;
            referenceNorm = norm;
        }
    }

    /** Step 4: the paper has no rule for &sigma;. This one keeps the ball slack as the steps shrink. */
    void updateSigma(double norm) {
        double power = RADIUS_PER_STEP * norm / Math.sqrt(2 * settings.c);
        sigma = Math.min(LARGEST_SIGMA, StrictMath.pow(power, 1 / settings.tau));
    }
}
