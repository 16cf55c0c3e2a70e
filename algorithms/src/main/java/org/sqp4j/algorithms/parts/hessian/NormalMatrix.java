package org.sqp4j.algorithms.parts.hessian;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sqp4j.linalg.SparseMatrix;
import org.sqp4j.linalg.Sparsity;

/** Forms the lower triangle of 2 J'J for a Jacobian J, in a pattern that has the whole diagonal. */
final class NormalMatrix {
    private final Sparsity jacobian;
    private final Sparsity pattern;
    private final @Nullable Columns columns;

    /** J by columns: column j is at the positions from {@code starts[j]} to {@code starts[j + 1]}. */
    private static final class Columns {
        final int[] starts;
        final int[] rows;
        final int[] entries;
        final double[] sums;

        Columns(Sparsity pattern) {
            starts = new int[pattern.columnCount() + 1];
            rows = new int[pattern.entryCount()];
            entries = new int[rows.length];
            sums = new double[pattern.columnCount()];
            for (int entry = 0; entry < rows.length; entry++) {
                starts[pattern.column(entry) + 1]++;
            }
            Arrays.parallelPrefix(starts, Integer::sum);
            int[] next = starts.clone();
            for (int i = 0; i < pattern.rowCount(); i++) {
                for (int entry = pattern.start(i); entry < pattern.end(i); entry++) {
                    rows[next[pattern.column(entry)]] = i;
                    entries[next[pattern.column(entry)]++] = entry;
                }
            }
        }
    }

    private NormalMatrix(Sparsity jacobian, Sparsity pattern, @Nullable Columns columns) {
        this.jacobian = jacobian;
        this.pattern = pattern;
        this.columns = columns;
    }

    /** Stores the full triangle. */
    static NormalMatrix full(Sparsity jacobian) {
        return new NormalMatrix(jacobian, Sparsity.lowerTriangle(jacobian.columnCount()), null);
    }

    /** Stores the entries that the product can have, and those of another lower triangle. */
    static NormalMatrix sparse(Sparsity jacobian, Sparsity other) {
        Columns columns = new Columns(jacobian);
        int size = jacobian.columnCount();
        int[][] rows = new int[size][];
        int[] found = new int[size];
        int[] seenIn = new int[size];
        Arrays.fill(seenIn, -1);
        for (int j = 0; j < size; j++) {
            int count = 0;
            seenIn[j] = j;
            found[count++] = j;
            count = collect(other, j, j, seenIn, found, count);
            for (int position = columns.starts[j]; position < columns.starts[j + 1]; position++) {
                count = collect(jacobian, columns.rows[position], j, seenIn, found, count);
            }
            rows[j] = Arrays.copyOf(found, count);
            Arrays.sort(rows[j]);
        }
        return new NormalMatrix(jacobian, Sparsity.ofRows(size, rows), columns);
    }

    /** Appends the row's columns below j that are new to j. */
    private static int collect(Sparsity source, int row, int j, int[] seenIn, int[] found, int known) {
        int count = known;
        for (int entry = source.start(row); entry < source.end(row) && source.column(entry) < j; entry++) {
            if (seenIn[source.column(entry)] != j) {
                seenIn[source.column(entry)] = j;
                found[count++] = source.column(entry);
            }
        }
        return count;
    }

    Sparsity pattern() {
        return pattern;
    }

    void form(SparseMatrix matrix, double[] product) {
        if (columns == null) {
            formByRows(matrix.values(), product);
        } else {
            formByColumns(columns, matrix.values(), product);
        }
    }

    private void formByRows(double[] values, double[] product) {
        Arrays.fill(product, 0);
        int width = jacobian.columnCount();
        for (int i = 0; i < jacobian.rowCount(); ) {
            int start = jacobian.start(i);
            if (i + 4 <= jacobian.rowCount() && jacobian.start(i + 4) - start == 4 * width) {
                addFourFullRows(values, start, width, product);
                i += 4;
            } else {
                addRow(values, start, jacobian.end(i++), product);
            }
        }
    }

    private void addRow(double[] values, int start, int end, double[] product) {
        for (int entry = start; entry < end; entry++) {
            int offset = pattern.start(jacobian.column(entry));
            for (int other = start; other <= entry; other++) {
                product[offset + jacobian.column(other)] += 2 * values[entry] * values[other];
            }
        }
    }

    /** Most rows of a fit are full, and need neither their columns looked up nor a store each. */
    private static void addFourFullRows(double[] values, int first, int width, double[] product) {
        for (int j = first, entry = 0; j < first + width; j++) {
            double a = 2 * values[j];
            double b = 2 * values[j + width];
            double c = 2 * values[j + 2 * width];
            double d = 2 * values[j + 3 * width];
            for (int k = first; k <= j; k++) {
                product[entry++] += (a * values[k] + b * values[k + width])
                        + (c * values[k + 2 * width] + d * values[k + 3 * width]);
            }
        }
    }

    private void formByColumns(Columns transpose, double[] values, double[] product) {
        double[] sums = transpose.sums;
        for (int j = 0; j < sums.length; j++) {
            for (int position = transpose.starts[j]; position < transpose.starts[j + 1]; position++) {
                int entry = transpose.entries[position];
                for (int other = jacobian.start(transpose.rows[position]); other <= entry; other++) {
                    sums[jacobian.column(other)] += 2 * values[entry] * values[other];
                }
            }
            for (int entry = pattern.start(j); entry < pattern.end(j); entry++) {
                product[entry] = sums[pattern.column(entry)];
                sums[pattern.column(entry)] = 0;
            }
        }
    }
}
