package org.sqp4j.integration.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sqp4j.model.Functions.abs;
import static org.sqp4j.model.Functions.max;
import static org.sqp4j.model.Functions.min;
import static org.sqp4j.model.Functions.norm;
import static org.sqp4j.model.Functions.sum;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sqp4j.Problem;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.Start;
import org.sqp4j.Status;
import org.sqp4j.model.Constraint;
import org.sqp4j.model.Expression;
import org.sqp4j.model.Model;
import org.sqp4j.model.Parameter;
import org.sqp4j.model.ParametricProblem;
import org.sqp4j.model.Variable;

class HiddenVariablesTest {
    private final Model model = new Model();
    private final Variable[] x = model.variables("x", 3);

    /** Projection on the l1 ball shrinks each entry by the same amount, here 1. */
    @ParameterizedTest
    @ValueSource(strings = {"line-search-sqp", "filter-sqp", "interior-point"})
    void limitOnAbsoluteValuesSpeaksOnlyOfTheUsersVariables(String algorithm) {
        model.minimize(distanceTo(3, -2, 0.5));
        Constraint ball = model.constrain(sum(0, 3, i -> abs(x[i])).atMost(3));
        Constraint idle = model.constrain(abs(x[0].plus(x[1])).atMost(50));
        List<Integer> lengths = new ArrayList<>();
        Solver solver = Solver.builder()
                .algorithm(algorithm)
                .listener(iteration -> lengths.add(iteration.x().length + iteration.multipliers().length))
                .build();
        Problem problem = model.problem();

        Result result = solver.solve(problem, Start.at(1, 1, 1));

        assertThat(result.isOptimal()).isTrue();
        assertThat(result.x()).containsExactly(new double[] {2, -1, 0}, within(1e-5));
        assertThat(result.multipliers()).containsExactly(new double[] {-2, 0}, within(1e-5));
        assertThat(result.value(ball)).isCloseTo(3, within(1e-5));
        assertThat(result.value(idle)).isCloseTo(1, within(1e-5));
        assertThat(result.boundMultipliers()).hasSize(3);
        assertThat(lengths).containsOnly(5);
        assertThat(solver.solve(problem, Start.from(result)).x()).containsExactly(result.x(), within(1e-5));
    }

    /** The best line through t squared on [0, 1] is t - 1/8. */
    @Test
    void minimaxFitHasOneHiddenVariable() {
        Expression worst = abs(x[0]);
        for (int i = 1; i <= 20; i++) {
            worst = max(worst, abs(x[0].plus(x[1].times(i / 20.0)).minus(i * i / 400.0)));
        }
        model.minimize(worst.plus(x[2].square()));
        Problem problem = model.problem();
        Result result = Solver.defaults().solve(problem);

        assertThat(problem.reformulation().orElseThrow().problem().variableCount())
                .isEqualTo(4);
        assertThat(result.isOptimal()).isTrue();
        assertThat(result.x()).containsExactly(new double[] {-0.125, 1, 0}, within(1e-6));
        assertThat(result.objective()).isCloseTo(0.125, within(1e-6));
    }

    @Test
    void maximumOfMinimaAndOfHingesThatAreSubtracted() {
        model.maximize(min(x[0].times(4), 2).minus(max(x[1], 0).times(9)).minus(distanceTo(0, 1, 1)));
        Result result = Solver.defaults().solve(model.problem());

        assertThat(result.isOptimal()).isTrue();
        assertThat(result.x()).containsExactly(new double[] {0.5, 0, 1}, within(1e-6));
        assertThat(result.objective()).isCloseTo(0.75, within(1e-6));
    }

    @Test
    void penaltyWhoseWeightIsAParameterIsRewrittenOnlyWhileThatIsNotNegative() {
        Parameter weight = model.parameter("weight", 2);
        model.minimize(distanceTo(3, -2, 0.5).plus(sum(0, 3, i -> abs(x[i])).times(weight)));
        ParametricProblem problem = model.parametric();
        Solver solver = Solver.defaults();

        assertThat(solver.solve(problem.with(weight, 5)).x()).containsExactly(new double[] {0.5, 0, 0}, within(1e-6));
        assertThat(solver.solve(problem.with(weight, 0)).x()).containsExactly(new double[] {3, -2, 0.5}, within(1e-6));
        assertThat(solver.solve(problem.with(weight, -2), Start.at(1, -1, 1)).x())
                .containsExactly(new double[] {4, -3, 1.5}, within(1e-6));
    }

