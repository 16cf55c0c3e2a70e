package org.sqp4j.internal.evaluation;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.sqp4j.linalg.Sparsity;

/** Some rows of a Jacobian's pattern, by columns. */
final class Columns {
    final Sparsity pattern;

    /** Column j's entries are at the positions from {@code starts[j]} to {@code starts[j + 1]} of the next two. */
    final int[] starts;

    final int[] rows;
    final int[] entries;

    Columns(Sparsity pattern, IntPredicate included) {
        this.pattern = pattern;
        starts = new int[pattern.columnCount() + 1];
        for (int row = 0; row < pattern.rowCount(); row++) {
            for (int entry = pattern.start(row), end = end(row, included); entry < end; entry++) {
                starts[pattern.column(entry) + 1]++;
            }
        }
        Arrays.parallelPrefix(starts, Integer::sum);
        rows = new int[starts[pattern.columnCount()]];
        entries = new int[rows.length];
        int[] next = starts.clone();
        for (int row = 0; row < pattern.rowCount(); row++) {
            for (int entry = pattern.start(row), end = end(row, included); entry < end; entry++) {
                int position = next[pattern.column(entry)]++;
                rows[position] = row;
                entries[position] = entry;
            }
        }
    }

    private int end(int row, IntPredicate included) {
        return included.test(row) ? pattern.end(row) : 0;
    }

    boolean has(int column) {
        return starts[column] < starts[column + 1];
    }

    void clear(int column, double[] slopes, double[] curvatures) {
        for (int position = starts[column]; position < starts[column + 1]; position++) {
            slopes[entries[position]] = 0;
            curvatures[entries[position]] = 0;
        }
    }

    /** Adds a multiple of each row's change to its entry in the column. */
    void addChanges(int column, double weight, double[] values, double[] origin, double[] target) {
        for (int position = starts[column]; position < starts[column + 1]; position++) {
            target[entries[position]] += weight * (values[rows[position]] - origin[rows[position]]);
        }
    }
}
