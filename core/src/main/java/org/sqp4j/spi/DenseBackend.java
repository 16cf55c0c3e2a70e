package org.sqp4j.spi;

/** Dense matrix factorizations; chosen by the option {@code backend}. */
public interface DenseBackend extends Component {
    /** Creates the working memory for one user in one solve. This should be cheap: allocate on first use. */
    Factorizations create();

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
    }
}
