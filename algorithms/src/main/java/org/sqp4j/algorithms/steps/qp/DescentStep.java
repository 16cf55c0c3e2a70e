package org.sqp4j.algorithms.steps.qp;

import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.QpSolver.Verdict;
import org.sqp4j.toolkit.Subproblem;

/**
 * Solves the subproblem for a line search: in elastic mode if its rows are inconsistent or nearly so, and with
 * a more convex Hessian until the step descends.
 */
final class DescentStep {
    /** The price of violation in elastic mode, relative to the gradient, and the most to which it is raised. */
    private static final double ELASTIC_WEIGHT = 10;

    private static final double LARGEST_WEIGHT = 1e5;

    /** Multipliers this many times the gradient are not believed. */
    private static final double LARGEST_MULTIPLIER = 1e6;

    private final Nlp problem;
    private final Subproblem step;

    DescentStep(Nlp problem, Subproblem step) {
        this.problem = problem;
        this.step = step;
    }

    Verdict solveAt(Iterate current) {
        step.linearizeAt(current, Double.POSITIVE_INFINITY);
        Verdict verdict = step.solve();
        double unit = 1 + Vectors.maxNorm(current.gradient(), problem.variableCount());
        // Huge multipliers mean rows that are all but dependent or inconsistent, and a step that is just as useless.
        boolean degenerate = verdict == Verdict.SOLVED && largestMultiplier() > believableMultiplier() * unit;
        if (step.hasElasticMode() && (verdict == Verdict.INFEASIBLE || degenerate)) {
            verdict = relax(current, unit);
        }
        if (degenerate && verdict != Verdict.SOLVED && (current.violation() <= 1e-6 || problem.hasOnlyLinearRows())) {
            verdict = step.solve();
        }
        while (verdict == Verdict.SOLVED && !descends(current)) {
            verdict = step.solveMoreConvex();
        }
        return verdict;
    }

    /** Errors in their slopes make dependent rows look independent, with multipliers that merely cancel the errors. */
    private double believableMultiplier() {
        return problem.hasHessian()
                ? LARGEST_MULTIPLIER
                : Math.min(LARGEST_MULTIPLIER, Math.max(1e2, 1e-4 / slopeNoise()));
    }

    /** Returns about the error in the rows' slopes, if they are differences of noisy values. */
    private double slopeNoise() {
        double loudest = 0;
        for (int i = 0; i < problem.constraintCount(); i++) {
            loudest = Math.max(loudest, problem.constraintNoise(i));
        }
        return Math.sqrt(loudest);
    }

    /** Elastic mode: raises the price of violation until the step reduces it, if any step can. */
    private Verdict relax(Iterate current, double unit) {
        double target = Math.max(1e-9, 0.9 * current.violation());
        for (double weight = ELASTIC_WEIGHT; weight <= LARGEST_WEIGHT; weight *= 100) {
            Verdict verdict = step.solveElastic(weight * unit);
            if (verdict != Verdict.SOLVED
                    || step.predictedViolation() <= target + Math.max(1e-6, slopeNoise()) * step.length()) {
                return verdict;
            }
        }
        return Verdict.INFEASIBLE;
    }

    /** A step of negative curvature may go uphill by more than its gain in feasibility is worth. */
    private boolean descends(Iterate current) {
        double gain = current.violation() - step.predictedViolation();
        return step.hessian().isPositiveDefinite()
                || step.curvature() >= 0
                || step.slope() < largestMultiplier() * gain;
    }

    private double largestMultiplier() {
        return Vectors.maxNorm(step.multipliers(), problem.constraintCount());
    }
}
