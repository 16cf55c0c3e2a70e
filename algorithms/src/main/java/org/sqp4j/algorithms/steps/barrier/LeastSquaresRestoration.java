package org.sqp4j.algorithms.steps.barrier;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.KktSystem.Inertia;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.Run;
import org.sqp4j.spi.StepAcceptance;

/**
 * Reduces the violation when the main iteration cannot, by a barrier method of its own for
 *
 * <pre>minimize |c(x) - s|^2 / (2 unit) within the bounds.</pre>
 *
 * <p>Its Newton equations are the main ones with a dual shift of {@code unit} and multipliers (s - c) / unit, so they
 * share one analysis. The steps are Levenberg and Marquardt's. Once progress is slow they include the rows' curvature,
 * but only every other time if that needs a shift, which may be the greater brake.
 */
final class LeastSquaresRestoration {
    private static final int MAX_HALVINGS = 40;
    private static final double BOUNDARY_FRACTION = 0.99;
    private static final double NUDGE = 0.1;

    private final Run run;
    private final Nlp problem;
    private final Bounds bounds;
    private final NewtonSystem system;
    private final InertiaCorrection correction;
    private final @Nullable SymmetricMatrix hessian;
    private final BarrierPoint trial;
    private final Direction direction;
    private final Direction corrected;
    private final double[] zeros;
    /** The residuals over the unit as the last step predicted them, which weigh the rows' Hessians. */
    private final double[] weights;
    /** The change in each residual along the direction, to first order. */
    private final double[] changes;

    private double unit;
    private double mu;
    private double damping;
    private double length;
    private double decrease;
    private boolean slow;
    private boolean shifted;
    private boolean nudged;

    LeastSquaresRestoration(Parts parts, Bounds bounds, NewtonSystem system) {
        run = parts.run();
        problem = parts.problem();
        this.bounds = bounds;
        this.system = system;
        // The rows' second derivatives can be used only if the system was analysed for their pattern.
        boolean curved = parts.exact()
                && !bounds.linearRows
                && parts.hessian().matrix().pattern().equals(problem.hessianSparsity());
        hessian = curved ? new SymmetricMatrix(problem.hessianSparsity()) : null;
        trial = new BarrierPoint(bounds, new Iterate(problem));
        correction = new InertiaCorrection(system);
        direction = new Direction(bounds);
        corrected = new Direction(bounds);
        zeros = new double[Math.max(bounds.variableCount, bounds.rowCount)];
        weights = new double[bounds.rowCount];
        changes = new double[bounds.rowCount];
    }

    /** Moves the point until the main iteration can go on, or returns why that is impossible. */
    Optional<Outcome> restore(BarrierPoint point, StepAcceptance.Rule rule, double mainMu) {
        double entryViolation = point.violation;
        rule.beginRestoration(entryViolation, point.barrierObjective(mainMu));
        system.useGradient(zeros);
        begin(point);
        while (true) {
            boolean moved = findDirection(point) && search(point);
            slow = !moved || squares(trial) > 0.8 * squares(point);
            if (moved) {
                point.copyFrom(trial);
                run.reportRestoration(point.iterate.x(), length);
                if (isRestored(point, entryViolation, rule, mainMu)) {
                    return Optional.empty();
                }
            }
            double size = squares(point);
            if (moved && decrease > Math.max(mu * Math.ceil(0.1 * bounds.count), 1e-11 * size)) {
                continue;
            }
            if (mu * bounds.count > 1e-9 * size && mu > BarrierParameter.LEAST) {
                mu /= 10;
            } else if (point.violation <= 0.9 * entryViolation || run.isFeasible(point.iterate.x())) {
                return Optional.empty();
            } else if (!nudge(point)) {
                return Optional.of(
                        Math.abs(decrease) <= 1e-4 * size
                                ? Outcome.INFEASIBLE
                                : Outcome.stalled("no step reduced the constraint violation"));
            }
        }
    }

    private void begin(BarrierPoint point) {
        unit = Math.max(1e-100, point.primalError());
        mu = Math.max(BarrierParameter.LEAST, 1e-2 * squares(point) / Math.max(1, bounds.count));
        damping = 1e-4;
        point.centreDuals(mu, 1);
        for (int i = 0; i < bounds.rowCount; i++) {
            weights[i] = point.residuals[i] / unit;
        }
    }

