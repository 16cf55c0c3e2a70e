package org.sqp4j.model.graph;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Expressions as numbered nodes in flat arrays: ten bytes for a node, and twelve for a term of a sum. A node's operands
 * have lower numbers than it has, so a plain loop visits them in order, however deep the expression. Constants are
 * folded as they are met. Nodes never change.
 */
public final class Graph {
    /** The degree of a node that is no polynomial, or one of a higher degree than 2. */
    public static final int BEYOND_QUADRATIC = 3;

    private static final int DEGREE = 3;
    private static final int STEEP = 4;
    private static final int PARAMETRIC = 8;
    private static final int KINKED = 16;
    private static final int FOLDED_SQUARE = 32;

    private static final byte CONSTANT = Operator.CONSTANT.code();
    private static final byte SUM = Operator.SUM.code();
    private static final byte SUBTRACT = Operator.SUBTRACT.code();
    private static final byte NEGATE = Operator.NEGATE.code();
    private static final byte SCALE = Operator.SCALE.code();
    private static final byte MULTIPLY = Operator.MULTIPLY.code();

    private final Object identity = new Object();
    private byte[] operators = new byte[64];
    private byte[] traits = new byte[64];
    /** Two operands, a sum's first term and count of terms, a leaf's index, or a constant's bits. */
    private long[] payloads = new long[64];

    private int[] termNodes = new int[16];
    private double[] termCoefficients = new double[16];
    private int size;
    private int termCount;
    private int openTerm;

    /** Returns a graph of the nodes so far, to be read on any thread while this one grows. It shares their memory. */
    public Graph snapshot() {
        Graph copy = new Graph();
        copy.operators = operators;
        copy.traits = traits;
        copy.payloads = payloads;
        copy.termNodes = termNodes;
        copy.termCoefficients = termCoefficients;
        copy.size = size;
        return copy;
    }

    /** Returns an object that stands for this graph without keeping it alive. */
    public Object identity() {
        return identity;
    }

    /** Adds a node like one of another graph, whose operands have the given images in this one. */
    public int copy(Graph source, int node, IntUnaryOperator images) {
        Operator operator = source.operator(node);
        if (source.isLeaf(node)) {
            return append(operator, source.payloads[node], source.traits[node]);
        }
        int a = images.applyAsInt(source.operand(node, 0));
        if (operator == Operator.SUM || operator == Operator.SCALE) {
            for (int k = 0; k < source.operandCount(node); k++) {
                addTerm(source.coefficient(node, k), images.applyAsInt(source.operand(node, k)));
            }
            return endSum();
        }
        return operator.arity() == 1 ? apply(operator, a) : apply(operator, a, images.applyAsInt(source.second(node)));
    }

    public int constant(double value) {
        return append(Operator.CONSTANT, Double.doubleToRawLongBits(value), 0);
    }

    public int variable(int index) {
        return append(Operator.VARIABLE, index, 1);
    }

    public int parameter(int index) {
        return append(Operator.PARAMETER, index, PARAMETRIC);
    }

    public int apply(Operator operator, int a) {
        if (isConstant(a)) {
            return constant(operator.apply(value(a), 0, 0));
        }
        return append(operator, a, operator == Operator.NEGATE ? traits[a] : functionTraits(operator, traits[a]));
    }

    public int apply(Operator operator, int a, int b) {
        if (isConstant(a) && isConstant(b)) {
            boolean squared = operator == Operator.MULTIPLY ? a == b : operator == Operator.POWER && value(b) == 2;
            return append(
                    Operator.CONSTANT,
                    Double.doubleToRawLongBits(operator.apply(value(a), value(b), 0)),
                    squared ? FOLDED_SQUARE : 0);
        }
        return switch (operator) {
            case ADD, SUBTRACT -> add(operator, a, b);
            case MULTIPLY -> isConstant(a) ? scale(b, a) : isConstant(b) ? scale(a, b) : multiply(a, b);
            case DIVIDE -> isConstant(b) ? scale(a, constant(1 / value(b))) : isZero(a) ? a : function(operator, a, b);
            case POWER -> isConstant(b) ? power(a, b) : function(operator, a, b);
            case PICK -> isConstant(a) ? scale(b, a) : function(operator, a, b);
            default -> function(operator, a, b);
        };
    }

    /** Adds a term to the sum that the next {@link #endSum} makes. */
    public void addTerm(double coefficient, int node) {
        if (coefficient == 0) {
            return;
        }
        if (termCount == termNodes.length) {
            termNodes = Arrays.copyOf(termNodes, 2 * termCount);
            termCoefficients = Arrays.copyOf(termCoefficients, termNodes.length);
        }
        termNodes[termCount] = node;
        termCoefficients[termCount++] = coefficient;
    }

    /** Returns the sum of the terms added since the last sum. */
    public int endSum() {
        int first = openTerm;
        int joined = 0;
        double constant = 0;
        boolean varies = false;
        for (int term = first; term < termCount; term++) {
            int node = termNodes[term];
            joined = join(joined, traits[node]);
            varies |= !isConstant(node);
            constant += varies ? 0 : termCoefficients[term] * value(node);
        }
        if (!varies) {
            termCount = first;
            return constant(constant);
        }
        openTerm = termCount;
        return append(Operator.SUM, pair(first, termCount - first), joined);
    }

