package org.sqp4j.linalg.ojalgo;

import java.util.Arrays;
import java.util.Locale;
import org.ojalgo.matrix.decomposition.MinimumDegree;
import org.ojalgo.matrix.store.R064CSC;
import org.sqp4j.RefusedException;
import org.sqp4j.linalg.Sparsity;

/** A symmetric matrix in ojAlgo's fill-reducing order, as an upper triangle by columns with the diagonal last. */
final class OrderedMatrix {
    // ojAlgo cannot be interrupted, so each call must end within seconds. Its ordering takes time quadratic in the
    // size.
    private static final int MAX_SIZE = 60_000;
    private static final double MAX_OPERATIONS = 1e10;
    private static final int BYTES_PER_ENTRY = Double.BYTES + Integer.BYTES;

    final int size;
    final R064CSC matrix;

    /** The place in the order of each original row. */
    final int[] places;

    /** The place among the matrix's values of each original entry. */
    private final int[] targets;

    OrderedMatrix(Sparsity pattern, Runnable checkpoint) {
        size = pattern.rowCount();
        if (size > MAX_SIZE) {
            throw refusal(String.format(Locale.ROOT, "is above its limit of %,d", MAX_SIZE));
        }
        checkpoint.run();
        places = order(pattern);
        targets = new int[pattern.entryCount()];
        matrix = permute(pattern);
        requireAffordable(checkpoint);
    }

    private int[] order(Sparsity pattern) {
        // A lower triangle by rows is an upper triangle by columns.
        R064CSC original = new R064CSC(size, size, pattern.entryCount());
        Arrays.setAll(original.indices, pattern::column);
        Arrays.setAll(original.pointers, row -> row < size ? pattern.start(row) : pattern.entryCount());
        double[] labels = new double[size];
        double[] ordered = new double[size];
        Arrays.setAll(labels, row -> row);
        if (size > 0) {
            // The order itself is not public, but shows in what it does to a vector.
            MinimumDegree ordering = new MinimumDegree();
            ordering.approximate(original);
            ordering.permute(ordered, labels);
        }
        int[] result = new int[size];
        for (int place = 0; place < size; place++) {
            result[(int) ordered[place]] = place;
        }
        return result;
    }

    private R064CSC permute(Sparsity pattern) {
        R064CSC result = new R064CSC(size, size, pattern.entryCount());
        int[] pointers = result.pointers;
        for (int row = 0; row < size; row++) {
            for (int entry = pattern.start(row); entry < pattern.end(row); entry++) {
                pointers[Math.max(places[row], places[pattern.column(entry)]) + 1]++;
            }
        }
        for (int column = 0; column < size; column++) {
            pointers[column + 1] += pointers[column];
        }
        int[] next = Arrays.copyOf(pointers, size);
        for (int row = 0; row < size; row++) {
            for (int entry = pattern.start(row); entry < pattern.end(row); entry++) {
                int low = Math.min(places[row], places[pattern.column(entry)]);
                int high = Math.max(places[row], places[pattern.column(entry)]);
                targets[entry] = low == high ? pointers[high + 1] - 1 : next[high]++;
                result.indices[targets[entry]] = low;
            }
        }
        return result;
    }

    /** Counts the factor's entries and operations along the elimination tree, stopping once there are too many. */
    private void requireAffordable(Runnable checkpoint) {
        long maxEntries = Math.min(Integer.MAX_VALUE / 2, Runtime.getRuntime().maxMemory() / (2 * BYTES_PER_ENTRY));
        int[] parents = new int[size];
        int[] lastVisit = new int[size];
        int[] counts = new int[size];
        long entries = 0;
        double operations = 0;
        for (int column = 0; column < size; column++) {
            if (column % 64 == 0) {
                checkpoint.run();
            }
            parents[column] = -1;
            lastVisit[column] = column;
            for (int entry = matrix.pointers[column]; entry < matrix.pointers[column + 1]; entry++) {
                for (int node = matrix.indices[entry]; lastVisit[node] != column; node = parents[node]) {
                    parents[node] = parents[node] < 0 ? column : parents[node];
                    lastVisit[node] = column;
                    entries++;
                    operations += counts[node]++;
                }
            }
            if (entries > maxEntries || operations > MAX_OPERATIONS) {
                throw refusal(String.format(Locale.ROOT, "fills in to more than %,d entries in its ordering", entries));
            }
        }
    }

    private RefusedException refusal(String reason) {
        return new RefusedException(String.format(
                Locale.ROOT,
                "sparse_backend=ojalgo cannot factor a matrix of order %,d, which %s; use sparse_backend=supernodal",
                size,
                reason));
    }

    /** Takes values in the original pattern's order. */
    void load(double[] values) {
        for (int entry = 0; entry < targets.length; entry++) {
            matrix.values[targets[entry]] = values[entry];
        }
    }

    /** Returns the place among the matrix's values of a diagonal entry. */
    int diagonal(int place) {
        return matrix.pointers[place + 1] - 1;
    }

    /** Returns a power of two near the inverse of the square root, or one for zero. */
    static double inverseRoot(double value) {
        return value > 0 ? Math.scalb(1.0, -Math.getExponent(value) / 2) : 1;
    }

    /** Scales rows and columns alike until each has a largest entry near one, and writes the scales. */
    void equilibrate(double[] scales, double[] work) {
        Arrays.fill(scales, 1);
        for (int pass = 0; pass < 4; pass++) {
            Arrays.fill(work, 0);
            R064CSC.calculateInfinitySymmetricNorms(matrix, work);
            for (int i = 0; i < size; i++) {
                work[i] = inverseRoot(work[i]);
                scales[i] *= work[i];
            }
            R064CSC.scaleRows(matrix, work);
            R064CSC.scaleColumns(matrix, work);
        }
    }
}
