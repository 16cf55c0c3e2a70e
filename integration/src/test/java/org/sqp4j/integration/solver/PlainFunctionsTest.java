package org.sqp4j.integration.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sqp4j.Problem;
import org.sqp4j.Result;
import org.sqp4j.Solver;

/** Lambdas as they really are: rounded, noisy, far from the origin, or not smooth. */
class PlainFunctionsTest {
    private static double toSixDigits(double value) {
        return Double.parseDouble(String.format(Locale.ROOT, "%.5e", value));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 10, 1000})
    void aBowlReadFromSixDigitText(double offset) {
        Problem problem = Problem.builder(2)
                .minimize(x -> toSixDigits(offset + Math.pow(x[0] - 3, 2) + Math.pow(x[1] + 2, 2)))
                .start(1, 1)
                .build();

        Result result = Solver.defaults().solve(problem);

        assertThat(result.isOptimal()).isTrue();
        assertThat(result.x()).containsExactly(new double[] {3, -2}, within(0.05));
        assertThat(result.objectiveEvaluations()).isLessThan(200);
    }

    @Test
    void theResultSaysWhatAccuracyNoiseAllowed() {
        Random random = new Random(1);
        Problem problem = Problem.builder(2)
                .minimize(x -> 1e-4 * random.nextGaussian() + Math.pow(x[0] - 3, 2) + Math.pow(x[1] - 1, 2))
                .atMost(x -> x[0] + x[1], 2)
                .build();

        Result result = Solver.defaults().solve(problem);

        assertThat(result.isOptimal()).as("%s", result).isTrue();
        assertThat(result.x()).containsExactly(new double[] {2, 0}, within(0.02));
        assertThat(result.objectiveError()).isBetween(2e-5, 2e-3);
        assertThat(result.message()).contains("as far as noise", "good to about");
    }

    @Test
    void aBowlComputedInFloats() {
        Problem problem = Problem.builder(1)
                .minimize(x -> 700f + ((float) x[0] - 250f) * ((float) x[0] - 250f) / 64f)
                .build();

        Result result = Solver.defaults().solve(problem);

        assertThat(result.isOptimal()).isTrue();
        assertThat(result.x()[0]).isCloseTo(250, within(0.1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 2.46e6, 1.7e9})
    void aPulseAtADistantDate(double date) {
        Problem problem = Problem.builder(2)
                .minimize(p -> IntStream.range(-10, 11)
                        .mapToDouble(k -> p[0] / Math.cosh(date + 0.3 * k - p[1]) - 2 / Math.cosh(0.3 * k - 0.25))
                        .map(residual -> residual * residual)
                        .sum())
                .start(1, date)
                .build();

        Result result = Solver.defaults().solve(problem);

        assertThat(result.isOptimal()).as("%s", result).isTrue();
        assertThat(result.x()).containsExactly(new double[] {2, date + 0.25}, within(1e-4));
    }

    @Test
    void aSolveThatCannotSucceedEnds() {
        Problem problem = Problem.builder(2)
                .minimize(x -> 1 + Math.abs(x[0] - x[1] * x[1]) + Math.pow(x[1] - 1, 2))
                .start(-1, 2)
                .build();

        Result result = Solver.defaults().solve(problem);

        assertThat(result.objective()).isCloseTo(1, within(1e-4));
        assertThat(result.objectiveEvaluations()).isLessThan(10_000);
    }
}
