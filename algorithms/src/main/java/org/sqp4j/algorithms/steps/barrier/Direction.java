package org.sqp4j.algorithms.steps.barrier;

/** A step in all the unknowns of a {@link BarrierPoint}, and how far along it the gaps and duals stay positive. */
final class Direction {
    final double[] primal;
    final double[] multipliers;
    final double[] gaps;
    final double[] duals;
    /** The largest share of a gap that a full step uses up; above 1 if it crosses a bound. */
    double gapUse;

    double dualUse;
    /** The share of the rows' residuals that a full step removes, to first order. */
    double residualShare;
    /** The curvature of the barrier problem's model along a full step. */
    double curvature;

    Direction(Bounds bounds) {
        primal = new double[bounds.unknownCount()];
        multipliers = new double[bounds.rowCount];
        gaps = new double[bounds.count];
        duals = new double[bounds.count];
    }

    void copyFrom(Direction other) {
        System.arraycopy(other.primal, 0, primal, 0, primal.length);
        System.arraycopy(other.multipliers, 0, multipliers, 0, multipliers.length);
        System.arraycopy(other.gaps, 0, gaps, 0, gaps.length);
        System.arraycopy(other.duals, 0, duals, 0, duals.length);
        gapUse = other.gapUse;
        dualUse = other.dualUse;
        residualShare = other.residualShare;
        curvature = other.curvature;
    }

    /** Returns the longest step, at most 1, that uses at most the given fraction of any gap. */
    double primalLength(double fraction) {
        return gapUse > fraction ? fraction / gapUse : 1;
    }

    /** Returns how far, at most 1, it can go before a gap or a dual reaches zero. */
    double longestStep() {
        return Math.min(primalLength(1), dualLength(1));
    }

    double dualLength(double fraction) {
        return dualUse > fraction ? fraction / dualUse : 1;
    }
}
