package org.sqp4j.algorithms.steps.gaussnewton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sqp4j.model.Functions.abs;
import static org.sqp4j.model.Functions.exp;
import static org.sqp4j.model.Functions.sum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sqp4j.DerivativeCheck;
import org.sqp4j.Loss;
import org.sqp4j.Problem;
import org.sqp4j.ProblemBuilder;
import org.sqp4j.RefusedException;
import org.sqp4j.Result;
import org.sqp4j.SmoothFunction;
import org.sqp4j.Solver;
import org.sqp4j.Status;
import org.sqp4j.VectorFunction;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.model.Model;
import org.sqp4j.model.Variable;

class LeastSquaresTest {
    private static final double[] SAMPLE = {1, 2, 3, 4, 100};

    /** NIST's BoxBOD, from whose first start an undamped step lands on a plateau. */
    private static VectorFunction oxygenDemand(boolean withJacobian) {
        double[] days = {1, 2, 3, 5, 7, 10};
        double[] demand = {109, 149, 149, 191, 213, 224};
        VectorFunction residuals = VectorFunction.of(
                days.length, (p, r) -> Arrays.setAll(r, i -> p[0] * (1 - Math.exp(-p[1] * days[i])) - demand[i]));
        return !withJacobian
                ? residuals
                : residuals.withJacobian((p, rows) -> {
                    for (int i = 0; i < days.length; i++) {
                        rows[i][0] = 1 - Math.exp(-p[1] * days[i]);
                        rows[i][1] = p[0] * days[i] * Math.exp(-p[1] * days[i]);
                    }
                });
    }

    private static ProblemBuilder location() {
        return Problem.builder(1).minimizeSquares(SAMPLE.length, (p, r) -> Arrays.setAll(r, i -> p[0] - SAMPLE[i]));
    }

    private static Result solve(Problem problem, String... options) {
        Result result = Solver.builder().options(options).build().solve(problem);
        assertThat(result.isOptimal()).as("%s", result).isTrue();
        return result;
    }

