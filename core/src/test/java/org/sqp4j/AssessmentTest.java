package org.sqp4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AssessmentTest {
    private static final Solver SOLVER = Claim.ofStart();
    private static final double INF = Double.POSITIVE_INFINITY;

    /** The most of 3 a + 4 b on the unit disc is 5, at (0.6, 0.8), with the multiplier 2.5. */
    private static final Problem DISC = Problem.builder(2)
            .variableNames("a", "b")
            .maximize(v -> 3 * v[0] + 4 * v[1])
            .atMost(v -> v[0] * v[0] + v[1] * v[1], 1)
            .named("disc")
            .bounds(0, 0, INF)
            .build();

    private static ProblemBuilder curve(DoubleUnaryOperator value, DoubleUnaryOperator slope) {
        return Problem.builder(1).minimize(SmoothFunction.of(v -> value.applyAsDouble(v[0]), v ->
                new double[] {slope.applyAsDouble(v[0])}));
    }

    @Test
    void aSolutionGetsItsMultipliersWhateverCameWithIt() {
        double[] solution = {0.6, 0.8};
        for (Assessment verdict :
                new Assessment[] {SOLVER.check(DISC, solution), SOLVER.check(DISC, solution, new double[] {-7})}) {
            assertThat(verdict.meetsTolerances()).isTrue();
            assertThat(verdict.objective()).isCloseTo(5, within(1e-14));
            assertThat(verdict.multipliers()[0]).isCloseTo(2.5, within(1e-7));
            assertThat(verdict.worstVariables()).isEmpty();
            assertThat(verdict.betterPoint()).isEmpty();
        }
    }

    /** -x^-p falls without limit towards 0, however near to overflow its derivatives are. */
    @ParameterizedTest
    @ValueSource(doubles = {0.2, 1.15, 3})
    void noPointBesideAPoleIsOptimal(double p) {
        Problem pole = Problem.builder(1)
                .minimize(SmoothFunction.of(v -> -Math.pow(v[0], -p), v -> new double[] {p * Math.pow(v[0], -p - 1)})
                        .withHessian(v -> new double[][] {{-p * (p + 1) * Math.pow(v[0], -p - 2)}}))
                .bounds(0, 1)
                .build();
        for (double digits = 290; digits < 320; digits += 0.25) {
            double x = Math.pow(10, -digits / (p + 2));
            assertThat(SOLVER.check(pole, new double[] {x}).isOptimal())
                    .as("x = %s", x)
                    .isFalse();
        }
    }

    /** The sum of (x_j - a_j x_0)^2, less x_0, falls for ever along a. Far out, rounding x swamps that slope. */
    @Test
    void noPointFarAlongAnEndlessValleyIsOptimal() {
        SplittableRandom random = new SplittableRandom(1);
        for (int count = 0; count < 200; count++) {
            double[] a = random.doubles(2 + count % 8, -2, 2).toArray();
            a[0] = 1;
            Problem valley = Problem.builder(a.length)
                    .minimize(SmoothFunction.of(
                            v -> IntStream.range(1, a.length)
                                            .mapToDouble(j -> Math.pow(v[j] - a[j] * v[0], 2))
                                            .sum()
                                    - v[0],
                            v -> {
                                double[] gradient = new double[a.length];
                                Arrays.setAll(gradient, j -> j == 0 ? -1 : 2 * (v[j] - a[j] * v[0]));
                                for (int j = 1; j < a.length; j++) {
                                    gradient[0] -= a[j] * gradient[j];
                                }
                                return gradient;
                            }))
                    .build();
            double distance = Math.pow(10, random.nextDouble(0, 24));
            double[] x = Arrays.stream(a)
                    .map(slope -> slope * distance * (1 + 1e-15 * random.nextDouble()))
                    .toArray();
            assertThat(SOLVER.check(valley, x).isOptimal())
                    .as("%s", Arrays.toString(x))
                    .isFalse();
        }
    }

    @Test
    void whatIsWrongIsNamed() {
        assertThat(SOLVER.check(DISC, new double[] {1, 1}).worstConstraints()).containsExactly("disc");
        Assessment outside = SOLVER.check(DISC, new double[] {-0.5, 0});
        assertThat(outside.isFeasible()).isFalse();
        assertThat(outside.violation()).isEqualTo(0.5);
        assertThat(outside.toString()).startsWith("Not feasible").endsWith("Worst variables: a.");
        Assessment shortOfIt = SOLVER.check(DISC, new double[] {0.8, 0.6});
        assertThat(shortOfIt.isOptimal()).isFalse();
        assertThat(shortOfIt.gain()).isBetween(0.2, 0.5);
        assertThat(shortOfIt.worstVariables()).containsExactlyInAnyOrder("a", "b");
    }

    @Test
    void aBoundThatAnotherSolverRelaxedALittleIsMet() {
        assertThat(SOLVER.check(curve(x -> x, x -> 1).bounds(0, 1).build(), new double[] {-1e-8})
                        .isOptimal())
                .isTrue();
    }

    @Test
    void aBadPointIsRefusedAndAnUndefinedOneFails() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SOLVER.check(DISC, new double[3]))
                .withMessageContaining("needs 2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SOLVER.check(DISC, new double[] {0, Double.NaN}))
                .withMessageContaining("variable b");
        Assessment undefined = SOLVER.check(curve(Math::log, x -> 1 / x).build(), new double[] {-1});
        assertThat(undefined.isOptimal()).isFalse();
        assertThat(undefined.toString()).contains("undefined");
    }

    /** Each variable is 1e-7 above its bound at a price of 1, beside an objective of 1. */
    @ParameterizedTest
    @ValueSource(ints = {1, 1000})
    void smallErrorsAddUp(int count) {
        double[] prices = new double[count];
        Arrays.fill(prices, 1);
        Problem problem = Problem.builder(count)
                .minimize(SmoothFunction.of(v -> 1 + Arrays.stream(v).sum(), v -> prices))
                .bounds(0, INF)
                .build();
        Assessment verdict =
                SOLVER.check(problem, Arrays.stream(prices).map(one -> 1e-7).toArray());
        assertThat(verdict.isOptimal()).isEqualTo(count == 1);
        assertThat(verdict.gain()).isCloseTo(count * 1e-7, within(count * 1e-9));
    }

    @Test
    void aPoleARayAnInflectionAndAMaximumOnABoundAllFail() {
        Problem pole = curve(x -> -1 / x, x -> 1 / (x * x)).bounds(0, 1).build();
        Problem ray = curve(x -> 1 - 1e-12 * x, x -> -1e-12).bounds(0, 1e12).build();
        Problem inflection = curve(x -> 1 + x * x * x, x -> 3 * x * x).build();
        Problem maximum = curve(Math::cos, x -> -Math.sin(x)).bounds(0, 9).build();
        for (Problem problem : new Problem[] {pole, ray, inflection, maximum}) {
            assertThat(SOLVER.check(problem, new double[] {1e-20}).isOptimal()).isFalse();
        }
    }

    @Test
    void theLastPlaceOfAVariableIsAnExcuseThatIsAdmitted() {
        double half = Math.ulp(2e9) / 2;
        Problem problem = curve(x -> 1e4 * Math.pow(x - 2e9 - half, 2), x -> 2e4 * (x - 2e9 - half))
                .build();
        Assessment verdict = SOLVER.check(problem, new double[] {2e9});
        assertThat(verdict.isOptimal()).isTrue();
        assertThat(verdict.meetsTolerances()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 1e-2})
    void noiseExcusesOnlyTheGainThatItHides(double distance) {
        Problem problem = Problem.builder(1)
                .minimize(v -> (float) (10 + Math.pow(v[0] - 1, 2)))
                .build();
        assertThat(SOLVER.check(problem, new double[] {1 + distance}).isOptimal())
                .isEqualTo(distance < 1e-3);
    }

    /** Every point on the parabola is at a kink, and only (1, 1) is a minimum. */
    @ParameterizedTest
    @ValueSource(doubles = {-1.2, -0.58, 0, 0.3, 0.9})
    void aKinkIsNoNoise(double x) {
        Problem problem = Problem.builder(2)
                .minimize(v -> 100 * Math.abs(v[1] - v[0] * v[0]) + Math.pow(1 - v[0], 2))
                .build();
        assertThat(SOLVER.check(problem, new double[] {x, x * x}).isOptimal()).isFalse();
    }

    /** H * OH = 1e-14, with the constant on either side. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-14})
    void aTinyRowIsHeldToItsOwnTerms(double side) {
        Problem water = Problem.builder(2)
                .minimize(v -> 0)
                .equalTo(v -> v[0] * v[1] - 1e-14 + side, side)
                .build();
        assertThat(SOLVER.check(water, new double[] {1e-7, 1e-7}).isFeasible()).isTrue();
        assertThat(SOLVER.check(water, new double[] {1.01e-7, 1.01e-7}).isFeasible())
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1e-18, 5e-17})
    void aRowWhoseTermsAllVanishHolds(double side) {
        Problem problem = Problem.builder(2)
                .minimize(v -> 0)
                .equalTo(SmoothFunction.linear(1, -1), side)
                .build();
        assertThat(SOLVER.check(problem, new double[] {1e-20, 3e-20}).isOptimal())
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-5, 0.1})
    void noiseExcusesAViolationButNotAnyViolation(double excess) {
        ProblemBuilder builder = Problem.builder(1).minimize(v -> 0).atMost(v -> v[0], 1);
        double[] x = {1 + excess};
        assertThat(SOLVER.check(builder.build(), x).isFeasible()).isFalse();
        assertThat(SOLVER.check(builder.noise(0, excess).build(), x).isFeasible())
                .isEqualTo(excess == 1e-5);
    }
}
