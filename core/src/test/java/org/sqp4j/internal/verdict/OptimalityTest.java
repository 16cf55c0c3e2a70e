package org.sqp4j.internal.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sqp4j.internal.problem.Statement;

class OptimalityTest {
    private static final double INF = Fixture.INF;

    private static Optimality examined(Fixture point, double... multipliers) {
        Optimality test = new Optimality(point.statement, 1e-6, point.scales, point.sample);
        test.examine(point.sample, multipliers);
        return test;
    }

    private static boolean passes(Fixture point, double... multipliers) {
        Optimality test = examined(point, multipliers);
        return test.isStationary(1) && test.hasSmallGap() && !test.restsOnNoise();
    }

    /** price * x + (y - 5)^2, with the row x >= 0. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 1e7, 1e15})
    void aSteepPriceHidesNothing(double price) {
        Fixture wrong = new Fixture(0, 4.9).row(0, 0, INF, 1, 0).at(0.01, price, -0.2);
        Fixture right = new Fixture(0, 5).row(0, 0, INF, 1, 0).at(0, price, 0);

        assertThat(passes(wrong.curvatures(0, 2), price)).isFalse();
        assertThat(passes(right.curvatures(0, 2), price)).isTrue();
    }

    /** offset + factor * ((x - 3 unit) / unit)^2, at a relative distance from its minimum. */
    @Property(tries = 200, seed = "2")
    void unitsChangeNoVerdict(
            @ForAll @IntRange(min = -12, max = 0) int factorDigits,
            @ForAll @IntRange(min = 0, max = 9) int unitDigits) {
        double factor = Math.pow(10, factorDigits);
        double unit = Math.pow(10, unitDigits);
        for (double distance : new double[] {1e-2, 1e-9}) {
            Fixture point = new Fixture((3 + distance) * unit)
                    .at(factor * (1 + distance * distance), 2 * factor * distance / unit)
                    .curvatures(2 * factor / unit / unit);

            assertThat(passes(point)).isEqualTo(distance < 1e-6);
        }
    }

    @Test
    void smallErrorsAddUp() {
        // Each variable is 1e-7 above its bound at a price of 1, beside an objective of 1.
        for (int count : new int[] {1, 1000}) {
            Fixture point = new Fixture(Statement.filled(count, 1e-7));
            Arrays.fill(point.lower, 0);
            point.at(1, Statement.filled(count, 1));

            assertThat(passes(point)).isEqualTo(count == 1);
            assertThat(examined(point).objectiveError()).isCloseTo(count * 1e-7, withinPercentage(1e-6));
        }
    }

    @Test
    void aPoleIsNoOptimum() {
        // -1 / x on [0, 1], so near to the bound that it seems to rest on it.
        Fixture point = new Fixture(1e-20).bounds(0, 0, 1).at(-1e20, 1e40).curvatures(-2e60);

        assertThat(passes(point)).isFalse();
    }

    @Test
    void aTinyConstantSlopeWithRoomToRunIsNoOptimum() {
        assertThat(passes(new Fixture(0).bounds(0, 0, 1e12).at(1, -1e-12))).isFalse();
    }

    @Test
    void theLastPlaceOfAVariableExcusesItsResidual() {
        double ulp = Math.ulp(2e9);
        Fixture point = new Fixture(2e9).at(1, 0.4 * 1e4 * ulp).curvatures(1e4);

        assertThat(examined(point).error()).isGreaterThan(1e-4);
        assertThat(passes(point)).isTrue();
    }

    @Test
    void aGainThatIsLostInNoiseIsRecognized() {
        Fixture point = new Fixture(1).at(10, 1e-4).curvatures(2);
        assertThat(examined(point).isAtNoiseLevel()).isFalse();

        point.scales.objectiveNoise = 1e-6;

        assertThat(examined(point).isAtNoiseLevel()).isTrue();
    }

    @Test
    void hugeMultipliersOnDifferencedRowsProveNothing() {
        Fixture point =
                new Fixture(1, 1).row(2, 2, 2, 1, 1).row(2, 2, 2, 1, 1 + 1e-6).at(1, 0, 1);
        Arrays.fill(point.scales.amplification, 1e3);
        Arrays.fill(point.scales.rowNoise, 1e-9);

        assertThat(examined(point, -1e6, 1e6).restsOnNoise()).isTrue();
    }
}
