package org.sqp4j.algorithms.shared.onesided;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;
import org.sqp4j.Plugins;
import org.sqp4j.Problem;
import org.sqp4j.ProblemBuilder;
import org.sqp4j.Result;
import org.sqp4j.SmoothFunction;
import org.sqp4j.Solver;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.Configuration;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.Run;
import org.sqp4j.testproblems.TestProblem;
import org.sqp4j.testproblems.TestProblems;
import org.sqp4j.testproblems.Trait;

/** Ways to run a method and look at its iterations. */
public final class Runs {
    private static final Plugins PLUGINS = Plugins.discover();

    private Runs() {}

    public static Solver.Builder solver(String algorithm, String... options) {
        return Solver.builder().plugins(PLUGINS).algorithm(algorithm).options(options);
    }

    public static TestProblem named(String name) {
        return TestProblems.find(name).orElseThrow();
    }

    public static Stream<TestProblem> withoutEqualities() {
        return TestProblems.hockSchittkowski().stream().filter(problem -> !problem.has(Trait.EQUALITIES));
    }

    /** Pairs each problem with both values of {@code safeguards}. */
    public static Stream<Arguments> inBothForms(Stream<TestProblem> problems) {
        return problems.flatMap(problem -> Stream.of(Arguments.of(problem, true), Arguments.of(problem, false)));
    }

    public static boolean solves(Result result, TestProblem problem) {
        return result.isOptimal() || (result.violation() <= 1e-6 && problem.isLocalOptimum(result.objective(), 1e-5));
    }

    /** Returns the names of the problems that the solver does not solve. */
    public static List<String> unsolved(Solver solver, Stream<TestProblem> problems) {
        return problems.filter(test -> !solves(solver.solve(test.problem()), test))
                .map(TestProblem::name)
                .toList();
    }

    /**
     * Runs a stepper under observation, phase I included.
     *
     * @param options are separated by spaces; without one for it, the limit is 100 iterations
     * @param observer is called once a direction is known; what it returns is called after the step, with its length
     */
    public static <S extends Stepper> Result observe(
            Problem problem,
            String options,
            Function<Configuration, Function<OneSidedIterate, S>> parts,
            BiFunction<Run, Stepper.Factory, Outcome> drive,
            Function<S, DoubleConsumer> observer) {
        return solve(problem, options, configuration -> {
            Function<OneSidedIterate, S> create = parts.apply(configuration);
            return run -> drive.apply(run, iterate -> new Observed<>(create.apply(iterate), observer));
        });
    }

    private static Result solve(Problem problem, String options, Function<Configuration, Algorithm.Method> method) {
        Algorithm observed = new Algorithm() {
            @Override
            public String id() {
                return "observed";
            }

            @Override
            public String description() {
                return "A method under observation";
            }

            @Override
            public Method configure(Configuration configuration) {
                return method.apply(configuration);
            }
        };
        return Solver.builder()
                .plugins(PLUGINS)
                .algorithm(observed)
                .maxIterations(100)
                .options(options.split(" ", -1))
                .build()
                .solve(problem);
    }

    /** Hands a test the start of a problem whose rows are linear, with random gradients, and whose gradient is random. */
    public static void atRandomIterate(long seed, int variables, int rows, Consumer<OneSidedIterate> test) {
        Random random = new Random(seed);
        ProblemBuilder builder = Problem.builder(variables).minimize(randomPlane(random, variables));
        for (int j = 0; j < rows; j++) {
            builder.atMost(randomPlane(random, variables), 1);
        }
        Algorithm.Method method = run -> {
            OneSidedIterate iterate = new OneSidedIterate(
                    run.prepare(Run.Preparation.UNSCALED), new double[variables], new double[rows], run);
            assertThat(iterate.refresh()).isTrue();
            test.accept(iterate);
            return Outcome.stalled("the test is over");
        };
        assertThat(solve(builder.build(), "max_iterations=1", configuration -> method)
                        .message())
                .contains("the test is over");
    }

    private static SmoothFunction randomPlane(Random random, int size) {
        double[] gradient = random.doubles(size, -1, 1).toArray();
        return SmoothFunction.of(x -> Snapshot.dot(gradient, x), x -> gradient);
    }

    /** Asserts that a solve ends with three unit steps, whose lengths shrink by a ratio that is small and falling. */
    public static void assertSuperlinear(String algorithm, String name, String... options) {
        List<double[]> points = new ArrayList<>();
        List<Double> lengths = new ArrayList<>();
        Result result = solver(algorithm, options)
                .option("tolerance", "1e-8")
                .listener(iteration -> {
                    points.add(iteration.x());
                    lengths.add(iteration.stepLength());
                })
                .build()
                .solve(named(name).problem());
        assertThat(solves(result, named(name))).as(result.toString()).isTrue();
        int last = points.size() - 1;
        assertThat(lengths.subList(last - 2, last + 1)).containsOnly(1.0);
        double lastRatio = distance(points, last) / distance(points, last - 1);
        double earlierRatio = distance(points, last - 2) / distance(points, last - 3);
        assertThat(lastRatio).isLessThan(0.05).isLessThan(earlierRatio);
    }

    private static double distance(List<double[]> points, int end) {
        return Snapshot.distance(points.get(end), points.get(end - 1));
    }

    private record Observed<S extends Stepper>(S stepper, Function<S, DoubleConsumer> observer) implements Stepper {
        @Override
        public boolean findDirection() {
            return stepper.findDirection();
        }

        @Override
        public boolean isStationary() {
            return stepper.isStationary();
        }

        @Override
        public double takeStep() {
            DoubleConsumer afterStep = observer.apply(stepper);
            double length = stepper.takeStep();
            if (length > 0) {
                afterStep.accept(length);
            }
            return length;
        }

        @Override
        public boolean restart() {
            return stepper.restart();
        }
    }
}
