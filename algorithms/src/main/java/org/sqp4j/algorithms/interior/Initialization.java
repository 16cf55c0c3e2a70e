package org.sqp4j.algorithms.interior;

/** Turns a start into a point strictly inside the bounds, with slacks and duals. */
final class Initialization {
    private final Bounds bounds;

    Initialization(Bounds bounds) {
        this.bounds = bounds;
    }

    /** Moves the start off its bounds by a relative margin, or by less if the problem is undefined there. */
    boolean pushInside(BarrierPoint point, double margin) {
        double[] start = point.iterate.x().clone();
        for (double push = margin; push >= 1e-9 * margin; push /= 100) {
            for (int j = 0; j < start.length; j++) {
                point.primal[j] = inside(j, start[j], push);
            }
            if (evaluate(point)) {
                for (int i = 0, j = start.length; i < bounds.rowCount; i++, j++) {
                    double value = point.iterate.constraints()[i];
                    double miss = Math.abs(value - bounds.clip(j, value));
                    point.primal[j] =
                            bounds.inside(j, inside(j, value, margin * T.g("spush", 1)), miss * T.g("miss", 0), 0.25);
                }
                point.measure();
                return true;
            }
        }
        return false;
    }

    private double inside(int j, double value, double push) {
        return bounds.inside(j, value, push * Math.max(1, Math.abs(bounds.clip(j, value))), push);
    }

    static boolean evaluate(BarrierPoint point) {
        return point.evaluateRows() && point.iterate.evaluateObjective() && point.iterate.differentiate();
    }

    void coldDuals(BarrierPoint point, double mu) {
        for (int k = 0; k < bounds.count; k++) {
            point.duals[k] = Math.min(1, T.g("zmu", 100) / point.gaps[k]);
        }
        point.tieMultipliers();
    }

    /** Takes the duals from the start's multipliers, no smaller than they would be on the central path. */
    void warmDuals(BarrierPoint point, double mu) {
        for (int k = 0; k < bounds.count; k++) {
            int j = bounds.unknown[k];
            double given = j < bounds.variableCount
                    ? point.iterate.boundMultipliers()[j]
                    : point.iterate.multipliers()[j - bounds.variableCount];
            point.duals[k] = Math.max(bounds.sign[k] * given, mu / point.gaps[k]);
        }
        point.tieMultipliers();
    }

    /**
     * Mehrotra's start for a quadratic program: the end of a full Newton step, with gaps and duals as large as that
     * step's excursions beyond zero, so that later steps are long whatever the scale of the solution.
     */
    boolean leap(BarrierPoint from, Direction direction, BarrierPoint to) {
        double gapMargin = 0;
        double dualMargin = 0;
        for (int k = 0; k < bounds.count; k++) {
            gapMargin = Math.max(gapMargin, -(from.gaps[k] + direction.gaps[k]));
            dualMargin = Math.max(dualMargin, -(from.duals[k] + direction.duals[k]));
        }
        gapMargin = Math.max(T.g("gm0", 1), T.g("gm", 1) * gapMargin);
        dualMargin = Math.max(T.g("dm0", 1), T.g("dm", 1) * dualMargin);
        for (int j = 0; j < to.primal.length; j++) {
            to.primal[j] = bounds.inside(j, from.primal[j] + direction.primal[j], gapMargin, T.g("share", 0.25));
        }
        if (!evaluate(to)) {
            return false;
        }
        to.measure();
        for (int k = 0; k < bounds.count; k++) {
            to.duals[k] =
                    Math.max(dualMargin * Math.min(1, gapMargin / to.gaps[k]), from.duals[k] + direction.duals[k]);
        }
        System.arraycopy(direction.multipliers, 0, to.iterate.multipliers(), 0, bounds.rowCount);
        to.tieMultipliers();
        return true;
    }
}
