package org.sqp4j.testproblems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sqp4j.Problem;

class OptimaTest {
    static List<TestProblem> all() {
        return TestProblems.all();
    }

    static List<TestProblem> convex() {
        return all().stream().filter(test -> test.has(Trait.CONVEX)).toList();
    }

    @ParameterizedTest
    @MethodSource("all")
    void everyOptimumIsTheValueOfAKktPoint(TestProblem test) throws IOException {
        List<Solution> solutions = Solution.of(test);
        assertThat(test.localOptima()).isSorted().hasSameSizeAs(solutions);
        for (int k = 0; k < solutions.size(); k++) {
            Solution solution = solutions.get(k);
            double stated = test.localOptima().get(k);
            assertThat(solution.objective).isCloseTo(stated, within(1e-10 * Math.max(1, Math.abs(stated))));
            assertThat(solution.violation()).isLessThan(1e-8);
            if (!test.has(Trait.NO_KKT_POINT)) {
                assertThat(solution.unheldForce()).isLessThan(1e-8);
            }
        }
        assertThat(test.has(Trait.DEGENERATE)).isEqualTo(solutions.get(0).hasDependentActiveNormals());
    }

    @ParameterizedTest
    @MethodSource("convex")
    void convexProblemsLieBelowTheirChords(TestProblem test) {
        Problem problem = test.problem();
        int m = problem.constraintCount();
        double[] lower = Solution.infinite(m, -1);
        double[] upper = Solution.infinite(m, 1);
        problem.constraintBounds(lower, upper);
        Random random = new Random(1);
        for (int trial = 0; trial < 30; trial++) {
            double[] a = randomPoint(problem, random);
            double[] b = randomPoint(problem, random);
            double[] middle = new double[a.length];
            Arrays.setAll(middle, j -> (a[j] + b[j]) / 2);
            double[][] values = {values(problem, a), values(problem, b), values(problem, middle)};
            for (int i = 0; i <= m; i++) {
                double chord = (values[0][i] + values[1][i]) / 2;
                double sag = (chord - values[2][i]) / Math.max(1, Math.abs(chord));
                if (i == m || Double.isFinite(upper[i])) {
                    assertThat(sag).isGreaterThan(-1e-10);
                }
                if (i < m && Double.isFinite(lower[i])) {
                    assertThat(sag).isLessThan(1e-10);
                }
            }
        }
    }

    /** Returns the constraints and then the objective. */
    private static double[] values(Problem problem, double[] x) {
        double[] constraints = new double[problem.constraintCount()];
        problem.constraints(x.clone(), constraints);
        double[] values = Arrays.copyOf(constraints, constraints.length + 1);
        values[constraints.length] = problem.objective(x.clone());
        return values;
    }

    private static double[] randomPoint(Problem problem, Random random) {
        double[] x = new double[problem.variableCount()];
        double[] lower = Solution.infinite(x.length, -1);
        double[] upper = Solution.infinite(x.length, 1);
        problem.variableBounds(lower, upper);
        Arrays.setAll(x, j -> Math.max(lower[j], Math.min(upper[j], 5 * random.nextGaussian())));
        return x;
    }
}
