package org.sqp4j.linalg.sparse.numeric;

import java.util.Arrays;
import org.sqp4j.linalg.sparse.analysis.AssemblyTree;
import org.sqp4j.linalg.sparse.analysis.Footprint;

/**
 * A small front, as one packed triangle. Very sparse matrices consist of these, and starting a loop then costs more than
 * its arithmetic, so there are as few loops as can be: each pivot goes to the factor in the pass that applies it.
 */
final class PackedFront extends Front {
    static final int CAPACITY = Footprint.MAX_PACKED_FRONT;

    /** The row and the column of each entry of a packed triangle. */
    private static final byte[] ROW = new byte[rowStart(CAPACITY)];

    private static final byte[] COLUMN = new byte[ROW.length];

    static {
        for (int row = 0; row < CAPACITY; row++) {
            for (int column = 0; column <= row; column++) {
                ROW[rowStart(row) + column] = (byte) row;
                COLUMN[rowStart(row) + column] = (byte) column;
            }
        }
    }

    private final double[] entries;

    PackedFront(double[] magnitudes, Factor factor) {
        super(magnitudes, factor);
        labels = new int[Math.min(CAPACITY, magnitudes.length)];
        entries = new double[rowStart(labels.length)];
    }

    private static int rowStart(int row) {
        return (row * (row + 1)) >> 1;
    }

    @Override
    void load(int newSize, AssemblyTree tree, int node, double[] values) {
        size = newSize;
        remaining = newSize;
        factor.reserve(newSize, rowStart(newSize));
        Arrays.fill(entries, 0, rowStart(newSize), 0);
        for (int slot = tree.entryStarts[node], end = tree.entryStarts[node + 1]; slot < end; slot++) {
            entries[rowStart(tree.entryRows[slot]) + tree.entryColumns[slot]] = values[tree.entries[slot]];
        }
    }

    @Override
    void add(double[] block, int start, int blockSize, int[] positions, int first) {
        for (int p = 0, end = rowStart(blockSize); p < end; p++) {
            entries[rowStart(positions[first + ROW[p]]) + positions[first + COLUMN[p]]] += block[start + p];
        }
    }

    @Override
    void eliminate(int border, double threshold) {
        pivoting.eliminate(border, CAPACITY, threshold);
    }

    @Override
    void unload(double[] block, int start) {
        System.arraycopy(entries, 0, block, start, rowStart(remaining));
    }

    @Override
    double entry(int row, int column) {
        return entries[rowStart(row) + column];
    }

    @Override
    double largest(int row, int from, int to) {
        return largest(entries, rowStart(row) + from, rowStart(row) + to);
    }

    @Override
    void moveUp(int from, int to) {
        for (int i = 0; i < remaining; i++) {
            if (i != to) {
                swap(index(from, i), index(to, i == from ? to : i));
            }
        }
        swapLabels(from, to);
    }

    private static int index(int first, int second) {
        return rowStart(Math.max(first, second)) + Math.min(first, second);
    }

    private void swap(int first, int second) {
        double value = entries[first];
        entries[first] = entries[second];
        entries[second] = value;
    }

    @Override
    void eliminateSingle(double inverse) {
        int pivot = --remaining;
        applyColumn(pivot, inverse, pivot, 0);
        factor.appendPivot(labels[pivot], inverse);
    }

    @Override
    void eliminatePair(double lastInverse, double coupling, double otherInverse) {
        remaining -= 2;
        applyColumn(remaining + 1, lastInverse, remaining, coupling);
        factor.appendFirstOfPair(labels[remaining + 1], lastInverse, coupling);
        applyColumn(remaining, otherInverse, remaining + 1, coupling);
        factor.appendSecondOfPair(labels[remaining], otherInverse);
    }

    /** Forms a column of L without its zeros, and subtracts its product with the pivot's row. */
    private void applyColumn(int pivot, double inverse, int partner, double coupling) {
        double[] entries = this.entries;
        int source = rowStart(pivot);
        int other = rowStart(partner);
        for (int row = 0, end = remaining; row < end; row++) {
            double multiplier = inverse * entries[source + row] + coupling * entries[other + row];
            if (multiplier != 0) {
                factor.appendMultiplier(labels[row], multiplier);
                magnitudes[labels[row]] += Math.abs(multiplier * entries[source + row]);
                int target = rowStart(row);
                for (int i = 0; i <= row; i++) {
                    entries[target + i] -= multiplier * entries[source + i];
                }
            }
        }
    }
}
