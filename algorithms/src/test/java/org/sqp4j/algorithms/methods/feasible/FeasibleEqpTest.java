package org.sqp4j.algorithms.methods.feasible;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sqp4j.algorithms.shared.onesided.Snapshot.distance;
import static org.sqp4j.algorithms.shared.onesided.Snapshot.dot;
import static org.sqp4j.algorithms.shared.onesided.Snapshot.norm;
import static org.sqp4j.algorithms.shared.onesided.Snapshot.plus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sqp4j.RefusedException;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.algorithms.shared.onesided.Driver;
import org.sqp4j.algorithms.shared.onesided.Runs;
import org.sqp4j.algorithms.shared.onesided.Snapshot;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.spi.Run;
import org.sqp4j.testproblems.TestProblem;

class FeasibleEqpTest {
    private static final int[] PAPERS_TABLE = {12, 24, 29, 30, 33, 34, 35, 36, 37, 43, 45, 65, 76, 83, 84, 100, 118};
    private static final String PRINTED = "safeguards=false";
    private static final String SECTION_5 = "safeguards=false feasible_z_squared=true feasible_beta=0.4";

    private static Result observe(
            TestProblem problem, String options, Function<FeasibleStepper, DoubleConsumer> observer) {
        return Runs.observe(
                problem.problem(),
                options,
                configuration -> {
                    FeasibleSettings settings = new FeasibleSettings(configuration);
                    return iterate -> FeasibleEqp.start(iterate, settings);
                },
                (run, method) -> new Driver("observed", run, Run.Preparation.FEASIBLE, method).solveFromFeasiblePoint(),
                observer);
    }

    @ParameterizedTest
    @MethodSource("org.sqp4j.algorithms.shared.onesided.Runs#withoutEqualities")
    void invariantsHoldAtEveryIteration(TestProblem problem) {
        observe(problem, "safeguards=true", stepper -> {
            Snapshot before = new Snapshot(stepper.iterate);
            return length -> {
                assertThat(Arrays.stream(new Snapshot(stepper.iterate).values)).allMatch(value -> value <= 0);
                assertThat(stepper.iterate.objective()).isLessThan(before.objective);
                assertThat(stepper.workingSet.size()).isLessThanOrEqualTo(before.x.length);
                assertThat(norm(stepper.correction)).isLessThanOrEqualTo(norm(stepper.direction));
                double firstSlope = dot(before.gradient, stepper.firstDirection);
                assertThat(firstSlope).isNegative();
                assertThat(stepper.slope).isBetween(firstSlope, firstSlope / 2);
                double[] changes = new double[before.values.length];
                Arrays.setAll(changes, j -> stepper.targets[j] + ((SafeguardedFeasibleStepper) stepper).tiltChanges[j]);
                assertSlopesAlongDirection(stepper, before, changes);
                for (int k = 0; k < stepper.workingSet.size(); k++) {
                    int j = stepper.workingSet.member(k);
                    assertThat(stepper.estimates[j] * stepper.targets[j] < 0).isFalse();
                }
            };
        });
    }

    private static void assertSlopesAlongDirection(FeasibleStepper stepper, Snapshot at, double[] rowChanges) {
        double norm = norm(stepper.direction);
        assertThat(dot(at.gradient, stepper.direction))
                .isCloseTo(stepper.slope, within(1e-6 * -stepper.slope + 1e-13 * norm(at.gradient) * norm));
        for (int k = 0; k < stepper.workingSet.size(); k++) {
            int j = stepper.workingSet.member(k);
            assertThat(dot(at.rowGradients[j], stepper.direction))
                    .isCloseTo(rowChanges[j], within(1e-6 * norm(at.rowGradients[j]) * norm));
        }
    }

    /** Lemma 3.3 (3), Steps 1 and 5.2, and the tests (11) and (12). */
    @ParameterizedTest
    @MethodSource("org.sqp4j.algorithms.shared.onesided.Runs#withoutEqualities")
    void asPrintedEveryStepIsFeasibleAndDescends(TestProblem problem) {
        observe(problem, PRINTED, stepper -> {
            Snapshot before = new Snapshot(stepper.iterate);
            assertWorkingSetHasTheNearestRows(stepper, before);
            return length -> {
                assertThat(stepper.slope).isNegative();
                assertThat(norm(stepper.correction)).isLessThanOrEqualTo(norm(stepper.direction));
                assertThat(stepper.iterate.objective())
                        .isLessThanOrEqualTo(before.objective + length * (0.25 * stepper.slope));
                assertThat(Arrays.stream(new Snapshot(stepper.iterate).values)).allMatch(value -> value <= 0);
                double[] onArc = plus(plus(before.x, length, stepper.direction), length * length, stepper.correction);
                assertThat(distance(stepper.iterate.x(), onArc))
                        .isLessThanOrEqualTo(1e-14 * (norm(before.x) + norm(onArc)));
            };
        });
    }

