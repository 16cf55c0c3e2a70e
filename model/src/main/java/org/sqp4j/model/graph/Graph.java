package org.sqp4j.model.graph;

import java.util.Arrays;

/**
 * Expressions as numbered nodes in flat arrays, nine bytes each. A node's operands have lower numbers than it has, so
 * a plain loop visits them in order, however deep the expression.
 */
public final class Graph {
    private byte[] operators = new byte[64];
    /** Two operand numbers, a variable's index, or a constant's bits. */
    private long[] payloads = new long[64];

    private int size;

    public int constant(double value) {
        return append(Operator.CONSTANT, Double.doubleToRawLongBits(value));
    }

    public int variable(int index) {
        return append(Operator.VARIABLE, index);
    }

    public int apply(Operator operator, int operand) {
        return append(operator, operand);
    }

    public int apply(Operator operator, int first, int second) {
        return append(operator, (long) second << Integer.SIZE | first);
    }

    /** Only the branch that is taken counts: the other may be undefined. */
    public int ifElse(int condition, int whenTrue, int whenFalse) {
        int isFalse = not(condition);
        return apply(
                Operator.ADD, apply(Operator.PICK, not(isFalse), whenTrue), apply(Operator.PICK, isFalse, whenFalse));
    }

    public int min(int a, int b) {
        return ifElse(apply(Operator.AT_MOST, a, b), a, b);
    }

    public int max(int a, int b) {
        return ifElse(apply(Operator.AT_MOST, b, a), a, b);
    }

    /** The second condition counts only if the first is true, so the first can guard its domain. */
    public int and(int first, int second) {
        return not(not(apply(Operator.PICK, first, second)));
    }

    public int or(int first, int second) {
        return not(and(not(first), not(second)));
    }

    public int not(int condition) {
        return apply(Operator.EQUAL, condition, constant(0));
    }

    public int size() {
        return size;
    }

    public Operator operator(int node) {
        return Operator.of(operators[node]);
    }

    /** Returns the first operand, or a variable's index. */
    public int first(int node) {
        return (int) payloads[node];
    }

    public int second(int node) {
        return (int) (payloads[node] >>> Integer.SIZE);
    }

    /** Returns a constant's value. */
    public double value(int node) {
        return Double.longBitsToDouble(payloads[node]);
    }

    private int append(Operator operator, long payload) {
        if (size == payloads.length) {
            operators = Arrays.copyOf(operators, size + size / 2);
            payloads = Arrays.copyOf(payloads, operators.length);
        }
        operators[size] = operator.code();
        payloads[size] = payload;
        return size++;
    }
}
