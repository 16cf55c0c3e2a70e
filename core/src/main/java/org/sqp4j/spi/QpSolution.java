package org.sqp4j.spi;

import java.util.Arrays;

/**
 * A quadratic program's solution, with Hx + g = A'y + z. Its activities and its point are also the warm start of the next
 * solve: any guess is allowed, and a good one saves work.
 */
public final class QpSolution {
    /** Whether a bound or row is in the working set, and at which side. An equality may be at either. */
    public enum Activity {
        /** Not in the working set; its multiplier is zero. */
        INACTIVE,
        /** Held at its lower side. */
        LOWER,
        /** Held at its upper side. */
        UPPER
    }

    private final double[] x;
    private final double[] multipliers;
    private final double[] boundMultipliers;
    private final Activity[] rowActivity;
    private final Activity[] boundActivity;

    /** Creates room for the program's solution, with nothing active. */
    public QpSolution(QuadraticProgram program) {
        x = new double[program.variableCount()];
        boundMultipliers = new double[x.length];
        boundActivity = new Activity[x.length];
        multipliers = new double[program.rowCount()];
        rowActivity = new Activity[multipliers.length];
        clearActivity();
    }

    /** Returns the point. */
    public double[] x() {
        return x;
    }

    /** Returns the rows' multipliers y. */
    public double[] multipliers() {
        return multipliers;
    }

    /** Returns the bounds' multipliers z. */
    public double[] boundMultipliers() {
        return boundMultipliers;
    }

    /** Returns each row's place in the working set. */
    public Activity[] rowActivity() {
        return rowActivity;
    }

    /** Returns each variable's place in the working set. */
    public Activity[] boundActivity() {
        return boundActivity;
    }

    /** Marks everything inactive. */
    public void clearActivity() {
        Arrays.fill(rowActivity, Activity.INACTIVE);
        Arrays.fill(boundActivity, Activity.INACTIVE);
    }
}
