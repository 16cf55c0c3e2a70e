package org.sqp4j.internal;

import org.jspecify.annotations.Nullable;

/** A start in the user's terms. Its arrays are never changed. */
public final class StartingPoint {
    private final double[] x;
    private final double @Nullable [] multipliers;
    private final double @Nullable [] boundMultipliers;
    private final @Nullable KeptHessian hessian;

    public StartingPoint(
            double[] x,
            double @Nullable [] multipliers,
            double @Nullable [] boundMultipliers,
            @Nullable KeptHessian hessian) {
        this.x = x;
        this.multipliers = multipliers;
        this.boundMultipliers = boundMultipliers;
        this.hessian = hessian;
    }

    public StartingPoint movedTo(double[] point) {
        return new StartingPoint(point, multipliers, boundMultipliers, hessian);
    }

    public double[] x() {
        return x;
    }

    double @Nullable [] multipliers() {
        return multipliers;
    }

    double @Nullable [] boundMultipliers() {
        return boundMultipliers;
    }

    public @Nullable KeptHessian hessian() {
        return hessian;
    }
}
