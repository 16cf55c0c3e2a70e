package org.sqp4j.spi;

import org.sqp4j.linalg.Sparsity;

/**
 * Sparse symmetric indefinite factorization; chosen by the option {@code sparse_backend}. Most callers use it through
 * {@link KktSystem}, which adds iterative refinement.
 */
public interface SparseBackend extends Component {
    /**
     * Orders and analyses a pattern, once for any number of factorizations.
     *
     * @param lowerTriangle the pattern of the lower triangle, of any size from zero, with every diagonal entry in it
     * @param positiveCount a hint for backends that do not pivot: this many leading rows are expected to give positive
     *     pivots and the others negative ones
     * @param checkpoint run several times a second during analysis and factorization; it throws to stop the solve
     * @throws org.sqp4j.RefusedException if the factor cannot fit in the heap
     */
    Factorization analyze(Sparsity lowerTriangle, int positiveCount, Runnable checkpoint);

    /** Returns true if its factorizations hold more than heap memory. A solve then closes them all when it ends. */
    default boolean holdsResources() {
        return false;
    }

    /** The factorization of one matrix at a time with a fixed pattern. In the steady state it should not allocate. */
    interface Factorization {
        /**
         * Factors the matrix with these values, in the pattern's order, and leaves them unchanged. A backend may factor
         * a slightly perturbed matrix in its place; the inertia and the solutions are then that matrix's.
         *
         * @return false if it broke down, so that there is no inertia and nothing can be solved
         */
        boolean factor(double[] values);

        /** Frees what it holds, as native memory. It is called once, if the backend {@link SparseBackend#holdsResources}. */
        default void close() {}

        /** Returns the number of negative eigenvalues. */
        int negativeCount();

        /** Returns the number of eigenvalues that are zero to working precision. */
        int zeroCount();

        /**
         * Overwrites a right-hand side, at the start of the array, with the solution. If the matrix is singular and
         * the system consistent, it gives one of the solutions.
         */
        void solve(double[] vector);

        /**
         * Asks for later factorizations to give up speed for accuracy.
         *
         * @return false if they cannot be made more accurate
         */
        default boolean increaseAccuracy() {
            return false;
        }
    }
}
