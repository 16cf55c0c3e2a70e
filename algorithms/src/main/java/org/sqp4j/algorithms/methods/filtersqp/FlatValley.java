package org.sqp4j.algorithms.methods.filtersqp;

/**
 * Notices Newton steps that run along a flat, curved valley. Each whole step ends a little way up its wall, so the
 * gradient never looks as small as it is on the floor. A short step ends on the floor.
 */
final class FlatValley {
    private static final int STEPS = 10;

    /** A smaller relative change in the objective is below the default tolerance even over all those steps. */
    private static final double FLAT = 1e-7;

    private int flatSteps;

    /** Notes a step, and returns true once for every run of flat ones. */
    boolean isShownBy(double objectiveBefore, double objective) {
        flatSteps = Math.abs(objective - objectiveBefore) < FLAT * Math.abs(objective) ? flatSteps + 1 : 0;
        return flatSteps > 0 && flatSteps % STEPS == 0;
    }
}
