package org.sqp4j.model.graph;

/**
 * What a node computes from its operands a and b and its parameter p. A condition is true if it is not zero;
 * comparisons give 0 or 1, or NaN if an operand is undefined.
 */
public enum Operator {
    CONSTANT(0),
    VARIABLE(0),
    PARAMETER(0),
    /** Any number of operands, each with a coefficient. */
    SUM(0),
    ADD(2),
    SUBTRACT(2),
    NEGATE(1),
    /** a times a constant. */
    SCALE(1),
    MULTIPLY(2),
    DIVIDE(2),
    RECIPROCAL(1),
    POWER(2),
    /** a to the power p. */
    FIXED_POWER(1),
    /** b to the power p, given that a is b to the power p + 1; a division is much cheaper than a power. */
    LOWER_POWER(2),
    /** a to the power b if a is zero, and otherwise zero. */
    POWER_OF_ZERO(2),
    SQRT(1),
    /** The root of a sum of squares, whose slope at zero is taken to be zero. */
    NORM(1),
    EXP(1),
    LOG(1),
    LOG10(1),
    SIN(1),
    COS(1),
    TAN(1),
    ASIN(1),
    ACOS(1),
    ATAN(1),
    ATAN2(2),
    SINH(1),
    COSH(1),
    TANH(1),
    ASINH(1),
    ACOSH(1),
    ATANH(1),
    ABS(1),
    MIN(2),
    MAX(2),
    SIGN(1),
    FLOOR(1),
    CEIL(1),
    REMAINDER(2),
    /** a divided by b, without the fraction. */
    QUOTIENT(2),
    /** a rounded to b decimal places. */
    ROUND(2),
    /** a cut to b decimal places. */
    TRUNCATE(2),
    LESS(2),
    AT_MOST(2),
    EQUAL(2),
    /** a times b, but zero if a is zero, whatever b is. */
    PICK(2),
    /** a, with zero turned into the minus zero that marks a path as unused. */
    GATE(1);

    private static final Operator[] ALL = values();
    /** Above this, adding 1 to a square changes nothing, and further up the square would overflow. */
    private static final double LARGE = 1e9;

    private final int arity;

    Operator(int arity) {
        this.arity = arity;
    }

    /** Returns the operator with the given {@link #code()}. */
    public static Operator of(int code) {
        return ALL[code];
    }

    /** Returns a number that stands for this operator in flat arrays. */
    @SuppressWarnings("EnumOrdinal") // Codes never leave the process.
    public byte code() {
        return (byte) ordinal();
    }

    /** Returns the number of operands. */
    public int arity() {
        return arity;
    }

    /** Returns true if the slope can be infinite where the value is finite, as that of a root is at zero. */
    public boolean isSteep() {
        return this == SQRT || this == POWER || this == ASIN || this == ACOS || this == ACOSH;
    }

    /** Returns true if the function is piecewise constant. */
    public boolean isStep() {
        return switch (this) {
            case FLOOR, CEIL, QUOTIENT, ROUND, TRUNCATE, SIGN, LESS, AT_MOST, EQUAL -> true;
            default -> false;
        };
    }

    /** Returns true if the slope jumps somewhere. */
    public boolean hasKink() {
        return this == ABS || this == MIN || this == MAX || this == NORM;
    }

    /** Returns the operator's value. */
    public double apply(double a, double b, double p) {
        return switch (this) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case NEGATE -> -a;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case RECIPROCAL -> 1 / a;
            case POWER -> Math.pow(a, b);
            case FIXED_POWER -> Math.pow(a, p);
            case LOWER_POWER -> Math.abs(a) >= Double.MIN_NORMAL && Double.isFinite(a) ? a / b : Math.pow(b, p);
            case POWER_OF_ZERO -> a == 0 ? Math.pow(0, b) : 0;
            case SQRT, NORM -> Math.sqrt(a);
            case EXP -> Math.exp(a);
            case LOG -> Math.log(a);
            case LOG10 -> Math.log10(a);
            case SIN -> Math.sin(a);
            case COS -> Math.cos(a);
            case TAN -> Math.tan(a);
            case ASIN -> Math.asin(a);
            case ACOS -> Math.acos(a);
            case ATAN -> Math.atan(a);
            case ATAN2 -> Math.atan2(a, b);
            case SINH -> Math.sinh(a);
            case COSH -> Math.cosh(a);
            case TANH -> Math.tanh(a);
            case ASINH -> Math.copySign(asinh(Math.abs(a)), a);
            case ACOSH -> acosh(a);
            case ATANH -> (Math.log1p(a) - Math.log1p(-a)) / 2;
            case ABS -> Math.abs(a);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case SIGN -> Math.signum(a);
            case FLOOR -> Math.floor(a);
            case CEIL -> Math.ceil(a);
            case REMAINDER -> a % b;
            case QUOTIENT -> Decimals.whole(a / b);
            case ROUND -> Decimals.round(a, b);
            case TRUNCATE -> Decimals.truncate(a, b);
            case LESS -> truth(a < b, a, b);
            case AT_MOST -> truth(a <= b, a, b);
            case EQUAL -> truth(a == b, a, b);
            case PICK -> a == 0 ? 0 : a * b;
            case GATE -> a == 0 ? -0.0 : a;
            case CONSTANT, VARIABLE, PARAMETER, SUM, SCALE -> throw new IllegalStateException(this + " is no function");
        };
    }

    private static double truth(boolean holds, double a, double b) {
        if (Double.isNaN(a) || Double.isNaN(b)) {
            return Double.NaN;
        }
        return holds ? 1 : 0;
    }

    private static double asinh(double a) {
        return a > LARGE ? Math.log(a) + Math.log(2) : Math.log1p(a + a * a / (1 + Math.sqrt(1 + a * a)));
    }

    private static double acosh(double a) {
        return a > LARGE ? Math.log(a) + Math.log(2) : Math.log1p(a - 1 + Math.sqrt(a - 1) * Math.sqrt(a + 1));
    }
}
