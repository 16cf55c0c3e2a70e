package org.sqp4j.algorithms.steps.barrier;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.spi.HessianUpdate;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.StepAcceptance;
import org.sqp4j.spi.StepModel;

/**
 * The barrier steps with which a solve begins, for rows that must hold. They start inside the bounds, restore feasibility
 * by least squares, and give way to {@link ElasticSteps} if the multipliers diverge.
 */
final class HardSteps extends BarrierSteps {
    /** Restoration may end very near a bound, whose dual on the central path would then swamp all else. */
    private static final double LARGEST_DUAL = 1e3;

    private final double firstMu;
    private final Divergence divergence;
    private @Nullable LeastSquaresRestoration restoration;
    private Optional<StepModel.Steps> successor = Optional.empty();

    HardSteps(Parts parts, Iterate start, double firstMu) {
        super(parts, start, Elastics.none(parts.problem()));
        this.firstMu = firstMu;
        divergence = new Divergence(parts.problem(), bounds);
    }

    @Override
    public Optional<Outcome> begin(Iterate at) {
        Iterate given = problem.current.iterate;
        if (run.check(given.x(), given.multipliers())) {
            return Optional.of(Outcome.CONVERGED);
        }
        BarrierPoint point = problem.current;
        HessianUpdate.Estimate hessian = parts.hessian();
        Initialization initialization = new Initialization(bounds, system, mu);
        boolean warm = run.isWarm();
        if (!(warm ? initialization.warm(point) : initialization.cold(point, firstMu)) || !resume(at)) {
            return Optional.of(Outcome.UNDEFINED);
        }
        SymmetricMatrix earlier = run.startHessian();
        if (earlier != null) {
            hessian.adopt(earlier);
        }
        run.keepHessian(hessian.matrix());
        if (parts.problem().isQuadraticProgram() && bounds.count > 0) {
            if (!warm) {
                initialization.moveToMehrotraStart(point, hessian.matrix(), inertia, newton, problem.trial);
            }
            mu.startFree(point.complementarity(), parts.exact());
            problem.show(at);
        }
        return Optional.empty();
    }

    @Override
    public void advance(Iterate previous, Iterate current, double length) {
        super.advance(previous, current, length);
        if (divergence.isShownBy(problem.current, last, mu.value())) {
            successor = Optional.of(new ElasticSteps(parts, problem.current.iterate));
        }
    }

    @Override
    public Optional<StepModel.Steps> successor() {
        return successor;
    }

    @Override
    public boolean restart(Iterate at) {
        system.estimateMultipliers(pointOf(at));
        return resume(at);
    }

    @Override
    public Optional<Outcome> restore(Iterate at, StepAcceptance.Rule rule, double radius) {
        restoration = restoration != null ? restoration : new LeastSquaresRestoration(parts, bounds, system);
        BarrierPoint point = pointOf(at);

        Optional<Outcome> failure = restoration.restore(point, rule, mu.value());
        if (failure.isPresent()) {
            return failure;
        }

        mu.startHeld(mu.value());
        point.centreDuals(mu.value(), LARGEST_DUAL);
        if (!point.iterate.evaluate() || !point.iterate.differentiate()) {
            return Optional.of(Outcome.UNDEFINED);
        }
        system.estimateMultipliers(point);
        return resume(at) ? Optional.empty() : Optional.of(Outcome.UNDEFINED);
    }
}
