package org.sqp4j.linalg.sparse;

import org.jspecify.annotations.Nullable;

/**
 * Eliminates the fully summed rows of a front with 1x1 and 2x2 pivots that keep every multiplier below the reciprocal
 * of a threshold. Pivots are sought in a panel of rows that is kept up to date; the rows below it then take all of the
 * panel's pivots in one pass.
 */
final class Pivoting {
    static final int PANEL = 32;

    /** A value this small beside the terms that formed it is rounding error. */
    private static final double NOISE = 2e-15;

    private final Front front;
    private final Pacer pacer;
    private final SchurUpdate update;
    private @Nullable ParallelUpdate parallelUpdate;
    private double threshold;
    private int panelStart;

    Pivoting(Front front, Pacer pacer) {
        this.front = front;
        this.pacer = pacer;
        this.update = new SchurUpdate(front);
    }

    /** Eliminates as many as it safely can of the rows from {@code border} on. */
    void eliminate(int border, double pivotThreshold) {
        threshold = pivotThreshold;
        if (front.remaining <= Kernels.SHORT) {
            panelStart = border;
            eliminatePanel(front.remaining, 0);
            return;
        }
        panelStart = front.remaining;
        boolean stalled = false;
        while (front.remaining > border && !(stalled && panelStart == border)) {
            int top = front.remaining;
            // Rows that found no pivot stay in the panel, and new ones join them.
            panelStart = Math.max(border, stalled ? panelStart - PANEL : Math.min(panelStart, top - PANEL));
            stalled = !eliminatePanel(top, panelStart);
            updateBelowPanel(top);
        }
    }

    private void updateBelowPanel(int top) {
        long multiplications = Supernodes.triangle(panelStart) * (top - front.remaining);
        if (multiplications < ParallelUpdate.WORTHWHILE) {
            update.apply(0, panelStart, top);
        } else {
            if (parallelUpdate == null) {
                parallelUpdate = new ParallelUpdate(front);
            }
            parallelUpdate.apply(panelStart, top);
        }
        pacer.worked(multiplications / 4 + (long) PANEL * top * (top - panelStart));
    }

    /** Keeps the rows from {@code firstUpdated} on current; returns false if the panel has rows left but no pivot. */
    private boolean eliminatePanel(int top, int firstUpdated) {
        int candidate = top - 1;
        int failures = 0;
        while (front.remaining > panelStart && top - front.remaining < PANEL) {
            int before = front.remaining;
            if (candidate < panelStart || candidate >= before) {
                candidate = before - 1;
            }
            if (tryPivot(candidate--)) {
                update.apply(firstUpdated, front.remaining, before);
                failures = 0;
            } else if (++failures == before - panelStart) {
                return false;
            }
        }
        return true;
    }

    private boolean tryPivot(int row) {
        double diagonal = denoisedDiagonal(row);
        double largest = largestOffDiagonal(row, row);
        if (Math.abs(diagonal) > threshold * largest) {
            acceptSingle(row, 1 / diagonal);
            return true;
        }
        if (largest <= NOISE * Math.max(1, front.magnitudes[front.labels[row]])) {
            acceptSingle(row, 0);
            return true;
        }
        int partner = strongestPartner(row);
        return partner >= 0 && tryPair(Math.min(row, partner), Math.max(row, partner));
    }

    private double denoisedDiagonal(int row) {
        double diagonal = front.rows[row][row];
        return Math.abs(diagonal) <= NOISE * (front.magnitudes[front.labels[row]] + NOISE) ? 0 : diagonal;
    }

    private double largestOffDiagonal(int row, int skipped) {
        double[] values = front.rows[row];
        double largest = skipped < row
                ? Math.max(Kernels.largest(values, 0, skipped), Kernels.largest(values, skipped + 1, row))
                : Kernels.largest(values, 0, row);
        for (int i = row + 1; i < front.remaining; i++) {
            if (i != skipped) {
                largest = Math.max(largest, Math.abs(front.rows[i][row]));
            }
        }
        return largest;
    }

    private int strongestPartner(int row) {
        int partner = -1;
        double strongest = 0;
        for (int i = front.remaining - 1; i >= panelStart; i--) {
            double size = Math.abs(i < row ? front.rows[row][i] : front.rows[i][row]);
            if (size > strongest && i != row) {
                strongest = size;
                partner = i;
            }
        }
        return partner;
    }

    private boolean tryPair(int low, int high) {
        double first = denoisedDiagonal(low);
        double second = denoisedDiagonal(high);
        double coupling = front.rows[high][low];
        // A pair is stable only if its coupling dominates; otherwise one of its rows is better taken alone.
        if (!(Math.abs(first * second) <= 0.5 * coupling * coupling) || Math.abs(coupling) <= NOISE) {
            return false;
        }
        double determinant = first * second - coupling * coupling;
        double lowRest = largestOffDiagonal(low, high);
        double highRest = largestOffDiagonal(high, low);
        double growth = Math.max(
                Math.abs(second) * lowRest + Math.abs(coupling) * highRest,
                Math.abs(coupling) * lowRest + Math.abs(first) * highRest);
        if (!(threshold * growth <= -determinant)) {
            return false;
        }
        int top = front.remaining - 1;
        front.moveUp(high, top);
        front.moveUp(low, top - 1);
        setInverse(top, first / determinant, -coupling / determinant, top - 1);
        setInverse(top - 1, second / determinant, -coupling / determinant, top);
        front.remaining -= 2;
        return true;
    }

    private void acceptSingle(int row, double inverse) {
        int top = --front.remaining;
        front.moveUp(row, top);
        setInverse(top, inverse, 0, top);
    }

    private void setInverse(int row, double diagonal, double coupling, int partner) {
        front.inverse[row] = diagonal;
        front.inverseCoupling[row] = coupling;
        front.partner[row] = partner;
    }
}
