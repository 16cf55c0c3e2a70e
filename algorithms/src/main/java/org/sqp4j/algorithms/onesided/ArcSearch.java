package org.sqp4j.algorithms.onesided;

import java.util.Arrays;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.Iterate;

/**
 * Tries t = 1, 1/2, 1/4, ... along the arc x + t d + t<sup>2</sup> e, and moves the position to the first point that is
 * good enough. A point that cannot be evaluated or differentiated is rejected.
 */
public final class ArcSearch {
    /** A point this little beyond a bound, relatively, was aimed at the bound and missed by rounding. */
    private static final double ROUNDING = 0x1p-50;

    private static final double SHORTEST = 1e-30;

    private final Position position;
    private final double[] step;
    private final boolean[] blocking;
    private double blockedLength;

    public ArcSearch(Position position) {
        this.position = position;
        step = new double[position.variableCount()];
        blocking = new boolean[position.rowCount()];
    }

    /**
     * Accepts the first point at which every row holds exactly and then the objective, evaluated only now, falls
     * strictly and by at least {@code -t * slope}.
     *
     * @return the length t taken, or 0 if none down to {@code shortest} passes
     */
    public double searchFeasible(double[] direction, double[] correction, double slope, double shortest) {
        Arrays.fill(blocking, false);
        blockedLength = 0;
        Iterate trial = position.trial();
        double objective = position.objective();
        for (double length = 1; length >= shortest && moveTrial(direction, correction, length); length /= 2) {
            if (isWithinBounds(length)
                    && rowsHold(length)
                    && trial.evaluateObjective()
                    && trial.objective() <= objective + length * slope
                    && trial.objective() < objective
                    && position.advance()) {
                return length;
            }
        }
        return 0;
    }

    /**
     * Accepts the first point, clipped into the bounds, at which f plus the penalty times the largest violation falls
     * by at least {@code -t * slope}.
     *
     * @return the length t taken, or 0 if none down to {@code shortest} passes
     */
    public double searchPenalized(
            double[] direction, double[] correction, double penalty, double slope, double shortest) {
        Iterate trial = position.trial();
        double merit = position.objective() + penalty * position.violation();
        for (double length = 1; length >= shortest && moveTrial(direction, correction, length); length /= 2) {
            if (trial.evaluate()
                    && trial.objective() + penalty * position.violationAt(trial) <= merit + length * slope
                    && position.advance()) {
                return length;
            }
        }
        return 0;
    }

    /** Returns true if the row was seen to be violated at the last feasible search's last infeasible trial. */
    public boolean wasBlocking(int j) {
        return blocking[j];
    }

    /** Returns the length of that trial, or 0 if there was none. */
    public double blockedLength() {
        return blockedLength;
    }

    /** Returns how far the last trial was from where the search began. */
    public double distanceTried() {
        return Vectors.norm(step, step.length);
    }

    /** Returns false once the step is lost in rounding. */
    private boolean moveTrial(double[] direction, double[] correction, double length) {
        position.resources().checkpoint();
        double[] x = position.x();
        boolean moves = false;
        for (int i = 0; i < step.length; i++) {
            step[i] = length * (direction[i] + length * correction[i]);
            moves |= x[i] + step[i] != x[i];
        }
        position.trial().moveTo(x, 1, step);
        return moves && length >= SHORTEST;
    }

    private boolean isWithinBounds(double length) {
        OneSidedRows rows = position.rows();
        for (int j = rows.generalCount(); j < rows.count(); j++) {
            double size = Math.abs(position.x()[rows.source(j)]) + Math.abs(step[rows.source(j)]);
            if (position.value(j) + position.slope(j, step) > ROUNDING * size) {
                block(j, length);
            }
        }
        return blockedLength != length;
    }

    private boolean rowsHold(double length) {
        OneSidedRows rows = position.rows();
        Iterate trial = position.trial();
        if (!trial.evaluateConstraints()) {
            return false;
        }
        for (int j = 0; j < rows.generalCount(); j++) {
            if (rows.value(j, trial.x(), trial.constraints()) > 0) {
                block(j, length);
            }
        }
        return blockedLength != length;
    }

    private void block(int j, double length) {
        if (blockedLength != length) {
            Arrays.fill(blocking, false);
            blockedLength = length;
        }
        blocking[j] = true;
    }
}