    /** (6): for some epsilon up to 0.1, J has exactly the rows with g >= -epsilon. */
    private static void assertWorkingSetHasTheNearestRows(FeasibleStepper stepper, Snapshot at) {
        double least = 0;
        for (int k = 0; k < stepper.workingSet.size(); k++) {
            least = Math.min(least, at.values[stepper.workingSet.member(k)]);
        }
        double threshold = least;
        assertThat(threshold).isGreaterThanOrEqualTo(-0.1);
        assertThat(Arrays.stream(at.values).filter(value -> value >= threshold)).hasSize(stepper.workingSet.size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"hs012", "hs029", "hs035", "hs043", "hs100"})
    void thePrintedDirectionsSolveThePapersQps(String name) {
        assertSolvesBothQps(name, PRINTED, tilt -> 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"hs012", "hs029", "hs035", "hs043", "hs100"})
    void theDirectionsOfSection5SolveItsQps(String name) {
        assertSolvesBothQps(name, SECTION_5, tilt -> Math.max(Math.min(tilt, 0.5), 1e-4));
    }

    /** Checks the rows of (8), and all optimality conditions of (9) with the term delta z^2 / 2, and Lemma 3.3 (1). */
    private static void assertSolvesBothQps(String name, String options, DoubleUnaryOperator deltaOfTilt) {
        Result result = observe(Runs.named(name), options, stepper -> {
            Snapshot before = new Snapshot(stepper.iterate);
            int size = before.x.length;
            double[][] hessian = rowsOf(stepper.hessian.matrix());
            // The QPs are solved through the Cholesky factor of H, so rounding errors grow with its condition.
            DoubleSummaryStatistics pivots = IntStream.range(0, size)
                    .mapToDouble(i -> stepper.hessian.lowerFactor()[i * size + i])
                    .summaryStatistics();
            double rounding = 1e-12 * pivots.getMax() / pivots.getMin();
            for (int k = 0; k < stepper.workingSet.size(); k++) {
                int j = stepper.workingSet.member(k);
                assertThat(before.values[j] + dot(before.rowGradients[j], stepper.firstDirection))
                        .isCloseTo(-Math.min(0, stepper.estimates[j]), within(1e-9));
            }
            return length -> {
                double z = stepper.slope;
                double delta = deltaOfTilt.applyAsDouble(stepper.tilt);
                double[] changes = new double[before.values.length];
                Arrays.fill(changes, stepper.tilt * z);
                assertSlopesAlongDirection(stepper, before, changes);
                // The stepper keeps lambda / mu, and stationarity in z gives mu.
                double mu = (1 + delta * z)
                        / (1 + stepper.tilt * Arrays.stream(stepper.multipliers).sum());
                double[] product = new double[size];
                Arrays.setAll(product, i -> dot(hessian[i], stepper.direction));
                double[] residual = plus(product, mu, before.gradient);
                for (int j = 0; j < changes.length; j++) {
                    residual = plus(residual, mu * stepper.multipliers[j], before.rowGradients[j]);
                }
                double terms = norm(before.gradient)
                        + Arrays.stream(hessian).mapToDouble(Snapshot::norm).sum() * norm(stepper.direction);
                assertThat(norm(residual)).isLessThanOrEqualTo(rounding * terms);
                assertThat(z + dot(stepper.direction, product) / 2).isNegative();
            };
        });
        assertThat(Runs.solves(result, Runs.named(name))).isTrue();
    }

    private static double[][] rowsOf(SymmetricMatrix matrix) {
        int size = matrix.size();
        double[] dense = new double[size * size];
        matrix.toDense(dense);
        double[][] rows = new double[size][];
        Arrays.setAll(rows, i -> Arrays.copyOfRange(dense, i * size, (i + 1) * size));
        return rows;
    }

    @Test
    void section5ShortensStepsByPowersOfBeta() {
        List<Double> powers = new ArrayList<>();
        observe(Runs.named("hs100"), SECTION_5, stepper -> length -> powers.add(Math.log(length) / Math.log(0.4)));
        assertThat(powers).anyMatch(power -> power > 0.5).allMatch(power -> Math.abs(power - Math.rint(power)) < 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"feasible_z_squared=true, safeguards=false", "feasible_beta=0.4 line_search=armijo, remove one"})
    void aParameterThatWouldBeIgnoredIsRefused(String options, String advice) {
        assertThatThrownBy(() ->
                        Runs.solver("feasible-eqp", options.split(" ", -1)).build())
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining(advice);
    }

