package org.sqp4j.algorithms.methods.interior;

import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Progress;
import org.sqp4j.spi.StepAcceptance;

/**
 * Finds a point along a Newton direction that the acceptance rule takes, judged by the violation and the barrier
 * objective. Each method that returns true leaves the trial point complete, with its duals and derivatives.
 */
final class StepSearch {
    private static final int MAX_HALVINGS = 15;
    private static final int MAX_CORRECTIONS = 4;
    private static final double ROUNDING = 10 * Math.ulp(1.0);
    /** Values that differ by less than this many times their noise cannot be told apart. */
    private static final double MARGIN = 10;

    final LastStep last = new LastStep();

    private final Nlp problem;
    private final Bounds bounds;
    private final NewtonSystem system;
    private final BarrierParameter mu;
    private final StepAcceptance.Rule rule;
    private final Progress progress = new Progress();
    private final Direction corrected;
    private final double[] correctedResiduals;
    private final Watchdog watchdog = new Watchdog();
    /** The size of the last step if it had to be shortened, which is a good guess of what the next can be. */
    private double radius = Double.POSITIVE_INFINITY;

    private double ruleMu;
    private double violationLimit;

    StepSearch(Nlp problem, Bounds bounds, NewtonSystem system, BarrierParameter mu, StepAcceptance.Rule rule) {
        this.problem = problem;
        this.bounds = bounds;
        this.system = system;
        this.mu = mu;
        this.rule = rule;
        corrected = new Direction(bounds);
        correctedResiduals = new double[bounds.rowCount];
    }

    void start(BarrierPoint point) {
        // The rule's own limit is renewed whenever it forgets, so it could creep upwards without this one.
        violationLimit = 1e4 * Math.max(1, point.violation);
        forget(point);
    }

    void forget(BarrierPoint point) {
        ruleMu = mu.value();
        rule.reset(point.violation);
    }

    /** Returns the rule, whose memory of barrier objectives is void once the parameter has changed. */
    StepAcceptance.Rule ruleAt(BarrierPoint point) {
        if (mu.value() != ruleMu && bounds.count > 0) {
            forget(point);
        }
        return rule;
    }

    /** Tries the longest step that the bounds allow, and its second-order corrections. */
    boolean tryLongest(BarrierPoint current, Direction direction, BarrierPoint trial) {
        last.slope = Vectors.dot(current.iterate.gradient(), direction.primal, bounds.variableCount)
                + bounds.elastics.cost(direction.primal)
                + mu.value() * current.barrierSlope(direction);
        last.negligible = false;
        last.length = direction.primalLength(mu.boundaryFraction());
        last.halvings = 0;
        if (!evaluate(current, last.length, direction, trial)) {
            return false;
        }
        last.negligible = isTiny(current, direction) || (!mu.isConvex() && isBlurred(current, trial));
        if (last.negligible || (mu.isConvex() && !last.shifted)) {
            return complete(current, direction, trial);
        }
        watchdog.note(current.violation);
        if (isAcceptable(current, direction, trial)) {
            return complete(current, direction, trial);
        }
        if (trial.violation <= violationLimit && watchdog.excuses(current.violation, trial.violation)) {
            forget(trial);
            return complete(current, direction, trial);
        }
        return !bounds.linearRows
                && trial.violation >= current.violation
                && size(direction) <= 4 * radius
                && correct(current, direction, trial);
    }

    private double size(Direction direction) {
        return last.length * Vectors.maxNorm(direction.primal, bounds.variableCount);
    }

    /** Goes on from {@link #tryLongest} with ever shorter steps. */
    boolean backtrack(BarrierPoint current, Direction direction, BarrierPoint trial) {
        last.length = direction.primalLength(mu.boundaryFraction());
        for (last.halvings = 1; last.halvings <= MAX_HALVINGS; last.halvings++) {
            last.length /= 2;
            boolean promising = size(direction) <= 2 * radius || last.halvings > MAX_HALVINGS - 4;
            if (promising
                    && evaluate(current, last.length, direction, trial)
                    && isAcceptable(current, direction, trial)
                    && complete(current, direction, trial)) {
                return true;
            }
        }
        return false;
    }

    /** Solves again for the residuals that the step really left, which undoes the Maratos effect. */
    private boolean correct(BarrierPoint current, Direction direction, BarrierPoint trial) {
        System.arraycopy(current.residuals, 0, correctedResiduals, 0, bounds.rowCount);
        double length = last.length;
        double previous = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MAX_CORRECTIONS && trial.violation < 0.99 * previous; round++) {
            previous = trial.violation;
            for (int i = 0; i < bounds.rowCount; i++) {
                correctedResiduals[i] = length * correctedResiduals[i] + trial.residuals[i];
            }
            system.solve(current, correctedResiduals, corrected);
            length = corrected.primalLength(mu.boundaryFraction());
            if (!evaluate(current, length, corrected, trial)) {
                return false;
            }
            if (isAcceptable(current, direction, trial)) {
                last.length = length;
                return complete(current, corrected, trial);
            }
        }
        return false;
    }

    private static boolean evaluate(BarrierPoint current, double length, Direction direction, BarrierPoint trial) {
        return trial.moveTo(current, length, direction) && trial.iterate.evaluateObjective();
    }

    private boolean isAcceptable(BarrierPoint current, Direction direction, BarrierPoint trial) {
        double objective = current.barrierObjective(mu.value());
        progress.from(current.violation, objective)
                .to(trial.violation, trial.barrierObjective(mu.value()) - ROUNDING * Math.abs(objective))
                .predicting(last.length * direction.residualShare * current.violation, -last.length * last.slope);
        return trial.violation <= violationLimit && ruleAt(current).accepts(progress);
    }

    private boolean complete(BarrierPoint current, Direction direction, BarrierPoint trial) {
        radius = last.halvings > 0 ? size(direction) : Double.POSITIVE_INFINITY;
        double dualLength = direction.dualLength(mu.boundaryFraction());
        if (!mu.isConvex()) {
            // The duals' step answers the whole primal step, and overshoots far if little of that is taken.
            dualLength = Math.min(dualLength, 2 * last.length);
        }
        trial.moveDuals(current, direction, dualLength, last.length, mu.value());
        return trial.iterate.differentiate();
    }

    private static boolean isTiny(BarrierPoint point, Direction direction) {
        for (int j = 0; j < point.primal.length; j++) {
            if (!(Math.abs(direction.primal[j]) <= ROUNDING * (1 + Math.abs(point.primal[j])))) {
                return false;
            }
        }
        return true;
    }

    /** Returns true if both measures are down to their noise, where comparing them would reject good steps. */
    private boolean isBlurred(BarrierPoint current, BarrierPoint trial) {
        double objective = current.barrierObjective(mu.value());
        double noise = ROUNDING * Math.abs(objective) + MARGIN * problem.objectiveNoise();
        double rowNoise = 0;
        for (int i = 0; i < bounds.rowCount; i++) {
            rowNoise += MARGIN * problem.constraintNoise(i);
            noise += MARGIN * Math.abs(current.iterate.multipliers()[i]) * problem.constraintNoise(i);
        }
        return Math.abs(last.slope) <= noise
                && trial.barrierObjective(mu.value()) <= objective + noise
                && trial.violation <= rowNoise;
    }
}
