package org.sqp4j.internal.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class UnboundednessTest {
    private static final double INF = Fixture.INF;

    private static boolean canContinue(Fixture point, double... step) {
        return new Unboundedness(point.statement).canContinue(point.sample, step);
    }

    @Test
    void aBoundOrARowAheadBlocksTheWay() {
        assertThat(canContinue(new Fixture(70).at(-1e30, -1e30), 10)).isTrue();
        assertThat(canContinue(new Fixture(70).bounds(0, 0, 100).at(-1e30, -1e30), 10))
                .isFalse();
        assertThat(canContinue(new Fixture(70).row(-INF, 70, 100, 1).at(-1e30, -1e30), 10))
                .isFalse();
    }

    @Test
    void aHugeBoundIsNoBound() {
        assertThat(canContinue(new Fixture(70).bounds(0, 0, 1e19).at(-1e30, -1e30), 10))
                .isTrue();
    }

    /** Maximize y on y = exp(x). */
    @Test
    void aVariableThatRunsOnlyBehindABoundedOneIsBlocked() {
        double y = Math.exp(50);
        double[] step = {1, y - Math.exp(49)};

        assertThat(canContinue(new Fixture(50, y).row(0, 0, 0, -y, 1).at(-y, 0, -1), step))
                .isTrue();
        assertThat(canContinue(
                        new Fixture(50, y).bounds(0, 0, 100).row(0, 0, 0, -y, 1).at(-y, 0, -1), step))
                .isFalse();
    }

    @Test
    void theObjectiveMustKeepFallingAlongTheRay() {
        Fixture point = new Fixture(50).at(-Math.exp(50), -Math.exp(50));
        Unboundedness test = new Unboundedness(point.statement);
        double[] step = {1};

        assertThat(test.fallsAlongRay(point.sample, step, 1e20, x -> -Math.exp(x[0])))
                .isTrue();
        assertThat(test.fallsAlongRay(point.sample, step, 1e20, x -> -Math.exp(Math.min(x[0], 200 - x[0]))))
                .isFalse();
    }
}
