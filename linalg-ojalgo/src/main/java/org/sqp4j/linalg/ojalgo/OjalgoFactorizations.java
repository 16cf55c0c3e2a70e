package org.sqp4j.linalg.ojalgo;

import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.ojalgo.matrix.decomposition.Cholesky;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.DenseBackend;

/**
 * Runs ojAlgo's decompositions, which work on copies in its own column-major stores. All stay on the calling thread:
 * ojAlgo's parallel ones throw if it is interrupted while they wait for their workers.
 */
final class OjalgoFactorizations implements DenseBackend.Factorizations {
    /**
     * The eigensolver judges what is negligible by the entries that it has met so far. If the first are nearly zero, as
     * at a low rank, it makes rotations from subnormal numbers, and they are not orthogonal. So it meets this first, in
     * a row and column of its own, ahead of a matrix whose largest entry is near one.
     */
    private static final double FLOOR = 1e-60;

    private @Nullable R064Store input;

    @Override
    public boolean cholesky(double[] matrix, int size) {
        if (size == 0) {
            return true;
        }
        // The variant meant for small matrices takes any size, and is the one without threads.
        Cholesky<Double> cholesky = Cholesky.R064.make(1, 1);
        if (!cholesky.decompose(load(matrix, size, 0, 1)) || !cholesky.isSPD()) {
            return false;
        }
        MatrixStore<Double> factor = cholesky.getL();
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                matrix[i * size + j] = factor.doubleValue(i, j);
            }
        }
        return Vectors.isFinite(matrix, size * size);
    }

    @Override
    public void qr(double[] matrix, int rows, int columns, double[] orthogonal) {
        HouseholderQr.factor(matrix, rows, columns, orthogonal);
    }

    @Override
    public boolean eigen(double[] matrix, int size, double[] eigenvalues) {
        if (size == 0) {
            return true;
        }
        if (!Vectors.isFinite(matrix, size * size)) {
            return false;
        }
        double unit = unit(matrix, size * size);
        R064Store store = load(matrix, size, 1, 1 / unit);
        store.set(0, 0, FLOOR);
        Eigenvalue<Double> eigen = Eigenvalue.R064.make(store, true);
        if (!eigen.decompose(store)) {
            return false;
        }
        MatrixStore<Double> values = eigen.getD();
        MatrixStore<Double> vectors = eigen.getV();
        Integer[] order = new Integer[size + 1];
        Arrays.setAll(order, k -> k);
        // The floor's eigenvector, which is the first axis, goes last and is left out.
        Arrays.sort(
                order,
                Comparator.comparingDouble(k -> Math.abs(vectors.doubleValue(0, k)) > 0.5
                        ? Double.POSITIVE_INFINITY
                        : values.doubleValue(k, k)));
        for (int k = 0; k < size; k++) {
            int source = order[k];
            eigenvalues[k] = unit * values.doubleValue(source, source);
            for (int i = 0; i < size; i++) {
                matrix[k * size + i] = vectors.doubleValue(i + 1, source);
            }
        }
        return true;
    }

    /** Returns a power of two near the largest entry. */
    private static double unit(double[] matrix, int length) {
        return Math.scalb(1.0, Math.max(-1000, Math.getExponent(Vectors.maxNorm(matrix, length))));
    }

    /** Copies a multiple of a matrix, after {@code border} rows and columns of zeros. */
    private R064Store load(double[] matrix, int size, int border, double factor) {
        int order = border + size;
        if (input == null || input.getRowDim() != order) {
            input = R064Store.FACTORY.make(order, order);
        }
        for (int i = 0; i < order; i++) {
            for (int j = 0; j < order; j++) {
                input.data[j * order + i] =
                        i < border || j < border ? 0 : factor * matrix[(i - border) * size + j - border];
            }
        }
        return input;
    }
}
