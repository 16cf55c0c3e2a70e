package org.sqp4j.linalg.sparse;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.SymmetricMatrix;

/** Test matrices, built densely so that they share no logic with the code under test. */
public final class Matrices {
    public static final Runnable NEVER_STOP = () -> {};

    private Matrices() {}

    public static Sparsity pattern(int rows, int columns, BiPredicate<Integer, Integer> present) {
        int[][] lists = new int[rows][];
        Arrays.setAll(
                lists,
                i -> IntStream.range(0, columns).filter(j -> present.test(i, j)).toArray());
        return Sparsity.ofRows(columns, lists);
    }

    static SymmetricMatrix symmetric(double[][] dense, int termCount) {
        Sparsity pattern = pattern(dense.length, dense.length, (i, j) -> j <= i && (j.equals(i) || dense[i][j] != 0));
        SymmetricMatrix matrix = new SymmetricMatrix(pattern, termCount);
        fill(pattern, dense, matrix.values());
        return matrix;
    }

    private static void fill(Sparsity pattern, double[][] dense, double[] values) {
        for (int row = 0; row < dense.length; row++) {
            for (int entry = pattern.start(row); entry < pattern.end(row); entry++) {
                values[entry] = dense[row][pattern.column(entry)];
            }
        }
    }

    /** Adds a multiple of one row and column to another, which keeps the inertia (Sylvester's law). */
    static void addCongruently(double[][] a, int source, double factor, int target) {
        for (int j = 0; j < a.length; j++) {
            a[target][j] += factor * a[source][j];
        }
        for (double[] row : a) {
            row[target] += factor * row[source];
        }
    }

    /** Returns the lower triangle of the Laplacian's pattern on a grid with the given side and dimensions. */
    public static Sparsity grid(int side, int dimensions) {
        int[] strides = IntStream.range(0, dimensions)
                .map(d -> (int) Math.pow(side, dimensions - 1 - d))
                .toArray();
        int[][] rows = new int[strides[0] * side][];
        Arrays.setAll(
                rows,
                i -> IntStream.concat(
                                Arrays.stream(strides)
                                        .filter(s -> i / s % side > 0)
                                        .map(s -> i - s),
                                IntStream.of(i))
                        .toArray());
        return Sparsity.ofRows(rows.length, rows);
    }

    public static void setLaplacian(SymmetricMatrix matrix, double diagonal) {
        Arrays.fill(matrix.values(), -1);
        for (int row = 0; row < matrix.size(); row++) {
            matrix.values()[matrix.pattern().end(row) - 1] = diagonal;
        }
    }

    /** Returns [weight I, A; A, 0] for a square grid's Laplacian A, which has as many negative eigenvalues as positive. */
    public static SymmetricMatrix gridSaddle(int side, double weight) {
        int n = side * side;
        int[][] rows = new int[2 * n][];
        for (int i = 0; i < n; i++) {
            int left = i % side > 0 ? i - 1 : -1;
            int right = i % side < side - 1 ? i + 1 : -1;
            rows[i] = new int[] {i};
            rows[n + i] = IntStream.of(i - side, left, i, right, i + side < n ? i + side : -1, n + i)
                    .filter(j -> j >= 0)
                    .toArray();
        }
        SymmetricMatrix matrix = new SymmetricMatrix(Sparsity.ofRows(2 * n, rows));
        Arrays.fill(matrix.values(), -1);
        for (int i = 0; i < n; i++) {
            matrix.values()[i] = weight;
            matrix.values()[matrix.pattern().find(n + i, i)] = 4;
            matrix.values()[matrix.pattern().find(n + i, n + i)] = 0;
        }
        return matrix;
    }

    public static double[] gaussian(Random random, int length) {
        double[] vector = new double[length];
        Arrays.setAll(vector, i -> random.nextGaussian());
        return vector;
    }
}
