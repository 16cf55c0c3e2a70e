package org.sqp4j.toolkit;

import org.sqp4j.spi.Iterate;

/**
 * The objective at the last few feasible iterates. A step need only improve on the worst of them, which lets Newton's
 * method cut across a curved valley instead of following its floor (Grippo, Lampariello and Lucidi, 1986).
 */
final class NonmonotoneMemory {
    private final double[] values = new double[4];
    private int count;

    void clear() {
        count = 0;
    }

    void leave(Iterate iterate) {
        if (iterate.violation() < RoundingSteps.VIOLATION_NOISE) {
            values[count++ % values.length] = iterate.objective();
        } else {
            clear();
        }
    }

    /** Returns how far the worst of them is above an iterate's objective, or zero. */
    double riseAbove(Iterate current) {
        double rise = 0;
        for (int k = 0; k < values.length && k < count; k++) {
            rise = Math.max(rise, values[k] - current.objective());
        }
        return rise;
    }
}
