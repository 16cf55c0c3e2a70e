package org.sqp4j.internal.verdict;

import org.sqp4j.internal.problem.Statement;

/** The test of the rows: each must hold both in the user's units and relative to its own terms, up to its noise. */
public final class Feasibility {
    /** The terms of a row whose side is zero may all vanish. A variable this small beside its length then counts as 0. */
    private static final double VANISHED = 1e-12;
    /** Noise excuses at most this share of a side, or of 1. The sine of 1e20 is all noise, and proves nothing. */
    static final double EXCUSABLE = 1e-3;

    private final Statement statement;
    private final Scales scales;
    private final double tolerance;

    Feasibility(Statement statement, Scales scales, double tolerance) {
        this.statement = statement;
        this.scales = scales;
        this.tolerance = tolerance;
    }

    boolean holds(double[] values) {
        for (int i = 0; i < values.length; i++) {
            if (!holds(i, values[i])) {
                return false;
            }
        }
        return true;
    }

    public boolean holds(int row, double value) {
        double side = statement.clipRow(row, value);
        double excess = Math.abs(value - side);
        return excess == 0
                || (excess <= Math.max(tolerance, EXCUSABLE) * Math.max(1, Math.abs(side))
                        && excess <= allowance(row, side));
    }

    /** Returns the amount by which the row may miss this side. */
    double allowance(int row, double side) {
        double asStated = Math.max(1, Math.abs(side));
        double ownTerms = Math.max(Math.abs(side), scales.rowTerms(row));
        double allowed = Math.min(tolerance * asStated, Math.max(tolerance * ownTerms, residue(row, side)));
        return Math.max(allowed, Math.min(scales.rowNoise(row), EXCUSABLE * asStated));
    }

    /** Returns the distance from this side that counts as none. A side that is a rounding error counts as zero. */
    double residue(int row, double side) {
        double slope = scales.slopePerUnit(row);
        double rounding = scales.roundingOfOthers(row);
        return Math.abs(side) <= Math.max(rounding, Math.ulp(slope)) ? Math.max(rounding, VANISHED * slope) : 0;
    }
}
