package org.sqp4j.testkit;

import static org.junit.jupiter.api.Assertions.fail;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import org.sqp4j.linalg.Vectors;

/** A full matrix with textbook arithmetic, against which the results of plugins are checked. */
final class Dense {
    /** Arrays that a backend is given are longer than needed by this much. */
    private static final int SPARE = 3;

    final int rows;
    final int columns;
    private final double[] values;

    Dense(int rows, int columns, ToDoubleBiFunction<Integer, Integer> entry) {
        this.rows = rows;
        this.columns = columns;
        values = new double[rows * columns];
        Arrays.setAll(values, k -> entry.applyAsDouble(k / columns, k % columns));
    }

    static Dense of(int rows, int columns, double[] byRows) {
        return new Dense(rows, columns, (i, j) -> byRows[i * columns + j]);
    }

    static Dense random(int rows, int columns, Random random) {
        return new Dense(rows, columns, (i, j) -> random.nextGaussian());
    }

    static Dense identity(int size) {
        return new Dense(size, size, (i, j) -> i.equals(j) ? 1 : 0);
    }

    /** Returns a random positive semidefinite matrix of this rank. */
    static Dense gram(int size, int rank, Random random) {
        Dense factor = random(size, rank, random);
        return factor.times(factor.transposed());
    }

    double get(int row, int column) {
        return values[row * columns + column];
    }

    Dense transposed() {
        return new Dense(columns, rows, (i, j) -> get(j, i));
    }

    Dense times(Dense other) {
        return new Dense(rows, other.columns, (i, j) -> {
            double total = 0;
            for (int k = 0; k < columns; k++) {
                total += get(i, k) * other.get(k, j);
            }
            return total;
        });
    }

    Dense times(double factor) {
        return new Dense(rows, columns, (i, j) -> factor * get(i, j));
    }

    Dense shifted(double shift) {
        return new Dense(rows, columns, (i, j) -> get(i, j) + (i.equals(j) ? shift : 0));
    }

    Dense upperTriangle() {
        return new Dense(rows, columns, (i, j) -> j < i ? 0 : get(i, j));
    }

    /** Returns the entries by rows, followed by NaN, which spoils the work of a backend that reads too far. */
    double[] padded() {
        double[] array = blank(values.length);
        System.arraycopy(values, 0, array, 0, values.length);
        return array;
    }

    static double[] blank(int length) {
        double[] array = new double[length + SPARE];
        Arrays.fill(array, Double.NaN);
        return array;
    }

    String describe() {
        return "a matrix of order " + rows + " with entries up to " + Vectors.maxNorm(values, values.length);
    }

    void requireClose(Dense expected, String what) {
        double tolerance = 1e-10 * Vectors.maxNorm(expected.values, expected.values.length);
        for (int k = 0; k < values.length; k++) {
            if (!(Math.abs(values[k] - expected.values[k]) <= tolerance)) {
                fail("entry (" + k / columns + ", " + k % columns + ") of the " + rows + " by " + columns + " matrix "
                        + what + " is " + values[k] + " but should be " + expected.values[k]);
            }
        }
    }
}
