package org.sqp4j.algorithms.steps.barrier;

import org.sqp4j.spi.ProblemShape;

/**
 * Notices when the multipliers of nonlinear rows grow without limit, as they must where the feasible set has no
 * interior. They then swamp the Hessian with negative curvature, whose correction leaves only tiny steps.
 */
final class Divergence {
    /** Along a chain of rows a multiplier may rightly carry the sum of all the slopes, but not this many times as much. */
    private static final double EXCESS = 1e2;

    /** Far from the rows, large multipliers show only that the bounds are in the way, which restoration mends. */
    private static final double NEARLY_FEASIBLE = 0.1;

    private static final int STEPS = 3;

    private final ProblemShape problem;
    private final Bounds bounds;
    private int steps;

    Divergence(ProblemShape problem, Bounds bounds) {
        this.problem = problem;
        this.bounds = bounds;
    }

    boolean isShownBy(BarrierPoint point, LastStep step, double mu) {
        boolean suspect = step.shifted && point.primalError() < NEARLY_FEASIBLE;
        steps = suspect && largestMultiplier(point) > EXCESS * sumOfSlopes(point, mu) ? steps + 1 : 0;
        return steps >= STEPS;
    }

    private double largestMultiplier(BarrierPoint point) {
        double largest = 0;
        for (int i = 0; i < bounds.rowCount; i++) {
            largest = problem.isLinear(i)
                    ? largest
                    : Math.max(largest, Math.abs(point.iterate.multipliers()[i]));
        }
        return largest;
    }

    private double sumOfSlopes(BarrierPoint point, double mu) {
        return point.plusSlopes(ElasticSteps.FIRST_PRICE + mu * bounds.count);
    }
}
