package org.sqp4j.algorithms.methods.feasible;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sqp4j.algorithms.shared.onesided.Snapshot.dot;
import static org.sqp4j.algorithms.shared.onesided.Snapshot.norm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.algorithms.shared.onesided.Driver;
import org.sqp4j.algorithms.shared.onesided.Runs;
import org.sqp4j.algorithms.shared.onesided.Snapshot;
import org.sqp4j.spi.Run;
import org.sqp4j.testproblems.TestProblem;

class FeasibleEqpTest {
    private static final int[] PAPERS_TABLE = {12, 24, 29, 30, 33, 34, 35, 36, 37, 43, 45, 65, 76, 83, 84, 100, 118};

    private static Result observe(
            TestProblem problem, boolean safeguards, Function<FeasibleStepper, DoubleConsumer> observer) {
        return Runs.observe(
                problem.problem(),
                100,
                configuration -> {
                    FeasibleSettings settings =
                            new FeasibleSettings(configuration.withDefault("safeguards", String.valueOf(safeguards)));
                    return iterate -> FeasibleEqp.start(iterate, settings);
                },
                (run, method) -> new Driver("observed", run, Run.Preparation.FEASIBLE, method).solveFromFeasiblePoint(),
                observer);
    }

    @ParameterizedTest
    @MethodSource("org.sqp4j.algorithms.shared.onesided.Runs#withoutEqualities")
    void invariantsHoldAtEveryIteration(TestProblem problem) {
        observe(problem, true, stepper -> {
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

    @ParameterizedTest
    @ValueSource(strings = {"hs012", "hs029", "hs035", "hs043", "hs100"})
    void thePrintedDirectionMeetsThePapersEquations(String name) {
        Result result = observe(Runs.named(name), false, stepper -> {
            Snapshot before = new Snapshot(stepper.iterate);
            return length -> {
                double[] changes = new double[before.values.length];
                Arrays.fill(changes, stepper.tilt * stepper.slope);
                assertSlopesAlongDirection(stepper, before, changes);
            };
        });
        assertThat(Runs.solves(result, Runs.named(name))).isTrue();
    }

    /** The numbers come from a separate implementation of the same steps, in NumPy. */
    @Test
    void followsTheReferenceIteratesOnHs012() {
        List<double[]> points = new ArrayList<>();
        List<double[]> steps = new ArrayList<>();
        Result result = observe(Runs.named("hs012"), true, stepper -> length -> {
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
