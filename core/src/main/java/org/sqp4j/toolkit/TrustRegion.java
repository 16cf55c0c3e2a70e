package org.sqp4j.toolkit;

/** The radius of a box around the iterate, within which the quadratic model is trusted. */
public final class TrustRegion {
    /** Steps shorter than this are lost in the rounding of variables of moderate size. */
    private static final double COLLAPSED = 1e-13;

    private double radius;
    private boolean justShrunk;

    /** Begins with this radius. */
    public TrustRegion(double radius) {
        this.radius = radius;
    }

    /** Returns the largest change of a variable that a step may make. */
    public double radius() {
        return radius;
    }

    /** Returns true if the radius is too small for any step to be measured. */
    public boolean hasCollapsed() {
        return radius < COLLAPSED;
    }

    /** Returns true if the last step was rejected. */
    public boolean hasJustShrunk() {
        return justShrunk;
    }

    /** Returns true if a step with this largest component ends on the boundary. */
    public boolean isReachedBy(double stepLength) {
        return stepLength >= 0.999 * radius;
    }

    /** Widens the region to this radius, if it is narrower. */
    public void ensureAtLeast(double least) {
        radius = Math.max(radius, least);
    }

    /**
     * Adapts to an accepted step.
     *
     * @param ratio the actual reduction over the predicted one
     */
    public void accept(double stepLength, double ratio) {
        if (ratio < 0) {
            radius = Math.min(radius, Math.max(stepLength, 0.1 * radius));
        } else if (isReachedBy(stepLength) && ratio > 0.4) {
            radius *= 2;
        }
        justShrunk = false;
    }

    /** Adapts to a rejected step, the more sharply the worse the model was. */
    public void reject(double stepLength, double ratio) {
        radius = Math.min(radius, stepLength) * (ratio > -1 ? 0.4 : ratio > -20 ? 0.25 : 0.1);
        justShrunk = true;
    }
}
