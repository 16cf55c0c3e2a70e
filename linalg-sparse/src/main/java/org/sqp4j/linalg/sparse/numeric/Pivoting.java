package org.sqp4j.linalg.sparse.numeric;

/** Chooses 1x1 and 2x2 pivots in a front that keep every multiplier below the reciprocal of a threshold. */
final class Pivoting {
    /** A value this small beside the terms that formed it is rounding error. */
    private static final double NOISE = 2e-15;

    private final Front front;
    private double threshold;
    private int firstCandidate;

    Pivoting(Front front) {
        this.front = front;
    }

    /**
     * Eliminates rows from position {@code first} on, until they run out or {@code limit} of them are gone.
     *
     * @return false if it stopped because none of them gives a stable pivot
     */
    boolean eliminate(int first, int limit, double pivotThreshold) {
        threshold = pivotThreshold;
        firstCandidate = first;
        int last = Math.max(first, front.remaining - limit);
        int candidate = -1;
        int failures = 0;
        while (front.remaining > last) {
            if (candidate < first || candidate >= front.remaining) {
                candidate = front.remaining - 1;
            }
            if (tryPivot(candidate--)) {
                failures = 0;
            } else if (++failures == front.remaining - first) {
                return false;
            }
        }
        return true;
    }

    private boolean tryPivot(int row) {
        double diagonal = denoisedDiagonal(row);
        double largest = largestOffDiagonal(row, row);
        boolean stable = Math.abs(diagonal) > threshold * largest;
        if (stable || largest <= NOISE * Math.max(1, front.magnitudes[front.labels[row]])) {
            moveUp(row, front.remaining - 1);
            front.eliminateSingle(stable ? 1 / diagonal : 0);
            return true;
        }
        int partner = strongestPartner(row);
        return partner >= 0 && tryPair(Math.min(row, partner), Math.max(row, partner));
    }

    private double denoisedDiagonal(int row) {
        double diagonal = front.entry(row, row);
        return Math.abs(diagonal) <= NOISE * (front.magnitudes[front.labels[row]] + NOISE) ? 0 : diagonal;
    }

    private double largestOffDiagonal(int row, int skipped) {
        double largest = front.largest(row, 0, Math.min(row, skipped));
        if (skipped + 1 < row) {
            largest = Math.max(largest, front.largest(row, skipped + 1, row));
        }
        for (int i = row + 1; i < front.remaining; i++) {
            if (i != skipped) {
                largest = Math.max(largest, Math.abs(front.entry(i, row)));
            }
        }
        return largest;
    }

    private int strongestPartner(int row) {
        int partner = -1;
        double strongest = 0;
        for (int i = front.remaining - 1; i >= firstCandidate; i--) {
            double size = Math.abs(front.entry(Math.max(i, row), Math.min(i, row)));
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
        double coupling = front.entry(high, low);
        // A 2x2 pivot is stable only if its off-diagonal entry dominates; otherwise one of its rows is better taken
        // alone.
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
        moveUp(high, front.remaining - 1);
        moveUp(low, front.remaining - 2);
        front.eliminatePair(first / determinant, -coupling / determinant, second / determinant);
        return true;
    }

    private void moveUp(int from, int to) {
        if (from != to) {
            front.moveUp(from, to);
        }
    }
}
