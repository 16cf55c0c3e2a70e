package org.sqp4j.algorithms.methods.filtersqp;

import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.QpSolver.Verdict;
import org.sqp4j.toolkit.Subproblem;
import org.sqp4j.toolkit.TrustRegion;

/** Step 1 of {@link FilterSqpIteration}: solves the subproblem, and makes sure of a verdict before it is acted on. */
final class TrustRegionStep {
    /** How much wider a region is tried before the rows are taken to be inconsistent. */
    private static final double WIDEN = 1000;

    /** Dependent rows with less violation than this contradict each other only by their rounding errors. */
    static final double ROUNDING = 1e-9;

    private final Subproblem step;
    private final TrustRegion region;

    TrustRegionStep(Subproblem step, TrustRegion region) {
        this.step = step;
        this.region = region;
    }

    Verdict solveAt(Iterate current) {
        step.linearizeAt(current, region.radius());
        Verdict verdict = step.solve();
        if (verdict == Verdict.INFEASIBLE && !region.hasJustShrunk()) {
            step.linearizeAt(current, WIDEN * region.radius());
            verdict = step.solve();
            if (verdict == Verdict.SOLVED) {
                region.ensureAtLeast(step.length());
            }
        }
        if (verdict == Verdict.INFEASIBLE && current.violation() < ROUNDING) {
            step.linearizeAt(current, region.radius());
            verdict = step.solveElastic(1e3 * (1 + Vectors.maxNorm(current.gradient(), current.x().length)));
        }
        // A warm start can lead to a local solution of a nonconvex subproblem that is worse than standing still.
        if (verdict == Verdict.SOLVED && isWorseThanStandingStill(current)) {
            step.forgetActivity();
            verdict = step.solve();
        }
        return verdict;
    }

    /** A rise of the model is in order as far as the multipliers say that feasibility is worth it. */
    private boolean isWorseThanStandingStill(Iterate current) {
        double rise = -step.predictedDecrease();
        return rise > 0
                && rise > 2 * Vectors.maxNorm(step.multipliers(), step.multipliers().length) * current.violation();
    }
}
