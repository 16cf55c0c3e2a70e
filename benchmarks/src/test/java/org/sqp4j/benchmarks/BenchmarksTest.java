package org.sqp4j.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.sqp4j.Problem;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.testproblems.TestProblem;

/** Checks that the benchmarks compare like with like. Nothing here is timed. */
class BenchmarksTest {
    private static final TestProblem HS071 = Catalog.problem("hs071");

    @Test
    void hipparchusRowsHoldEverySideWithItsDerivative() {
        Problem problem = HS071.problem().forSolve();
        RealVector x = new ArrayRealVector(new double[] {1, 2, 3, 4});
        HipparchusRows equalities = new HipparchusRows(problem, true);
        HipparchusRows inequalities = new HipparchusRows(problem, false);
        // The sum of squares is 40, the product at least 25, and every variable between 1 and 5.
        assertThat(equalities.valuesAt(x).subtract(equalities.sides()).toArray())
                .containsExactly(-10);
        assertThat(equalities.jacobianAt(x).getRow(0)).containsExactly(2, 4, 6, 8);
        assertThat(inequalities.valuesAt(x).subtract(inequalities.sides()).toArray())
                .containsExactly(-1, 0, 4, 1, 3, 2, 2, 3, 1);
        assertThat(inequalities.jacobianAt(x).getRow(0)).containsExactly(24, 12, 8, 6);
        assertThat(inequalities.jacobianAt(x).getRow(4)).containsExactly(0, -1, 0, 0);
    }

    @Test
    void hipparchusSolvesThroughTheAdapter() {
        HipparchusSolver solver = new HipparchusSolver(HS071.problem());
        assertThat(Judge.accepts(HS071, solver.solve())).isTrue();
        assertThat(solver.evaluations()).isPositive();
        assertThat(new HipparchusSolver(Catalog.problem("hs008").problem()).accepts())
                .isFalse();
    }

    @Test
    void everyHeuristicCanStillBeSwitchedOff() throws IOException {
        Path checkout = Path.of("..");
        for (Heuristic heuristic : Heuristic.ALL) {
            assertThat(heuristic.sourceWithout(checkout))
                    .isNotEqualTo(Files.readString(checkout.resolve(heuristic.file())));
        }
    }

    @Test
    void everyContestantFindsTheSameFit() {
        assertThat(new FitStudy().disagreement("200")).isLessThan(1e-8);
    }

    @Test
    void theJudgeWantsFeasibilityAndTheOptimum() {
        // Minimize (1 - x)^2 on the parabola y = x^2.
        TestProblem test = Catalog.problem("hs006");
        assertThat(Judge.accepts(test, new double[] {1, 1})).isTrue();
        assertThat(Judge.accepts(test, new double[] {1, 2})).isFalse();
        assertThat(Judge.accepts(test, new double[] {2, 4})).isFalse();
        assertThat(Judge.accepts(test, new double[] {1, Double.NaN})).isFalse();
    }

    @Test
    void everyQpSolverAgreesWithOjalgoColdAndWarm() {
        assertThat(QpStudy.compareAnswers(List.of(10, 30)))
                .hasSize(8)
                .allSatisfy((_name, gap) -> assertThat(gap).isLessThan(1e-6));
    }

    @Test
    void everyWarmQpAndEveryEvaluationMeetsNewData() {
        for (DoubleSupplier task : List.of(
                new QpStudy().task("active-set", List.of("mixed", "10", "sides")),
                new GradientStudy().task("model", List.of("hs071", "function")),
                new GradientStudy().task("model", List.of("rosenbrock-1000", "gradient")))) {
            double first = task.getAsDouble();
            assertThat(task.getAsDouble()).isFinite().isNotEqualTo(first);
        }
    }

    @Test
    void theBackendsDoTheSameWork() {
        for (String kernel : List.of("cholesky", "qr", "eigen")) {
            List<String> words = List.of(kernel, "10");
            // The signs of R and of eigenvectors are free.
            assertThat(Math.abs(new DenseStudy().task("ejml", words).getAsDouble()))
                    .isCloseTo(Math.abs(new DenseStudy().task("ojalgo", words).getAsDouble()), within(1e-10));
        }
        List<String> words = List.of("hanging-chain-60", "substitute");
        assertThat(new SparseStudy().task("supernodal", words).getAsDouble())
                .isCloseTo(new SparseStudy().task("ojalgo", words).getAsDouble(), within(1e-5));
    }

    @Test
    void movingTheSidesMovesTheOptimumAsTheMultipliersPredict() {
        Problem moved = new MovedProblem(HS071.problem());
        Result before = Solver.defaults().solve(HS071.problem());
        Result after = Solver.defaults().solve(moved);
        double[] shift = Sides.ofRows(moved).lower;
        Vectors.addScaled(-1, Sides.ofRows(HS071.problem()).lower, shift, 2);
        assertThat(after.objective() - before.objective())
                .isNotZero()
                .isCloseTo(Vectors.dot(before.multipliers(), shift, 2), within(1e-4));
    }

    @Test
    void theControllerLowersItsCost() {
        List<Problem> ticks = Unicycle.ticks(10, 30);
        Solver solver = Solver.defaults();
        assertThat(solver.solve(ticks.get(29)).objective())
                .isLessThan(solver.solve(ticks.get(0)).objective() / 10);
    }

    @Test
    void theMeterSeesAllocation() {
        AllocationMeter meter = new AllocationMeter();
        List<double[]> kept = new ArrayList<>();
        Solver.builder()
                .listener(_iteration -> kept.add(new double[1000]))
                .listener(meter)
                .build()
                .solve(HS071.problem());
        assertThat(Arrays.stream(meter.take())).isNotEmpty().allMatch(bytes -> bytes >= 8000);
    }

    @Test
    void summariesUseWholeWords() {
        Map<String, Double> times = Map.of("qr 10", 2.0, "qr 100", 8.0);
        assertThat(Statistics.meanTime(times, "qr 10")).isCloseTo(2, within(1e-12));
        assertThat(Statistics.meanTime(times, "qr")).isCloseTo(4, within(1e-12));
        assertThat(Statistics.median(DoubleStream.of(9, 1, 2, 4))).isEqualTo(3);
        assertThat(Table.time(0.012345)).isEqualTo("12.3 ms");
    }
}
