package org.sqp4j.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.sqp4j.model.Functions.ifElse;

import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Every operator has the right value, and derivatives that agree with finite differences. */
class OperatorsTest {
    @TestFactory
    Stream<DynamicTest> unaryOperators() {
        return Stream.of(
                unary("negate", Expression::negate, a -> -a, 0.4, -2),
                unary("square", Expression::square, a -> a * a, 0.4, -2),
                unary("reciprocal", Expression::reciprocal, a -> 1 / a, 0.4, -2),
                unary("numbers", a -> a.plus(1).times(2).minus(3).dividedBy(4), a -> (2 * a - 1) / 4, 0.4),
                unary("subtractedFrom", a -> a.subtractedFrom(3), a -> 3 - a, 0.4),
                unary("sqrt", Functions::sqrt, Math::sqrt, 0.4),
                unary("exp", Functions::exp, Math::exp, 0.4, -2),
                unary("log", Functions::log, Math::log, 0.4),
                unary("log10", Functions::log10, Math::log10, 0.4),
                unary("sin", Functions::sin, Math::sin, 0.4, -2),
                unary("cos", Functions::cos, Math::cos, 0.4, -2),
                unary("tan", Functions::tan, Math::tan, 0.4, -2),
                unary("asin", Functions::asin, Math::asin, 0.4, -0.7),
                unary("acos", Functions::acos, Math::acos, 0.4, -0.7),
                unary("atan", Functions::atan, Math::atan, 0.4, -2),
                unary("sinh", Functions::sinh, Math::sinh, 0.4, -2),
                unary("cosh", Functions::cosh, Math::cosh, 0.4, -2),
                unary("tanh", Functions::tanh, Math::tanh, 0.4, -2),
                unary("asinh", Functions::asinh, a -> Math.log(a + Math.sqrt(a * a + 1)), 0.4, -2),
                unary("acosh", Functions::acosh, a -> Math.log(a + Math.sqrt(a * a - 1)), 1.4),
                unary("atanh", Functions::atanh, a -> Math.log((1 + a) / (1 - a)) / 2, 0.4, -0.7),
                unary("abs", Functions::abs, Math::abs, 0.4, -2),
                unary("2^a", a -> a.constant(2).pow(a), a -> Math.pow(2, a), 0.4, -2));
    }

    @TestFactory
    Stream<DynamicTest> fixedPowers() {
        Stream<DynamicTest> whole = DoubleStream.of(-40, -3, -2, -1, 0, 1, 2, 3, 4, 5, 7, 32, 33)
                .mapToObj(p -> unary("a^" + p, a -> a.pow(p), a -> Math.pow(a, p), 0.9, -1.1));
        Stream<DynamicTest> fractional = DoubleStream.of(-1.5, -0.5, 0.3, 0.5, 1.5, 2.5)
                .mapToObj(p -> unary("a^" + p, a -> a.pow(p), a -> Math.pow(a, p), 0.4, 3));
        return Stream.concat(whole, fractional);
    }

    @TestFactory
    Stream<DynamicTest> binaryOperators() {
        return Stream.of(
                binary("plus", Expression::plus, (a, b) -> a + b),
                binary("minus", Expression::minus, (a, b) -> a - b),
                binary("times", Expression::times, (a, b) -> a * b),
                binary("dividedBy", Expression::dividedBy, (a, b) -> a / b),
                binary("pow", Expression::pow, Math::pow),
                binary("atan2", Functions::atan2, Math::atan2),
                binary("min", Functions::min, Math::min),
                binary("max", Functions::max, Math::max),
                binary("product", (a, b) -> Functions.product(a, b, a), (a, b) -> a * b * a),
                binary("dot", (a, b) -> Functions.dot(new double[] {2, -3}, a, b), (a, b) -> 2 * a - 3 * b),
                binary("if at least", (a, b) -> ifElse(a.atLeast(1), a.square(), b), (a, b) -> a >= 1 ? a * a : b),
                binary("if between", (a, b) -> ifElse(b.between(0, 1), a, b), (a, b) -> b >= 0 && b <= 1 ? a : b));
    }

    @Test
    void inverseHyperbolicFunctionsKeepTheirAccuracyAtExtremes() {
        Probe asinh = Probe.of(1, x -> Functions.asinh(x[0]));
        assertThat(asinh.objective(1e-20)).isEqualTo(1e-20);
        assertThat(asinh.objective(-1e200)).isCloseTo(-Math.log(2e200), withinPercentage(1e-12));
        assertThat(Probe.of(1, x -> Functions.acosh(x[0])).objective(1e200))
                .isCloseTo(Math.log(2e200), withinPercentage(1e-12));
        assertThat(Probe.of(1, x -> Functions.atanh(x[0])).objective(1e-20)).isEqualTo(1e-20);
    }

    /** The operand is itself nonlinear, so the chain rule is tested too. */
    private static DynamicTest unary(
            String name, UnaryOperator<Expression> operator, DoubleUnaryOperator expected, double... operands) {
        return dynamicTest(name, () -> {
            Probe probe = Probe.of(2, x -> operator.apply(x[0].times(x[1])));
            for (double operand : operands) {
                assertThat(probe.objective(operand / 2, 2))
                        .isCloseTo(expected.applyAsDouble(operand), withinPercentage(1e-11));
                probe.checkDerivatives(operand / 2, 2);
            }
        });
    }

    private static DynamicTest binary(String name, BinaryOperator<Expression> operator, DoubleBinaryOperator expected) {
        return dynamicTest(name, () -> {
            Probe probe = Probe.of(3, x -> operator.apply(x[0].times(x[2]), x[1].times(x[2])));
            for (double[] point : new double[][] {{0.7, -1.3, 1}, {1.6, 2, 1}, {0.4, 0.9, 1}}) {
                assertThat(probe.objective(point))
                        .isCloseTo(expected.applyAsDouble(point[0], point[1]), withinPercentage(1e-11));
                probe.checkDerivatives(point);
            }
            Probe.of(1, x -> operator.apply(x[0], x[0])).checkDerivatives(1.3);
        });
    }
}
