package org.sqp4j.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sqp4j.model.Functions.cos;
import static org.sqp4j.model.Functions.ifElse;
import static org.sqp4j.model.Functions.log;
import static org.sqp4j.model.Functions.max;
import static org.sqp4j.model.Functions.sqrt;
import static org.sqp4j.model.Functions.sum;

import org.junit.jupiter.api.Test;

class EdgeValuesTest {
    @Test
    void fractionalPowersAtZero() {
        Probe smooth = Probe.of(1, x -> x[0].pow(2.5));
        assertThat(smooth.objective(0)).isZero();
        assertThat(smooth.gradient(0)).containsExactly(0);
        assertThat(smooth.hessian(0)[0]).containsExactly(0);

        Probe sharp = Probe.of(1, x -> x[0].pow(1.5));
        assertThat(sharp.gradient(0)).containsExactly(0);
        assertThat(sharp.hessian(0)[0]).containsExactly(Double.POSITIVE_INFINITY);

        assertThat(Probe.of(1, x -> x[0].pow(0.3)).gradient(0)).containsExactly(Double.POSITIVE_INFINITY);
        assertThat(Probe.of(1, x -> sqrt(x[0])).gradient(-0.0)).containsExactly(Double.POSITIVE_INFINITY);
    }

    @Test
    void slopeSurvivesWhereThePowerUnderflows() {
        assertThat(Probe.of(1, x -> x[0].pow(2.5)).gradient(1e-200)[0]).isCloseTo(2.5e-300, within(1e-313));
    }

    @Test
    void variablePowerOfZero() {
        Probe probe = Probe.of(2, x -> x[0].pow(x[1]));
        assertThat(probe.gradient(0, 3)).containsExactly(0, 0);
        assertThat(probe.gradient(0, 1)).containsExactly(1, 0);
        assertThat(probe.hessian(0, 2)).isDeepEqualTo(new double[][] {{2, 0}, {0, 0}});
    }

    @Test
    void exponentThatFoldsToAWholeNumberTakesANegativeBase() {
        Probe probe = Probe.of(1, x -> x[0].pow(x[0].constant(6).dividedBy(2)));
        assertThat(probe.objective(-2)).isEqualTo(-8);
        assertThat(probe.gradient(-2)).containsExactly(12);
        assertThat(probe.hessian(-2)[0]).containsExactly(-12);
    }

    @Test
    void branchNotTakenMayBeUndefinedOrInfinitelySteep() {
        Probe probe = Probe.of(2, x -> ifElse(x[0].atLeast(1), sqrt(x[0]).times(x[1]), x[0].times(x[1])));
        for (double x : new double[] {-4, 0}) {
            assertThat(probe.objective(x, 3)).isEqualTo(3 * x);
            assertThat(probe.gradient(x, 3)).containsExactly(3, x);
            assertThat(probe.hessian(x, 3)).isDeepEqualTo(new double[][] {{0, 1}, {1, 0}});
        }
        assertThat(probe.gradient(4, 3)).containsExactly(0.75, 2);
    }

    @Test
    void branchNotTakenMayHoldAnOuterProduct() {
        Probe probe = Probe.of(8, x -> ifElse(x[0].atLeast(5), log(sum(0, 8, i -> sqrt(x[i]))), x[1].square()));
        probe.checkDerivatives(-1, -2, -3, -4, -5, -6, -7, -8);
        probe.checkDerivatives(6, 2, 3, 4, 5, 6, 7, 8);
    }

    @Test
    void undefinedConditionMakesTheValueUndefined() {
        assertThat(Probe.of(2, x -> max(log(x[0]), x[1])).objective(-1, 1)).isNaN();
    }

    @Test
    void smoothZeroFactorHidesAnInfiniteSlope() {
        assertThat(Probe.of(2, x -> x[0].times(sqrt(x[1]))).gradient(0, 0)).containsExactly(0, 0);
        assertThat(Probe.of(1, x -> x[0].times(sqrt(x[0]))).gradient(0)).containsExactly(0);
        assertThat(Probe.of(1, x -> sqrt(x[0]).times(0).plus(x[0])).gradient(0)).containsExactly(1);
    }

    @Test
    void indeterminateSlopeNeverLooksStationary() {
        Probe utility = Probe.of(2, x -> x[0].pow(0.3).times(x[1].pow(0.7)));
        utility.hessian(0, 0);
        assertThat(utility.gradient(0, 0)[0]).isNaN();
        assertThat(Probe.of(1, x -> cos(sqrt(x[0]))).gradient(0)[0]).isNaN();
    }

    @Test
    void curvatureOfACubedNormVanishesAtTheOrigin() {
        Probe probe = Probe.of(2, x -> x[0].square().plus(x[1].square()).pow(1.5));
        assertThat(probe.hessian(0, 0)).isDeepEqualTo(new double[2][2]);
    }

    @Test
    void undefinedFunctionSpoilsNoOther() {
        Model model = new Model();
        Variable x = model.variable("x");
        Variable y = model.variable("y");
        model.minimize(sqrt(x).times(y));
        model.constrain(x.times(y).atMost(1));
        model.constrain(sqrt(y).times(x).atMost(1));
        Probe probe = new Probe(model.problem());

        assertThat(probe.objective(-1, 4)).isNaN();
        assertThat(probe.constraints(-1, 4)).containsExactly(-4, -2);
        assertThat(probe.jacobian(-1, 4)).isDeepEqualTo(new double[][] {{4, -1}, {2, -0.25}});
        assertThat(probe.constraints(4, -1)[1]).isNaN();
        assertThat(probe.objective(4, -1)).isEqualTo(-2);
        assertThat(probe.gradient(4, -1)).containsExactly(-0.25, 2);
        assertThat(probe.hessian(new double[] {-1, -1}, 0, new double[] {3, 0}))
                .isDeepEqualTo(new double[][] {{0, 3}, {3, 0}});
    }

    @Test
    void extremeCoefficientsStayWithTheFactorsTheyBalance() {
        Probe probe = Probe.of(2, x -> x[0].times(1e200).times(x[1].times(1e200)));
        assertThat(probe.objective(2e-200, 3e-200)).isCloseTo(6, within(1e-14));
    }

    @Test
    void differenceIsNotMultipliedOut() {
        assertThat(Probe.of(1, x -> x[0].minus(1e8).square()).objective(1e8 + 0.5))
                .isEqualTo(0.25);
    }
}