    /** A very large gain in feasibility ends restoration even if the rule's memory would forbid the point. */
    private static boolean isRestored(BarrierPoint point, double entry, StepAcceptance.Rule rule, double mainMu) {
        return point.violation <= 0.5 * entry
                && point.iterate.evaluateObjective()
                && (rule.endsRestoration(point.violation, point.barrierObjective(mainMu))
                        || point.violation <= 1e-3 * entry)
                && point.iterate.differentiate();
    }

    /** A stationary point may be a saddle, as where all gradients vanish, so one is left to see if it attracts. */
    private boolean nudge(BarrierPoint point) {
        if (nudged || bounds.linearRows) {
            return false;
        }
        nudged = true;
        for (int j = 0; j < bounds.variableCount; j++) {
            double irregular = 0.5 + 0.5 * ((j + 1) * Math.E % 1);
            double move = NUDGE * irregular * Math.max(1, Math.abs(point.primal[j]));
            trial.primal[j] = bounds.inside(j, point.primal[j] + move, move, NUDGE);
        }
        if (!trial.evaluateRows() || !differentiateRows(trial)) {
            return false;
        }
        trial.placeSlacks(1e-2);
        point.copyFrom(trial);
        begin(point);
        return true;
    }

    private boolean findDirection(BarrierPoint point) {
        for (int i = 0; i < bounds.rowCount; i++) {
            point.iterate.multipliers()[i] = -point.residuals[i] / unit;
        }
        boolean curved = hessian != null
                && slow
                && !shifted
                && problem.hessian(point.iterate.x(), 0, weights, hessian.values())
                && correction.factor(point, hessian, 0, damping, unit);
        shifted = curved && correction.strength() > damping;
        decrease = Double.NaN;
        if (!curved
                && system.factor(point, null, damping, unit) != Inertia.CORRECT
                && !correction.factor(point, null, 0, damping, unit)) {
            return false;
        }
        system.aimAt(mu, 0);
        system.solve(point, zeros, direction);
        point.iterate.jacobian().multiply(direction.primal, changes);
        for (int i = 0; i < bounds.rowCount; i++) {
            changes[i] -= direction.primal[bounds.variableCount + i];
        }
        decrease = -Vectors.dot(point.residuals, changes, bounds.rowCount) / unit - mu * point.barrierSlope(direction);
        return decrease > 0;
    }

    private boolean search(BarrierPoint point) {
        length = direction.primalLength(BOUNDARY_FRACTION);
        double start = merit(point);
        for (int halvings = 0; halvings < MAX_HALVINGS; halvings++) {
            double goal = start - 1e-4 * length * decrease;
            boolean defined = trial.moveTo(point, length, direction);
            if (defined && halvings == 0 && merit(trial) >= goal) {
                defined = correctForCurvature(point);
            }
            if (defined && merit(trial) < goal && differentiateRows(trial)) {
                trial.moveDuals(point, direction, direction.dualLength(BOUNDARY_FRACTION), 0, mu);
                for (int i = 0; i < bounds.rowCount; i++) {
                    weights[i] = point.residuals[i] / unit - length * direction.multipliers[i];
                }
                damping = Math.max(1e-20, damping * (halvings == 0 ? 0.1 : Math.min(100, Math.scalb(2.0, halvings))));
                return true;
            }
            length /= 2;
        }
        return false;
    }

    /** Solves again for what the linearization missed at the trial point, to follow a curved valley. */
    private boolean correctForCurvature(BarrierPoint point) {
        for (int i = 0; i < bounds.rowCount; i++) {
            changes[i] = (trial.residuals[i] - point.residuals[i]) / length - changes[i];
        }
        system.solve(point, changes, corrected);
        return trial.moveTo(point, Math.min(length, corrected.primalLength(BOUNDARY_FRACTION)), corrected);
    }

    private boolean differentiateRows(BarrierPoint point) {
        return problem.jacobian(point.iterate.x(), point.iterate.jacobian().values());
    }

    private double merit(BarrierPoint point) {
        return squares(point) + mu * point.barrier;
    }

    private double squares(BarrierPoint point) {
        return Vectors.dot(point.residuals, point.residuals, bounds.rowCount) / (2 * unit);
    }
}
