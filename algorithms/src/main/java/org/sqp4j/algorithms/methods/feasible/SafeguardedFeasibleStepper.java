package org.sqp4j.algorithms.methods.feasible;

import org.sqp4j.algorithms.shared.onesided.OneSidedIterate;
import org.sqp4j.linalg.Vectors;

/** The safeguards of {@code feasible-eqp}, in the order of the steps of {@link FeasibleStepper} that they change. The paper's proofs do not cover them. */
final class SafeguardedFeasibleStepper extends FeasibleStepper {
    /** What the second QP adds to the targets. */
    final double[] turns;

    /** The rows that resisted the last step, or cut it short. */
    private final boolean[] remembered;

    private final double[] zero;
    private double epsilon;

    SafeguardedFeasibleStepper(OneSidedIterate iterate, FeasibleSettings settings) {
        super(iterate, settings);
        epsilon = settings.epsilon0;
        turns = new double[estimates.length];
        remembered = new boolean[estimates.length];
        zero = new double[Math.max(estimates.length, direction.length)];
    }

    /** Step 1: rows are taken by distance, and dependent ones skipped, where the paper halves &epsilon;. */
    @Override
    boolean chooseWorkingSet() {
        workingSet.clear();
        for (int j = 0; j < remembered.length; j++) {
            if (iterate.distance(j) <= epsilon || remembered[j]) {
                workingSet.add(j);
            }
        }
        workingSet.dropDependent(DEPENDENCE);
        return true;
    }

    /**
     * Step 2: each row is held, by a step to its boundary, or released, by the step that would zero its multiplier.
     * Estimates in the metric of H make that a direction of descent.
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
        // The QP is linear in its data, so solving for the turn alone keeps d consistent with d0 in rounding.
        boolean solved = slope < 0 && qp.solve(zero, turns, direction, multipliers);
        Vectors.addScaled(1, firstDirection, direction, direction.length);
        return solved;
    }

    /** Step 4: the tilt is in each row's own units, and up to 1 costs at most half the descent. Returns z. */
    private double scaleTilt() {
        double price = priceOfMovingInside();
        double unit = Math.max(Vectors.norm(iterate.gradient(), direction.length), price);
        double tiltedSlope =
                Vectors.dot(iterate.gradient(), firstDirection, direction.length) / (1 + tilt * price / unit);
        for (int k = 0; k < workingSet.size(); k++) {
            int j = workingSet.member(k);
            turns[j] = estimates[j] >= 0 ? tilt * tiltedSlope * iterate.norm(j) / unit : 0;
        }
        return tiltedSlope;
    }

    /** Returns the rise in f, to first order, for moving a unit distance inside every row that resists it. */
    private double priceOfMovingInside() {
        double price = 0;
        for (int j = 0; j < estimates.length; j++) {
            price += Math.max(estimates[j], 0) * iterate.norm(j);
        }
        return price;
    }

    /** Step 5.1: the push is a distance, at most a hundredth of the step, and costs at most a tenth of its descent. */
    @Override
    boolean solveForCorrection(double[] valuesAfter, double norm) {
        // A push below the spacing of doubles would leave the full step's feasibility to chance.
        double rounding = 2 * Math.ulp(Vectors.norm(iterate.x(), direction.length));
        double cap = Math.min(0.01 * norm, 0.1 * -slope / priceOfMovingInside());
        double push = Math.min(Math.max(Math.pow(norm, settings.tau), rounding), cap);
        for (int k = 0; k < workingSet.size(); k++) {
            int j = workingSet.member(k);
            double change = -push * iterate.norm(j) - valuesAfter[j];
            boolean released = targets[j] < -iterate.value(j);
            changes[j] = released ? Math.min(change, 0) : change;
        }
        return factors.solve(zero, changes, correction, multipliers);
    }

    /** Step 7: a degenerate H starts afresh. Remembered rows stay candidates while &epsilon; shrinks with the step. */
    @Override
    void update() {
        super.update();
        hessian.resetIfNearlySingular();
        for (int j = 0; j < remembered.length; j++) {
            remembered[j] = estimates[j] > 0 || arc.wasBlocking(j);
        }
        epsilon = Math.min(settings.epsilon0, arc.distanceMoved());
    }

    /** A run of tiny steps can leave H singular. */
    @Override
    public boolean restart() {
        return hessian.reset();
    }
}