    @Test
    void kinkThatIsPushedTheOtherWayStaysAsItIs() {
        Expression size = abs(x[0]);
        model.minimize(size);
        model.constrain(size.atLeast(1));
        model.constrain(max(x[1], x[2]).equalTo(1));
        model.constrain(abs(x[1]).times(x[2]).atMost(1));
        model.constrain(min(x[1], x[2]).atMost(1));
        assertThat(model.problem().reformulation()).isEmpty();
    }

    @Test
    void conflictNamesOnlyTheUsersRows() {
        model.constrain("near", abs(x[0]).plus(abs(x[1])).atMost(1));
        model.constrain("far", x[0].plus(x[1]).atLeast(3));
        Result result = Solver.defaults().solve(model.problem());

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.conflict().orElseThrow().constraints()).containsExactly(0, 1);
        assertThat(result.message()).contains("near, far").doesNotContain("abs");
    }

    @Test
    void stallAtAKinkNamesTheFunctionAndTheRow() {
        model.minimize(x[2].plus(x[0].minus(0.1).square()).plus(x[1].square()));
        model.constrain("cone", x[2].equalTo(abs(x[0])));
        Result result = Solver.builder().maxIterations(200).build().solve(model.problem(), Start.at(1, 1, 1));

        assertThat(result.isOptimal()).isFalse();
        assertThat(result.message()).contains("kink of abs in cone");
    }

    @Test
    void normCanStartAtZero() {
        model.minimize(distanceTo(3, 4, 0).plus(norm(x).times(5)));
        Result result = Solver.defaults().solve(model.problem());

        assertThat(result.isOptimal()).isTrue();
        assertThat(result.x()).containsExactly(new double[] {1.5, 2, 0}, within(1e-6));
    }

    /** With n variables that each want to be 2, and a total that wants to be 1, each is (2 + 1) / (n + 1). */
    @Test
    void functionOfALongSumKeepsASparseHessian() {
        Variable[] y = model.variables("y", 3000);
        model.minimize(sum(0, y.length, i -> y[i].minus(2).square())
                .plus(sum(y).minus(1).square())
                .plus(distanceTo(0, 0, 0)));
        Problem problem = model.problem();
        Result result = Solver.defaults().solve(problem);

        assertThat(problem.reformulation()
                        .orElseThrow()
                        .problem()
                        .hessianSparsity()
                        .entryCount())
                .isEqualTo(3004);
        assertThat(result.isOptimal()).isTrue();
        assertThat(result.x()).hasSize(3003);
        assertThat(result.value(y[7])).isCloseTo(3.0 / 3001, within(1e-8));
    }

    /** The totals close in on 1 geometrically, and the first step is the golden section. */
    @Test
    void runningTotalCostsLinearMemory() {
        Variable[] y = model.variables("y", 3000);
        List<Expression> terms = new ArrayList<>(List.of(distanceTo(0, 0, 0)));
        Expression total = model.constant(0);
        for (Variable each : y) {
            total = total.plus(each);
            terms.add(total.minus(1).square().plus(each.square()));
        }
        model.minimize(sum(terms));
        Problem problem = model.problem();
        Result result = Solver.defaults().solve(problem);

        assertThat(problem.reformulation()
                        .orElseThrow()
                        .problem()
                        .hessianSparsity()
                        .entryCount())
                .isLessThan(20 * y.length);
        assertThat(result.isOptimal()).isTrue();
        assertThat(result.value(y[0])).isCloseTo((Math.sqrt(5) - 1) / 2, within(1e-7));
    }

    private Expression distanceTo(double... point) {
        return sum(0, 3, i -> x[i].minus(point[i]).square());
    }
}
