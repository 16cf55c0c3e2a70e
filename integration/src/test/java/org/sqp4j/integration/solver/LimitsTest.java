package org.sqp4j.integration.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sqp4j.Iteration;
import org.sqp4j.IterationListener;
import org.sqp4j.IterationLog;
import org.sqp4j.Options;
import org.sqp4j.Problem;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.Status;
import org.sqp4j.model.Expression;
import org.sqp4j.model.Model;
import org.sqp4j.model.Variable;
import org.sqp4j.testproblems.TestProblems;

class LimitsTest {
    private static final Problem ROSENBROCK = rosenbrock();

    /** It is not written as a sum of squares, which would be solved in fewer iterations than these limits. */
    private static Problem rosenbrock() {
        Model model = new Model();
        Variable x = model.variable("x").start(-2);
        Variable y = model.variable("y").lowerBound(-1.5).start(1);
        Expression valley = y.minus(x.square()).times(y.minus(x.times(x)));
        model.minimize(valley.times(100).plus(x.minus(1).times(x.plus(-1))));
        return model.problem();
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "line-search-sqp", "filter-sqp", "interior-point"})
    void theIterationLimitReturnsTheBestPointSeen(String algorithm) {
        List<Double> objectives = new ArrayList<>();
        Result result = Solver.builder()
                .algorithm(algorithm)
                .maxIterations(4)
                .listener(iteration -> objectives.add(iteration.objective()))
                .build()
                .solve(ROSENBROCK);

        assertThat(result.status()).isEqualTo(Status.ITERATION_LIMIT);
        assertThat(result.iterations()).isEqualTo(4);
        assertThat(objectives).hasSize(5);
        assertThat(result.objective()).isEqualTo(Collections.min(objectives));
        assertThat(ROSENBROCK.forSolve().objective(result.x())).isEqualTo(result.objective());
        assertThat(result.message()).contains("max_iterations=4");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 10})
    void theEvaluationLimitCountsDifferencesToo(int limit) {
        int[] calls = {0};
        Problem problem = Problem.builder(3)
                .minimize(x -> {
                    calls[0]++;
                    return Math.cosh(x[0] - 1) + Math.cosh(x[1] - 2) + Math.cosh(x[2] - 3);
                })
                .build();

        Result result =
                Solver.builder().option(Options.MAX_EVALUATIONS, limit).build().solve(problem);

        assertThat(result.status()).isEqualTo(Status.EVALUATION_LIMIT);
        assertThat(result.objectiveEvaluations()).isEqualTo(limit).isEqualTo(calls[0]);
    }

    @Test
    void noTimeAtAllStillGivesTheEvaluatedStart() {
        Result result = Solver.builder().timeLimit(Duration.ZERO).build().solve(ROSENBROCK);

        assertThat(result.status()).isEqualTo(Status.TIME_LIMIT);
        assertThat(result.x()).containsExactly(-2, 1);
        assertThat(result.objective()).isCloseTo(909, within(1e-9));
    }

    @Test
    void aListenerCanStopAtAnIteration() {
        Result result = Solver.builder()
                .listener(iteration -> {
                    if (iteration.number() == 3) {
                        iteration.stop();
                    }
                })
                .build()
                .solve(ROSENBROCK);

        assertThat(result.status()).isEqualTo(Status.STOPPED);
        assertThat(result.iterations()).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"active-set", "goldfarb-idnani", "interior-point"})
    void aStopTakesEffectInsideTheQpSolver(String solver) {
        IterationListener insideQp = new IterationListener() {
            @Override
            public void onIteration(Iteration iteration) {}

            @Override
            public boolean shouldStop() {
                return StackWalker.getInstance()
                        .walk(frames ->
                                frames.anyMatch(frame -> frame.getClassName().startsWith("org.sqp4j.qp")));
            }
        };

        Result result = Solver.builder()
                .qpSolver(solver)
                .listener(insideQp)
                .build()
                .solve(TestProblems.optimalControl(60).problem());

        assertThat(result.status()).isEqualTo(Status.STOPPED);
        assertThat(result.iterations()).isZero();
    }

    @Test
    void anInterruptStopsTheSolveAndStaysSet() {
        Result result = Solver.builder()
                .listener(iteration -> {
                    if (iteration.number() == 2) {
                        Thread.currentThread().interrupt();
                    }
                })
                .build()
                .solve(ROSENBROCK);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.status()).isEqualTo(Status.STOPPED);
        assertThat(result.iterations()).isEqualTo(2);
        assertThat(result.objective()).isLessThan(909);
    }

    @Test
    void theLogHasAHeaderAndALinePerIteration() {
        StringBuilder log = new StringBuilder();

        Result result = Solver.builder().listener(IterationLog.to(log)).build().solve(ROSENBROCK);

        assertThat(log.toString().lines()).hasSize(result.iterations() + 2);
        assertThat(log).contains("objective", "9.09000000e+02");
    }
}
