package org.sqp4j.integration.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sqp4j.model.Functions.exp;
import static org.sqp4j.model.Functions.log;
import static org.sqp4j.model.Functions.product;
import static org.sqp4j.model.Functions.sum;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sqp4j.Conflict;
import org.sqp4j.Derivatives;
import org.sqp4j.Problem;
import org.sqp4j.Result;
import org.sqp4j.SmoothFunction;
import org.sqp4j.Solver;
import org.sqp4j.Status;
import org.sqp4j.model.Model;
import org.sqp4j.model.Variable;

/** Ordinary problems that invite a false verdict, each with every kind of derivative. */
class VerdictsTest {
    private static final double INF = Double.POSITIVE_INFINITY;

    private static Result solve(Model model, Derivatives derivatives) {
        return Solver.defaults().solve(new Rescaled(model.problem(), derivatives));
    }

    private static void assertOptimal(Result result, double objective, double tolerance) {
        assertThat(result.status()).as("%s", result).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective()).isCloseTo(objective, within(tolerance));
    }

    @ParameterizedTest
    @EnumSource(Derivatives.class)
    void aSteepPenaltyOnASlack(Derivatives derivatives) {
        Model model = new Model();
        Variable slack = model.variable("slack").start(1);
        Variable y = model.variable("y");
        model.minimize(slack.times(1e9).plus(y.minus(5).square()));
        model.constrain(slack.atLeast(0));

        assertOptimal(solve(model, derivatives), 0, 1e-6);
    }

    /** The least sum of (k + 1) w_k^2 on the simplex is the inverse of the harmonic number. */
    @ParameterizedTest
    @EnumSource(Derivatives.class)
    void manySmallWeights(Derivatives derivatives) {
        int n = 130;
        Model model = new Model();
        Variable[] w = model.variables("w", n);
        Arrays.stream(w).forEach(weight -> weight.bounds(0, 1).start(1.0 / n));
        model.minimize(sum(0, n, k -> w[k].square().times(1e-7 * (k + 1))));
        model.constrain(sum(w).equalTo(1));
        double least =
                1e-7 / IntStream.rangeClosed(1, n).mapToDouble(k -> 1.0 / k).sum();

        assertOptimal(solve(model, derivatives), least, 1e-5 * least);
    }

    /** In a strong base, OH - H = 0.01 and H OH = 1e-14. */
    @ParameterizedTest
    @EnumSource(Derivatives.class)
    void aTinyEquilibriumConstant(Derivatives derivatives) {
        Model model = new Model();
        Variable h = model.variable("h").lowerBound(0).start(0.1);
        Variable oh = model.variable("oh").lowerBound(0).start(0.1);
        model.constrain(oh.minus(h).equalTo(0.01));
        model.constrain(h.times(oh).equalTo(1e-14));

        Result result = solve(model, derivatives);

        assertThat(result.isOptimal()).as("%s", result).isTrue();
        assertThat(result.value(h)).isCloseTo(1e-12, withinPercentage(1e-3));
    }

    @ParameterizedTest
    @EnumSource(Derivatives.class)
    void aPoleIsNoOptimum(Derivatives derivatives) {
        Model model = new Model();
        model.minimize(log(model.variable("x").bounds(0, 2).start(1)));

        assertThat(solve(model, derivatives).isOptimal()).isFalse();
    }

    /** The first step overshoots to where the exponential has died away, and the error no longer depends on the rate. */
    @ParameterizedTest
    @EnumSource(Derivatives.class)
    void aPlateauIsLeft(Derivatives derivatives) {
        Model model = new Model();
        Variable size = model.variable("size").start(1);
        Variable rate = model.variable("rate").start(1);
        model.minimize(sum(
                0,
                12,
                t -> size.times(exp(rate.times(t)))
                        .minus(400 * Math.exp(0.15 * t))
                        .square()));

        Result result = solve(model, derivatives);

        assertOptimal(result, 0, 1e-3);
        assertThat(result.value(rate)).isCloseTo(0.15, within(1e-5));
    }

    @ParameterizedTest
    @EnumSource(Derivatives.class)
    void aProductOfZerosIsLeft(Derivatives derivatives) {
        Model model = new Model();
        Variable[] sides = model.variables("side", 3);
        Arrays.stream(sides).forEach(side -> side.lowerBound(0));
        model.maximize(product(sides));
        model.constrain(sum(sides).atMost(6));

        assertOptimal(solve(model, derivatives), 8, 1e-5);
    }

    /** The alternating errors are orthogonal to every parabola, so they are the least residuals. */
    @Test
    void aParabolaOverCalendarYears() {
        double[] errors = {1, -4, 6, -4, 1};
        Model model = new Model();
        Variable[] p = model.variables("p", 3);
        model.minimize(sum(0, 5, k -> {
            double year = 2000 + 5 * k;
            return sum(p[0], p[1].times(year), p[2].times(year * year))
                    .minus(50 + 3 * k * k + errors[k])
                    .square();
        }));

        Result result = solve(model, Derivatives.SECOND);

        assertOptimal(result, 70, 1e-5);
        assertThat(result.objectiveError()).isLessThan(1e-4);
    }

    @ParameterizedTest
    @EnumSource(Derivatives.class)
    void aTinyAmplitudeThatStartsAtZero(Derivatives derivatives) {
        Model model = new Model();
        Variable height = model.variable("height");
        Variable rate = model.variable("rate").start(0.5);
        model.minimize(sum(
                0,
                10,
                t -> height.times(exp(rate.times(-t)))
                        .minus(3e-13 * Math.exp(-0.3 * t))
                        .square()));

        Result result = solve(model, derivatives);

        assertThat(result.isOptimal()).as("%s", result).isTrue();
        assertThat(result.value(height)).isCloseTo(3e-13, withinPercentage(0.1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "line-search-sqp", "filter-sqp", "interior-point", "modified-penalty"})
    void aDistantRowIsNeverInfeasible(String algorithm) {
        Model model = new Model();
        Variable x = model.variable("x");
        model.minimize(x.square());
        model.constrain(x.times(1e-9).atLeast(1));

        Result result = Solver.builder().algorithm(algorithm).build().solve(model.problem());

        assertThat(result.status()).isNotEqualTo(Status.INFEASIBLE);
        if (!algorithm.equals("modified-penalty")) {
            assertOptimal(result, 1e18, 1e12);
        }
    }

    @ParameterizedTest
    @EnumSource(Derivatives.class)
    void aLargeBudgetFromASmallStart(Derivatives derivatives) {
        Model model = new Model();
        Variable x = model.variable("x").lowerBound(0).start(1);
        Variable y = model.variable("y").lowerBound(0).start(1);
        model.maximize(log(x).plus(log(y).times(4)));
        model.constrain(x.plus(y).equalTo(5e9));

        assertOptimal(solve(model, derivatives), Math.log(1e9) + 4 * Math.log(4e9), 1e-4);
    }

    @Test
    void aWrongJacobianIsNotBlamedOnTheModel() {
        Problem problem = Problem.builder(1)
                .minimize(SmoothFunction.of(x -> x[0] * x[0], x -> new double[] {2 * x[0]}))
                .atLeast(SmoothFunction.of(x -> x[0], x -> new double[] {-1}), 2)
                .build();

        assertThat(Solver.defaults().solve(problem).status()).isNotEqualTo(Status.INFEASIBLE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "line-search-sqp", "interior-point"})
    void aLinearConflictIsProvenAndNamed(String algorithm) {
        Model model = new Model();
        Variable[] x = model.variables("x", 4);
        Arrays.stream(x).forEach(variable -> variable.bounds(0, 10).start(1));
        model.minimize(sum(0, 4, j -> x[j].square()));
        model.constrain("ball", x[2].square().plus(x[3].square()).atMost(4));
        model.constrain("stock", sum(x[0], x[1], x[2]).atMost(5));
        model.constrain("spare", x[3].minus(x[0]).atMost(7));
        model.constrain("orders", x[0].plus(x[1]).atLeast(6));

        Result result = Solver.builder().algorithm(algorithm).build().solve(model.problem());

        Conflict conflict = result.conflict().orElseThrow();
        assertThat(conflict.isProven()).isTrue();
        assertThat(conflict.constraints()).containsExactly(1, 3);
        assertThat(conflict.lowerBounds()).containsExactly(2);
        assertThat(conflict.upperBounds()).isEmpty();
        assertThat(result.message()).contains("Proven", "stock, orders, with x[2] >= 0.0");
    }

    /** A ramp of 3000 steps of at most 1 cannot climb 4000. The conflict is too large for the dense search. */
    @Test
    void aConflictAmongThousandsOfRowsIsProven() {
        int n = 3000;
        Model model = new Model();
        Variable[] x = model.variables("x", n + 1);
        x[0].bounds(0, 0);
        x[n].bounds(4000, 4000);
        model.minimize(sum(0, n, j -> x[j].square()));
        IntStream.range(0, n).forEach(j -> model.constrain(x[j + 1].minus(x[j]).atMost(1)));

        Conflict conflict = Solver.defaults().solve(model.problem()).conflict().orElseThrow();

        assertThat(conflict.isProven()).isTrue();
        assertThat(conflict.constraints()).hasSize(n);
    }

    @ParameterizedTest
    @EnumSource(Derivatives.class)
    void discsThatDoNotMeetConflictLocally(Derivatives derivatives) {
        Model model = new Model();
        Variable x = model.variable("x").start(1);
        Variable y = model.variable("y").start(2);
        model.minimize(x.plus(y));
        model.constrain(x.square().plus(y.square()).atMost(1));
        model.constrain(x.times(y).atMost(50));
        model.constrain(x.minus(3).square().plus(y.square()).atMost(1));

        Result result = solve(model, derivatives);

        assertThat(result.status()).as("%s", result).isEqualTo(Status.INFEASIBLE);
        assertThat(result.conflict().orElseThrow().constraints()).containsExactly(0, 2);
        assertThat(result.conflict().orElseThrow().isProven()).isFalse();
        assertThat(result.violatedConstraints()).isNotEmpty().isSubsetOf(0, 2);
    }

    @ParameterizedTest
    @EnumSource(Derivatives.class)
    void aHugeObjectiveIsUnboundedOnlyIfNothingStopsIt(Derivatives derivatives) {
        for (double upper : new double[] {100, 1e19, INF}) {
            for (boolean asRow : new boolean[] {false, true}) {
                Model model = new Model();
                Variable x = model.variable("x").bounds(0, asRow ? INF : upper);
                model.maximize(exp(x));
                model.constrain(x.atMost(asRow ? upper : INF));

                Result result = solve(model, derivatives);

                if (upper == 100) {
                    assertOptimal(result, Math.exp(100), 1e-6 * Math.exp(100));
                } else {
                    assertThat(result.status()).isEqualTo(Status.UNBOUNDED);
                }
            }
        }
    }
}
