package org.sqp4j.testkit;

import static org.sqp4j.model.Functions.log;

import java.util.List;
import org.sqp4j.Problem;
import org.sqp4j.Result;
import org.sqp4j.VectorFunction;
import org.sqp4j.model.Model;
import org.sqp4j.model.Variable;
import org.sqp4j.testproblems.TestProblem;
import org.sqp4j.testproblems.TestProblems;

/** A small, well-behaved problem with a known optimum. */
record Exercise(String name, Problem problem, double optimum) {
    /** Returns one or two of each class of problem, so that a specialized method finds some that it takes. */
    static List<Exercise> all() {
        return List.of(
                new Exercise("an unconstrained valley", valley(), 0),
                new Exercise("a maximization that is undefined beyond the start's surroundings", logarithms(), -2),
                new Exercise("a fit", fit(), 2),
                fromBook("hs005", "bounds"),
                fromBook("hs035", "a linear inequality"),
                fromBook("hs043", "nonlinear inequalities"),
                fromBook("hs028", "a linear equality"),
                fromBook("hs042", "a nonlinear equality"),
                fromBook("hs014", "an equality and an inequality"));
    }

    /** Rosenbrock's function with gentler walls, which is still not convex. */
    static Problem valley() {
        Model model = new Model();
        Variable x = model.variable("x").start(-1.2);
        Variable y = model.variable("y").start(1);
        model.minimize(y.minus(x.square()).square().times(4).plus(x.minus(1).square()));
        return model.problem();
    }

    /** Newton's step from this start leaves the domain of the logarithm. */
    private static Problem logarithms() {
        Model model = new Model();
        Variable x = model.variable("x").start(4);
        Variable y = model.variable("y").start(0.25);
        model.maximize(log(x).minus(x).plus(log(y)).minus(y));
        return model.problem();
    }

    /** Fits exp(x) to 1 and 3, and y to 1. */
    private static Problem fit() {
        VectorFunction residuals = VectorFunction.of(3, x ->
                        new double[] {Math.exp(x[0]) - 1, Math.exp(x[0]) - 3, x[1] - 1})
                .withJacobian((x, rows) -> {
                    rows[0][0] = Math.exp(x[0]);
                    rows[1][0] = Math.exp(x[0]);
                    rows[2][1] = 1;
                });
        return Problem.builder(2).minimizeSquares(residuals).start(1, 2).build();
    }

    private static Exercise fromBook(String name, String trait) {
        TestProblem problem = TestProblems.find(name).orElseThrow();
        return new Exercise(name + " (" + trait + ")", problem.problem(), problem.optimum());
    }

    void requireSolved(Result result) {
        Require.that(result.isOptimal(), name + " ended as " + result);
        Require.close(optimum, result.objective(), 1e-5 * Math.max(1, Math.abs(optimum)), "the optimum of " + name);
    }
}
