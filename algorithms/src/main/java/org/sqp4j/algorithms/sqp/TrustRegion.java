package org.sqp4j.algorithms.sqp;

/** The radius of a box around the iterate, within which the quadratic model is trusted. */
public final class TrustRegion {
    /** Steps shorter than this are lost in the rounding of variables of moderate size. */
    private static final double COLLAPSED = 1e-13;

    private double radius;
    private boolean justShrunk;

    public TrustRegion(double radius) {
        this.radius = radius;
    }

    public double radius() {
        return radius;
    }

    public boolean hasCollapsed() {
        return radius < COLLAPSED;
    }

    public boolean hasJustShrunk() {
        return justShrunk;
    }

    public boolean isReachedBy(double stepLength) {
        return stepLength >= 0.999 * radius;
    }

    public void ensureAtLeast(double least) {
        radius = Math.max(radius, least);
    }

    /**
     * Adapts to an accepted step.
     *
     * @param agreement the actual gain over the predicted one
     */
    public void accept(double stepLength, double agreement) {
        if (agreement < 0) {
            radius = Math.min(radius, Math.max(stepLength, 0.1 * radius));
        } else if (isReachedBy(stepLength) && agreement > 0.4) {
            radius *= 2;
        }
        justShrunk = false;
    }

    /** Adapts to a rejected step, the more sharply the worse the model was. */
    public void reject(double stepLength, double agreement) {
        radius = Math.min(radius, stepLength) * (agreement > -1 ? 0.4 : agreement > -20 ? 0.25 : 0.1);
        justShrunk = true;
    }
}
