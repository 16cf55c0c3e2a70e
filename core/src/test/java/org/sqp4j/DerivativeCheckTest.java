package org.sqp4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sqp4j.DerivativeCheck.Mismatch;
import org.sqp4j.linalg.Sparsity;

class DerivativeCheckTest {
    @ParameterizedTest
    @EnumSource
    void eachFaultIsNamedAndNothingElse(Fault fault) {
        DerivativeCheck check = DerivativeCheck.of(new Faulty(fault));
        assertThat(check.mismatches()).hasSize(fault == Fault.NONE ? 0 : 1);
        assertThat(check.toString()).contains(fault.report);
    }

    @Test
    void aMismatchCarriesItsEvidence() {
        Mismatch mismatch = DerivativeCheck.at(new Faulty(Fault.JACOBIAN_SPARSITY), 1, 3)
                .mismatches()
                .get(0);
        assertThat(mismatch.constraint()).hasValue(0);
        assertThat(mismatch.variables()).containsExactly(1);
        assertThat(mismatch.x()).containsExactly(1, 3);
        assertThat(mismatch.stated()).isZero();
        assertThat(mismatch.estimate()).isCloseTo(6, within(1e-9));
        assertThat(mismatch.isMissingFromSparsity()).isTrue();
    }

    @Property(tries = 200, seed = "1")
    void aSmallErrorIsCaughtAtAnyScale(
            @ForAll @IntRange(min = -8, max = 8) int first,
            @ForAll @IntRange(min = -8, max = 8) int second,
            @ForAll @IntRange(min = -12, max = 12) int value) {
        double a = Math.pow(10, first);
        double b = Math.pow(10, second);
        double size = Math.pow(10, value);
        for (double error : new double[] {0, 1e-5}) {
            SmoothFunction function = SmoothFunction.of(x -> size * (Math.sin(x[0] / a) + Math.exp(x[1] / b)), x ->
                    new double[] {size / a * Math.cos(x[0] / a), size / b * Math.exp(x[1] / b) * (1 + error)});
            DerivativeCheck check = DerivativeCheck.of(
                    Problem.builder(2).minimize(function).start(a, b).build());
            assertThat(check.mismatches().stream().map(Mismatch::variables))
                    .isEqualTo(error == 0 ? List.of() : List.of(List.of(1)));
        }
    }

    @Test
    void awkwardButCorrectFunctionsPass() {
        assertThat(List.of(
                        curve(Math::abs, Math::signum),
                        curve(x -> Math.max(0, x), x -> x > 0 ? 1 : 0),
                        curve(x -> (1e9 + x) - 1e9, x -> 1),
                        curve(x -> (1e6 + x) - 1e6 + 1e-3 * x, x -> 1.001),
                        curve(x -> (float) Math.exp(x), Math::exp),
                        curve(x -> Math.tanh(1e7 * x), x -> 1e7 / Math.pow(Math.cosh(1e7 * x), 2)),
                        curve(x -> Math.pow(x, 1.5), x -> 1.5 * Math.sqrt(x)),
                        curve(Math::sqrt, x -> 0.5 / Math.sqrt(x))))
                .allSatisfy(builder -> assertThat(
                                DerivativeCheck.of(builder.build()).mismatches())
                        .isEmpty());
    }

    @Test
    void aNarrowFeatureIsNotSteppedOver() {
        Problem problem = curve(x -> Math.tanh(1e7 * x), x -> 0).build();
        assertThat(DerivativeCheck.at(problem, 0).mismatches().get(0).estimate())
                .isCloseTo(1e7, within(1.0));
    }

    @Test
    void aMistakeThatVanishesAtTheStartIsFoundBesideIt() {
        Problem problem = curve(x -> x * x, x -> x).build();
        assertThat(DerivativeCheck.at(problem, 0).passed()).isTrue();
        assertThat(DerivativeCheck.of(problem).passed()).isFalse();
    }

    @Test
    void aNaNWhereTheFunctionIsSmoothIsWrong() {
        assertThat(DerivativeCheck.of(curve(Math::exp, x -> Double.NaN).build()).passed())
                .isFalse();
    }

    @Test
    void narrowBoundsHoldAndAreEnough() {
        DoubleUnaryOperator guarded = x -> {
            assertThat(x).isBetween(1.0, 1.0001);
            return x * x;
        };
        assertThat(DerivativeCheck.of(
                                curve(guarded, x -> 2 * x).bounds(0, 1, 1.0001).build())
                        .passed())
                .isTrue();
        assertThat(DerivativeCheck.of(curve(guarded, x -> 2.001 * x)
                                .bounds(0, 1, 1.0001)
                                .build())
                        .passed())
                .isFalse();
    }

