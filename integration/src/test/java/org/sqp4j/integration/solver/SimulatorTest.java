package org.sqp4j.integration.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sqp4j.DerivativeCheck;
import org.sqp4j.Problem;
import org.sqp4j.ProblemBuilder;
import org.sqp4j.Result;
import org.sqp4j.SmoothFunction;
import org.sqp4j.Solver;
import org.sqp4j.Status;
import org.sqp4j.UndefinedException;
import org.sqp4j.VectorFunction;

class SimulatorTest {
    /** Svanberg's cantilever, whose least weight follows from Hölder's inequality. */
    private static final double[] LOADS = {61, 37, 19, 7, 1};

    private static final double LEAST_WEIGHT =
            Math.pow(Arrays.stream(LOADS).map(load -> Math.pow(load, 0.25)).sum(), 4.0 / 3);

    private final AtomicInteger runs = new AtomicInteger();
    private final Set<Thread> threads = ConcurrentHashMap.newKeySet();
    private final ExecutorService pool = Executors.newFixedThreadPool(3);

    @AfterEach
    void stopThePool() {
        pool.shutdownNow();
    }

    private double[] simulate(double[] x) {
        runs.incrementAndGet();
        threads.add(Thread.currentThread());
        double[] outputs = {0, 0, x[0] / x[4]};
        for (int j = 0; j < x.length; j++) {
            outputs[0] += x[j];
            outputs[1] += LOADS[j] / Math.pow(x[j], 3);
        }
        return outputs;
    }

    private static ProblemBuilder cantilever(Function<double[], double[]> simulator) {
        VectorFunction beam = VectorFunction.of(3, simulator);
        return Problem.builder(5)
                .minimize(beam.output(0))
                .atMost(beam.output(1), 1)
                .named("deflection")
                .atMost(beam.output(2), 10)
                .bounds(0.5, 20)
                .start(9, 9, 9, 9, 9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "filter-sqp", "interior-point", "modified-penalty"})
    void aPointCostsOneRun(String algorithm) {
        Result result = Solver.builder()
                .algorithm(algorithm)
                .build()
                .solve(cantilever(this::simulate).build());

        assertThat(result.objective()).isCloseTo(LEAST_WEIGHT, within(1e-4));
        assertThat(runs.get()).isLessThanOrEqualTo(result.objectiveEvaluations());
    }

    @Test
    void theLimitOnEvaluationsLimitsTheRuns() {
        Solver solver = Solver.builder().options("max_evaluations=25").build();

        Result result =
                solver.solve(cantilever(this::simulate).differenceExecutor(pool).build());

        assertThat(result.status()).isEqualTo(Status.EVALUATION_LIMIT);
        assertThat(runs.get()).isEqualTo(25);
    }

    @Test
    void sixDigitsAreEnough() {
        Result result = Solver.defaults()
                .solve(cantilever(x -> Arrays.stream(simulate(x))
                                .map(value -> new BigDecimal(value)
                                        .round(new MathContext(6))
                                        .doubleValue())
                                .toArray())
                        .build());

        assertThat(result.isOptimal()).as("%s", result).isTrue();
        assertThat(result.objective()).isCloseTo(LEAST_WEIGHT, within(1e-3));
        assertThat(runs.get()).isLessThan(300);
    }

    @Test
    void threadsChangeNothingEvenWhereTheSimulatorFails() {
        Function<double[], double[]> fragile = x -> {
            if (x[2] > 9) {
                throw new UndefinedException("the mesh broke");
            }
            return simulate(x);
        };

        Result alone = Solver.defaults().solve(cantilever(fragile).build());
        Result together = Solver.defaults()
                .solve(cantilever(fragile).differenceExecutor(pool).build());

        assertThat(alone.objective()).isCloseTo(LEAST_WEIGHT, within(1e-4));
        assertThat(together.x()).containsExactly(alone.x());
        assertThat(together.objectiveEvaluations()).isEqualTo(alone.objectiveEvaluations());
        assertThat(threads).hasSize(4);
    }

    @Test
    void anExceptionOnAnotherThreadReachesTheCallerUnchanged() {
        RuntimeException crash = new IllegalStateException("the licence expired");
        Thread caller = Thread.currentThread();
        Problem problem = cantilever(x -> {
                    if (!Thread.currentThread().equals(caller)) {
                        throw crash;
                    }
                    return simulate(x);
                })
                .differenceExecutor(pool)
                .build();

        assertThatThrownBy(() -> Solver.defaults().solve(problem)).isSameAs(crash);
    }

