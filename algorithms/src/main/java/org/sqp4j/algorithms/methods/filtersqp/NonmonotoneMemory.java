package org.sqp4j.algorithms.methods.filtersqp;

/**
 * The objective at the last few feasible iterates. A step need only improve on the worst of them, which lets Newton's method cut
 * across a curved valley instead of following its floor (Grippo, Lampariello and Lucidi, 1986).
 */
final class NonmonotoneMemory {
    private final double[] values = new double[4];
    private int count;

    void clear() {
        count = 0;
    }

    void add(double objective) {
        values[count++ % values.length] = objective;
    }

    double worst(double current) {
        double worst = current;
        for (int k = 0; k < values.length && k < count; k++) {
            worst = values[k] > worst ? values[k] : worst;
        }
        return worst;
    }
}
