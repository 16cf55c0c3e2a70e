package org.sqp4j.linalg.sparse.numeric;

import static org.sqp4j.linalg.sparse.numeric.UpdateKernel.ROWS;

/** Subtracts the effect of newly eliminated rows from other rows of a large front, where nearly all of the time goes. */
final class SchurUpdate {
    private final BlockedFront front;
    private final UpdateKernel kernel;
    private final double[][] targets = new double[ROWS][];
    private final double[][] sources = new double[BlockedFront.PANEL + 1][];
    private final double[] multipliers = new double[ROWS * sources.length];
    /** The total size of the terms subtracted from each target's diagonal entry. */
    private final double[] magnitudes = new double[ROWS];
    /** Stands in for the rows of a group that are out of range, and is never read. */
    private double[] spare = new double[0];

    SchurUpdate(BlockedFront front, UpdateKernel kernel) {
        this.front = front;
        this.kernel = kernel;
    }

    /** Updates the rows from {@code from} to {@code to} with the eliminated rows below position {@code top}. */
    void apply(int from, int to, int top) {
        if (spare.length < to) {
            spare = new double[UpdateKernel.padded(front.rows.length)];
        }
        // Groups start at multiples of their size, so that their rows are padded to one length.
        for (int first = from & -ROWS; first < to; first += ROWS) {
            applyToGroup(first, Math.max(from, first), Math.min(to, first + ROWS), top);
        }
    }

    private void applyToGroup(int first, int from, int to, int top) {
        int count = gatherMultipliers(first, top);
        if (count == 0) {
            return;
        }
        for (int j = 0; j < ROWS; j++) {
            int row = first + j;
            if (row >= from && row < to) {
                targets[j] = front.rows[row];
                front.magnitudes[front.labels[row]] += magnitudes[j];
            } else {
                targets[j] = spare;
            }
        }
        kernel.subtract(targets, to, sources, multipliers, count);
    }

    /** Lists the pivots that touch a group of rows, with their multipliers, and returns how many there are. */
    private int gatherMultipliers(int first, int top) {
        double size0 = 0;
        double size1 = 0;
        double size2 = 0;
        double size3 = 0;
        int count = 0;
        for (int pivot = front.remaining; pivot < top; pivot++) {
            double[] own = front.rows[pivot];
            double[] other = front.rows[front.partner[pivot]];
            double inverse = front.inverse[pivot];
            double coupling = front.coupling[pivot];
            double m0 = inverse * own[first] + coupling * other[first];
            double m1 = inverse * own[first + 1] + coupling * other[first + 1];
            double m2 = inverse * own[first + 2] + coupling * other[first + 2];
            double m3 = inverse * own[first + 3] + coupling * other[first + 3];
            if (Math.abs(m0) + Math.abs(m1) + Math.abs(m2) + Math.abs(m3) != 0) {
                size0 += Math.abs(m0 * own[first]);
                size1 += Math.abs(m1 * own[first + 1]);
                size2 += Math.abs(m2 * own[first + 2]);
                size3 += Math.abs(m3 * own[first + 3]);
                multipliers[ROWS * count] = m0;
                multipliers[ROWS * count + 1] = m1;
                multipliers[ROWS * count + 2] = m2;
                multipliers[ROWS * count + 3] = m3;
                sources[count++] = own;
            }
        }
        magnitudes[0] = size0;
        magnitudes[1] = size1;
        magnitudes[2] = size2;
        magnitudes[3] = size3;
        return count;
    }
}
