package org.sqp4j.benchmarks;

import org.sqp4j.Problem;
import org.sqp4j.Solver;
import org.sqp4j.testproblems.TestProblem;

/** Decides from a point alone whether a problem is solved, whatever the solver claims. */
final class Judge {
    static final String RULE = "Solved means feasible and at a known local optimum, both to a relative 1e-4.";

    /** Loose enough for Hipparchus, whose QP solver works to 1e-5. */
    private static final double TOLERANCE = 1e-4;

    private Judge() {}

    static boolean accepts(TestProblem test, double[] x) {
        Problem problem = test.problem().forSolve();
        double[] rows = new double[problem.constraintCount()];
        problem.constraints(x.clone(), rows);
        return Sides.ofVariables(problem).hold(x, TOLERANCE)
                && Sides.ofRows(problem).hold(rows, TOLERANCE)
                && test.isLocalOptimum(problem.objective(x.clone()), TOLERANCE);
    }

    static boolean solves(Solver solver, TestProblem test) {
        return accepts(test, solver.solve(test.problem()).x());
    }
}