    /** The numbers come from a separate implementation of the same steps, in NumPy. */
    @Test
    void followsTheReferenceIteratesOnHs012() {
        List<double[]> points = new ArrayList<>();
        List<double[]> steps = new ArrayList<>();
        Result result = observe(Runs.named("hs012"), "safeguards=true", stepper -> length -> {
            double[] x = stepper.iterate.x();
            points.add(new double[] {length, x[0], x[1], stepper.iterate.objective()});
            steps.add(new double[] {
                stepper.estimates[0],
                stepper.targets[0],
                stepper.firstDirection[0],
                stepper.firstDirection[1],
                stepper.tilt,
                stepper.slope,
                stepper.direction[0],
                stepper.direction[1],
                stepper.correction[0],
                stepper.correction[1]
            });
        });
        double[] secondStep = {
            0.5877193, 9.6875, 0.14003759, 2.20770677, 1, -6.38337377, -0.54597988, 1.94385389, 0.34310979, 0.1319653
        };
        assertThat(points.get(0)).containsExactly(0.25, 1.75, 1.75, -22.96875);
        assertThat(steps.get(1)).containsExactly(secondStep, within(1e-8));
        assertThat(points.get(1)).containsExactly(new double[] {1, 1.54712991, 3.8258192, -27.69598504}, within(1e-8));
        assertThat(points.get(2))
                .containsExactly(new double[] {0.5, 1.76716669, 3.33471555, -28.92440709}, within(1e-8));
        assertThat(result.isOptimal()).isTrue();
        assertThat(result.iterations()).isLessThanOrEqualTo(8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"hs034", "hs036", "hs076"})
    void convergesSuperlinearlyWithUnitSteps(String name) {
        Runs.assertSuperlinear("feasible-eqp", name);
    }

    /** Lemma 4.4 and Theorem 4.5, at solutions with fewer active rows than variables. */
    @ParameterizedTest
    @ValueSource(strings = {"hs012", "hs029", "hs035", "hs043"})
    void asPrintedItConvergesSuperlinearlyWithUnitSteps(String name) {
        Runs.assertSuperlinear("feasible-eqp", name, PRINTED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"hs012", "hs029", "hs035"})
    void theTermInZSquaredKeepsThatRate(String name) {
        Runs.assertSuperlinear("feasible-eqp", name, SECTION_5.split(" ", -1));
    }

    /**
     * Lemma 4.4 fails at a vertex. With n rows in J, the only point of (9) is d = 0, so Step 4 drops a row, which the step
     * then runs into. hs022 meets the paper's assumptions, and its exact Hessian is bounded and positive definite.
     */
    @Test
    void asPrintedItTakesNoUnitStepNearAVertex() {
        List<Double> lengths = new ArrayList<>();
        observe(Runs.named("hs022"), PRINTED + " hessian=exact", stepper -> {
            boolean near =
                    stepper.iterate.variableCount() == 2 && distance(stepper.iterate.x(), new double[] {1, 1}) < 1e-3;
            return length -> {
                if (near) {
                    assertThat(stepper.workingSet.size()).isLessThan(2);
                    lengths.add(length);
                }
            };
        });
        assertThat(lengths).hasSizeGreaterThan(3).allMatch(length -> length < 1);
    }

    @Test
    void reachesTheOptimaOfThePapersTableInFewerIterations() {
        Solver solver = Runs.solver("feasible-eqp").build();
        int iterations = 0;
        for (int number : PAPERS_TABLE) {
            TestProblem test = Runs.named(String.format(Locale.ROOT, "hs%03d", number));
            Result result = solver.solve(test.problem());
            assertThat(result.violation()).isZero();
            assertThat(result.objective())
                    .as(test.name())
                    .isCloseTo(test.optimum(), within(1e-6 * Math.max(1, Math.abs(test.optimum()))));
            iterations += result.iterations();
        }
        assertThat(iterations).isLessThan(835);
    }

    @Test
    void solvesTheLibraryButForKnownFailures() {
        Solver solver = Runs.solver("feasible-eqp", "max_iterations=2000").build();
        assertThat(Runs.unsolved(solver, Runs.withoutEqualities())).isSubsetOf("hs013", "hs116");
    }
}
