package org.sqp4j.integration.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.sqp4j.model.Functions.abs;
import static org.sqp4j.model.Functions.exp;
import static org.sqp4j.model.Functions.log;
import static org.sqp4j.model.Functions.sum;

import java.util.Arrays;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sqp4j.ForwardingProblem;
import org.sqp4j.Problem;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.model.Constraint;
import org.sqp4j.model.Expression;
import org.sqp4j.model.Model;
import org.sqp4j.model.Parameter;
import org.sqp4j.model.ParametricProblem;
import org.sqp4j.model.Sensitivities;
import org.sqp4j.model.Variable;

class SensitivitiesTest {
    private final Model model = new Model();

    /** Demand is share times income over price, and the multiplier is one over income. */
    @ParameterizedTest
    @ValueSource(strings = {"filter-sqp", "interior-point"})
    void consumerHasItsClosedForm(String algorithm) {
        double[] shares = {0.2, 0.3, 0.5};
        Parameter[] prices = model.parameters("price", new double[] {2, 3, 5});
        Parameter income = model.parameter("income", 100);
        Variable[] x = model.variables("x", 3);
        Arrays.stream(x).forEach(good -> good.lowerBound(1e-6).start(1));
        model.maximize(sum(0, 3, i -> log(x[i]).times(shares[i])));
        Constraint budget =
                model.constrain(sum(0, 3, i -> x[i].times(prices[i])).atMost(income));

        Sensitivities sensitivities = at(algorithm);

        assertThat(sensitivities.forward(prices[0]).x()).containsExactly(new double[] {-5, 0, 0}, within(1e-4));
        assertThat(sensitivities.forward(prices[0]).objective()).isCloseTo(-0.1, within(1e-6));
        assertThat(sensitivities.forward(income).multiplier(budget)).isCloseTo(-1e-4, within(1e-9));
        assertThat(sensitivities.forward(income).value(budget)).isCloseTo(1, within(1e-9));
        assertThat(sensitivities.objectiveGradient())
                .containsExactly(new double[] {-0.1, -0.1, -0.1, 0.01}, within(1e-6));
        assertThat(sensitivities.adjoint(x[2])).containsExactly(new double[] {0, 0, -2, 0.1}, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void forwardAndAdjointAgreeWithCentralDifferences(boolean maximizes) {
        Parameter[] p = model.parameters("p", new double[] {0.7, 1.3, 0.4});
        ParametricProblem problem = withEveryKindOfLimit(p, maximizes);
        Solver solver = Solver.builder().tolerance(1e-11).build();
        Sensitivities sensitivities = problem.sensitivities(solver.solve(problem));
        double[][] weights = {{1, -2, 3, 0.5, 2}, {2, -1, 4}, {-1, 2, 0.3, 1, -3}};
        double[] adjoint = sensitivities.adjoint(weights[0], weights[1], weights[2]);

        for (Parameter parameter : p) {
            Result above = solver.solve(problem.with(parameter, problem.value(parameter) + 1e-4));
            Result below = solver.solve(problem.with(parameter, problem.value(parameter) - 1e-4));
            Sensitivities.Rates rates = sensitivities.forward(parameter);
            assertThat(rates.objective()).isCloseTo((above.objective() - below.objective()) / 2e-4, within(1e-5));
            assertThat(rates.x()).containsExactly(slope(above, below, Result::x), within(1e-5));
            assertThat(rates.multipliers()).containsExactly(slope(above, below, Result::multipliers), within(1e-5));
            assertThat(rates.boundMultipliers())
                    .containsExactly(slope(above, below, Result::boundMultipliers), within(1e-5));
            double weighted = Vectors.dot(weights[0], rates.x(), 5)
                    + Vectors.dot(weights[1], rates.multipliers(), 3)
                    + Vectors.dot(weights[2], rates.boundMultipliers(), 5);
            assertThat(adjoint[parameter.index()]).isCloseTo(weighted, within(1e-9));
        }
    }

    @Test
    void predictionIsRightToSecondOrder() {
        Parameter[] p = model.parameters("p", new double[] {0.7, 1.3, 0.4});
        ParametricProblem problem = withEveryKindOfLimit(p, false);
        Solver solver = Solver.builder().tolerance(1e-10).build();
        ParametricProblem next = problem.with(p, 0.701, 1.299, 0.401);

        Result predicted = Solver.builder()
                .algorithm("filter-sqp")
                .maxIterations(0)
                .build()
                .solve(next, problem.sensitivities(solver.solve(problem)).predict(next));

        assertThat(predicted.x()).containsExactly(solver.solve(next).x(), within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"filter-sqp", "interior-point"})
    void boundThatIsTouchedWithoutForceIsDegenerate(String algorithm) {
        Variable x = model.variable("x").lowerBound(1).start(3);
        Parameter p = model.parameter("p", 1);
        model.minimize(exp(x.minus(p)).minus(x));

        Sensitivities sensitivities = at(algorithm);

        assertThat(sensitivities.degeneracy().orElseThrow()).contains("bound of x", "multiplier of zero");
        assertThatIllegalStateException()
                .isThrownBy(() -> sensitivities.forward(p))
                .withMessageContaining("bound of x");
    }

    @ParameterizedTest
    @ValueSource(strings = {"filter-sqp", "interior-point"})
    void smallUnitsAreNotDegenerate(String algorithm) {
        Variable x = model.variable("x").bounds(0, 3e-4).start(1e-4);
        Variable y = model.variable("y").lowerBound(0).start(1);
        Parameter p = model.parameter("p", 2e-4);
        model.minimize(x.minus(p).times(1e4).square().plus(y.plus(1).square()));

        assertThat(at(algorithm).forward(p).x()).containsExactly(new double[] {1, 0}, within(1e-9));
    }

    @Test
    void dependentRowsFlatValleysKinksAndFailuresAreNamed() {
        Variable x = model.variable("x").start(2);
        Variable y = model.variable("y");
        Parameter p = model.parameter("p", 1);
        model.minimize(x.plus(y).minus(p).square());
        assertThat(at("auto").degeneracy().orElseThrow()).contains("not unique");

        model.minimize(abs(x.minus(p)).plus(y.square()));
        assertThat(at("auto").degeneracy().orElseThrow()).contains("kink of abs in the objective");

        model.minimize(x.square().plus(y.square()));
        model.constrain(x.plus(y).equalTo(p));
        model.constrain(x.plus(y).times(2).equalTo(2));
        assertThat(at("auto").degeneracy().orElseThrow()).contains("not unique");

        model.constrain(x.plus(y).atMost(0));
        assertThat(at("auto").degeneracy().orElseThrow()).contains("the solve ended");
    }

    @Test
    void solutionOfAWrapperWithAnotherObjectiveHasNoDerivatives() {
        Parameter p = model.parameter("p", 1);
        model.minimize(exp(model.variable("x").minus(p).square()));
        ParametricProblem problem = model.parametric();
        Result result = Solver.defaults().solve(new ForwardingProblem(problem) {
            @Override
            public double objective(double[] x) {
                return super.objective(x) + 1;
            }

            @Override
            public Problem forSolve() {
                return this;
            }
        });

        assertThat(problem.sensitivities(result).degeneracy().orElseThrow()).contains("another objective");
    }

    @Test
    void resultOfOtherValuesIsRefused() {
        Parameter p = model.parameter("p", 1);
        model.minimize(model.variable("x").minus(p).square());
        ParametricProblem problem = model.parametric();
        Result result = Solver.defaults().solve(problem.with(p, 2));

        assertThatIllegalArgumentException()
                .isThrownBy(() -> problem.sensitivities(result))
                .withMessageContaining("other values");
    }

    /** An active bound, a fixed variable, an equality, an active and an idle inequality, all moving with the parameters. */
    private ParametricProblem withEveryKindOfLimit(Parameter[] p, boolean maximizes) {
        Variable[] x = model.variables("x", 5);
        x[0].upperBound(p[0].square());
        x[1].bounds(p[1].times(p[2]), p[1].times(p[2]));
        x[2].bounds(-5, 5);
        Expression cost = sum(0, 5, i -> x[i].minus(3).square().times(p[i % 3]))
                .plus(exp(x[0].times(x[2]).times(0.1)))
                .plus(x[1].times(x[3]).times(p[0]));
        if (maximizes) {
            model.maximize(cost.negate());
        } else {
            model.minimize(cost);
        }
        model.constrain(x[2].square()
                .plus(x[3].square().times(p[2]))
                .plus(x[0].times(x[1]))
                .atMost(p[1].plus(2)));
        model.constrain(x[4].times(p[1]).minus(x[3]).equalTo(p[2]));
        model.constrain(x[4].plus(x[2]).atLeast(p[0].minus(9)));
        return model.parametric();
    }

    private Sensitivities at(String algorithm) {
        ParametricProblem problem = model.parametric();
        return problem.sensitivities(
                Solver.builder().algorithm(algorithm).build().solve(problem));
    }

    private static double[] slope(Result above, Result below, Function<Result, double[]> part) {
        double[] slope = part.apply(above);
        double[] lower = part.apply(below);
        Arrays.setAll(slope, k -> (slope[k] - lower[k]) / 2e-4);
        return slope;
    }
}
