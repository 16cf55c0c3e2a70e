package org.sqp4j.internal.problem;

import org.jspecify.annotations.Nullable;

/** A start in the user's terms. Its arrays are never changed. */
public final class StartingPoint {
    private final double[] x;
    private final double @Nullable [] multipliers;
    private final double @Nullable [] boundMultipliers;
    private final Experience experience;

    public StartingPoint(
            double[] x, double @Nullable [] multipliers, double @Nullable [] boundMultipliers, Experience experience) {
        this.x = x;
        this.multipliers = multipliers;
        this.boundMultipliers = boundMultipliers;
        this.experience = experience;
    }

    public static StartingPoint at(double[] x) {
        return new StartingPoint(x, null, null, Experience.NONE);
    }

    public StartingPoint movedTo(double[] point) {
        return new StartingPoint(point, multipliers, boundMultipliers, experience);
    }

    public StartingPoint withMultipliers(double[] ofRows, double[] ofBounds) {
        return new StartingPoint(x, ofRows, ofBounds, experience);
    }

    /** The Hessian estimate stays, since the stages of a horizon resemble each other. */
    public StartingPoint shifted(int variables, int rows) {
        return new StartingPoint(
                shifted(x, variables, "variables"),
                multipliers == null ? null : shifted(multipliers, rows, "constraints"),
                boundMultipliers == null ? null : shifted(boundMultipliers, variables, "variables"),
                experience);
    }

    private static double[] shifted(double[] values, int places, String kind) {
        if (places < 0 || places > values.length) {
            throw new IllegalArgumentException(
                    "cannot shift by " + places + " " + kind + "; this start has " + values.length);
        }
        double[] moved = values.clone();
        System.arraycopy(values, places, moved, 0, values.length - places);
        return moved;
    }

    public Experience experience() {
        return experience;
    }

    public double[] x() {
        return x;
    }

    public double @Nullable [] multipliers() {
        return multipliers;
    }

    public double @Nullable [] boundMultipliers() {
        return boundMultipliers;
    }
}