    /** Only the branch that is taken counts: the other may be undefined. */
    public int ifElse(int condition, int whenTrue, int whenFalse) {
        int isFalse = not(condition);
        return apply(
                Operator.ADD, apply(Operator.PICK, not(isFalse), whenTrue), apply(Operator.PICK, isFalse, whenFalse));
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

    public boolean isConstant(int node) {
        return operators[node] == CONSTANT;
    }

    /** Returns true for a constant, a variable and a parameter. */
    public boolean isLeaf(int node) {
        return operators[node] < SUM;
    }

    /** Returns true if the node adds up its operands, each times its {@link #coefficient}. */
    public boolean isSum(int node) {
        return operators[node] >= SUM && operators[node] <= SCALE;
    }

    public boolean isSquare(int node) {
        return operators[node] == MULTIPLY && first(node) == second(node);
    }

    /** Returns true for a constant that was written as a square, as a residual that happens to be constant is. */
    public boolean isFoldedSquare(int node) {
        return isConstant(node) && (traits[node] & FOLDED_SQUARE) != 0;
    }

    public int operandCount(int node) {
        return operators[node] == SUM ? second(node) : operator(node).arity();
    }

    public int operand(int node, int k) {
        return operators[node] == SUM ? termNodes[first(node) + k] : k == 0 ? first(node) : second(node);
    }

    public double coefficient(int sum, int k) {
        byte code = operators[sum];
        if (code == SUM) {
            return termCoefficients[first(sum) + k];
        }
        return code == SCALE ? value(second(sum)) : code == NEGATE || (code == SUBTRACT && k == 1) ? -1 : 1;
    }

    /** Returns the index of a variable or a parameter. */
    public int index(int leaf) {
        return first(leaf);
    }

    public double value(int constant) {
        return Double.longBitsToDouble(payloads[constant]);
    }

    /** Returns the degree as a polynomial in the variables, up to {@link #BEYOND_QUADRATIC}. */
    public int degree(int node) {
        return traits[node] & DEGREE;
    }

    /** Returns true if the node's slope can be infinite where its value is finite. */
    public boolean isSteep(int node) {
        return (traits[node] & STEEP) != 0;
    }

    public boolean hasParameter(int node) {
        return (traits[node] & PARAMETRIC) != 0;
    }

    /** Returns true if the node or one beneath it has a kink that depends on a variable. */
    public boolean hasKink(int node) {
        return (traits[node] & KINKED) != 0;
    }

    private int add(Operator operator, int a, int b) {
        if (isZero(b)) {
            return a;
        }
        return operator == Operator.ADD && isZero(a) ? b : append(operator, pair(a, b), join(traits[a], traits[b]));
    }

    /** Zero times anything is zero, even where that thing is undefined. */
    private int scale(int node, int factor) {
        return isZero(factor) ? factor : append(Operator.SCALE, pair(node, factor), traits[node]);
    }

    private int multiply(int a, int b) {
        int degree = Math.min(degree(a) + degree(b), BEYOND_QUADRATIC);
        return append(Operator.MULTIPLY, pair(a, b), ((traits[a] | traits[b]) & ~DEGREE) | degree);
    }

    private int power(int base, int constant) {
        double exponent = value(constant);
        if (exponent == 0 || exponent == 1 || exponent == 2) {
            return exponent == 0 ? constant(1) : exponent == 1 ? base : multiply(base, base);
        }
        int steep = exponent > 0 && exponent < 1 ? STEEP : traits[base] & STEEP;
        int others = functionTraits(Operator.POWER, traits[base]) & ~STEEP;
        return append(Operator.POWER, pair(base, constant), others | steep);
    }

    private int function(Operator operator, int a, int b) {
        return append(operator, pair(a, b), functionTraits(operator, traits[a] | traits[b]));
    }

    private static int functionTraits(Operator operator, int operands) {
        if ((operands & DEGREE) == 0) {
            return operands & PARAMETRIC;
        }
        return operands | BEYOND_QUADRATIC | (operator.isSteep() ? STEEP : 0) | (operator.hasKink() ? KINKED : 0);
    }

    private static int join(int a, int b) {
        return ((a | b) & ~DEGREE) | Math.max(a & DEGREE, b & DEGREE);
    }

    private boolean isZero(int node) {
        return isConstant(node) && value(node) == 0;
    }

    private int first(int node) {
        return (int) payloads[node];
    }

    private int second(int node) {
        return (int) (payloads[node] >>> Integer.SIZE);
    }

    private static long pair(int first, int second) {
        return (long) second << Integer.SIZE | first;
    }

    private int append(Operator operator, long payload, int nodeTraits) {
        if (size == payloads.length) {
            payloads = Arrays.copyOf(payloads, 2 * size);
            operators = Arrays.copyOf(operators, payloads.length);
            traits = Arrays.copyOf(traits, payloads.length);
        }
        operators[size] = operator.code();
        traits[size] = (byte) nodeTraits;
        payloads[size] = payload;
        return size++;
    }
}
