package org.sqp4j.linalg;

import java.util.Arrays;

/** A matrix with a fixed pattern and values that are changed in place. */
public final class SparseMatrix {
    private final Sparsity pattern;
    private final double[] values;

    /** Creates a zero matrix. */
    public SparseMatrix(Sparsity pattern) {
        this.pattern = pattern;
        this.values = new double[pattern.entryCount()];
    }

    /** Returns the pattern. */
    public Sparsity pattern() {
        return pattern;
    }

    /** Returns the values themselves, not a copy, in the pattern's order. */
    public double[] values() {
        return values;
    }

    /** Returns the product of one row with a vector. */
    public double rowDot(int row, double[] vector) {
        int[] columns = pattern.columns;
        double sum = 0;
        for (int entry = pattern.start(row), end = pattern.end(row); entry < end; entry++) {
            sum += values[entry] * vector[columns[entry]];
        }
        return sum;
    }

    /** Returns the largest magnitude in one row. */
    public double rowMax(int row) {
        double largest = 0;
        for (int entry = pattern.start(row), end = pattern.end(row); entry < end; entry++) {
            double size = Math.abs(values[entry]);
            largest = size > largest ? size : largest;
        }
        return largest;
    }

    /** Adds a multiple of one row to a vector. */
    public void addRow(int row, double factor, double[] target) {
        int[] columns = pattern.columns;
        for (int entry = pattern.start(row), end = pattern.end(row); entry < end; entry++) {
            target[columns[entry]] += factor * values[entry];
        }
    }

    /** Writes this matrix times a vector. */
    public void multiply(double[] vector, double[] product) {
        for (int row = 0; row < pattern.rowCount(); row++) {
            product[row] = rowDot(row, vector);
        }
    }

    /** Adds {@code factor} times this matrix's transpose times a vector to {@code target}. */
    public void addTransposed(double factor, double[] vector, double[] target) {
        int width = pattern.columnCount();
        boolean tall = pattern.rowCount() > 100L * width;
        for (int row = 0; row < pattern.rowCount(); row++) {
            if (tall && row + 4 <= pattern.rowCount() && pattern.start(row + 4) - pattern.start(row) == 4 * width) {
                addFourFullRows(row, factor, vector, target);
                row += 3;
            } else if (vector[row] != 0) {
                addRow(row, factor * vector[row], target);
            }
        }
    }

    /** In a tall matrix, such as a fit's Jacobian, each store to the short target would wait for the one before. */
    private void addFourFullRows(int row, double factor, double[] vector, double[] target) {
        int width = pattern.columnCount();
        double a = factor * vector[row];
        double b = factor * vector[row + 1];
        double c = factor * vector[row + 2];
        double d = factor * vector[row + 3];
        for (int j = 0, k = pattern.start(row); j < width; j++, k++) {
            target[j] +=
                    (a * values[k] + b * values[k + width]) + (c * values[k + 2 * width] + d * values[k + 3 * width]);
        }
    }

    /** Writes the matrix in full, row by row, at the start of {@code dense}. */
    public void toDense(double[] dense) {
        int width = pattern.columnCount();
        Arrays.fill(dense, 0, pattern.rowCount() * width, 0);
        for (int row = 0; row < pattern.rowCount(); row++) {
            for (int entry = pattern.start(row); entry < pattern.end(row); entry++) {
                dense[row * width + pattern.column(entry)] = values[entry];
            }
        }
    }
}
