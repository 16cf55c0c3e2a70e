package org.sqp4j.model.chainrule;

import org.sqp4j.model.tape.Zeros;

/** Adds up multiples of sparse rows in a dense array, whose entries are reset to {@link Zeros#UNUSED} between sums. */
final class Rows {
    private Rows() {}

    /** Adds a multiple of the entries in a range, as far as a column. The range's columns increase. */
    static void add(
            double factor, int[] columns, double[] entries, int from, int to, int limit, double[] work, Zeros zeros) {
        if (from == to) {
            return;
        }
        int offset = columns[from] - from;
        if (zeros != Zeros.NONE) {
            for (int k = from; k < to && columns[k] <= limit; k++) {
                work[columns[k]] += zeros.times(factor, entries[k]);
            }
        } else if (columns[to - 1] - offset == to - 1) {
            for (int k = from, end = Math.min(to, limit - offset + 1); k < end; k++) {
                work[k + offset] += factor * entries[k];
            }
        } else {
            for (int k = from; k < to && columns[k] <= limit; k++) {
                work[columns[k]] += factor * entries[k];
            }
        }
    }

    /** Moves a sum into the range that holds its columns. */
    static void take(int[] columns, double[] entries, int from, int to, double[] work) {
        for (int k = from; k < to; k++) {
            entries[k] = work[columns[k]];
            work[columns[k]] = Zeros.UNUSED;
        }
    }
}
