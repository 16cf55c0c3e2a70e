package org.sqp4j.linalg.sparse;

import java.util.Arrays;

/**
 * The finished L and D, one column for each pivot in the order of elimination. The columns of a large front share one
 * list of rows; those of a small front have their own, without the zeros that sharing a front brought in.
 */
final class Factor {
    static final int SMALL_FRONT = 32;

    int negativeCount;
    int zeroCount;

    private int count;
    private final int[] labels;
    private final double[] inverse;
    /** The off-diagonal entry of the inverse of D at the first pivot of a 2x2 block, and otherwise zero. */
    private final double[] inverseCoupling;

    private final int[] valueStarts;
    private final int[] indexStarts;
    private double[] values;
    private int[] indices;
    private int indexCount;

    Factor(int size, Footprint footprint) {
        values = new double[(int) footprint.factorEntries];
        indices = new int[(int) footprint.factorIndices];
        labels = new int[size];
        inverse = new double[size];
        inverseCoupling = new double[size];
        valueStarts = new int[size + 1];
        indexStarts = new int[size];
    }

    void clear() {
        count = 0;
        indexCount = 0;
        negativeCount = 0;
        zeroCount = 0;
    }

    int entryCount() {
        return valueStarts[count];
    }

    /** Takes the eliminated rows of a front. */
    void append(Front front) {
        boolean small = front.size <= SMALL_FRONT;
        long entries = Supernodes.triangle(front.size - 1L) - Supernodes.triangle(front.remaining - 1L);
        reserve(entryCount() + entries, indexCount + (small ? entries : front.size));
        for (int pivot = front.size - 1; pivot >= front.remaining; pivot--) {
            int length = Math.min(pivot, front.partner[pivot]);
            indexStarts[count] = indexCount;
            valueStarts[count + 1] = small ? appendSparse(front, pivot, length) : appendDense(front, pivot, length);
            appendPivot(front, pivot);
        }
        if (!small) {
            System.arraycopy(front.labels, 0, indices, indexCount, front.size);
            indexCount += front.size;
        }
    }

    private void reserve(long valueCount, long indexTotal) {
        if (valueCount > values.length) {
            values = Arrays.copyOf(values, Footprint.grown(valueCount));
        }
        if (indexTotal > indices.length) {
            indices = Arrays.copyOf(indices, Footprint.grown(indexTotal));
        }
    }

    private int appendSparse(Front front, int pivot, int length) {
        int end = valueStarts[count];
        for (int i = 0; i < length; i++) {
            double multiplier = front.multiplier(pivot, i);
            if (multiplier != 0) {
                values[end++] = multiplier;
                indices[indexCount++] = front.labels[i];
            }
        }
        return end;
    }

    private int appendDense(Front front, int pivot, int length) {
        int start = valueStarts[count];
        for (int i = 0; i < length; i++) {
            values[start + i] = front.multiplier(pivot, i);
        }
        return start + length;
    }

    private void appendPivot(Front front, int pivot) {
        int partner = front.partner[pivot];
        labels[count] = front.labels[pivot];
        inverse[count] = front.inverse[pivot];
        inverseCoupling[count] = partner < pivot ? front.inverseCoupling[pivot] : 0;
        // A 2x2 pivot always has a negative determinant, and so one eigenvalue of each sign.
        if (partner < pivot || (partner == pivot && inverse[count] < 0)) {
            negativeCount++;
        } else if (partner == pivot && inverse[count] == 0) {
            zeroCount++;
        }
        count++;
    }

    void solve(double[] x) {
        for (int k = 0; k < count; k++) {
            double known = x[labels[k]];
            for (int p = valueStarts[k], q = indexStarts[k], end = valueStarts[k + 1]; p < end; p++, q++) {
                x[indices[q]] -= values[p] * known;
            }
        }
        solveDiagonal(x);
        for (int k = count - 1; k >= 0; k--) {
            double sum = 0;
            for (int p = valueStarts[k], q = indexStarts[k], end = valueStarts[k + 1]; p < end; p++, q++) {
                sum += values[p] * x[indices[q]];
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
