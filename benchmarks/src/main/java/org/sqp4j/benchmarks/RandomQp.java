package org.sqp4j.benchmarks;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.sqp4j.linalg.Vectors;

/**
 * A seeded, dense, strictly convex and feasible program, minimize g'x + x'Hx/2 subject to Ax = b in the first rows and
 * Ax &le; b in the others, in several variants whose g, and b if asked, differ by about one percent.
 */
final class RandomQp {
    static final int VARIANTS = 4;
    private static final double CHANGE = 0.01;

    final int size;
    final int equalityCount;
    final double[][] hessian;
    final double[][] rows;
    final double[][] gradients = new double[VARIANTS][];
    final double[][] sides = new double[VARIANTS][];

    /** Has half as many rows as variables: all of them equalities, or a fifth of them. */
    RandomQp(int size, boolean onlyEqualities, boolean movingSides) {
        Random random = new Random(size);
        this.size = size;
        rows = new double[size / 2][];
        equalityCount = onlyEqualities ? rows.length : rows.length / 5;
        hessian = positiveDefinite(size, random);
        Arrays.setAll(rows, _row -> gaussian(size, 1 / Math.sqrt(size), random));
        double[] gradient = gaussian(size, 1, random);
        double[] feasible = gaussian(size, 1, random);
        double[] side = new double[rows.length];
        Arrays.setAll(side, i -> Vectors.dot(rows[i], feasible, size) + (i < equalityCount ? 0 : random.nextDouble()));
        for (int variant = 0; variant < VARIANTS; variant++) {
            gradients[variant] = changed(gradient, random);
            sides[variant] = movingSides ? changed(side, random) : side;
        }
    }

    /** Returns BB' + I/10 for a random B, whose eigenvalues lie between 0.1 and about 4. */
    static double[][] positiveDefinite(int size, Random random) {
        double[][] root = new double[size][];
        Arrays.setAll(root, _row -> gaussian(size, 1 / Math.sqrt(size), random));
        double[][] matrix = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                matrix[i][j] = Vectors.dot(root[i], root[j], size) + (i == j ? 0.1 : 0);
                matrix[j][i] = matrix[i][j];
            }
        }
        return matrix;
    }

    private static double[] gaussian(int length, double deviation, Random random) {
        return DoubleStream.generate(() -> deviation * random.nextGaussian())
                .limit(length)
                .toArray();
    }

    private static double[] changed(double[] values, Random random) {
        return Arrays.stream(values)
                .map(value -> value + CHANGE * random.nextGaussian())
                .toArray();
    }
}