    @Test
    void whatCannotBeJudgedIsCounted() {
        for (ProblemBuilder builder : List.of(curve(x -> x, x -> 7).bounds(0, 1, 1), curve(x -> 1e20 + x, x -> 7))) {
            DerivativeCheck check = DerivativeCheck.at(builder.build(), 1);
            assertThat(check.passed()).isTrue();
            assertThat(check.inconclusiveCount()).isEqualTo(1);
        }
    }

    @Test
    void misuseIsExplained() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DerivativeCheck.of(
                        Problem.builder(1).minimize(x -> x[0]).build()))
                .withMessageContaining("nothing to check");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DerivativeCheck.at(new Faulty(Fault.NONE), 1))
                .withMessageContaining("needs 2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DerivativeCheck.of(throwing(new UndefinedException("no"))))
                .withMessageContaining("undefined");
        RuntimeException own = new IllegalStateException();
        assertThatThrownBy(() -> DerivativeCheck.of(throwing(own))).isSameAs(own);
    }

    private static Problem throwing(RuntimeException exception) {
        DoubleUnaryOperator function = x -> {
            throw exception;
        };
        return curve(function, x -> 0).build();
    }

    private static ProblemBuilder curve(DoubleUnaryOperator value, DoubleUnaryOperator slope) {
        return Problem.builder(1).minimize(SmoothFunction.of(x -> value.applyAsDouble(x[0]), x ->
                new double[] {slope.applyAsDouble(x[0])}));
    }

    enum Fault {
        NONE("Wrong entries: 0; inconclusive comparisons: 0"),
        GRADIENT("Gradient entry x[1] of the objective is stated as 1.000100000,"),
        JACOBIAN("Jacobian entry x[0] of constraint c[0] is stated as 3.000300000,"),
        JACOBIAN_SPARSITY("Jacobian entry x[1] of constraint c[0] is missing from the sparsity"),
        HESSIAN("Hessian entry (x[1], x[0]) of the objective is stated as 2.000200000,"),
        HESSIAN_WEIGHT("Hessian entry (x[1], x[1]) of constraint c[0] is stated as -2.000000000,"),
        HESSIAN_SPARSITY("Hessian entry (x[1], x[1]) of constraint c[0] is missing from the sparsity");

        final String report;

        Fault(String report) {
            this.report = report;
        }
    }

    /** The objective x0^2 x1 and the constraint 3 x0 + x1^2, with one fault. */
    private record Faulty(Fault fault) implements Problem {
        @Override
        public int variableCount() {
            return 2;
        }

        @Override
        public int constraintCount() {
            return 1;
        }

        @Override
        public void start(double[] x) {
            x[0] = 1;
            x[1] = 2;
        }

        @Override
        public Derivatives derivatives() {
            return Derivatives.SECOND;
        }

        @Override
        public double objective(double[] x) {
            return x[0] * x[0] * x[1];
        }

        @Override
        public void constraints(double[] x, double[] values) {
            values[0] = 3 * x[0] + x[1] * x[1];
        }

        @Override
        public void gradient(double[] x, double[] gradient) {
            gradient[0] = 2 * x[0] * x[1];
            gradient[1] = x[0] * x[0] * off(Fault.GRADIENT);
        }

        @Override
        public Sparsity jacobianSparsity() {
            return fault == Fault.JACOBIAN_SPARSITY ? Sparsity.ofRows(2, new int[] {0}) : Sparsity.dense(1, 2);
        }

        @Override
        public void jacobian(double[] x, double[] values) {
            values[0] = 3 * off(Fault.JACOBIAN);
            if (values.length > 1) {
                values[1] = 2 * x[1];
            }
        }

        @Override
        public Sparsity hessianSparsity() {
            return fault == Fault.HESSIAN_SPARSITY
                    ? Sparsity.ofRows(2, new int[] {0}, new int[] {0})
                    : Sparsity.lowerTriangle(2);
        }

        @Override
        public void hessian(double[] x, double objectiveWeight, double[] weights, double[] values) {
            values[0] = objectiveWeight * 2 * x[1];
            values[1] = objectiveWeight * 2 * x[0] * off(Fault.HESSIAN);
            if (values.length > 2) {
                values[2] = 2 * (fault == Fault.HESSIAN_WEIGHT ? Math.abs(weights[0]) : weights[0]);
            }
        }

        private double off(Fault where) {
            return fault == where ? 1.0001 : 1;
        }
    }
}
