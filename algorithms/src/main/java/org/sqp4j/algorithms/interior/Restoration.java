package org.sqp4j.algorithms.interior;

import org.jspecify.annotations.Nullable;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.Run;
import org.sqp4j.spi.StepAcceptance;

/**
 * Reduces the violation when the main iteration cannot, by a barrier method of its own for
 *
 * <pre>minimize |c(x) - s|^2 / (2 unit) within the bounds.</pre>
 *
 * <p>Its Newton equations are the main ones with rows of softness {@code unit} and multipliers (s - c) / unit, so they
 * share one analysis. A damping shift in the manner of Levenberg and Marquardt keeps the steps short.
 */
final class Restoration {
    private static final int MAX_HALVINGS = 40;

    private final Run run;
    private final Nlp problem;
    private final NewtonSystem system;
    private final InertiaCorrection correction;
    private final @Nullable SymmetricMatrix hessian;
    private final Direction direction;
    private final double[] zeros;
    private final double[] weights;
    private final double[] estimates;
    private final double[] errors;
    private final Direction corrected;
    private final Bounds bounds;
    private double unit;
    private double mu;
    private double damping;
    private double length;
    private double decrease;
    private int nudges;

    /** The Hessian is a matrix for the rows' second derivatives, or null to do without them. */
    Restoration(Run run, Nlp problem, Bounds bounds, NewtonSystem system, @Nullable SymmetricMatrix hessian) {
        this.run = run;
        this.problem = problem;
        this.bounds = bounds;
        this.system = system;
        this.hessian = hessian;
        correction = new InertiaCorrection(system);
        direction = new Direction(bounds);
        zeros = new double[Math.max(bounds.variableCount, bounds.rowCount)];
        weights = new double[bounds.rowCount];
        estimates = new double[bounds.rowCount];
        errors = new double[bounds.rowCount];
        corrected = new Direction(bounds);
    }

    /** Moves the point until the rule takes it back and returns null, or returns why that is impossible. */
    @Nullable
    Outcome restore(BarrierPoint point, BarrierPoint trial, StepAcceptance.Rule rule, double mainMu) {
        double entryViolation = point.violation;
        rule.beginRestoration(entryViolation, point.barrierObjective(mainMu));
        begin(point, mainMu);
        while (true) {
            boolean moved = step(point, trial);
            if (moved) {
                point.copyFrom(trial);
                if (T.LOG)
                    System.out.printf(
                            "   r viol %.3e l2 %.6e mu %.1e damp %.1e shift %.1e len %.1e dec %.1e%n",
                            point.violation,
                            Vectors.norm(point.residuals, point.residuals.length),
                            mu,
                            damping,
                            correction.shift,
                            length,
                            decrease);
                run.reportRestoration(point.iterate.x(), length);
                if (point.violation <= T.g("kresto", 0.1) * entryViolation
                        && point.iterate.evaluateObjective()
                        && (rule.endsRestoration(point.violation, point.barrierObjective(mainMu))
                                || point.violation <= 1e-3 * entryViolation)
                        && point.iterate.differentiate()) {
                    return null;
                }
            }
            double size = squares(point);
            if (!moved || decrease <= Math.max(mu * Math.max(1, 0.1 * bounds.count), 1e-11 * size)) {
                if (mu * bounds.count <= 1e-9 * size || mu <= BarrierParameter.LEAST) {
                    boolean feasible = run.isFeasible(point.iterate.x());
                    if (feasible || point.violation <= 0.9 * entryViolation) {
                        return point.iterate.evaluateObjective() && point.iterate.differentiate()
                                ? null
                                : Outcome.UNDEFINED;
                    }
                    if (!nudge(point, trial)) {
                        return Outcome.INFEASIBLE;
                    }
                    begin(point, mainMu);
                } else {
                    mu *= 0.1;
                }
            }
        }
    }

    private void begin(BarrierPoint point, double mainMu) {
        unit = Math.max(1e-100, point.primalError());
        mu = T.g("rmu", 1e-2) * squares(point) / Math.max(1, bounds.count);
        damping = T.g("rdamp", 1e-4);
        for (int i = 0; i < weights.length; i++) estimates[i] = point.residuals[i] / unit;
        for (int k = 0; k < bounds.count; k++) {
            point.duals[k] = Math.min(1, mu / point.gaps[k]);
        }
    }