    @Test
    void anExecutorThatBeginsNothingCausesNoDeadlock() {
        Problem problem = Problem.builder(1)
                .minimizeSquares(1, (x, r) -> r[0] = x[0] - 1)
                .noise(0, 1e-15)
                .differenceSteps(1e-3)
                .differenceExecutor(task -> {})
                .build();

        assertThat(Solver.defaults().solve(problem).x()[0]).isCloseTo(1, within(1e-6));
    }

    @Test
    void aFunctionWithAGradientIsNotDifferenced() {
        AtomicInteger dearCalls = new AtomicInteger();
        SmoothFunction dear = SmoothFunction.of(
                x -> {
                    dearCalls.incrementAndGet();
                    return simulate(x)[1];
                },
                x -> {
                    double[] gradient = new double[5];
                    Arrays.setAll(gradient, j -> -3 * LOADS[j] / Math.pow(x[j], 4));
                    return gradient;
                });
        ProblemBuilder box = Problem.builder(5).bounds(0.5, 20).start(5, 5, 5, 5, 5);
        Problem dearObjective = box.minimize(dear)
                .atMost(x -> Arrays.stream(x).sum(), LEAST_WEIGHT)
                .build();
        Problem dearRow =
                box.minimize(x -> Arrays.stream(x).sum() + 1).atMost(dear, 1.1).build();

        Result first = Solver.defaults().solve(dearObjective);
        Result second = Solver.defaults().solve(dearRow);

        assertThat(first.isOptimal() && second.isOptimal()).isTrue();
        assertThat(first.objective()).isCloseTo(1, within(1e-5));
        assertThat(second.objective()).isCloseTo(1 + LEAST_WEIGHT / Math.cbrt(1.1), within(1e-4));
        // Differences would take six calls an iteration.
        assertThat(dearCalls.get()).isLessThan(4 * (first.iterations() + second.iterations()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"line-search-sqp", "filter-sqp"})
    void aLinearRowStaysMetWhileAnotherRowIsRestored(String algorithm) {
        double[] worst = {0};
        // At the start the curved row's linearization conflicts with the linear one, and is the steeper of the two.
        Problem problem = Problem.builder(2)
                .minimize(x -> x[1] * x[1] + x[0])
                .atLeast(
                        x -> {
                            worst[0] = Math.max(worst[0], x[0] + x[1] - 1);
                            return 20 * (x[0] + x[1]) + 5 * Math.pow(x[0] - x[1], 2);
                        },
                        40)
                .atMost(SmoothFunction.linear(1, 1), 1)
                .bounds(-3, 3)
                .start(0.5, 0.5)
                .build();

        Result result = Solver.builder().algorithm(algorithm).build().solve(problem);

        assertThat(result.isOptimal()).as("%s", result).isTrue();
        assertThat(worst[0]).isLessThan(1e-3);
    }

    @Test
    void theDerivativesThatAreGivenCanBeChecked() {
        ProblemBuilder builder = Problem.builder(1).minimize(x -> x[0] * x[0]).start(2);
        builder.atMost(SmoothFunction.of(x -> x[0] * x[0], x -> new double[] {2 * x[0]}), 9);

        assertThat(DerivativeCheck.of(builder.build()).passed()).isTrue();
        builder.atMost(SmoothFunction.of(x -> x[0] * x[0], x -> new double[] {x[0]}), 9);
        assertThat(DerivativeCheck.of(builder.build()).passed()).isFalse();
    }

    @Test
    void messagesUseNames() {
        Result result = Solver.defaults()
                .solve(cantilever(this::simulate)
                        .variableNames("root", "b", "c", "d", "tip")
                        .atLeast(SmoothFunction.linear(1, 0, 0, 0, 1), 50)
                        .named("thick ends")
                        .build());

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.message()).contains("thick ends", "root", "tip");
    }

    @Test
    void mistakesAreNamed() {
        ProblemBuilder builder = Problem.builder(2);

        assertThatThrownBy(() -> builder.atMost(SmoothFunction.linear(1), 0)).hasMessageContaining("one per variable");
        assertThatThrownBy(() -> builder.named("first")).hasMessageContaining("no constraint to name");
        assertThatThrownBy(() -> builder.bounds(new double[1], new double[2])).hasMessageContaining("lower bounds");
        assertThatThrownBy(() -> VectorFunction.of(3, this::simulate).output(3)).hasMessageContaining("no output 3");
        assertThatThrownBy(() ->
                        Solver.defaults().solve(cantilever(x -> new double[2]).build()))
                .hasMessageContaining("returned 2 outputs; it was declared with 3");
    }
}
