package org.sqp4j.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sqp4j.model.Functions.dot;
import static org.sqp4j.model.Functions.exp;
import static org.sqp4j.model.Functions.log;
import static org.sqp4j.model.Functions.sin;
import static org.sqp4j.model.Functions.sum;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.sqp4j.Derivatives;
import org.sqp4j.Problem;
import org.sqp4j.RefusedException;

class LargeGraphTest {
    private static final int DEPTH = 100_000;

    @Test
    void deepChainOfFunctions() {
        Model model = new Model();
        Expression nested = model.variable("x");
        double value = 1;
        double slope = 1;
        double curvature = 0;
        for (int i = 0; i < DEPTH; i++) {
            nested = sin(nested);
            curvature = Math.cos(value) * curvature - Math.sin(value) * slope * slope;
            slope *= Math.cos(value);
            value = Math.sin(value);
        }
        model.minimize(nested);
        Probe probe = new Probe(model.problem());

        assertThat(probe.objective(1)).isCloseTo(value, within(1e-12));
        assertThat(probe.gradient(1)[0] / slope).isCloseTo(1, within(1e-9));
        assertThat(probe.hessian(1)[0][0] / curvature).isCloseTo(1, within(1e-9));
    }

    @Test
    void longSumsNestedOnEitherSideHaveADiagonalHessian() {
        Model model = new Model();
        Expression total = model.constant(0);
        for (Variable x : model.variables("x", DEPTH)) {
            total = x.index() < DEPTH / 2 ? total.plus(x.square()) : x.square().plus(total);
        }
        model.minimize(total);
        Problem problem = model.problem();
        double[] x = new double[DEPTH];
        Arrays.fill(x, 3);

        assertThat(problem.objective(x)).isEqualTo(9.0 * DEPTH);
        assertThat(problem.hessianSparsity().entryCount()).isEqualTo(DEPTH);
        assertThat(problem.hasQuadraticObjective()).isTrue();
    }

    @Test
    void interruptStopsTheBuildAndLosesNothing() {
        Model model = new Model();
        Variable[] x = model.variables("x", 10_000);
        model.minimize(sum(0, x.length, i -> exp(x[i])));

        Thread.currentThread().interrupt();
        assertThatThrownBy(model::problem).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(model.problem().objective(new double[x.length])).isEqualTo(x.length);
    }

    @Test
    void manyRowsShareOneRecurrence() {
        Model model = new Model();
        Variable[] x = model.variables("x", 20);
        Expression state = x[0];
        for (int step = 0; step < 80; step++) {
            state = sin(state).plus(x[step % x.length].times(state));
            model.constrain(state.atMost(1));
        }
        model.minimize(state.square());
        new Probe(model.problem())
                .checkDerivatives(new Random(1).doubles(20, 0.1, 0.5).toArray());
    }

    @Test
    void denseRegressions() {
        Random random = new Random(1);
        double[] point = random.doubles(40, -0.2, 0.2).toArray();
        Probe.of(
                        40,
                        x -> sum(
                                0,
                                11,
                                i -> dot(random.doubles(40).toArray(), x)
                                        .minus(1)
                                        .square()))
                .checkDerivatives(point);
        Probe.of(
                        40,
                        x -> sum(
                                0,
                                11,
                                i -> log(exp(dot(random.doubles(40).toArray(), x))
                                        .plus(1))))
                .checkDerivatives(point);
        Probe.of(40, x -> sum(x).square()).checkDerivatives(point);
    }

    @Test
    void hessianTooDenseToStoreLeavesFirstDerivatives() {
        Model model = new Model();
        model.minimize(sum(model.variables("x", 20_000)).square());
        Problem problem = model.problem();
        double[] x = new double[20_000];
        x[7] = 3;

        assertThat(problem.derivatives()).isEqualTo(Derivatives.FIRST);
        assertThat(new Probe(problem).gradient(x)).containsOnly(6);
        assertThatThrownBy(problem::hessianSparsity)
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("hessian=lbfgs");
    }

    @Test
    void productOfTwoLongSumsIsTooDenseAsWell() {
        Model model = new Model();
        model.minimize(sum(model.variables("x", 10_000)).times(sum(model.variables("y", 10_000))));
        assertThat(model.problem().derivatives()).isEqualTo(Derivatives.FIRST);
    }
}
