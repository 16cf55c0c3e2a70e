package org.sqp4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.Run;

class FiniteDifferencesTest {
    /** The range includes both bounds, where the differences must turn one-sided and keep their order. */
    @Property(tries = 100, seed = "7")
    void differencesAreAccurateAndStayInBounds(@ForAll @DoubleRange(min = -1, max = 2) double at) {
        Problem problem = Problem.builder(1)
                .minimize(x -> {
                    assertThat(x[0]).isBetween(-1.0, 2.0);
                    return Math.exp(x[0]);
                })
                .atLeast(x -> Math.sin(x[0]), -5)
                .bounds(0, -1, 2)
                .start(at)
                .build();

        Iterate start = differentiated(problem);

        assertThat(start.gradient()[0]).isCloseTo(Math.exp(at), within(2e-8));
        assertThat(start.jacobian().values()[0]).isCloseTo(Math.cos(at), within(2e-8));
    }

    @Property(tries = 200, seed = "8")
    void theStepFollowsTheFunctionAndNotTheOrigin(
            @ForAll @IntRange(min = -9, max = 6) int width, @ForAll @IntRange(min = 0, max = 8) int distance) {
        double unit = Math.pow(10, width);
        double origin = unit * Math.pow(10, distance);
        double at = origin + 0.5 * unit;
        Problem problem = Problem.builder(1)
                .minimize(x -> Math.exp((x[0] - origin) / unit))
                .start(at)
                .build();

        assertThat(differentiated(problem).gradient()[0] * unit)
                .isCloseTo(Math.exp((at - origin) / unit), within(1e-4));
    }

    @Property(tries = 100, seed = "9")
    void singlePrecisionStillGivesThreeDigits(@ForAll @DoubleRange(min = 0, max = 3) double at) {
        Problem problem = Problem.builder(1)
                .minimize(x -> (float) (10 + Math.exp(x[0])))
                .start(at)
                .build();

        assertThat(differentiated(problem).gradient()[0]).isCloseTo(Math.exp(at), withinPercentage(0.1));
    }

    @Test
    void statedStepsAndNoiseAreUsedAsTheyAre() {
        List<Double> points = new ArrayList<>();
        Problem problem = Problem.builder(1)
                .minimize(x -> {
                    points.add(x[0]);
                    return x[0] * x[0] * x[0];
                })
                .start(1)
                .noise(1e-6, 0)
                .differenceSteps(0.25)
                .build();

        // A central difference of a cubic is too large by the square of the step.
        assertThat(differentiated(problem).gradient()[0]).isEqualTo(3 + 0.25 * 0.25);
        assertThat(points).startsWith(1.0, 1.25, 0.75);
    }

    @Test
    void badStepsAndNoiseAreRefusedByName() {
        assertThatThrownBy(() -> Problem.builder(2).differenceSteps(1, -1))
                .hasMessageContaining("difference step of variable 1 is -1.0");
        assertThatThrownBy(() -> Problem.builder(2).differenceSteps(1)).hasMessageContaining("one per variable");
        assertThatThrownBy(() -> Problem.builder(2).noise(Double.NaN, 0)).hasMessageContaining("relative noise is NaN");
    }

    private static Iterate differentiated(Problem problem) {
        Iterate[] start = new Iterate[1];
        Claim.solver(run -> {
                    run.prepare(Run.Preparation.UNSCALED);
                    start[0] = run.start();
                    assertThat(start[0].differentiate()).isTrue();
                    return Outcome.stalled("done");
                })
                .solve(problem);
        return start[0];
    }
}
