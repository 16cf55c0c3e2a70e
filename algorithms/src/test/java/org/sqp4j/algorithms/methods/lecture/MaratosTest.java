package org.sqp4j.algorithms.methods.lecture;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sqp4j.Problem;
import org.sqp4j.Result;
import org.sqp4j.SmoothFunction;
import org.sqp4j.Solver;
import org.sqp4j.Start;

/**
 * Minimize 2(x^2 + y^2 - 1) - x on the unit circle, from (cos t, sin t) with B = I. The full step is
 * (sin^2 t, -sin t cos t). It is an excellent step, yet it raises both objective and violation by sin^2 t.
 */
class MaratosTest {
    private static final Problem PROBLEM = Problem.builder(2)
            .minimize(SmoothFunction.of(x -> 2 * (x[0] * x[0] + x[1] * x[1] - 1) - x[0], x ->
                    new double[] {4 * x[0] - 1, 4 * x[1]}))
            .equalTo(SmoothFunction.of(x -> x[0] * x[0] + x[1] * x[1], x -> new double[] {2 * x[0], 2 * x[1]}), 1)
            .build();

    private final List<Double> lengths = new ArrayList<>();
    private final List<double[]> points = new ArrayList<>();

    private Result solve(double angle, String... options) {
        return Solver.builder()
                .options("algorithm=line-search-sqp", "scaling=false", "bfgs_rescale=false")
                .options(options)
                .listener(iteration -> {
                    if (iteration.number() > 0) {
                        lengths.add(iteration.stepLength());
                        points.add(iteration.x());
                    }
                })
                .build()
                .solve(PROBLEM, Start.at(cos(angle), sin(angle)).withMultipliers(new double[] {1.5}, new double[2]));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.05, 0.001})
    void theL1MeritAloneCutsTheStepHoweverCloseItIs(double angle) {
        solve(angle, "merit=l1", "second_order_correction=false");

        double length = lengths.get(0);
        assertThat(length).isLessThan(1);
        assertThat(points.get(0))
                .containsExactly(
                        new double[] {
                            cos(angle) + length * sin(angle) * sin(angle), sin(angle) * (1 - length * cos(angle))
                        },
                        within(1e-12));
    }

    /** The step raises x'x by sin^2 t, and the shortest way back along the normal 2x is p = -x sin^2 t / 2. */
    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.05})
    void theLecturesCorrectionIsTheShortestMoveBack(double angle) {
        solve(angle, "safeguards=false", "second_order_correction=true", "line_search=armijo");

        double squared = sin(angle) * sin(angle);
        assertThat(points.get(0))
                .containsExactly(
                        new double[] {
                            cos(angle) * (1 - squared / 2) + squared, sin(angle) * (1 - squared / 2 - cos(angle))
                        },
                        within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "second_order_correction=true",
                "shortest_correction=true",
                "second_order_correction=false merit=augmented-lagrangian",
                "second_order_correction=false line_search=watchdog"
            })
    void eachCureTakesFullSteps(String cure) {
        Result result = solve(0.05, cure.split(" ", -1));

        assertThat(lengths).containsOnly(1.0).hasSizeLessThan(5);
        assertThat(result.x()).containsExactly(new double[] {1, 0}, within(1e-5));
        assertThat(result.multipliers()[0]).isCloseTo(1.5, within(1e-5));
    }
}
