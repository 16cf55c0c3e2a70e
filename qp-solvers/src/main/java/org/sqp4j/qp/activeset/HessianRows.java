package org.sqp4j.qp.activeset;

import java.util.Arrays;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.linalg.Vectors;

/** The Hessian as full rows, so that a product skips the vector's zeros and otherwise runs at vector speed. */
final class HessianRows {
    private static final double NOISE = 2e-15;

    private final SymmetricMatrix matrix;
    private final int size;

    /** Variables from this one on, such as artificial ones, appear at most on the diagonal. */
    private final int coupled;

    private final double[][] rows;
    private final double[] diagonal;
    private double largest;

    HessianRows(SymmetricMatrix matrix) {
        this.matrix = matrix;
        size = matrix.size();
        Sparsity pattern = matrix.pattern();
        int last = size;
        while (matrix.termCount() == 0 && last > 0 && isDiagonal(pattern, last - 1)) {
            last--;
        }
        coupled = last;
        rows = new double[coupled][];
        for (int j = 0; j < coupled; j++) {
            rows[j] = new double[coupled];
        }
        diagonal = new double[size];
    }

    private static boolean isDiagonal(Sparsity pattern, int row) {
        return pattern.start(row) == pattern.end(row) || pattern.column(pattern.start(row)) == row;
    }

    void load() {
        Sparsity pattern = matrix.pattern();
        double[] values = matrix.values();
        double most = 0;
        for (int i = 0; i < size; i++) {
            if (i < coupled && matrix.termCount() > 0) {
                Arrays.fill(rows[i], 0);
            }
            diagonal[i] = matrix.shift();
            for (int entry = pattern.start(i), end = pattern.end(i); entry < end; entry++) {
                int j = pattern.column(entry);
                most = Math.abs(values[entry]) > most ? Math.abs(values[entry]) : most;
                if (j == i) {
                    diagonal[i] += values[entry];
                } else {
                    rows[i][j] = values[entry];
                    rows[j][i] = values[entry];
                }
            }
            if (i < coupled) {
                rows[i][i] = diagonal[i];
            }
        }
        for (int k = 0; k < matrix.termCount(); k++) {
            double[] term = matrix.term(k);
            for (int i = 0; matrix.termWeights()[k] != 0 && i < size; i++) {
                Vectors.addScaled(matrix.termWeights()[k] * term[i], term, rows[i], size);
                diagonal[i] = rows[i][i];
            }
        }
        boolean modified = matrix.shift() != 0 || matrix.termCount() > 0;
        largest = modified ? Math.max(most, Vectors.maxNorm(diagonal, size)) : most;
    }

    boolean isZero() {
        return largest == 0;
    }

    double entry(int i, int j) {
        return i == j ? diagonal[i] : i < coupled && j < coupled ? rows[i][j] : 0;
    }

    void multiply(double[] vector, double[] product) {
        for (int j = 0; j < size; j++) {
            product[j] = j < coupled ? 0 : diagonal[j] * vector[j];
        }
        for (int j = 0; j < coupled; j++) {
            if (vector[j] != 0) {
                Vectors.addScaled(vector[j], rows[j], product, coupled);
            }
        }
    }

    /** Returns true if this curvature along a vector of length 1 is positive beyond rounding error. */
    boolean isPositive(double curvature, double[] unitVector) {
        return curvature > 2 * NOISE * largest || curvature > noise(unitVector);
    }

    /** Returns the size below which v'Hv could be rounding error alone. */
    double noise(double[] vector) {
        double sum = 0;
        double floor = 1e-11 * largest;
        for (int j = 0; j < size; j++) {
            sum += (Math.abs(diagonal[j]) + floor) * vector[j] * vector[j];
        }
        return NOISE * sum;
    }
}
