package org.sqp4j.model.tape;

import org.sqp4j.model.graph.IntList;
import org.sqp4j.model.graph.Operator;

/**
 * Runs a tape for many instances at once. Each slot is a column with a lane for each instance, and each instruction is
 * one of a few short loops, which the JVM compiles early and to vector instructions. Every lane gets the same bits as
 * from {@link Tape#run}.
 */
public final class ColumnLoops {
    /** The most lanes that a column may have. A few hundred columns of this length stay in the cache. */
    public static final int MAX_LANES = 256;

    private static final double[] ZEROS = new double[MAX_LANES];

    private ColumnLoops() {}

    /** Fills the tape's columns. Those of functions are left as they are if they are known to be right already. */
    public static void run(Tape tape, double[][] columns, int lanes, boolean functionsKnown) {
        int[] code = tape.code;
        double[] coefficients = tape.coefficients;
        int slot = tape.firstSlot;
        double[] sum = ZEROS;
        int i = 0;
        while (i < tape.firstOutput) {
            double[] result = columns[slot];
            double[] a = columns[code[3 * i]];
            double[] b = columns[code[3 * i + 1]];
            int action = code[3 * i + 2];
            if (action == Tape.CONTINUE) {
                i++;
                double[] c = columns[code[3 * i]];
                double[] d = columns[code[3 * i + 1]];
                addTwo(sum, coefficients[i - 1], a, b, coefficients[i], c, d, result, lanes);
            } else if (action == Tape.STORE) {
                addOne(sum, coefficients[i], a, b, result, lanes);
            } else if (!functionsKnown) {
                call(action, a, b, coefficients[i], result, lanes);
            }
            boolean complete = code[3 * i++ + 2] != Tape.CONTINUE;
            sum = complete ? ZEROS : result;
            slot += complete ? 1 : 0;
        }
    }

    /** Adds an output of each lane to {@code result[positions[from + lane]]}, and returns their sum. */
    public static double scatter(
            Tape tape, int output, double[][] columns, int lanes, int[] positions, int from, double[] result) {
        int i = tape.firstOutput + output;
        double coefficient = tape.coefficients[i];
        double[] a = columns[tape.code[3 * i]];
        double[] b = columns[tape.code[3 * i + 1]];
        double sum = 0;
        for (int lane = 0; lane < lanes; lane++) {
            double value = coefficient * a[lane] * b[lane];
            result[positions[from + lane]] += value;
            sum += value;
        }
        return sum;
    }

    /** Returns the sum of an output over the lanes. */
    public static double total(Tape tape, int output, double[][] columns, int lanes) {
        int i = tape.firstOutput + output;
        double coefficient = tape.coefficients[i];
        double[] a = columns[tape.code[3 * i]];
        double[] b = columns[tape.code[3 * i + 1]];
        double sum = 0;
        for (int lane = 0; lane < lanes; lane++) {
            sum += coefficient * a[lane] * b[lane];
        }
        return sum;
    }

    /** Lists the slots that hold functions, which are expensive to compute again. */
    public static void listFunctions(Tape tape, IntList slots) {
        int slot = tape.firstSlot;
        for (int i = 0; i < tape.firstOutput; i++) {
            if (tape.code[3 * i + 2] >= 0) {
                slots.add(slot);
            }
            slot += tape.code[3 * i + 2] == Tape.CONTINUE ? 0 : 1;
        }
    }

    /** Makes the columns of a tape that no other follows. A slot takes over the column of one that is read no more. */
    public static void allocateLast(Tape tape, double[][] columns, int lanes) {
        int[] code = tape.code;
        int[] lastRead = new int[tape.slotCount()];
        for (int i = 0; i < tape.coefficients.length; i++) {
            lastRead[code[3 * i]] = i;
            lastRead[code[3 * i + 1]] = i;
        }
        IntList free = new IntList();
        int slot = tape.firstSlot;
        for (int i = 0; i < tape.firstOutput; i++) {
            if (i == 0 || code[3 * i - 1] != Tape.CONTINUE) {
                columns[slot++] = free.size() > 0 ? columns[free.pop()] : new double[lanes];
            }
            for (int k = 0; k < 2; k++) {
                int operand = code[3 * i + k];
                if (operand >= tape.firstSlot && lastRead[operand] == i) {
                    free.add(operand);
                    lastRead[operand] = -1;
                }
            }
        }
    }

    private static void addOne(double[] sum, double p, double[] a, double[] b, double[] result, int lanes) {
        for (int lane = 0; lane < lanes; lane++) {
            result[lane] = sum[lane] + p * a[lane] * b[lane];
        }
    }

    private static void addTwo(
            double[] sum,
            double p,
            double[] a,
            double[] b,
            double q,
            double[] c,
            double[] d,
            double[] result,
            int lanes) {
        for (int lane = 0; lane < lanes; lane++) {
            result[lane] = sum[lane] + p * a[lane] * b[lane] + q * c[lane] * d[lane];
        }
    }

    private static void call(int action, double[] a, double[] b, double parameter, double[] result, int lanes) {
        if (action == Operator.RECIPROCAL.code()) {
            invert(a, result, lanes);
            return;
        }
        for (int lane = 0; lane < lanes; lane++) {
            result[lane] = Tape.call(action, a[lane], b[lane], parameter);
        }
    }

    private static void invert(double[] a, double[] result, int lanes) {
        for (int lane = 0; lane < lanes; lane++) {
            result[lane] = 1 / a[lane] + 0.0;
        }
    }
}
