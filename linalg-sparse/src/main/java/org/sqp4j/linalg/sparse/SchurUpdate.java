package org.sqp4j.linalg.sparse;

/** Subtracts the effect of newly eliminated rows from other rows of a front, where nearly all of the time goes. */
final class SchurUpdate {
    private final Front front;
    private final int[] pivots = new int[Pivoting.PANEL + 1];
    private final double[] multipliers = new double[Pivoting.PANEL + 1];

    SchurUpdate(Front front) {
        this.front = front;
    }

    /** Updates the rows from {@code from} to {@code to} with the eliminated rows below position {@code top}. */
    void apply(int from, int to, int top) {
        double[][] rows = front.rows;
        int bottom = front.remaining;
        if (top == bottom + 1 && to <= Kernels.SHORT) {
            applyShortSingle(from, to, bottom);
            return;
        }
        for (int row = from; row < to; row++) {
            int count = 0;
            double magnitude = 0;
            for (int pivot = bottom; pivot < top; pivot++) {
                double multiplier = front.multiplier(pivot, row);
                if (multiplier != 0) {
                    magnitude += Math.abs(multiplier * rows[pivot][row]);
                    pivots[count] = pivot;
                    multipliers[count++] = multiplier;
                }
            }
            if (count > 0) {
                front.magnitudes[front.labels[row]] += magnitude;
                Kernels.subtractCombination(rows, pivots, multipliers, count, rows[row], row + 1);
            }
        }
    }

    /** Very sparse matrices consist of this case, where gathering multipliers would cost more than the update. */
    private void applyShortSingle(int from, int to, int pivot) {
        double[] source = front.rows[pivot];
        double inverse = front.inverse[pivot];
        for (int row = from; row < to; row++) {
            double multiplier = inverse * source[row];
            if (multiplier != 0) {
                front.magnitudes[front.labels[row]] += Math.abs(multiplier * source[row]);
                double[] target = front.rows[row];
                for (int i = 0; i <= row; i++) {
                    target[i] -= multiplier * source[i];
                }
            }
        }
    }
}
