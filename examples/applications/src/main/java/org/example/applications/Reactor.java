package org.example.applications;

import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.sqp4j.Problem;
import org.sqp4j.Result;
import org.sqp4j.SmoothFunction;
import org.sqp4j.Solver;
import org.sqp4j.VectorFunction;

/**
 * Sets the temperatures of a batch reactor's four stages, in kelvin, for the most product B of the reactions A to B to
 * C. One simulation gives both the product and the waste C, and the differences run on several threads.
 */
public final class Reactor {
    static final double MAX_WASTE = 0.1;
    static final double MAX_COOLING = 10;
    private static final int STAGES = 4;
    private static final int STEPS = 500;

    private Reactor() {}

    /** Returns the shares of B and C after one hour. It keeps no state, so threads can run it at once. */
    static double[] simulate(double[] temperatures) {
        double step = 1.0 / (STAGES * STEPS);
        double a = 1;
        double b = 0;
        for (double temperature : temperatures) {
            double making = 4000 * Math.exp(-2500 / temperature);
            double spoiling = 620_000 * Math.exp(-5000 / temperature);
            for (int k = 0; k < STEPS; k++) {
                double made = step * making * a * a;
                a -= made;
                b += made - step * spoiling * b;
            }
        }
        return new double[] {b, 1 - a - b};
    }

    static Result operate(Executor executor) {
        VectorFunction batch = VectorFunction.of(2, Reactor::simulate);
        Problem problem = Problem.builder(STAGES)
                .variableNames("first", "second", "third", "fourth")
                .maximize(batch.output(0))
                .atMost(batch.output(1), MAX_WASTE)
                .named("waste")
                .atMost(SmoothFunction.linear(1, -1, 0, 0), MAX_COOLING)
                .named("first cooling")
                .bounds(298, 398)
                .start(330, 330, 330, 330)
                .differenceExecutor(executor)
                .build();
        return Solver.defaults().solve(problem);
    }

    public static void main(String[] args) {
        ExecutorService pool = Executors.newFixedThreadPool(STAGES);
        try {
            Result result = operate(pool);
            System.out.println(result);
            System.out.println(result.objectiveEvaluations() + " simulations");
        } finally {
            pool.shutdown();
        }
    }
}
