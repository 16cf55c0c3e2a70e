package org.sqp4j.algorithms.methods.interior;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.Run;

/**
 * One solve by the primal-dual barrier method. With a slack s for each row, it follows the solutions of
 *
 * <pre>minimize f(x) - mu * (sum of the logarithms of the gaps to the bounds) subject to c(x) - s = 0</pre>
 *
 * <p>as the barrier parameter mu falls to zero.
 *
 * <ol>
 *   <li>Move the start inside the bounds.
 *   <li>Take a Newton step towards that path, by the {@link PathFollower}. Stop if the point is optimal.
 *   <li>If there is no such step, restore feasibility.
 *   <li>If the multipliers diverge, go on in {@link ElasticMode}. Otherwise go to 2.
 * </ol>
 */
final class BarrierMethod {
    /** Restoration may end very near a bound, whose dual on the central path would then swamp all else. */
    private static final double LARGEST_DUAL = 1e3;

    /** A restart should free the point from its bounds, and yet keep most of what has been gained. */
    private static final double RESTART_BARRIER = 1e-3;

    private final Run run;
    private final Parts parts;
    private final PathFollower path;
    private final Divergence divergence;
    private @Nullable LeastSquaresRestoration restoration;

    BarrierMethod(Parts parts) {
        this.parts = parts;
        run = parts.run();
        path = new PathFollower(parts, Elastics.none(parts.problem()));
        divergence = new Divergence(parts.problem(), path.bounds);
    }

    Outcome solve(double initialBarrier) {
        if (run.check(path.point().iterate.x(), path.point().iterate.multipliers())) {
            return Outcome.CONVERGED;
        }
        if (!path.start(initialBarrier)) {
            return Outcome.UNDEFINED;
        }
        while (!divergence.isShownBy(path.point(), path.lastStep(), path.mu.value())) {
            Optional<Outcome> end = path.step() ? path.report() : recover();
            if (end.isPresent()) {
                return end.get();
            }
        }
        return new ElasticMode(parts).solve(path.point());
    }

    private Optional<Outcome> recover() {
        if (run.refineDerivatives()) {
            return path.startAfresh();
        }
        return run.isFeasible(path.point().iterate.x())
                ? Optional.of(Outcome.stalled("no step improved the point"))
                : restore();
    }

    private Optional<Outcome> restore() {
        if (restoration == null) {
            restoration = new LeastSquaresRestoration(parts, path.bounds, path.system);
        }
        double mu = path.mu.value();
        boolean handedBack = restoration.hasHandedBack();
        Optional<Outcome> failure = restoration.restore(path.point(), path.search.ruleAt(path.point()), mu);
        if (failure.isPresent()) {
            return failure;
        }
        if (restoration.hasHandedBack() && !handedBack) {
            return PathFollower.endUnless(path.start(RESTART_BARRIER));
        }
        path.mu.startHeld(mu);
        path.point().centreDuals(mu, LARGEST_DUAL);
        return path.startAfresh();
    }
}
