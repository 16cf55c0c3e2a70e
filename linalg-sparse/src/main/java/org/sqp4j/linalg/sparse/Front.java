package org.sqp4j.linalg.sparse;

import java.util.Arrays;

/**
 * A dense symmetric matrix whose rows are eliminated from the last to the first.
 *
 * <p>Each row of its lower triangle is an array of its own, so that an update runs over the same indices in every
 * array: the only kind of loop that the JIT vectorizes. An eliminated row keeps its values, which are a column of LD.
 */
final class Front {
    int size;
    /** The rows below this position are not yet eliminated. */
    int remaining;

    double[][] rows = new double[0][];
    /** The row of the whole matrix at each position. */
    int[] labels = new int[0];
    /** The diagonal of the inverse of D; zero for a zero pivot. */
    double[] inverse = new double[0];
    /** The off-diagonal entry of the inverse of D in both rows of a 2x2 pivot. */
    double[] inverseCoupling = new double[0];
    /** The other row of a 2x2 pivot, or the row itself. */
    int[] partner = new int[0];
    /** By label, the total size of the terms subtracted from each diagonal entry, which bounds its rounding error. */
    final double[] magnitudes;

    Front(int matrixSize, int capacity) {
        magnitudes = new double[matrixSize];
        grow(capacity);
    }

    void clearMagnitudes() {
        Arrays.fill(magnitudes, 0);
    }

    /** Makes this a zero matrix of the given size. */
    void reset(int newSize) {
        if (newSize > rows.length) {
            grow(Math.min(magnitudes.length, newSize + 8));
        }
        size = newSize;
        remaining = newSize;
        for (int i = 0; i < size; i++) {
            Kernels.clear(rows[i], i + 1);
        }
    }

    private void grow(int capacity) {
        int old = rows.length;
        rows = Arrays.copyOf(rows, capacity);
        for (int i = old; i < capacity; i++) {
            rows[i] = new double[Kernels.padded(i + 1)];
        }
        labels = new int[capacity];
        inverse = new double[capacity];
        inverseCoupling = new double[capacity];
        partner = new int[capacity];
    }

    /** Returns the entry of L in the column of an eliminated row. */
    double multiplier(int pivot, int position) {
        double own = inverse[pivot] * rows[pivot][position];
        return partner[pivot] == pivot ? own : own + inverseCoupling[pivot] * rows[partner[pivot]][position];
    }

    /** Exchanges a remaining row and its column with a later one. */
    void moveUp(int from, int to) {
        if (from == to) {
            return;
        }
        double[] source = rows[from];
        double[] target = rows[to];
        for (int i = 0; i < from; i++) {
            swap(source, i, target, i);
        }
        swap(source, from, target, to);
        for (int i = from + 1; i < to; i++) {
            swap(rows[i], from, target, i);
        }
        for (int i = to + 1; i < size; i++) {
            swap(rows[i], from, rows[i], to);
        }
        int label = labels[from];
        labels[from] = labels[to];
        labels[to] = label;
    }

    private static void swap(double[] a, int i, double[] b, int j) {
        double value = a[i];
        a[i] = b[j];
        b[j] = value;
    }
}
