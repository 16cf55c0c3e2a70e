package org.sqp4j.algorithms.steps.qp;

import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.QpSolver.Verdict;
import org.sqp4j.toolkit.Subproblem;

/** Solves the subproblem in a trust region, with the Hessian as it is, and makes sure of a verdict before it is acted on. */
final class TrustRegionStep {
    /** Dependent rows with less violation than this contradict each other only by their rounding errors. */
    private static final double ROUNDING = 1e-9;

    private TrustRegionStep() {}

    static Verdict solve(Subproblem step, Iterate current, double radius) {
        step.linearizeAt(current, radius);
        Verdict verdict = step.solve();
        if (verdict == Verdict.INFEASIBLE && current.violation() < ROUNDING) {
            verdict = step.solveElastic(1e3 * (1 + Vectors.maxNorm(current.gradient(), current.x().length)));
        }

        return verdict;
    }
}
