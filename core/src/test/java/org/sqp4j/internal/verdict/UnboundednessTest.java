package org.sqp4j.internal.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.sqp4j.Problem;
import org.sqp4j.ProblemBuilder;
import org.sqp4j.SmoothFunction;

class UnboundednessTest {
    /** Returns true if the test is convinced by iterates that go from zero to this point. */
    private static boolean isShown(ProblemBuilder builder, double... far) {
        Fixture fixture = new Fixture(builder.build());
        Unboundedness test = new Unboundedness(fixture.statement, fixture.evaluator, fixture.judge.scales);
        Point point = new Point(fixture.statement);
        assertThat(test.isShownBy(fixture.examine(new double[far.length], point), point))
                .isFalse();
        return test.isShownBy(fixture.examine(far, point), point);
    }

    private static ProblemBuilder growth() {
        return Problem.builder(1).maximize(SmoothFunction.of(v -> Math.exp(v[0]), v -> new double[] {Math.exp(v[0])}));
    }

    @Test
    void aBoundOrARowAheadBlocksTheWay() {
        assertThat(isShown(growth(), 70)).isTrue();
        assertThat(isShown(growth().bounds(0, 100), 70)).isFalse();
        assertThat(isShown(growth().atMost(SmoothFunction.linear(1), 100), 70)).isFalse();
    }

    @Test
    void aHugeBoundIsNoBound() {
        assertThat(isShown(growth().bounds(0, 1e19), 70)).isTrue();
    }

    /** Maximize y on y = exp(x). */
    @Test
    void aVariableThatRunsOnlyBehindABoundedOneIsBlocked() {
        ProblemBuilder curve = Problem.builder(2)
                .maximize(SmoothFunction.linear(0, 1))
                .equalTo(SmoothFunction.of(v -> v[1] - Math.exp(v[0]), v -> new double[] {-Math.exp(v[0]), 1}), 0);
        assertThat(isShown(curve, 50, Math.exp(50))).isTrue();
        assertThat(isShown(curve.bounds(0, 0, 100), 50, Math.exp(50))).isFalse();
    }

    @Test
    void theObjectiveMustKeepFallingAlongTheRay() {
        assertThat(isShown(Problem.builder(1).minimize(v -> -v[0]), 1e7)).isTrue();
        assertThat(isShown(Problem.builder(1).minimize(v -> v[0] * (1e-17 * v[0] - 1)), 1e7))
                .isFalse();
    }

    /** Maximize x in the strip (3 x - 7 y)^2 <= 1, and in a wedge that closes at 1e10. */
    @Test
    void anObliqueRayIsFollowedPastTheReachOfDoubles() {
        for (double closing : new double[] {0, 1e-10}) {
            ProblemBuilder strip = Problem.builder(2)
                    .maximize(SmoothFunction.linear(1, 0))
                    .atMost(SmoothFunction.linear(3 + closing, -7), 1)
                    .atLeast(SmoothFunction.linear(3, -7), -1);
            assertThat(isShown(strip, 1e7, 3e7 / 7)).isEqualTo(closing == 0);
        }
    }
}
