package org.sqp4j.integration.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sqp4j.Derivatives;
import org.sqp4j.Problem;
import org.sqp4j.Result;
import org.sqp4j.SmoothFunction;
import org.sqp4j.Solver;
import org.sqp4j.Status;
import org.sqp4j.UndefinedException;
import org.sqp4j.testproblems.TestProblems;

class CallbacksTest {
    private static final Solver SOLVER = Solver.defaults();

    private static double square(double value) {
        return value * value;
    }

    /** The squared distance from a point, by callbacks that spoil their argument and share one buffer. */
    private static SmoothFunction carelessDistance(double a, double b, double[] buffer) {
        return SmoothFunction.of(
                x -> {
                    double value = square(x[0] - a) + square(x[1] - b);
                    Arrays.fill(x, Double.NaN);
                    return value;
                },
                x -> {
                    buffer[0] = 2 * (x[0] - a);
                    buffer[1] = 2 * (x[1] - b);
                    Arrays.fill(x, Double.NaN);
                    return buffer;
                });
    }

    @Test
    void carelessCallbacksChangeNothing() {
        double[] buffer = new double[2];
        Problem problem = Problem.builder(2)
                .minimize(carelessDistance(1, 2, buffer))
                .atMost(carelessDistance(4, 6, buffer), 4)
                .start(4, 5)
                .build();

        Result result = SOLVER.solve(problem);

        assertThat(result.x()).containsExactly(new double[] {2.8, 4.4}, within(1e-5));
        assertThat(result.objective()).isCloseTo(9, within(1e-5));
        assertThat(result.multipliers()[0]).isCloseTo(-1.5, within(1e-5));
    }

    /** Maximize xy on a disc. The start is a saddle with no gradient, so only the Hessians show a way on. */
    @Test
    void hessianCallbacksLeadAwayFromASaddle() {
        SmoothFunction product = SmoothFunction.of(x -> x[0] * x[1], x -> new double[] {x[1], x[0]})
                .withHessian(x -> new double[][] {{0}, {1, 0}});
        SmoothFunction squares = SmoothFunction.of(
                        x -> square(x[0]) + square(x[1]), x -> new double[] {2 * x[0], 2 * x[1]})
                .withHessian(x -> new double[][] {{2, 0}, {0, 2}});

        Result result = SOLVER.solve(
                Problem.builder(2).maximize(product).atMost(squares, 8).build());

        assertThat(result.isOptimal()).isTrue();
        assertThat(result.objective()).isCloseTo(4, within(1e-5));
        assertThat(result.multipliers()[0]).isCloseTo(0.5, within(1e-5));
    }

    private static Result project(int p, Runnable insideCallback) {
        return SOLVER.solve(Problem.builder(2)
                .minimize(x -> {
                    insideCallback.run();
                    return square(x[0] - 3 * p) + square(x[1] - 4 * p);
                })
                .atMost(x -> square(x[0]) + square(x[1]), 1)
                .build());
    }

    @Test
    void solvesInTurnOnThreadsAndNestedAreBitIdentical() throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(4);
        try {
            List<Future<Result>> threaded = IntStream.rangeClosed(1, 8)
                    .mapToObj(p -> pool.submit(() -> project(p, () -> {})))
                    .toList();
            for (int p : IntStream.rangeClosed(1, 8).toArray()) {
                Result alone = project(p, () -> {});
                List<Result> others =
                        new ArrayList<>(List.of(threaded.get(p - 1).get()));
                Result outer = project(p, () -> others.add(project(p, () -> {})));
                others.add(outer);

                assertThat(alone.x()).containsExactly(new double[] {0.6, 0.8}, within(1e-5));
                assertThat(alone.objective()).isCloseTo(square(5 * p - 1), within(1e-4));
                assertThat(alone.multipliers()[0]).isCloseTo(1 - 5 * p, within(1e-3));
                assertThat(others).allSatisfy(other -> {
                    assertThat(other.x()).isEqualTo(alone.x());
                    assertThat(other.multipliers()).isEqualTo(alone.multipliers());
                });
            }
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void anExceptionReachesTheCallerUnchanged() {
        RuntimeException thrown = new IllegalStateException("the simulator crashed");
        int[] calls = {0};

        assertThatThrownBy(() -> project(1, () -> {
                    if (++calls[0] == 7) {
                        throw thrown;
                    }
                }))
                .isSameAs(thrown);
    }

    @Test
    void anUndefinedTrialPointOnlyShortensTheStep() {
        int[] refusals = {0};
        Problem problem = Problem.builder(1)
                .minimize(x -> {
                    if (x[0] <= 0) {
                        refusals[0]++;
                        throw new UndefinedException("no such concentration");
                    }
                    return 5 * x[0] - Math.log(x[0]);
                })
                .start(2)
                .build();

        assertThat(SOLVER.solve(problem).x()[0]).isCloseTo(0.2, within(1e-6));
        assertThat(refusals[0]).isPositive();
    }

    @Test
    void aFunctionThatIsUndefinedEverywhereIsNamed() {
        Result result = SOLVER.solve(Problem.builder(1)
                .minimize(x -> x[0])
                .atMost(x -> x[0], 1)
                .atMost(x -> Double.NaN, 1)
                .start(3)
                .build());

        assertThat(result.status()).isEqualTo(Status.EVALUATION_ERROR);
        assertThat(result.message()).contains("Constraint c[1] is undefined");
        assertThat(result.x()).containsExactly(3);
    }

    @Test
    void differencesUseTheJacobiansSparsity() {
        Rescaled problem = new Rescaled(TestProblems.optimalControl(60).problem(), Derivatives.NONE);

        Result result = SOLVER.solve(problem);

        assertThat(result.isOptimal()).isTrue();
        assertThat(problem.constraintCalls).isLessThan(20 * result.gradientEvaluations());
    }
}