    /** A rise to the value of an early iterate would leave the basin that the first steps have found. */
    @Test
    void noStepOfAFitRaisesTheSumOfSquares() {
        SplittableRandom random = new SplittableRandom(1);
        for (int count = 0; count < 50; count++) {
            Problem rational = Problem.builder(3)
                    .minimizeSquares(
                            9,
                            (p, r) -> Arrays.setAll(r, i -> (p[0] + p[1] * i) / (1 + p[2] * i * i) - Math.cos(i / 4.0)))
                    .start(random.doubles(3, 1, 40).toArray())
                    .build();
            List<Double> sums = new ArrayList<>();
            Solver.builder()
                    .algorithm("levenberg-marquardt")
                    .listener(iteration -> sums.add(iteration.objective()))
                    .build()
                    .solve(rational);

            assertThat(sums).hasSizeGreaterThan(2);
            for (int k = 1; k < sums.size(); k++) {
                assertThat(sums.get(k)).isLessThanOrEqualTo(sums.get(k - 1) * (1 + 1e-9));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "levenberg-marquardt", "filter-sqp", "line-search-sqp", "interior-point"})
    void theFirstStepsAvoidThePlateau(String algorithm) {
        for (boolean withJacobian : new boolean[] {true, false}) {
            Problem problem = Problem.builder(2)
                    .minimizeSquares(oxygenDemand(withJacobian))
                    .start(1, 1)
                    .build();

            double[] x = solve(problem, "algorithm=" + algorithm, "hessian=gauss-newton")
                    .x();

            assertThat(x[0]).isCloseTo(213.80940889, within(1e-3));
            assertThat(x[1]).isCloseTo(0.54723748542, within(1e-5));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"algorithm=auto", "algorithm=line-search-sqp"})
    void aFlatValleyIsFollowedToItsEnd(String algorithm) {
        double[] truth = {0.1, 1, 0.9, 3, 1.5, 5};
        Model model = new Model();
        Variable[] p = model.variables("p", 6);
        double[] start = {0.5, 0.7, 3.6, 4.2, 4, 6.3};
        IntStream.range(0, 6).forEach(j -> p[j].start(start[j]));
        model.minimize(sum(
                0,
                24,
                i -> sum(
                                0,
                                3,
                                k -> p[2 * k].times(exp(p[2 * k + 1].times(-0.05 * i)))
                                        .minus(truth[2 * k] * Math.exp(-truth[2 * k + 1] * 0.05 * i)))
                        .square()));

        assertThat(solve(model.problem(), algorithm, "hessian=gauss-newton").x())
                .containsExactly(truth, within(1e-2));
    }

    @Test
    void residualsThatStayLargeDoNotSlowTheEnd() {
        // At the minimum x = 0, Gauss-Newton alone shrinks the error only by 0.95 a step.
        VectorFunction residuals = VectorFunction.of(2, x -> new double[] {x[0] + 1, 0.95 * x[0] * x[0] + x[0] - 1})
                .withJacobian((x, rows) -> {
                    rows[0][0] = 1;
                    rows[1][0] = 1.9 * x[0] + 1;
                });

        Result result =
                solve(Problem.builder(1).minimizeSquares(residuals).start(2).build());

        assertThat(result.x()[0]).isCloseTo(0, within(1e-5));
        assertThat(result.iterations()).isLessThan(25);
    }

    @Test
    void roundingThatAHugeStartHidesIsFoundLater() {
        Problem problem = Problem.builder(2)
                .minimizeSquares(
                        8,
                        (p, r) -> Arrays.setAll(
                                r, t -> 1e-4 * Math.rint(1e4 * p[0] * Math.exp(p[1] * t)) - 3 * Math.exp(0.5 * t)))
                .start(5, 3)
                .build();

        assertThat(solve(problem).x()).containsExactly(new double[] {3, 0.5}, within(1e-3));
    }

    @Test
    void boundsAndRowsHold() {
        ProblemBuilder nearest = Problem.builder(2)
                .minimizeSquares(3, (x, r) -> {
                    r[0] = x[0] - 3;
                    r[1] = x[1] - 4;
                    r[2] = 1;
                })
                .equalTo(x -> x[0] * x[0] + x[1] * x[1], 1)
                .start(-0.2, 0.1);

        Result onCircle = solve(nearest.build());

        assertThat(onCircle.methods().get(0)).startsWith("levenberg-marquardt");
        assertThat(onCircle.x()).containsExactly(new double[] {0.6, 0.8}, within(1e-6));
        assertThat(onCircle.multipliers()[0]).isCloseTo(-4, within(1e-5));
        assertThat(solve(nearest.bounds(0, -1, 0.28).build()).x())
                .containsExactly(new double[] {0.28, 0.96}, within(1e-6));
    }

    @Test
    void conflictingRowsAreFound() {
        Problem problem = location()
                .atLeast(SmoothFunction.linear(1), 2)
                .atMost(SmoothFunction.linear(1), 1)
                .build();

        assertThat(Solver.defaults().solve(problem).status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void aSaddleOfSymmetryIsLeft() {
        Model model = new Model();
        Variable a = model.variable("a");
        Variable b = model.variable("b");
        model.minimize(sum(1, 5, t -> a.times(b).times(t).minus(2.0 * t).square()));

        assertThat(solve(model.problem()).objective()).isCloseTo(0, within(1e-10));
    }

    @Test
    void otherTermsJoinTheSquares() {
        Model model = new Model();
        Variable x = model.variable("x").start(2);
        // With u = exp(x): (u - 1)^2 + (u - 3)^2 + 4 u is least at u = 1.
        model.minimize(exp(x).minus(1).square().plus(exp(x).minus(3).square()).plus(exp(x).times(4)));

        Result result = solve(model.problem(), "hessian=gauss-newton");

        assertThat(result.value(x)).isCloseTo(0, within(1e-6));
        assertThat(result.hessianEvaluations()).isZero();
    }

    @Test
    void sparseResidualsAreDifferencedInGroups() {
        int n = 3000;
        int[][] rows = new int[n][];
        Arrays.setAll(rows, i -> i == 0 ? new int[] {0} : new int[] {i - 1, i});
        VectorFunction chain = VectorFunction.of(
                        n, (x, r) -> Arrays.setAll(r, i -> 3 * x[i] + Math.pow(x[i], 3) - (i == 0 ? 1 : x[i - 1]) - 3))
                .withSparsity(Sparsity.ofRows(n, rows));

        Result result = solve(Problem.builder(n).minimizeSquares(chain).build());

        assertThat(Arrays.stream(result.x()).boxed()).allMatch(value -> Math.abs(value - 1) < 1e-5);
        assertThat(result.objectiveEvaluations()).isLessThan(100);
    }

    @Test
    void aPointCostsOneCall() {
        AtomicInteger calls = new AtomicInteger();
        VectorFunction model = VectorFunction.of(4, x -> {
            calls.incrementAndGet();
            return new double[] {x[0] - 1, x[1] - 1, x[0] - x[1], x[0] + x[1]};
        });

        Result result = solve(Problem.builder(2)
                .minimizeSquares(model, 3)
                .atLeast(model.output(3), 4)
                .build());

        assertThat(result.x()).containsExactly(new double[] {2, 2}, within(1e-6));
        assertThat(calls.get()).isLessThanOrEqualTo(result.objectiveEvaluations());
    }

    @Test
    void weightsGiveTheWeightedMeanAndHideMissingValues() {
        double[] values = {1, 5, Double.NaN};
        Problem problem = Problem.builder(1)
                .minimizeSquares(3, (p, r) -> Arrays.setAll(r, i -> p[0] - values[i]))
                .weights(3, 1, 0)
                .build();

        Result result = solve(problem);

        assertThat(result.x()[0]).isCloseTo(2, within(1e-7));
        assertThat(result.objective()).isCloseTo(12, within(1e-9));
    }

    @Test
    void eachLossHasItsOwnMinimum() {
        // The outlier pulls with 2, and the others with their residuals.
        Result huber = solve(location().loss(Loss.huber(2)).build());
        double soft = solve(location().loss(Loss.softL1(2)).build()).x()[0];
        double cauchy = solve(location().loss(Loss.cauchy(2)).build()).x()[0];

        assertThat(huber.x()[0]).isCloseTo(3, within(1e-5));
        assertThat(huber.objective()).isCloseTo(4 + 1 + 0 + 1 + 4 * 97 - 4, within(1e-7));
        assertThat(Arrays.stream(SAMPLE)
                        .map(y -> (soft - y) / Math.hypot(2, soft - y))
                        .sum())
                .isCloseTo(0, within(1e-5));
        assertThat(Arrays.stream(SAMPLE)
                        .map(y -> (cauchy - y) / (4 + Math.pow(cauchy - y, 2)))
                        .sum())
                .isCloseTo(0, within(1e-5));
    }

    @Test
    void aLossAppliesToAModelWithRightDerivatives() {
        Model model = new Model();
        Variable centre = model.variable("centre").start(0.5);
        model.minimize(sum(0, SAMPLE.length, i -> centre.minus(SAMPLE[i]).square()));

        for (Loss loss : new Loss[] {Loss.huber(2), Loss.softL1(2), Loss.cauchy(2)}) {
            assertThat(DerivativeCheck.of(loss.appliedTo(model.problem())).passed())
                    .isTrue();
        }
        assertThat(solve(Loss.huber(2).appliedTo(model.problem())).value(centre))
                .isCloseTo(3, within(1e-5));
    }

    @Test
    void aLossKeepsAModelsConstraints() {
        Model model = new Model();
        Variable centre = model.variable("centre");
        model.minimize(sum(0, SAMPLE.length, i -> centre.minus(SAMPLE[i]).square()));
        model.constrain(abs(centre).atMost(2));

        assertThat(solve(Loss.huber(2).appliedTo(model.problem())).value(centre))
                .isCloseTo(2, within(1e-6));
    }

    @Test
    void mistakesAreNamed() {
        Problem scalar = Problem.builder(1).minimize(x -> x[0] * x[0]).build();

        assertThatThrownBy(() -> location().weights(1, 2).build()).hasMessageContaining("one per residual, 5");
        assertThatThrownBy(() -> location().weights(1, -2)).hasMessageContaining("weight 1 is -2.0");
        assertThatThrownBy(() -> Loss.cauchy(0)).hasMessageContaining("scale is 0.0");
        assertThatThrownBy(() -> Loss.huber(1).appliedTo(scalar)).hasMessageContaining("sum of squares");
        assertThatThrownBy(() -> solve(scalar, "algorithm=levenberg-marquardt"))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("minimizeSquares");
        assertThat(Solver.defaults()
                        .solve(Problem.builder(1)
                                .minimizeSquares(2, (x, r) -> r[1] = Double.NaN)
                                .build())
                        .message())
                .startsWith("Residual 1 is undefined");
    }
}
