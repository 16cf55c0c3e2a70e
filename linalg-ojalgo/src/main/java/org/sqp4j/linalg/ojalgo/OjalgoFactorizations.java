package org.sqp4j.linalg.ojalgo;

import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.ojalgo.matrix.decomposition.Cholesky;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.decomposition.QR;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.DenseBackend;

/** Runs ojAlgo's decompositions, which work on copies in its own column-major stores. */
final class OjalgoFactorizations implements DenseBackend.Factorizations {
    private @Nullable R064Store input;

    @Override
    public boolean cholesky(double[] matrix, int size) {
        if (size == 0) {
            return true;
        }
        R064Store store = load(matrix, size, size, 1);
        Cholesky<Double> cholesky = Cholesky.R064.make(store);
        if (!cholesky.decompose(store) || !cholesky.isSPD()) {
            return false;
        }
        unload(cholesky.getL(), size, size, 1, matrix);
        return Vectors.isFinite(matrix, size * size);
    }

    @Override
    public void qr(double[] matrix, int rows, int columns, double[] orthogonal) {
        if (columns == 0) {
            unload(R064Store.FACTORY.makeIdentity(rows), rows, rows, 1, orthogonal);
            return;
        }
        double unit = unit(matrix, rows * columns);
        R064Store store = load(matrix, rows, columns, 1 / unit);
        QR<Double> qr = QR.R064.make(store, true);
        qr.decompose(store);
        unload(qr.getR(), columns, columns, unit, matrix);
        unload(qr.getQ().transpose(), rows, rows, 1, orthogonal);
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
        R064Store store = load(matrix, size, size, 1 / unit);
        Eigenvalue<Double> eigen = Eigenvalue.R064.make(store, true);
        if (!eigen.decompose(store)) {
            return false;
        }
        MatrixStore<Double> values = eigen.getD();
        MatrixStore<Double> vectors = eigen.getV();
        Integer[] order = new Integer[size];
        Arrays.setAll(order, k -> k);
        Arrays.sort(order, Comparator.comparingDouble(k -> values.doubleValue(k, k)));
        for (int k = 0; k < size; k++) {
            int source = order[k];
            eigenvalues[k] = unit * values.doubleValue(source, source);
            for (int i = 0; i < size; i++) {
                matrix[k * size + i] = vectors.doubleValue(i, source);
            }
        }
        return true;
    }

    /** Returns a power of two near the largest entry. ojAlgo's reflections drop what is small beside one. */
    private static double unit(double[] matrix, int length) {
        return Math.scalb(1.0, Math.max(-1000, Math.getExponent(Vectors.maxNorm(matrix, length))));
    }

    private R064Store load(double[] matrix, int rows, int columns, double factor) {
        if (input == null || input.getRowDim() != rows || input.getColDim() != columns) {
            input = R064Store.FACTORY.make(rows, columns);
        }
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                input.data[j * rows + i] = factor * matrix[i * columns + j];
            }
        }
        return input;
    }

    private static void unload(MatrixStore<Double> source, int rows, int columns, double factor, double[] target) {
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                target[i * columns + j] = factor * source.doubleValue(i, j);
            }
        }
    }
}
