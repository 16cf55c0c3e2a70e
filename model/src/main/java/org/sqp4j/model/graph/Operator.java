package org.sqp4j.model.graph;

/** What a node of a {@link Graph} computes. A condition is true if it is not zero; comparisons give 0 or 1. */
public enum Operator {
    CONSTANT(0),
    VARIABLE(0),
    ADD(2),
    SUBTRACT(2),
    MULTIPLY(2),
    DIVIDE(2),
    POWER(2),
    ATAN2(2),
    NEGATE(1),
    SQRT(1),
    EXP(1),
    LOG(1),
    LOG10(1),
    SIN(1),
    COS(1),
    TAN(1),
    ASIN(1),
    ACOS(1),
    ATAN(1),
    SINH(1),
    COSH(1),
    TANH(1),
    ASINH(1),
    ACOSH(1),
    ATANH(1),
    ABS(1),
    FLOOR(1),
    CEIL(1),
    LESS(2),
    AT_MOST(2),
    EQUAL(2),
    /** Its operands are a condition and a {@link #BRANCHES} node. */
    IF(2),
    /** The values of an {@link #IF} when its condition is true and when it is false. */
    BRANCHES(2);

    private final int arity;

    Operator(int arity) {
        this.arity = arity;
    }

    /** Returns the number of operands. */
    public int arity() {
        return arity;
    }
}
