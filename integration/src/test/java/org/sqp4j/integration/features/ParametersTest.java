package org.sqp4j.integration.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.sqp4j.model.Functions.exp;
import static org.sqp4j.model.Functions.ifElse;
import static org.sqp4j.model.Functions.sum;

import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sqp4j.Batch;
import org.sqp4j.BatchResult;
import org.sqp4j.Problem;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.model.Constraint;
import org.sqp4j.model.Model;
import org.sqp4j.model.Parameter;
import org.sqp4j.model.ParametricProblem;
import org.sqp4j.model.Variable;

class ParametersTest {
    private final Solver solver = Solver.defaults();
    private final Model model = new Model();
    private final Variable x = model.variable("x");
    private final Variable y = model.variable("y");
    private final Parameter p = model.parameter("p", 2);

    @Test
    void newValuesReachExpressionsBoundsSidesAndStarts() {
        x.lowerBound(p.negate()).upperBound(9).start(p.times(2));
        y.bounds(p, p);
        model.minimize(x.minus(p).square().times(p));
        model.constrain(x.times(p).between(model.constant(-1), p.square()));
        model.constrain(ifElse(x.atLeast(p), y, x).atMost(p));
        ParametricProblem first = model.parametric();
        Problem second = first.with(p, 3);

        double[] lower = new double[2];
        double[] upper = new double[2];
        second.variableBounds(lower, upper);
        assertThat(lower).containsExactly(-3, 3);
        assertThat(upper).containsExactly(9, 3);
        second.constraintBounds(lower, upper);
        assertThat(lower).containsExactly(-1, Double.NEGATIVE_INFINITY);
        assertThat(upper).containsExactly(9, 3);
        second.start(lower);
        assertThat(lower).containsExactly(6, 0);
        second.constraints(new double[] {2.5, 7}, upper);
        assertThat(upper).containsExactly(7.5, 2.5);
        double[] hessian = new double[1];
        second.hessian(new double[2], 1, new double[2], hessian);
        assertThat(hessian).containsExactly(6);

        assertThat(first.value(p)).isEqualTo(2);
        assertThat(first.objective(new double[] {5, 0})).isEqualTo(18);
        assertThat(second.isLinear(0)).isTrue();
        assertThat(second.hasQuadraticObjective()).isTrue();
        assertThat(second.forSolve().jacobianSparsity()).isSameAs(first.jacobianSparsity());
        assertThat(second.forSolve().hessianSparsity()).isSameAs(first.hessianSparsity());
    }

    @Test
    void fitToNewData() {
        Parameter[] data = model.parameters("data", new double[300]);
        model.minimize(sum(
                0, 300, i -> x.times(exp(y.times(i / 300.0))).minus(data[i]).square()));
        ParametricProblem problem = model.parametric();

        for (double rate : new double[] {-1, 0.5}) {
            double[] values = IntStream.range(0, 300)
                    .mapToDouble(i -> 3 * Math.exp(rate * i / 300))
                    .toArray();
            assertThat(solver.solve(problem.with(data, values)).x())
                    .containsExactly(new double[] {3, rate}, within(1e-5));
        }
    }

    @Test
    void batchSweepsAndOneBadValueFailsAlone() {
        model.minimize(x.square().plus(y.square()));
        model.constrain(x.plus(y).equalTo(p));
        ParametricProblem problem = model.parametric();

        BatchResult sweep = Batch.of(solver, ForkJoinPool.commonPool())
                .sweep(List.of(2.0, Double.NaN, 6.0), value -> problem.with(p, value));

        assertThat(sweep.results().get(0).value(x)).isCloseTo(1, within(1e-8));
        assertThat(sweep.failures().get(1)).hasMessageContaining("parameter p is NaN");
        assertThat(sweep.results().get(2).value(x)).isCloseTo(3, within(1e-8));
    }

    @Test
    void anyExpressionHasAValueAtAResult() {
        model.minimize(x.minus(p).square().plus(y.minus(1).square()));
        Result result = solver.solve(model.parametric().with(p, 5));

        assertThat(x.times(p).minus(exp(y)).valueAt(result)).isCloseTo(25 - Math.E, within(1e-7));
        assertThat(p.valueAt(result)).isEqualTo(5);
    }

    @Test
    void strangeHandlesAreRefusedByName() {
        model.minimize(x.square().plus(y.square()));
        model.constrain(x.atLeast(1));
        ParametricProblem problem = model.parametric();
        Result result = solver.solve(problem);
        Model other = new Model();
        Variable stranger = other.variable("stranger");
        Constraint alien = other.constrain("alien", stranger.atMost(1));
        Variable late = model.variable("late");

        refuses(() -> result.value(stranger), "stranger belongs to another model");
        refuses(() -> result.multiplier(stranger), "stranger belongs to another model");
        refuses(() -> result.multiplier(alien), "alien belongs to another model");
        refuses(() -> result.value(late), "variable late");
        refuses(() -> result.value(model.constrain("extra", x.atMost(9))), "constraint extra");
        refuses(() -> x.plus(late).valueAt(result), "variable late");
        refuses(() -> stranger.square().valueAt(result), "another model");
        refuses(() -> model.parameter("q", 1).valueAt(result), "parameter q was added after");
        refuses(() -> problem.with(other.parameter("r", 1), 2), "parameter r belongs to another model");
        refuses(() -> problem.with(new Parameter[] {p}, 1, 2), "1 parameters and 2 values");
        refuses(() -> x.upperBound(y.plus(p)), "upper bound of x depends on a variable");
    }

    private static void refuses(Runnable call, String words) {
        assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(words);
    }
}
