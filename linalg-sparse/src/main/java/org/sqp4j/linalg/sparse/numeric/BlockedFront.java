package org.sqp4j.linalg.sparse.numeric;

import java.util.Arrays;
import org.sqp4j.linalg.sparse.analysis.AssemblyTree;
import org.sqp4j.linalg.sparse.ordering.CheckpointThrottle;
import org.sqp4j.linalg.sparse.ordering.Supernodes;

/**
 * A large front. Pivots are sought in a panel of rows that is kept up to date; the rows below it then take all of the
 * panel's pivots in one pass.
 *
 * <p>Each row of the lower triangle is an array of its own, so that an update runs over the same indices in every
 * array: the only kind of loop that the JIT vectorizes. An eliminated row keeps its values, which are a column of LD.
 */
final class BlockedFront extends Front {
    static final int PANEL = 32;

    double[][] rows = new double[0][];
    /** The diagonal of the inverse of D; zero for a zero pivot. */
    double[] inverse = new double[0];
    /** The off-diagonal entry of the inverse of D in both rows of a 2x2 pivot, and otherwise zero. */
    double[] coupling = new double[0];
    /** The other row of a 2x2 pivot, or the row itself. */
    int[] partner = new int[0];

    private final CheckpointThrottle throttle;
    private final SchurUpdate update;
    private final ParallelUpdate parallelUpdate;
    private int panelStart;

    BlockedFront(
            double[] magnitudes,
            Factor factor,
            int capacity,
            UpdateKernel kernel,
            int threads,
            CheckpointThrottle throttle) {
        super(magnitudes, factor);
        this.throttle = throttle;
        update = new SchurUpdate(this, kernel);
        parallelUpdate = new ParallelUpdate(this, kernel, threads);
        grow(capacity);
    }

    private void grow(int capacity) {
        int old = rows.length;
        double[][] grown = Arrays.copyOf(rows, capacity);
        for (int i = old; i < capacity; i++) {
            grown[i] = new double[UpdateKernel.padded(i + 1)];
            throttle.worked(i);
        }
        labels = new int[capacity];
        inverse = new double[capacity];
        coupling = new double[capacity];
        partner = new int[capacity];
        rows = grown;
    }

    @Override
    void load(int newSize, AssemblyTree tree, int node, double[] values) {
        if (newSize > rows.length) {
            grow(Math.min(magnitudes.length, newSize + 8));
        }
        size = newSize;
        remaining = newSize;
        for (int i = 0; i < size; i++) {
            Arrays.fill(rows[i], 0);
        }
        for (int slot = tree.entryStarts[node], end = tree.entryStarts[node + 1]; slot < end; slot++) {
            rows[tree.entryRows[slot]][tree.entryColumns[slot]] = values[tree.entries[slot]];
            throttle.worked(8);
        }
    }

    @Override
    void add(double[] block, int start, int blockSize, int[] positions, int first) {
        int source = start;
        for (int i = 0; i < blockSize; i++) {
            scatterAdd(block, source, i + 1, positions, first, rows[positions[first + i]]);
            source += i + 1;
        }
    }

    private static void scatterAdd(double[] source, int from, int length, int[] positions, int first, double[] row) {
        for (int i = 0; i < length; i++) {
            row[positions[first + i]] += source[from + i];
        }
    }

    @Override
    void eliminate(int border, double threshold) {
        panelStart = remaining;
        boolean stalled = false;
        while (remaining > border && !(stalled && panelStart == border)) {
            int top = remaining;
            // Rows that found no pivot stay in the panel, and new ones join them.
            panelStart = Math.max(border, stalled ? panelStart - PANEL : Math.min(panelStart, top - PANEL));
            stalled = !pivoting.eliminate(panelStart, PANEL, threshold);
            updateBelowPanel(top);
        }
    }

    private void updateBelowPanel(int top) {
        long multiplications = Supernodes.triangle(panelStart) * (top - remaining);
        if (parallelUpdate.repays(multiplications)) {
            parallelUpdate.apply(panelStart, top);
        } else if (top > remaining) {
            update.apply(0, panelStart, top);
        }
        throttle.worked(multiplications / 4 + (long) PANEL * top * (top - panelStart));
    }

    @Override
    void unload(double[] block, int start) {
        factor.append(this);
        int target = start;
        for (int i = 0; i < remaining; i++) {
            System.arraycopy(rows[i], 0, block, target, i + 1);
            target += i + 1;
        }
    }

    @Override
    double entry(int row, int column) {
        return rows[row][column];
    }

    @Override
    double largest(int row, int from, int to) {
        return largest(rows[row], from, to);
    }

    @Override
    void moveUp(int from, int to) {
        double[] source = rows[from];
        double[] target = rows[to];
        for (int i = 0; i < from; i++) {
            swap(source, i, target, i);
        }
        swap(source, from, target, to);
        for (int i = from + 1; i < to; i++) {
            swap(rows[i], from, target, i);
        }
        for (int i = to + 1; i < size; i++) {
            swap(rows[i], from, rows[i], to);
        }
        swapLabels(from, to);
    }

    private static void swap(double[] a, int i, double[] b, int j) {
        double value = a[i];
        a[i] = b[j];
        b[j] = value;
    }

    @Override
    void eliminateSingle(double pivotInverse) {
        remaining--;
        setInverse(remaining, pivotInverse, 0, remaining);
        update.apply(panelStart, remaining, remaining + 1);
    }

    @Override
    void eliminatePair(double lastInverse, double pairCoupling, double otherInverse) {
        remaining -= 2;
        setInverse(remaining + 1, lastInverse, pairCoupling, remaining);
        setInverse(remaining, otherInverse, pairCoupling, remaining + 1);
        update.apply(panelStart, remaining, remaining + 2);
    }

    private void setInverse(int row, double diagonal, double offDiagonal, int other) {
        inverse[row] = diagonal;
        coupling[row] = offDiagonal;
        partner[row] = other;
    }
}
