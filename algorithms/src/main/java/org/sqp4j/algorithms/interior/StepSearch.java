package org.sqp4j.algorithms.interior;

import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.Progress;
import org.sqp4j.spi.StepAcceptance;

/** Backtracks along a Newton direction until the acceptance rule takes a point, with second-order corrections. */
final class StepSearch {
    private static final int MAX_CORRECTIONS = 4;
    private static final double ROUNDING = 10 * Math.ulp(1.0);

    final StepAcceptance.Rule rule;
    /** The length of the step taken, and how often it was halved. */
    double length;

    int halvings;
    boolean negligible;
    double violationLimit;

    private final NewtonSystem system;
    private final BarrierParameter mu;
    private final Progress progress = new Progress();
    private final Direction corrected;
    private final double[] correctedResiduals;
    double slope; boolean extend;
    private double share;
    double ceiling;

    void reset(double violation) {
        rule.reset(Math.max(violation, ceiling));
    }

    StepSearch(Bounds bounds, NewtonSystem system, BarrierParameter mu, StepAcceptance.Rule rule) {
        this.system = system;
        this.mu = mu;
        this.rule = rule;
        corrected = new Direction(bounds);
        correctedResiduals = new double[bounds.rowCount];
    }

    /** Tries only the longest step. If it returns true, the trial point is complete. */
    boolean tryLongest(BarrierPoint current, double[] gradient, Direction direction, BarrierPoint trial) {
        double[] objectiveGradient = current.iterate.gradient();
        slope = Vectors.dot(objectiveGradient, direction.primal, objectiveGradient.length)
                + mu.value * current.barrierSlope(direction);
        length = direction.primalLength(mu.boundaryFraction());
        halvings = 0;
        share = direction.residualShare;
        negligible = isNegligible(current, direction);
        if (!evaluate(current, length, direction, trial)) {
            return false;
        }
        double noise = T.g("noise", 1e-11) * Math.abs(current.barrierObjective(mu.value));
 boolean blurred = Math.abs(slope) <= noise && trial.barrierObjective(mu.value) <= current.barrierObjective(mu.value) + 10 * noise && trial.violation <= 1e-10 * Math.max(1, correctedResiduals.length);
 negligible |= blurred && !mu.convex;
 if (negligible || (mu.convex && T.b("trust", 1)) || isAcceptable(current, trial)) {
    if (extend && length == 1 && !negligible) stretch(current, direction, trial);
            return complete(current, direction, trial);
        }
        return trial.violation >= current.violation && trial.violation > 0 && correct(current, gradient, trial);
    }

    private void stretch(BarrierPoint current, Direction direction, BarrierPoint trial) {
        double start = current.barrierObjective(mu.value);
        double allowed = Math.max(Math.max(current.violation, trial.violation) * T.g("xv", 1), mu.value * T.g("xmu", 1e-2) + 1e-12);
        double limit = T.g("xtau", 0.9) / direction.gapUse;
        double reached = 1;
        while (slope < 0 && trial.barrierObjective(mu.value) - start <= T.g("xr", 0.75) * reached * slope && 1.5 * reached <= limit && reached < 1e6) {
            double best = trial.barrierObjective(mu.value);
            double next = Math.min(limit, T.g("xf", 3) * reached);
            if (!trial.moveTo(current, next, direction) || trial.violation > allowed || !trial.iterate.evaluateObjective() || !(trial.barrierObjective(mu.value) < best)) {
                evaluate(current, reached, direction, trial);
                break;
            }
            reached = next;
        }
    }

    /** Goes on from {@link #tryLongest} with ever shorter steps. */
    boolean backtrack(BarrierPoint current, Direction direction, BarrierPoint trial, int maxHalvings) {
        length = direction.primalLength(mu.boundaryFraction());
        for (halvings = 1; halvings <= maxHalvings; halvings++) {
            length /= 2;
            if (evaluate(current, length, direction, trial)
                    && isAcceptable(current, trial)
                    && complete(current, direction, trial)) {
                return true;
            }
        }
        return false;
    }

    /** Takes the longest step if it reduces the error in Newton's equations, which rounding blurs far less than values. */
    boolean tryReducingError(BarrierPoint current, Direction direction, BarrierPoint trial) {
        length = direction.primalLength(mu.boundaryFraction());
        halvings = 0;
        return evaluate(current, length, direction, trial)
                && complete(current, direction, trial)
                && error(trial) <= T.g("soft", 0.9) * error(current);
    }

    private double error(BarrierPoint point) {
        return point.primalError() + point.dualError(1) + point.centralityError(mu.value);
    }

    /** Solves again for the residuals that the step really left, which undoes the Maratos effect. */
    private boolean correct(BarrierPoint current, double[] gradient, BarrierPoint trial) {
        System.arraycopy(current.residuals, 0, correctedResiduals, 0, correctedResiduals.length);
        double reached = length;
        double previous = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MAX_CORRECTIONS && trial.violation < 0.99 * previous; round++) {
            previous = trial.violation;
            for (int i = 0; i < correctedResiduals.length; i++) {
                correctedResiduals[i] = reached * correctedResiduals[i] + trial.residuals[i];
            }
            system.solve(current, gradient, correctedResiduals, mu.value, true, corrected);
            reached = corrected.primalLength(mu.boundaryFraction());
            if (!evaluate(current, reached, corrected, trial)) {
                return false;
            }
            if (isAcceptable(current, trial)) {
                length = reached;
                return complete(current, corrected, trial);
            }
        }
        return false;
    }

    private static boolean evaluate(BarrierPoint current, double length, Direction direction, BarrierPoint trial) {
        return trial.moveTo(current, length, direction) && trial.iterate.evaluateObjective();
    }

    private boolean isAcceptable(BarrierPoint current, BarrierPoint trial) {
        double objective = current.barrierObjective(mu.value);
        progress.from(current.violation, objective)
                .to(trial.violation, trial.barrierObjective(mu.value) - ROUNDING * Math.abs(objective))
                .predicting(length * share * current.violation, -length * slope);
        return trial.violation <= violationLimit && rule.accepts(progress);
    }

    private boolean complete(BarrierPoint current, Direction direction, BarrierPoint trial) {
        double dualLength = direction.dualLength(mu.boundaryFraction());
        int mode = (int) T.g("ay", 0);
        double equalityLength =
                mode == 0 ? length : mode == 1 ? dualLength : mode == 2 ? Math.min(length, dualLength) : length;
        if (mode == 3) dualLength = Math.min(dualLength, Math.max(length, halvings == 0 ? 1 : 0));
        trial.moveDuals(current, direction, dualLength, equalityLength, mu.value);
        return trial.iterate.differentiate();
    }

    private static boolean isNegligible(BarrierPoint point, Direction direction) {
        for (int j = 0; j < point.primal.length; j++) {
            if (!(Math.abs(direction.primal[j]) <= ROUNDING * (T.g("tiny", 1) + Math.abs(point.primal[j])))) {
                return false;
            }
        }
        return true;
    }
}
