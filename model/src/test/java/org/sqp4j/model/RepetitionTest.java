package org.sqp4j.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.sqp4j.model.Functions.cos;
import static org.sqp4j.model.Functions.dot;
import static org.sqp4j.model.Functions.exp;
import static org.sqp4j.model.Functions.ifElse;
import static org.sqp4j.model.Functions.log;
import static org.sqp4j.model.Functions.quadraticForm;
import static org.sqp4j.model.Functions.sin;
import static org.sqp4j.model.Functions.sqrt;
import static org.sqp4j.model.Functions.sum;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Models large enough to be split into shapes, which run in columns. */
class RepetitionTest {
    private final Model model = new Model();

    /** One block of instances, and several with a shorter last one. */
    @ParameterizedTest
    @ValueSource(ints = {100, 701})
    void fitWhoseInstancesDifferOnlyInData(int count) {
        Variable[] p = model.variables("p", 3);
        model.minimize(sum(
                0,
                count,
                i -> p[0].times(exp(p[1].times(-0.01 * i)))
                        .times(sin(p[2].plus(0.01 * i)))
                        .minus(Math.cos(i))
                        .square()));
        Probe probe = new Probe(model.problem());

        double expected = IntStream.range(0, count)
                .mapToDouble(i -> Math.pow(2 * Math.exp(-0.003 * i) * Math.sin(0.5 + 0.01 * i) - Math.cos(i), 2))
                .sum();
        assertThat(probe.objective(2, 0.3, 0.5)).isCloseTo(expected, within(1e-10));
        probe.checkDerivatives(2, 0.3, 0.5);
    }

    @Test
    void instanceWhoseInputsCoincideHasItsOwnShape() {
        Variable[] x = model.variables("x", 20);
        model.minimize(sum(0, 400, k -> sin(x[k / 20].times(x[k % 20]).times(1 + k % 3))));
        new Probe(model.problem()).checkDerivatives(point(20));
    }

    @Test
    void rowsOfOneStepShareTheirStagesAndAllStepsShareALength() {
        Variable[] x = model.variables("x", 122);
        Expression length = exp(model.variable("t")).times(0.1);
        for (int k = 0; k < 120; k += 2) {
            Expression middle = x[k].plus(sin(x[k + 1]).times(length));
            Expression speed = x[k + 1].minus(cos(middle).times(length));
            model.constrain(x[k + 2].equalTo(middle.plus(speed.times(length))));
            model.constrain(x[k + 3].equalTo(speed.times(middle)));
        }
        Probe probe = new Probe(model.problem());
        double[] at = point(123);

        double step = 0.1 * Math.exp(at[122]);
        double middle = at[4] + Math.sin(at[5]) * step;
        assertThat(probe.constraints(at)[5])
                .isCloseTo(at[7] - (at[5] - Math.cos(middle) * step) * middle, within(1e-14));
        probe.checkDerivatives(at);
    }

    @Test
    void recurrenceTooHeavyForOneShapeGoesByTheChainRule() {
        Variable[] u = model.variables("u", 40);
        Expression position = model.constant(0.1);
        Expression speed = u[0];
        for (int k = 0; k < 200; k++) {
            Expression next = position.plus(speed.times(0.05));
            speed = speed.plus(u[k / 5].minus(sin(position).times(speed)).times(0.05));
            position = next;
            model.constrain(position.times(speed).atMost(1));
        }
        model.minimize(position.square().plus(speed.square()));
        new Probe(model.problem()).checkDerivatives(point(40));
    }

    @Test
    void termsThatFeedASumAndAreDividedByIt() {
        Variable[] x = model.variables("x", 120);
        Expression[] powers = Arrays.stream(x).map(Functions::exp).toArray(Expression[]::new);
        Expression total = sum(powers);
        model.minimize(sum(0, 120, i -> powers[i].dividedBy(total).times(x[i])));
        new Probe(model.problem()).checkDerivatives(point(120));
    }

    @Test
    void someInstancesTakeABranchThatOthersCannot() {
        Variable[] x = model.variables("x", 300);
        model.minimize(sum(0, 300, i -> ifElse(x[i].atLeast(0), sqrt(x[i].plus(0.01)), x[i].pow(3))));
        double[] at = point(300);
        Probe probe = new Probe(model.problem());

        double[] gradient = probe.gradient(at);
        double[][] hessian = probe.hessian(at);
        for (int i = 0; i < 300; i++) {
            double shifted = at[i] + 0.01;
            assertThat(gradient[i]).isCloseTo(at[i] >= 0 ? 0.5 / Math.sqrt(shifted) : 3 * at[i] * at[i], within(1e-12));
            assertThat(hessian[i][i]).isCloseTo(at[i] >= 0 ? -0.25 * Math.pow(shifted, -1.5) : 6 * at[i], within(1e-9));
        }
    }

    @Test
    void rulesForZerosHoldAcrossALongSum() {
        Probe unused = Probe.of(40, x -> ifElse(x[0].atLeast(5), log(sum(0, 40, i -> sqrt(x[i]))), x[1].square()));
        unused.checkDerivatives(point(40));

        double[] origin = new double[40];
        assertThat(Probe.of(40, x -> x[0].times(sum(1, 40, i -> sqrt(x[i])))).gradient(origin))
                .containsOnly(0);
        assertThat(Probe.of(40, x -> sum(0, 40, i -> sqrt(x[i])).square()).gradient(origin)[3])
                .isNaN();
    }

    @Test
    void extremeFactorsAreNotMultipliedThrough() {
        Probe probe = Probe.of(2, x -> x[0].plus(x[1]).times(1e200).times(1e200));
        assertThat(probe.objective(1e-300, 2e-300)).isCloseTo(3e100, within(1e86));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 50})
    void quadraticFormOfAnUnsymmetricMatrix(int size) {
        Random random = new Random(size);
        double[][] matrix = new double[size][];
        Arrays.setAll(matrix, i -> random.doubles(size, -1, 1).toArray());
        double[] at = point(size);
        Probe probe = Probe.of(size, x -> quadraticForm(matrix, x));

        double expected = 0;
        double[][] hessian = probe.hessian(at);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                expected += matrix[i][j] * at[i] * at[j];
                assertThat(hessian[i][j]).isCloseTo(matrix[i][j] + matrix[j][i], within(1e-14));
            }
        }
        assertThat(probe.objective(at)).isCloseTo(expected, within(1e-12));
        Probe.of(
                        size,
                        x -> sin(quadraticForm(
                                matrix, Arrays.stream(x).map(v -> v.minus(0.1)).toArray(Expression[]::new))))
                .checkDerivatives(at);
    }

    @Test
    void badMatrixIsNamedAndLeavesTheModelSound() {
        Variable[] x = model.variables("x", 2);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> quadraticForm(new double[][] {{1, 2}, {3}}, x))
                .withMessageContaining("1 entries in row 1");
        assertThatIllegalArgumentException().isThrownBy(() -> quadraticForm(new double[1][2], x));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> dot(new double[] {1, Double.NaN}, x))
                .withMessageContaining("NaN");
        model.minimize(dot(new double[] {2, 3}, x));
        assertThat(new Probe(model.problem()).objective(1, 1)).isEqualTo(5);
    }

    private static double[] point(int size) {
        return new Random(size).doubles(size, -0.5, 0.5).toArray();
    }
}
