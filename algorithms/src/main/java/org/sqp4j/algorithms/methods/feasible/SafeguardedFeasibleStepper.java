package org.sqp4j.algorithms.methods.feasible;

import org.sqp4j.algorithms.shared.onesided.OneSidedIterate;
import org.sqp4j.linalg.Vectors;

/** The safeguards of {@code feasible-eqp}, in the order of the steps of {@link FeasibleStepper} that they change. The paper's proofs do not cover them. */
final class SafeguardedFeasibleStepper extends FeasibleStepper {
    /** What the second QP adds to the targets: &eta;z, in each row's own units. */
    final double[] tiltChanges;

    /** The rows that had a positive estimate in the last iteration, or were violated in its search. */
    private final boolean[] carriedOver;

    private final double[] zero;
    private double epsilon;

    SafeguardedFeasibleStepper(OneSidedIterate iterate, FeasibleSettings settings) {
        super(iterate, settings);
        epsilon = settings.epsilon0;
        tiltChanges = new double[estimates.length];
        carriedOver = new boolean[estimates.length];
        zero = new double[Math.max(estimates.length, direction.length)];
    }

    /** Step 1: rows are taken by distance, and dependent ones skipped, where the paper halves &epsilon;. */
    @Override
    boolean chooseWorkingSet() {
        workingSet.clear();
        for (int j = 0; j < carriedOver.length; j++) {
            if (iterate.distance(j) <= epsilon || carriedOver[j]) {
                workingSet.add(j);
            }
        }
        workingSet.dropDependent();
        return true;
    }

    /**
     * Step 2: a row's target is its boundary, or the change that would zero its multiplier if that is less. Estimates in
     * the metric of H make d0 a direction of descent.
     */
    @Override
    boolean estimateMultipliers() {
        if (!factors.solve(iterate.gradient(), zero, firstDirection, estimates)) {
            return false;
        }
        for (int k = 0; k < workingSet.size(); k++) {
            int j = workingSet.member(k);
            targets[j] = Math.min(-iterate.value(j), estimates[j] * factors.schurPivot(k));
        }
        return true;
    }

    /** Step 4: d keeps the targets of d0, which (9) ignores, so that it can near a boundary or leave one. */
    @Override
    boolean solveTiltedQp() {
        slope = scaleTilt();
        // The QP is linear in its data, so solving for d - d0 keeps d consistent with d0 in rounding.
        boolean solved = slope < 0 && qp.solve(zero, tiltChanges, direction, multipliers);
        Vectors.addScaled(1, firstDirection, direction, direction.length);
        return solved;
    }

    /** Step 4: scales each row's tilt so that z &le; grad f'd0 / 2 whenever &eta; &le; 1. Returns z. */
    private double scaleTilt() {
        double normSum = iterate.weightedNormSum(estimates);
        double unit = Math.max(Vectors.norm(iterate.gradient(), direction.length), normSum);
        double tiltedSlope = iterate.objectiveSlope(firstDirection) / (1 + tilt * normSum / unit);
        for (int k = 0; k < workingSet.size(); k++) {
            int j = workingSet.member(k);
            tiltChanges[j] = estimates[j] >= 0 ? tilt * tiltedSlope * iterate.norm(j) / unit : 0;
        }
        return tiltedSlope;
    }

    /** Step 5.1: the push is a distance, at most |d| / 100, and raises f by at most |z| / 10 to first order. */
    @Override
    boolean solveForCorrection(double[] valuesAfter, double norm) {
        // A push below the spacing of doubles would leave the full step's feasibility to chance.
        double rounding = 2 * Math.ulp(Vectors.norm(iterate.x(), direction.length));
        double cap = Math.min(0.01 * norm, 0.1 * -slope / iterate.weightedNormSum(estimates));
        double push = Math.min(Math.max(Math.pow(norm, settings.tau), rounding), cap);
        for (int k = 0; k < workingSet.size(); k++) {
            int j = workingSet.member(k);
            double change = -push * iterate.norm(j) - valuesAfter[j];
            boolean staysInside = targets[j] < -iterate.value(j);
            changes[j] = staysInside ? Math.min(change, 0) : change;
        }
        return factors.solve(zero, changes, correction, multipliers);
    }

    /** Step 7: a nearly singular H is reset. Some rows of J stay candidates while &epsilon; shrinks with the step. */
    @Override
    void update() {
        super.update();
        hessian.resetIfNearlySingular();
        for (int j = 0; j < carriedOver.length; j++) {
            carriedOver[j] = estimates[j] > 0 || arc.wasBlocking(j);
        }
        epsilon = Math.min(settings.epsilon0, arc.distanceMoved());
    }

    /** A run of tiny steps can leave H singular. */
    @Override
    public boolean restart() {
        return hessian.reset();
    }
}
