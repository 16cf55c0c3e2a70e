package org.sqp4j.internal.running;

import org.sqp4j.Status;
import org.sqp4j.internal.configuration.Choices;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.Run;

/**
 * The solve of a problem that an algorithm derived from the user's. It tests points on that problem in its own units, and
 * keeps the best. No verdict on the user's problem rests on it, so the test can be the plain one.
 */
final class NestedSolve {
    final Solve solve;
    final Run outer;
    final Nlp problem;
    private final double tolerance;
    private final Iterate tested;
    private final Iterate best;
    private final double[] gradient;
    private boolean hasBest;
    private boolean optimal;

    NestedSolve(Solve solve, Run outer, Nlp problem, double tolerance) {
        if (!(tolerance > 0)) {
            throw new IllegalArgumentException(
                    "the tolerance of a nested solve is " + tolerance + "; it must be positive");
        }
        this.solve = solve;
        this.outer = outer;
        this.problem = problem;
        this.tolerance = tolerance;
        tested = new Iterate(problem);
        best = new Iterate(problem);
        gradient = new double[problem.variableCount()];
    }

    Outcome run(Algorithm.Method method, Choices choices, Iterate point, int maxIterations) {
        if (point.x().length != gradient.length || point.multipliers().length != problem.constraintCount()) {
            throw new IllegalArgumentException("the start of a nested solve must be an iterate of the nested problem");
        }
        Outcome outcome = Outcome.CONVERGED;
        if (!test(point.x(), point.multipliers())) {
            if (!hasBest) {
                return Outcome.UNDEFINED;
            }
            long last = (long) solve.limits.counts.iterations + maxIterations;
            outcome = new NestedAttempt(this, choices, point, last, last).run(method);
        }
        point.copyFrom(best);
        return outcome;
    }

    /** Returns the outcome that the test confirms. */
    Outcome verify(Outcome proposed) {
        if (optimal) {
            return Outcome.CONVERGED;
        }
        return proposed.status() == Status.OPTIMAL
                ? Outcome.stalled("the algorithm ended at a point that fails the optimality check")
                : proposed;
    }

    /** Returns true if the point meets the optimality conditions, and keeps it if it is the best. */
    boolean test(double[] x, double[] multipliers) {
        System.arraycopy(x, 0, tested.x(), 0, gradient.length);
        System.arraycopy(multipliers, 0, tested.multipliers(), 0, tested.multipliers().length);
        if (!tested.evaluate() || !tested.differentiate()) {
            return false;
        }
        boolean passes = isFeasible(tested) && stationarityError() <= tolerance;
        if (passes || !hasBest || (!optimal && isBetter())) {
            best.copyFrom(tested);
            hasBest = true;
            optimal = passes;
        }
        return passes;
    }

    /** The projected gradient of the Lagrangian, and its like for the rows: each vanishes just at complementarity. */
    private double stationarityError() {
        tested.lagrangianGradient(tested.multipliers(), gradient);
        return Math.max(
                projectedNorm(gradient, tested.x(), problem.variableLower(), problem.variableUpper()),
                projectedNorm(
                        tested.multipliers(),
                        tested.constraints(),
                        problem.constraintLower(),
                        problem.constraintUpper()));
    }

    private static double projectedNorm(double[] slopes, double[] values, double[] lower, double[] upper) {
        double largest = 0;
        for (int k = 0; k < slopes.length; k++) {
            double room = slopes[k] > 0 ? values[k] - lower[k] : upper[k] - values[k];
            largest = Math.max(largest, Math.min(Math.abs(slopes[k]), room));
        }
        return largest;
    }

    private boolean isBetter() {
        return isFeasible(best)
                ? isFeasible(tested) && tested.objective() <= best.objective()
                : tested.violation() < best.violation();
    }

    boolean isFeasible(double[] x) {
        System.arraycopy(x, 0, tested.x(), 0, gradient.length);
        return tested.evaluateConstraints() && isFeasible(tested);
    }

    private boolean isFeasible(Iterate point) {
        return point.violation() <= tolerance;
    }

    boolean hasFeasiblePoint() {
        return isFeasible(best);
    }

    Iterate bestPoint() {
        Iterate point = new Iterate(problem);
        System.arraycopy(best.x(), 0, point.x(), 0, gradient.length);
        return point;
    }
}
