package org.sqp4j.linalg.sparse.numeric;

import java.util.Arrays;
import org.sqp4j.linalg.sparse.analysis.Footprint;

/**
 * The finished L and D of a branch, one column for each pivot in the order of elimination. The columns of small fronts
 * are sparse, without the zeros that sharing a front brought in. Those of large fronts are {@link DenseColumns}.
 */
final class Factor {
    int negativeCount;
    int zeroCount;

    private int count;
    private int[] labels;
    private double[] inverse;
    /** The off-diagonal entry of the inverse of D at the first pivot of a 2x2 block, and otherwise zero. */
    private double[] inverseCoupling;

    private int[] starts;
    private double[] values;
    private int[] indices;
    private int end;
    private final DenseColumns dense;

    Factor(Footprint footprint) {
        // A front reserves room for all of its rows before it knows how many it will eliminate.
        int slack = Math.min(PackedFront.CAPACITY, footprint.columns);
        values = new double[(int) footprint.sparseEntries + slack * slack];
        indices = new int[values.length];
        labels = new int[footprint.columns + slack];
        inverse = new double[labels.length];
        inverseCoupling = new double[labels.length];
        starts = new int[labels.length + 1];
        dense = new DenseColumns(footprint);
    }

    void clear() {
        count = 0;
        end = 0;
        negativeCount = 0;
        zeroCount = 0;
        dense.clear();
    }

    long entryCount() {
        return (long) end + dense.entryCount();
    }

    /** Makes room for more pivots and sparse entries, which delays may bring. */
    void reserve(int pivots, int entries) {
        if (entries > values.length - end || pivots > labels.length - count) {
            grow(pivots, entries);
        }
    }

    private void grow(int pivots, int entries) {
        if (entries > values.length - end) {
            indices = Arrays.copyOf(indices, Footprint.grown((long) end + entries));
            values = Arrays.copyOf(values, indices.length);
        }
        if (pivots > labels.length - count) {
            int length = Footprint.grown((long) count + pivots);
            inverse = Arrays.copyOf(inverse, length);
            inverseCoupling = Arrays.copyOf(inverseCoupling, length);
            starts = Arrays.copyOf(starts, length + 1);
            labels = Arrays.copyOf(labels, length);
        }
    }

    /** Adds an entry to the column of the next pivot. */
    void appendMultiplier(int label, double multiplier) {
        indices[end] = label;
        values[end++] = multiplier;
    }

    void appendPivot(int label, double pivotInverse) {
        negativeCount += pivotInverse < 0 ? 1 : 0;
        zeroCount += pivotInverse == 0 ? 1 : 0;
        endColumn(label, pivotInverse, 0);
    }

    void appendFirstOfPair(int label, double diagonal, double coupling) {
        // A 2x2 pivot always has a negative determinant, and so one eigenvalue of each sign.
        negativeCount++;
        endColumn(label, diagonal, coupling);
    }

    void appendSecondOfPair(int label, double diagonal) {
        endColumn(label, diagonal, 0);
    }

    private void endColumn(int label, double diagonal, double coupling) {
        labels[count] = label;
        inverse[count] = diagonal;
        inverseCoupling[count] = coupling;
        starts[++count] = end;
    }

    /** Takes the eliminated rows of a large front. */
    void append(BlockedFront front) {
        reserve(front.size - front.remaining, 0);
        dense.append(front, count);
        for (int pivot = front.size - 1; pivot >= front.remaining; pivot--) {
            if (front.partner[pivot] == pivot) {
                appendPivot(front.labels[pivot], front.inverse[pivot]);
            } else if (front.partner[pivot] < pivot) {
                appendFirstOfPair(front.labels[pivot], front.inverse[pivot], front.coupling[pivot]);
            } else {
                appendSecondOfPair(front.labels[pivot], front.inverse[pivot]);
            }
        }
    }

    /** Solves with L and then with D. */
    void solveForward(double[] x) {
        int from = 0;
        for (int block = 0; block < dense.blockCount(); block++) {
            forward(from, dense.firstPivot(block), x);
            dense.solveForward(block, x);
            from = dense.firstPivot(block);
        }
        forward(from, count, x);
        solveDiagonal(x);
    }

    /** Solves with L'. */
    void solveBackward(double[] x) {
        int to = count;
        for (int block = dense.blockCount() - 1; block >= 0; block--) {
            backward(dense.firstPivot(block), to, x);
            dense.solveBackward(block, x);
            to = dense.firstPivot(block);
        }
        backward(0, to, x);
    }

    private void forward(int from, int to, double[] x) {
        for (int k = from; k < to; k++) {
            double known = x[labels[k]];
            for (int p = starts[k], last = starts[k + 1]; p < last; p++) {
                x[indices[p]] -= values[p] * known;
            }
        }
    }

    private void backward(int from, int to, double[] x) {
        for (int k = to - 1; k >= from; k--) {
            double sum = 0;
            for (int p = starts[k], last = starts[k + 1]; p < last; p++) {
                sum += values[p] * x[indices[p]];
            }
            x[labels[k]] -= sum;
        }
    }

    private void solveDiagonal(double[] x) {
        int k = 0;
        while (k < count) {
            double first = x[labels[k]];
            double coupling = inverseCoupling[k];
            if (coupling == 0) {
                x[labels[k]] = inverse[k] * first;
                k++;
            } else {
                double second = x[labels[k + 1]];
                x[labels[k]] = inverse[k] * first + coupling * second;
                x[labels[k + 1]] = coupling * first + inverse[k + 1] * second;
                k += 2;
            }
        }
    }
}
