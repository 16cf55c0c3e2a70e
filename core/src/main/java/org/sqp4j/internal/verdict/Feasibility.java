package org.sqp4j.internal.verdict;

import org.sqp4j.internal.problem.Statement;

/** The test of the rows: each must hold both in the user's units and relative to its own terms, up to its noise. */
public final class Feasibility {
    /** The terms of a row whose side is zero may all vanish. A variable this small beside its length then counts as 0. */
    private static final double VANISHED = 1e-12;

    /** Such a row, or a linear one, also keeps the rounding errors of the largest terms that it has had. */
    private static final double ROUNDING = Math.ulp(1.0);

    /** Noise excuses at most this share of a nonlinear row's range. The sine of 1e20 is all noise, and proves nothing. */
    private static final double EXCUSABLE = 1e-3;

    private final Statement statement;
    private final double tolerance;
    private final double relativeTolerance;

    /**
     * @param tolerance for the excess over a side, divided by the larger of 1 and that side
     * @param relativeTolerance for the excess divided by the row's own terms
     */
    public Feasibility(Statement statement, double tolerance, double relativeTolerance) {
        this.statement = statement;
        this.tolerance = tolerance;
        this.relativeTolerance = relativeTolerance;
    }

    public boolean holds(double[] values, Scales scales) {
        for (int i = 0; i < values.length; i++) {
            if (!holds(i, values[i], scales)) {
                return false;
            }
        }
        return true;
    }

    public boolean holds(int row, double value, Scales scales) {
        double lower = statement.rowLower[row];
        double upper = statement.rowUpper[row];
        if (value >= lower && value <= upper) {
            return true;
        }
        double side = value < lower ? lower : upper;
        return Math.abs(value - side) <= allowance(row, side, scales);
    }

    /** Returns the amount by which the row may miss this side. */
    double allowance(int row, double side, Scales scales) {
        double asStated = tolerance * Math.max(1, Math.abs(side));
        double ownTerms = relativeTolerance * Math.max(Math.abs(side), scales.rowTerms[row]);
        if (side == 0) {
            ownTerms = Math.max(ownTerms, VANISHED * scales.rowSlopes[row]);
        }
        if (side == 0 || statement.problem.isLinear(row)) {
            ownTerms = Math.max(ownTerms, ROUNDING * scales.largestRowTerms[row]);
        }
        double allowed = Math.min(asStated, ownTerms);
        double noise = Scales.explained(scales.rowNoise[row]);
        if (noise <= allowed) {
            return allowed;
        }
        double range = Math.max(1, Math.max(Math.abs(side), Math.abs(scales.rowStarts[row])));
        return statement.problem.isLinear(row) ? noise : Math.max(allowed, Math.min(noise, EXCUSABLE * range));
    }
}
