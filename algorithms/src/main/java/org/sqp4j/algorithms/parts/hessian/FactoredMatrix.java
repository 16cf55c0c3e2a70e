package org.sqp4j.algorithms.parts.hessian;

import java.util.Arrays;
import org.sqp4j.linalg.GivensRotation;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.linalg.Vectors;

/**
 * A positive definite matrix B kept together with its Cholesky factor, B = R'R, through BFGS updates that cost O(n^2).
 * The factor is the master copy: rounding cannot make it indefinite.
 */
final class FactoredMatrix {
    /** The entries of B are recomputed from R once cancellation may have cost them this factor in accuracy. */
    private static final double CANCELLATION = 1e4;

    final SymmetricMatrix matrix;
    private final int size;
    private final double[] factor;
    private final double[] largestDiagonal;
    private final double[] image;
    private final GivensRotation rotation = new GivensRotation();
    private final double[] row;

    FactoredMatrix(int size) {
        this.size = size;
        matrix = new SymmetricMatrix(Sparsity.lowerTriangle(size));
        factor = new double[size * size];
        largestDiagonal = new double[size];
        image = new double[size];
        row = new double[size];
        matrix.setFactor(factor);
    }

    void setIdentity() {
        Arrays.fill(factor, 0);
        Arrays.fill(matrix.values(), 0);
        Arrays.fill(largestDiagonal, 1);
        for (int j = 0; j < size; j++) {
            factor[j * size + j] = 1;
            matrix.values()[diagonal(j)] = 1;
        }
    }

    /** Becomes LL' for a lower triangular L stored in full. */
    void setFromLowerFactor(double[] lower) {
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                factor[i * size + j] = lower[j * size + i];
            }
        }
        recomputeEntries();
    }

    void scale(double multiple) {
        multiply(factor, Math.sqrt(multiple));
        multiply(matrix.values(), multiple);
        multiply(largestDiagonal, multiple);
    }

    /** Scales rows and columns alike, so that the diagonal has each positive one of these entries. Overwrites them. */
    void scaleToDiagonal(double[] entries) {
        double[] values = matrix.values();
        for (int i = 0, start = 0; i < size; start += ++i) {
            entries[i] = entries[i] > 0 ? Math.sqrt(entries[i] / values[start + i]) : 1;
            for (int j = 0; j <= i; j++) {
                values[start + j] *= entries[i] * entries[j];
                factor[j * size + i] *= entries[i];
            }
            largestDiagonal[i] *= entries[i] * entries[i];
        }
    }

    private static void multiply(double[] values, double multiple) {
        for (int k = 0; k < values.length; k++) {
            values[k] *= multiple;
        }
    }

    /** Writes Bs and returns s'Bs. */
    double apply(double[] step, double[] product) {
        Arrays.fill(product, 0);
        for (int i = 0; i < size; i++) {
            double sum = 0;
            for (int j = i; j < size; j++) {
                sum += factor[i * size + j] * step[j];
            }
            image[i] = sum;
            for (int j = i; j < size; j++) {
                product[j] += sum * factor[i * size + j];
            }
        }
        return Vectors.dot(image, image, size);
    }

    /**
     * Adds yy'/s'y - Bs(Bs)'/s'Bs, for the s last given to {@link #apply}. With u = Rs/|Rs|, the result is M'M for
     * M = R + u (y/sqrt(s'y) - R'u)', and two sweeps of rotations make M triangular again.
     */
    void update(double[] change, double curvature, double[] product, double predictedCurvature) {
        double length = Math.sqrt(predictedCurvature);
        double gain = 1 / Math.sqrt(curvature);
        for (int i = size - 1; i > 0; i--) {
            image[i - 1] = rotateRows(i - 1, image[i - 1], image[i]);
        }
        double sign = image[0] / length;
        for (int j = 0; j < size; j++) {
            factor[j] += sign * (gain * change[j] - product[j] / length);
        }
        for (int i = 0; i + 1 < size; i++) {
            rotateRows(i, factor[i * size + i], factor[(i + 1) * size + i]);
            factor[(i + 1) * size + i] = 0;
        }
        factor[factor.length - 1] = Math.abs(factor[factor.length - 1]);
        updateEntries(change, 1 / curvature, product, 1 / predictedCurvature);
    }

    /** Applies to rows i and i + 1 the rotation that takes (a, b) to (r, 0) with r positive, and returns r. */
    private double rotateRows(int i, double a, double b) {
        double length = rotation.set(a, b);
        rotation.apply(factor, i * size + i, (i + 1) * size + i, size - i);
        return length;
    }

    private void updateEntries(double[] added, double addedWeight, double[] removed, double removedWeight) {
        double[] values = matrix.values();
        boolean cancelled = false;
        for (int i = 0, start = 0; i < size; start += ++i) {
            double plus = addedWeight * added[i];
            double minus = removedWeight * removed[i];
            for (int j = 0; j <= i; j++) {
                values[start + j] += plus * added[j] - minus * removed[j];
            }
            double own = values[start + i];
            largestDiagonal[i] = own > largestDiagonal[i] ? own : largestDiagonal[i];
            cancelled |= own * CANCELLATION < largestDiagonal[i];
        }
        if (cancelled) {
            recomputeEntries();
        }
    }

    private void recomputeEntries() {
        for (int i = 0, start = 0; i < size; start += ++i) {
            Arrays.fill(row, 0, i + 1, 0);
            for (int k = 0; k <= i; k++) {
                double weight = factor[k * size + i];
                for (int j = k; j <= i; j++) {
                    row[j] += weight * factor[k * size + j];
                }
            }
            System.arraycopy(row, 0, matrix.values(), start, i + 1);
            largestDiagonal[i] = row[i];
        }
    }

    /** Returns false once a pivot of R has vanished beside its column, or overflowed. */
    boolean isUsable() {
        for (int j = 0; j < size; j++) {
            double pivot = factor[j * size + j];
            if (!(pivot * pivot > 1e-26 * matrix.values()[diagonal(j)] && pivot > 1e-100 && pivot < 1e100)) {
                return false;
            }
        }
        return true;
    }

    private static int diagonal(int j) {
        return j * (j + 3) / 2;
    }
}
