package org.sqp4j.benchmarks;

import org.sqp4j.Problem;
import org.sqp4j.Solver;

/** A user's first program. Prints the seconds that the default solver takes to appear, to solve, and to solve again. */
public final class ColdStartProbe {
    private ColdStartProbe() {}

    public static void main(String[] args) {
        Problem problem = Problem.builder(2)
                .minimize(x -> (x[0] - 1) * (x[0] - 1) + Math.exp(x[1]) - 2 * x[1])
                .atMost(x -> x[0] + x[1], 1)
                .start(1, 1)
                .build();
        long began = System.nanoTime();
        Solver solver = Solver.defaults();
        long built = System.nanoTime();
        boolean optimal = solver.solve(problem).isOptimal();
        long solved = System.nanoTime();
        optimal &= solver.solve(problem).isOptimal();
        long again = System.nanoTime();
        System.out.println((built - began) / 1e9 + " " + (solved - built) / 1e9 + " " + (again - solved) / 1e9);
        System.exit(optimal ? 0 : 1);
    }
}
