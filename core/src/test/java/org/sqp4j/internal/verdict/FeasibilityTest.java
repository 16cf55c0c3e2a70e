package org.sqp4j.internal.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FeasibilityTest {
    private static boolean holds(Fixture point) {
        return point.feasibility().holds(point.sample.constraints, point.scales);
    }

    /** H * OH = 1e-14, with the constant on either side. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-14})
    void aTinyRowIsHeldToItsOwnTerms(double side) {
        for (double h : new double[] {1e-7, 1.01e-7}) {
            Fixture point = new Fixture(h, h).row(side, h * h - 1e-14 + side, side, h, h);

            assertThat(holds(point.at(0))).isEqualTo(h == 1e-7);
        }
    }

    @Test
    void aRowWhoseTermsAllVanishHolds() {
        assertThat(holds(new Fixture(1e-20, 3e-20).row(0, -2e-20, 0, 1, -1).at(0)))
                .isTrue();
    }

    @Test
    void noiseExcusesAViolationButNotAnyViolation() {
        for (double excess : new double[] {1e-5, 0.1}) {
            Fixture point = new Fixture(1).row(0, 1 + excess, 1, 1).at(0);
            assertThat(holds(point)).isFalse();

            point.scales.rowNoise[0] = excess;

            assertThat(holds(point)).isEqualTo(excess == 1e-5);
        }
    }
}
