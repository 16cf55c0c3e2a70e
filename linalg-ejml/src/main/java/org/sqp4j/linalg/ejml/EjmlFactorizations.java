package org.sqp4j.linalg.ejml;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.ejml.dense.row.decomposition.eig.SymmetricQRAlgorithmDecomposition_DDRM;
import org.ejml.dense.row.decomposition.qr.QRDecompositionHouseholderColumn_DDRM;
import org.jspecify.annotations.Nullable;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.DenseBackend;

/** Runs EJML's decompositions on the caller's arrays, which already have EJML's layout. */
final class EjmlFactorizations implements DenseBackend.Factorizations {
    private @Nullable DMatrixRMaj view;
    private @Nullable CholeskyDecompositionInner_DDRM cholesky;
    private @Nullable QRDecompositionHouseholderColumn_DDRM qr;
    private @Nullable SymmetricQRAlgorithmDecomposition_DDRM eigen;
    private int[] order = {};

    @Override
    public boolean cholesky(double[] matrix, int size) {
        if (cholesky == null) {
            cholesky = new CholeskyDecompositionInner_DDRM(true);
        }
        // EJML lets NaN through, and any NaN reaches the last pivot.
        return size == 0 || (cholesky.decompose(view(matrix, size, size)) && Double.isFinite(matrix[size * size - 1]));
    }

    @Override
    public void qr(double[] matrix, int rows, int columns, double[] orthogonal) {
        if (columns == 0) {
            Arrays.fill(orthogonal, 0, rows * rows, 0);
            for (int i = 0; i < rows; i++) {
                orthogonal[i * rows + i] = 1;
            }
            return;
        }
        if (qr == null) {
            qr = new QRDecompositionHouseholderColumn_DDRM();
        }
        // The result only says whether a column was zero; the factors are complete either way.
        qr.decompose(view(matrix, rows, columns));
        qr.getR(view(matrix, columns, columns), true);
        CommonOps_DDRM.transpose(qr.getQ(view(orthogonal, rows, rows), false));
    }

    @Override
    public boolean eigen(double[] matrix, int size, double[] eigenvalues) {
        if (!Vectors.isFinite(matrix, size * size)) {
            return false;
        }
        // EJML's decomposition keeps its largest matrix of vectors, and then fails on a smaller one.
        if (eigen == null || order.length != size) {
            order = new int[size];
            eigen = new SymmetricQRAlgorithmDecomposition_DDRM(new FlushedTridiagonal(), true);
            eigen.setComputeVectorsWithValues(true);
        }
        // A power of two scales without rounding.
        double unit = Math.scalb(1.0, Math.max(-1000, Math.getExponent(Vectors.maxNorm(matrix, size * size))));
        for (int k = 0; k < size * size; k++) {
            matrix[k] /= unit;
        }
        if (size > 0 && !eigen.decompose(view(matrix, size, size))) {
            return false;
        }
        for (int k = 0; k < size; k++) {
            double value = unit * eigen.getEigenvalue(k).real;
            int place = k;
            for (; place > 0 && eigenvalues[place - 1] > value; place--) {
                eigenvalues[place] = eigenvalues[place - 1];
                order[place] = order[place - 1];
            }
            eigenvalues[place] = value;
            order[place] = k;
        }
        for (int k = 0; k < size; k++) {
            System.arraycopy(eigen.getEigenVector(order[k]).data, 0, matrix, k * size, size);
        }
        return true;
    }

    // The transposed solves keep their defaults, which read the matrix row by row.

    @Override
    public void solveLower(double[] matrix, int size, double[] vector) {
        TriangularSolver_DDRM.solveL(matrix, vector, size);
    }

    @Override
    public void solveUpper(double[] matrix, int size, double[] vector) {
        TriangularSolver_DDRM.solveU(matrix, vector, size);
    }

    private DMatrixRMaj view(double[] data, int rows, int columns) {
        if (view == null) {
            view = new DMatrixRMaj();
        }
        view.data = data;
        view.numRows = rows;
        view.numCols = columns;
        return view;
    }
}
