package org.sqp4j.model.symbolic;

import static org.sqp4j.model.symbolic.Term.ONE;
import static org.sqp4j.model.symbolic.Term.ZERO;

import org.sqp4j.model.graph.Operator;

/**
 * The table of derivatives of one function node f(a, b) with respect to its operands. They are written in terms of f
 * and of each other wherever that saves a call.
 */
final class Calculus {
    private final Algebra algebra;
    private final Operator operator;
    private final Term f;
    private final Term a;
    private final Term b;
    private final double parameter;

    Calculus(Nodes nodes, Algebra algebra, int node) {
        this.algebra = algebra;
        int term = nodes.start(node);
        operator = nodes.operator(node);
        f = algebra.term(node);
        a = algebra.term(nodes.a(term));
        b = algebra.term(nodes.b(term));
        parameter = nodes.coefficient(term);
    }

    Term byA() {
        return switch (operator) {
            case RECIPROCAL -> square(f).scaled(-1);
            case POWER -> pick(b, loweredPower(1));
            case FIXED_POWER -> lower(f, parameter - 1).scaled(parameter);
            case SQRT -> algebra.reciprocal(f).scaled(0.5);
            case NORM ->
                pick(algebra.apply(Operator.SIGN, f), algebra.reciprocal(f)).scaled(0.5);
            case EXP -> f;
            case LOG -> algebra.reciprocal(a);
            case LOG10 -> algebra.reciprocal(a).scaled(1 / Math.log(10));
            case SIN -> algebra.apply(Operator.COS, a);
            case COS -> algebra.apply(Operator.SIN, a).scaled(-1);
            case TAN -> algebra.plus(ONE, square(f));
            case ASIN -> inverseRoot(oneMinusSquare(a));
            case ACOS -> inverseRoot(oneMinusSquare(a)).scaled(-1);
            case ATAN -> algebra.reciprocal(algebra.plus(ONE, square(a)));
            case ATAN2 -> algebra.divide(b, algebra.plus(square(a), square(b)));
            case SINH -> algebra.apply(Operator.COSH, a);
            case COSH -> algebra.apply(Operator.SINH, a);
            case TANH -> oneMinusSquare(f);
            case ASINH -> inverseRoot(algebra.plus(ONE, square(a)));
            case ACOSH -> inverseRoot(oneMinusSquare(a).scaled(-1));
            case ATANH -> algebra.reciprocal(oneMinusSquare(a));
            case ABS -> algebra.apply(Operator.SIGN, a);
            case REMAINDER -> ONE;
            default -> ZERO;
        };
    }

    Term byB() {
        return switch (operator) {
            case POWER -> pick(f, log(a));
            case ATAN2 -> algebra.divide(a, algebra.plus(square(a), square(b))).scaled(-1);
            case REMAINDER -> algebra.divide(algebra.plus(f, a.scaled(-1)), b);
            case PICK -> algebra.apply(Operator.GATE, a);
            default -> ZERO;
        };
    }

    Term byAa() {
        return switch (operator) {
            case RECIPROCAL -> algebra.times(f, byA()).scaled(-2);
            case POWER -> pick(algebra.times(b, algebra.plus(b, Term.constant(-1))), loweredPower(2));
            case FIXED_POWER -> lower(lower(f, parameter - 1), parameter - 2).scaled(parameter * (parameter - 1));
            case SQRT, NORM -> cube(byA()).scaled(-2);
            case EXP, SINH, COSH -> f;
            case LOG, LOG10 -> algebra.divide(byA(), a).scaled(-1);
            case SIN, COS -> f.scaled(-1);
            case TAN -> algebra.times(f, byA()).scaled(2);
            case TANH -> algebra.times(f, byA()).scaled(-2);
            case ASIN, ACOS -> algebra.times(a, cube(byA()));
            case ASINH, ACOSH -> algebra.times(a, cube(byA())).scaled(-1);
            case ATAN -> algebra.times(a, square(byA())).scaled(-2);
            case ATANH -> algebra.times(a, square(byA())).scaled(2);
            case ATAN2 -> algebra.times(byA(), byB()).scaled(2);
            default -> ZERO;
        };
    }

    Term byAb() {
        return switch (operator) {
            case POWER -> pick(loweredPower(1), algebra.plus(ONE, algebra.times(b, log(a))));
            case ATAN2 -> algebra.plus(square(byB()), square(byA()).scaled(-1));
            default -> ZERO;
        };
    }

    Term byBb() {
        return switch (operator) {
            case POWER -> pick(byB(), log(a));
            case ATAN2 -> byAa().scaled(-1);
            default -> ZERO;
        };
    }

    /** Returns a to the given exponent, from the power of a that is one higher. */
    private Term lower(Term higher, double exponent) {
        return algebra.function(Operator.LOWER_POWER, algebra.node(higher), algebra.node(a), exponent);
    }

    /** Returns a to the power b - steps, by division except at zero. */
    private Term loweredPower(int steps) {
        if (steps == 0) {
            return f;
        }
        Term atZero = algebra.apply(Operator.POWER_OF_ZERO, a, algebra.plus(b, Term.constant(-steps)));
        return algebra.plus(pick(loweredPower(steps - 1), algebra.reciprocal(a)), atZero);
    }

    /** a^b log a tends to 0 with a, so these products are zero if the first factor is. */
    private Term pick(Term first, Term second) {
        return second.isConstant() && Double.isFinite(second.coefficient())
                ? algebra.times(first, second)
                : algebra.apply(Operator.PICK, first, second);
    }

    private Term log(Term x) {
        return algebra.apply(Operator.LOG, x);
    }

    private Term inverseRoot(Term x) {
        return algebra.reciprocal(algebra.apply(Operator.SQRT, x));
    }

    private Term oneMinusSquare(Term x) {
        return algebra.plus(ONE, square(x).scaled(-1));
    }

    private Term square(Term x) {
        return algebra.times(x, x);
    }

    private Term cube(Term x) {
        return algebra.times(square(x), x);
    }
}
