package org.sqp4j.linalg.sparse.numeric;

import org.sqp4j.linalg.sparse.analysis.AssemblyTree;

/**
 * A dense symmetric matrix whose rows are eliminated from the last to the first, so that what remains is always a
 * leading block. Contribution blocks pass between fronts as packed lower triangles.
 */
abstract sealed class Front permits PackedFront, BlockedFront {
    int size;
    /** The rows below this position are not yet eliminated. */
    int remaining;
    /** The row of the whole matrix at each position. */
    int[] labels = new int[0];
    /**
     * For each row of the whole matrix, the total size of the terms subtracted from each diagonal entry, which bounds
     * its rounding error.
     */
    final double[] magnitudes;

    final Factor factor;
    final Pivoting pivoting = new Pivoting(this);

    Front(double[] magnitudes, Factor factor) {
        this.magnitudes = magnitudes;
        this.factor = factor;
    }

    /** Makes this a matrix of the given size that holds only a node's own entries of the whole matrix. */
    abstract void load(int newSize, AssemblyTree tree, int node, double[] values);

    /** Adds a packed block, whose rows belong at the positions listed from {@code first} on. */
    abstract void add(double[] block, int start, int blockSize, int[] positions, int first);

    /** Eliminates as many as it safely can of the rows from {@code border} on. */
    abstract void eliminate(int border, double threshold);

    /** Hands the eliminated rows to the factor, and packs the remaining ones into a block. */
    abstract void unload(double[] block, int start);

    /** Returns an entry of the lower triangle. */
    abstract double entry(int row, int column);

    /** Returns the largest size of an entry in a row of the lower triangle, from one column up to another. */
    abstract double largest(int row, int from, int to);

    /** Exchanges a remaining row and its column with a later one. */
    abstract void moveUp(int from, int to);

    /** Eliminates the last remaining row, given the inverse of its pivot, or zero for a zero pivot. */
    abstract void eliminateSingle(double inverse);

    /** Eliminates the last two remaining rows, given the inverse of their pivot. */
    abstract void eliminatePair(double lastInverse, double coupling, double otherInverse);

    final void swapLabels(int first, int second) {
        int label = labels[first];
        labels[first] = labels[second];
        labels[second] = label;
    }

    /** Magnitudes compare like their bits, and integers compare faster. */
    static double largest(double[] values, int from, int to) {
        long largest = 0;
        for (int i = from; i < to; i++) {
            largest = Math.max(largest, Double.doubleToRawLongBits(values[i]) & Long.MAX_VALUE);
        }
        return Double.longBitsToDouble(largest);
    }
}
