package org.sqp4j.model.ampl;

import org.sqp4j.model.graph.Graph;
import org.sqp4j.model.graph.Operator;

/** What the numbered operators of the .nl format mean. */
final class Opcodes {
    /** The arity of an operator whose operands are counted in the file. */
    static final int COUNTED = -1;

    static final int UNSUPPORTED = 0;
    static final int SUM = 54;

    private Opcodes() {}

    static int arity(int opcode) {
        return switch (opcode) {
            case 13, 14, 15, 16, 34, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 49, 50, 51, 52, 53 -> 1;
            case 0, 1, 2, 3, 4, 5, 6, 20, 21, 22, 23, 24, 28, 29, 30, 48, 55, 57, 58 -> 2;
            case 35 -> 3;
            case 11, 12, 54, 70, 71 -> COUNTED;
            default -> UNSUPPORTED;
        };
    }

    /** Returns how to speak of an operator that is not supported. */
    static String describe(int opcode) {
        return "operator o" + opcode
                + switch (opcode) {
                    case 56 -> " (precision)";
                    case 59, 60, 61, 62, 63, 66, 67, 68, 69, 74, 75 -> " (counting)";
                    case 64 -> " (piecewise-linear term)";
                    case 65, 72, 73 -> " (symbolic or logical)";
                    default -> "";
                };
    }

    static int unary(Graph graph, int opcode, int a) {
        return opcode == 34 ? graph.not(a) : graph.apply(operator(opcode), a);
    }

    /** Also joins one more operand to a counted operator. */
    static int binary(Graph graph, int opcode, int a, int b) {
        return switch (opcode) {
            case 6 -> graph.apply(Operator.MAX, graph.apply(Operator.SUBTRACT, a, b), graph.constant(0));
            case 20, 71 -> graph.or(a, b);
            case 21, 70 -> graph.and(a, b);
            case 28 -> graph.apply(Operator.AT_MOST, b, a);
            case 29 -> graph.apply(Operator.LESS, b, a);
            case 30 -> graph.not(graph.apply(Operator.EQUAL, a, b));
            default -> graph.apply(operator(opcode), a, b);
        };
    }

    private static Operator operator(int opcode) {
        return switch (opcode) {
            case 0 -> Operator.ADD;
            case 1 -> Operator.SUBTRACT;
            case 2 -> Operator.MULTIPLY;
            case 3 -> Operator.DIVIDE;
            case 4 -> Operator.REMAINDER;
            case 5 -> Operator.POWER;
            case 11 -> Operator.MIN;
            case 12 -> Operator.MAX;
            case 13 -> Operator.FLOOR;
            case 14 -> Operator.CEIL;
            case 15 -> Operator.ABS;
            case 16 -> Operator.NEGATE;
            case 22 -> Operator.LESS;
            case 23 -> Operator.AT_MOST;
            case 24 -> Operator.EQUAL;
            case 37 -> Operator.TANH;
            case 38 -> Operator.TAN;
            case 39 -> Operator.SQRT;
            case 40 -> Operator.SINH;
            case 41 -> Operator.SIN;
            case 42 -> Operator.LOG10;
            case 43 -> Operator.LOG;
            case 44 -> Operator.EXP;
            case 45 -> Operator.COSH;
            case 46 -> Operator.COS;
            case 47 -> Operator.ATANH;
            case 48 -> Operator.ATAN2;
            case 49 -> Operator.ATAN;
            case 50 -> Operator.ASINH;
            case 51 -> Operator.ASIN;
            case 52 -> Operator.ACOSH;
            case 53 -> Operator.ACOS;
            case 55 -> Operator.QUOTIENT;
            case 57 -> Operator.ROUND;
            case 58 -> Operator.TRUNCATE;
            default -> throw new IllegalArgumentException(describe(opcode) + " has no single counterpart");
        };
    }
}
