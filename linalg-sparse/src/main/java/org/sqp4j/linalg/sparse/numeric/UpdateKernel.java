package org.sqp4j.linalg.sparse.numeric;

/**
 * The innermost loop of a large factorization. Every kernel subtracts the same rounded products in the same order, with
 * no fused multiply-add, so that results depend neither on the kernel nor on the processor.
 */
interface UpdateKernel {
    /** The number of rows updated at once. */
    int ROWS = 4;

    /** Rows are padded to a multiple of this many entries, which a kernel may read and overwrite. */
    int PADDING = 16;

    /**
     * Subtracts from the start of each target j the sum over k of {@code multipliers[ROWS * k + j] * sources[k]}.
     *
     * @param count the number of sources
     */
    void subtract(double[][] targets, int length, double[][] sources, double[] multipliers, int count);

    static int padded(int length) {
        return (length + PADDING - 1) & -PADDING;
    }
}
