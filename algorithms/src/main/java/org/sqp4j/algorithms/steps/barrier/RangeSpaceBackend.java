package org.sqp4j.algorithms.steps.barrier;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.DenseBackend;
import org.sqp4j.spi.Resources;
import org.sqp4j.spi.SparseBackend;

/**
 * Factors a KKT matrix with a full Hessian on the dense backend, by the range-space method: for [A J'; J -C], it takes the
 * Cholesky factors of A = LL' and of the Schur complement C + W'W, where W = L^-1 J'. Any matrix for which one of them
 * fails, or is not accurate enough, goes to the sparse backend, which pivots.
 */
record RangeSpaceBackend(Resources resources) implements SparseBackend {
    @Override
    public String id() {
        return "range-space";
    }

    @Override
    public String description() {
        return "Two Cholesky factorizations on the dense backend";
    }

    /** Returns true if the Hessian is full, and the Schur complement is no larger than it. */
    static boolean suits(Sparsity hessian, int rowCount) {
        long size = hessian.rowCount();
        return hessian.entryCount() == size * (size + 1) / 2 && rowCount <= size;
    }

    @Override
    public Factorization analyze(Sparsity lowerTriangle, int positiveCount, Runnable checkpoint) {
        return new Factors(resources, lowerTriangle, positiveCount);
    }

    private static final class Factors implements Factorization {
        /** A pivot of the Schur complement below this share of its diagonal entry shows nearly dependent rows. */
        private static final double DEPENDENT = 1e-10;

        private final Resources resources;
        private final DenseBackend.Factorizations dense;
        private final Sparsity pattern;
        private final int n;
        private final int m;
        private final double[] primal;
        private final double[][] columns;
        private final double[] schur;
        private final double[] dual;
        private @Nullable Factorization sparse;
        /** The sparse factorization, while it is the one in use. */
        private @Nullable Factorization pivoted;

        private boolean inaccurate;

        Factors(Resources resources, Sparsity pattern, int variableCount) {
            this.resources = resources;
            this.pattern = pattern;
            dense = resources.denseBackend().create();
            n = variableCount;
            m = pattern.rowCount() - n;
            primal = new double[n * n];
            columns = new double[m][n];
            schur = new double[m * m];
            dual = new double[m];
        }

        @Override
        public boolean factor(double[] values) {
            pivoted = null;
            if (!inaccurate && factorPrimal(values) && factorSchur(values)) {
                return true;
            }
            sparse = sparse != null ? sparse : resources.sparseBackend().analyze(pattern, n, resources::checkpoint);
            pivoted = sparse;
            return sparse.factor(values);
        }

        private boolean factorPrimal(double[] values) {
            for (int j = 0, entry = 0; j < n; j++) {
                for (int k = 0; k <= j; k++, entry++) {
                    primal[j * n + k] = values[entry];
                    primal[k * n + j] = values[entry];
                }
            }
            return dense.cholesky(primal, n);
        }

        private boolean factorSchur(double[] values) {
            for (int i = 0; i < m; i++) {
                resources.checkpoint();
                int diagonal = pattern.end(n + i) - 1;
                Arrays.fill(columns[i], 0);
                for (int entry = pattern.start(n + i); entry < diagonal; entry++) {
                    columns[i][pattern.column(entry)] = values[entry];
                }
                dense.solveLower(primal, n, columns[i]);
                for (int k = 0; k <= i; k++) {
                    schur[i * m + k] = Vectors.dot(columns[i], columns[k], n) - (k == i ? values[diagonal] : 0);
                    schur[k * m + i] = schur[i * m + k];
                }
                dual[i] = schur[i * m + i];
            }
            boolean regular = dense.cholesky(schur, m);
            for (int i = 0; i < m; i++) {
                regular &= schur[i * m + i] * schur[i * m + i] > DEPENDENT * dual[i];
            }
            return regular;
        }

        @Override
        public int negativeCount() {
            return pivoted != null ? pivoted.negativeCount() : m;
        }

        @Override
        public int zeroCount() {
            return pivoted != null ? pivoted.zeroCount() : 0;
        }

        @Override
        public void solve(double[] vector) {
            if (pivoted != null) {
                pivoted.solve(vector);
                return;
            }
            dense.solveLower(primal, n, vector);
            for (int i = 0; i < m; i++) {
                dual[i] = Vectors.dot(columns[i], vector, n) - vector[n + i];
            }
            dense.solveLower(schur, m, dual);
            dense.solveLowerTransposed(schur, m, dual);
            for (int i = 0; i < m; i++) {
                Vectors.addScaled(-dual[i], columns[i], vector, n);
                vector[n + i] = dual[i];
            }
            dense.solveLowerTransposed(primal, n, vector);
        }

        @Override
        public boolean increaseAccuracy() {
            inaccurate = true;
            return pivoted == null || pivoted.increaseAccuracy();
        }
    }
}
