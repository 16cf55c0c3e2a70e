package org.sqp4j.spi;

import org.sqp4j.RefusedException;

/** Dense matrix factorizations, and solves with their triangular factors; chosen by the option {@code backend}. */
public interface DenseBackend extends Component {
    /** Creates the working memory for one user in one solve. This should be cheap: allocate on first use. */
    Factorizations create();

    /** Returns true if its factorizations hold more than heap memory. A solve then closes them all when it ends. */
    default boolean holdsResources() {
        return false;
    }

    /**
     * Refuses work on full matrices of this order if they would be too slow or would not fit in the heap.
     *
     * @param user the component that needs them, such as {@code qp_solver=active-set}
     * @throws RefusedException with the limit and the way out
     */
    static void requireFits(int size, String user) {
        // Any heap holds the small ones, and asking for its size is slow beside a small solve.
        if (size > 256) {
            // A dense method holds up to sixteen such matrices of eight-byte entries.
            int limit = (int) Math.min(3000, Math.sqrt(Runtime.getRuntime().maxMemory() / 128.0));
            if (size > limit) {
                throw new RefusedException(user + " needs dense matrices of order " + size + ", above the limit of "
                        + limit + "; use algorithm=interior-point, with hessian=exact or hessian=lbfgs");
            }
        }
    }

    /**
     * Factorizations of matrices stored row by row at the start of arrays that may be longer than needed. Sizes may be
     * zero and may change from call to call; once the largest has been seen, a call should not allocate.
     */
    interface Factorizations {
        /**
         * Overwrites a symmetric matrix, given in full, with the lower triangular L of its factorization LL', with
         * zeros above the diagonal.
         *
         * @return false, with the matrix spoiled, if it is not positive definite
         */
        boolean cholesky(double[] matrix, int size);

        /**
         * Factors a matrix with at least as many rows as columns, of any rank, as QR without pivoting.
         *
         * @param matrix the matrix, overwritten by the upper triangular R, {@code columns} by {@code columns}
         * @param orthogonal receives the transpose of the square Q: its first {@code columns} rows span the range
         */
        void qr(double[] matrix, int rows, int columns, double[] orthogonal);

        /**
         * Finds the eigenvalues and eigenvectors of a symmetric matrix given in full.
         *
         * @param matrix the matrix, overwritten by the orthonormal eigenvectors, one in each row
         * @param eigenvalues receives the eigenvalues in increasing order
         * @return false if the iteration did not converge
         */
        boolean eigen(double[] matrix, int size, double[] eigenvalues);

        /** Frees what it holds, as native memory. It is called once, if the backend {@link DenseBackend#holdsResources}. */
        default void close() {}

        /** Overwrites b with the solution of Lx = b, for the lower triangle L of a square matrix. */
        default void solveLower(double[] matrix, int size, double[] vector) {
            for (int row = 0; row < size; row++) {
                double rest = vector[row];
                for (int column = 0; column < row; column++) {
                    rest -= matrix[row * size + column] * vector[column];
                }
                vector[row] = rest / matrix[row * size + row];
            }
        }

        /** Overwrites b with the solution of L'x = b, for the lower triangle L of a square matrix. */
        default void solveLowerTransposed(double[] matrix, int size, double[] vector) {
            for (int row = size - 1; row >= 0; row--) {
                double solved = vector[row] / matrix[row * size + row];
                vector[row] = solved;
                for (int column = 0; column < row; column++) {
                    vector[column] -= matrix[row * size + column] * solved;
                }
            }
        }

        /** Overwrites b with the solution of Rx = b, for the upper triangle R of a square matrix. */
        default void solveUpper(double[] matrix, int size, double[] vector) {
            for (int row = size - 1; row >= 0; row--) {
                double rest = vector[row];
                for (int column = row + 1; column < size; column++) {
                    rest -= matrix[row * size + column] * vector[column];
                }
                vector[row] = rest / matrix[row * size + row];
            }
        }

        /** Overwrites b with the solution of R'x = b, for the upper triangle R of a square matrix. */
        default void solveUpperTransposed(double[] matrix, int size, double[] vector) {
            for (int row = 0; row < size; row++) {
                double solved = vector[row] / matrix[row * size + row];
                vector[row] = solved;
                for (int column = row + 1; column < size; column++) {
                    vector[column] -= matrix[row * size + column] * solved;
                }
            }
        }
    }
}
