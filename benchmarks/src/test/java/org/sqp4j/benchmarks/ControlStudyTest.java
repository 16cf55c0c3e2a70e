package org.sqp4j.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.sqp4j.Solver;

class ControlStudyTest {
    @Test
    void thePoleIsBalancedInAFewIterationsPerTick() {
        ControlStudy.Loop loop = ControlStudy.run(Solver.defaults(), 30, 49);

        assertThat(loop.failures()).isZero();
        assertThat(loop.angle()).isCloseTo(0, within(0.05));
        assertThat(loop.iterations()).isLessThan(3 * 49);
    }
}