    /** A stationary point may be a saddle, as where all gradients vanish, so it is left once to see if it attracts. */
    private boolean nudge(BarrierPoint point, BarrierPoint trial) {
        if (nudges++ >= T.g("nudges", 1)) {
            return false;
        }
        for (int j = 0; j < bounds.variableCount; j++) {
            double size = T.g("nudge", 0.1) * Math.max(1, Math.abs(point.primal[j]));
            double irregular = 0.5 + 0.5 * ((j + 1) * Math.E % 1);
            trial.primal[j] = bounds.inside(j, point.primal[j] + size * irregular, size * irregular, 0.1);
        }
        if (!trial.evaluateRows()
                || !problem.jacobian(trial.iterate.x(), trial.iterate.jacobian().values())) {
            return false;
        }
        for (int i = 0, j = bounds.variableCount; i < bounds.rowCount; i++, j++) {
            trial.primal[j] = bounds.inside(j, trial.iterate.constraints()[i], 1e-2, 1e-2);
        }
        point.copyFrom(trial);
        return true;
    }

    private boolean step(BarrierPoint point, BarrierPoint trial) {
        double[] multipliers = point.iterate.multipliers();
        for (int i = 0; i < weights.length; i++) {
            weights[i] = point.residuals[i] / unit;
            multipliers[i] = -weights[i];
            if (!T.b("rpd", 1)) estimates[i] = weights[i];
        }
        boolean curved = hessian != null && slow && problem.hessian(point.iterate.x(), 0, estimates, hessian.values());
        if (!correction.factor(point, curved ? hessian : null, 0, damping, unit)) {
            return false;
        }
        system.aimAt(mu);
        system.solve(point, zeros, zeros, mu, true, direction);
        decrease = -mu * point.barrierSlope(direction);
        for (int i = 0; i < weights.length; i++) {
            double change =
                    point.iterate.jacobian().rowDot(i, direction.primal) - direction.primal[bounds.variableCount + i];
            decrease -= weights[i] * change;
            errors[i] = change;
        }
        boolean moved = decrease > 0 && search(point, trial);
        slow = !moved || squares(trial) > T.g("gn", 0.8) * squares(point);
        return moved;
    }

    private boolean slow;

    private boolean search(BarrierPoint point, BarrierPoint trial) {
        double merit = squares(point) + mu * point.barrier;
        length = direction.primalLength(0.99);
        for (int halvings = 0; halvings < MAX_HALVINGS; halvings++) {
            boolean defined = trial.moveTo(point, length, direction);
            double goal = merit - 1e-4 * length * decrease;
            if (defined && !(squares(trial) + mu * trial.barrier < goal) && halvings < T.g("rsoc", 1)) {
                for (int i = 0; i < errors.length; i++) {
                    double change = point.iterate.jacobian().rowDot(i, direction.primal)
                            - direction.primal[bounds.variableCount + i];
                    errors[i] = (trial.residuals[i] - point.residuals[i]) / length - change;
                }
                system.solve(point, zeros, errors, mu, true, corrected);
                defined = trial.moveTo(point, Math.min(length, corrected.primalLength(0.99)), corrected);
            }
            if (defined
                    && squares(trial) + mu * trial.barrier < goal
                    && problem.jacobian(
                            trial.iterate.x(), trial.iterate.jacobian().values())) {
                for (int i = 0; i < errors.length; i++) estimates[i] = weights[i] - length * direction.multipliers[i];
                trial.moveDuals(point, direction, direction.dualLength(0.99), 0, mu);
                damping = halvings == 0
                        ? Math.max(1e-20, damping / 10)
                        : damping * Math.min(100, Math.scalb(2.0, halvings));
                return true;
            }
            length /= 2;
        }
        return false;
    }

    private double squares(BarrierPoint point) {
        return Vectors.dot(point.residuals, point.residuals, weights.length) / (2 * unit);
    }
}
