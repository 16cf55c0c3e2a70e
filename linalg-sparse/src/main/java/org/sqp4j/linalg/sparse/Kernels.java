package org.sqp4j.linalg.sparse;

import java.util.Arrays;

/**
 * The inner loops. Short rows have loops of their own, because the JIT shapes each loop for the lengths that it has
 * seen, and a vectorized loop is slow to start.
 */
final class Kernels {
    static final int SHORT = 16;

    private Kernels() {}

    /** Returns the length to allocate for a row. */
    static int padded(int length) {
        return (length + 3) & ~3;
    }

    /** Zeroes the start of a row of padded length. */
    static void clear(double[] row, int length) {
        if (length > SHORT) {
            Arrays.fill(row, 0, length, 0);
            return;
        }
        for (int i = 0; i < length; i += 4) {
            row[i] = 0;
            row[i + 1] = 0;
            row[i + 2] = 0;
            row[i + 3] = 0;
        }
    }

    static void scatterAdd(double[] source, int from, int length, int[] positions, int first, double[] row) {
        for (int i = 0; i < length; i++) {
            row[positions[first + i]] += source[from + i];
        }
    }

    static double largest(double[] row, int from, int to) {
        // Magnitudes compare like their bits, and integers compare faster.
        long largest = 0;
        for (int i = from; i < to; i++) {
            largest = Math.max(largest, Double.doubleToRawLongBits(row[i]) & Long.MAX_VALUE);
        }
        return Double.longBitsToDouble(largest);
    }

    /** Subtracts a combination of the chosen rows from the start of the target. */
    static void subtractCombination(
            double[][] rows, int[] chosen, double[] factors, int count, double[] target, int length) {
        int k = 0;
        if (length <= SHORT) {
            for (; k < count; k++) {
                double[] row = rows[chosen[k]];
                double factor = factors[k];
                for (int i = 0; i < length; i++) {
                    target[i] -= factor * row[i];
                }
            }
            return;
        }
        for (; k + 4 <= count; k += 4) {
            subtractFour(rows, chosen, factors, k, target, length);
        }
        for (; k < count; k++) {
            subtractOne(rows[chosen[k]], factors[k], target, length);
        }
    }

    private static void subtractFour(
            double[][] rows, int[] chosen, double[] factors, int k, double[] target, int length) {
        double[] a = rows[chosen[k]];
        double[] b = rows[chosen[k + 1]];
        double[] c = rows[chosen[k + 2]];
        double[] d = rows[chosen[k + 3]];
        double p = factors[k];
        double q = factors[k + 1];
        double r = factors[k + 2];
        double s = factors[k + 3];
        for (int i = 0; i < length; i++) {
            target[i] -= (p * a[i] + q * b[i]) + (r * c[i] + s * d[i]);
        }
    }

    private static void subtractOne(double[] row, double factor, double[] target, int length) {
        for (int i = 0; i < length; i++) {
            target[i] -= factor * row[i];
        }
    }
}
