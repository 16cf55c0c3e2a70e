package org.sqp4j.internal.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class InfeasibilityTest {
    private static final double INF = Fixture.INF;

    private static Certificate check(Fixture point, double... weights) {
        return new Infeasibility(point.statement, point.feasibility()).check(point.sample, weights, point.scales);
    }

    private static Certificate search(Fixture point) {
        FarkasSearch search =
                new FarkasSearch(point.statement, point.sample, point.scales, point.feasibility(), true, () -> {});
        return check(point, search.weights(1e-13, 1e9));
    }

    @Test
    void aFarRowIsNoConflictUnlessABoundIsInTheWay() {
        assertThat(check(new Fixture(0).linear().row(1, 0, INF, 1e-9).at(0), 1)).isNull();
        assertThat(check(new Fixture(0).row(1, 0, INF, 1e-9).at(0), 1)).isNull();
        assertThat(check(
                        new Fixture(0)
                                .linear()
                                .bounds(0, 0, 1e8)
                                .row(1, 0, INF, 1e-9)
                                .at(0),
                        1))
                .isEqualTo(new Certificate(List.of(0), List.of(), List.of(0), true));
    }

    @Test
    void aMinimumOfTheViolationIsAConflictAndAMaximumIsNot() {
        // x^2 <= -1 and x^2 >= 1, just beside zero.
        Fixture minimum = new Fixture(1e-6).row(-INF, 1e-12, -1, 2e-6).at(0).curvatures(2);
        Fixture maximum = new Fixture(1e-6).row(1, 1e-12, INF, 2e-6).at(0).curvatures(-2);

        assertThat(check(minimum, -1)).isEqualTo(new Certificate(List.of(0), List.of(), List.of(), false));
        assertThat(check(maximum, 1)).isNull();
    }

    /**
     * Plants k independent rows a'x >= 1 and one that caps their sum at k - 1, so that all k + 1 are needed. Other rows
     * are far from their sides, and every row and variable is in random units.
     */
    @Property(tries = 200, seed = "3")
    void thePlantedConflictIsFoundAndNothingElse(@ForAll long seed, @ForAll @IntRange(min = 1, max = 8) int size) {
        for (boolean feasible : new boolean[] {false, true}) {
            Random random = new Random(seed);
            int n = size + 3;
            double[] units = random.doubles(n, -3, 3).map(e -> Math.pow(10, e)).toArray();
            Fixture point = new Fixture(new double[n]).linear();
            double[] sum = new double[n];
            for (int i = 0; i < size; i++) {
                double factor = Math.pow(10, random.nextInt(9) - 4);
                double[] slopes = new double[n];
                for (int j = 0; j < n; j++) {
                    slopes[j] = factor * random.nextGaussian() * units[j];
                    sum[j] += slopes[j] / factor;
                }
                point.row(factor, 0, INF, slopes);
            }
            point.row(-INF, 0, feasible ? size + 1 : size - 1, sum);
            point.row(-1e9, 0, 1e9, units);

            Certificate certificate = search(point.at(0));

            List<Integer> planted = IntStream.rangeClosed(0, size).boxed().toList();
            assertThat(certificate).isEqualTo(feasible ? null : new Certificate(planted, List.of(), List.of(), true));
        }
    }

    @Test
    void ofTwoConflictsOnlyOneIsNamed() {
        Fixture point = new Fixture(0, 0)
                .linear()
                .bounds(0, 0, 1)
                .bounds(1, 0, 1)
                .row(2, 0, INF, 1, 0)
                .row(3, 0, INF, 0, 1);

        Certificate certificate = search(point.at(0));

        assertThat(certificate.rows()).hasSize(1).isEqualTo(certificate.upper());
    }
}
