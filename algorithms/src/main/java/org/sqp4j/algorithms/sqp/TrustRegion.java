package org.sqp4j.algorithms.sqp;

/** The radius of a box around the iterate, within which the quadratic model is trusted. */
public final class TrustRegion {
    /** Steps shorter than this are lost in the rounding of variables of moderate size. */
    private static final double COLLAPSED = 1e-13;

    /**
     * After this many steps come two short ones. Along a flat, curved valley every full step overshoots the floor, so
     * the gradient never looks as small as it is there.
     */
    private static final int CRAWL = 60;

    private double radius;
    private double settlingRadius;
    private int settling;
    private int accepted;
    private boolean justShrunk;

    public TrustRegion(double radius) {
        this.radius = radius;
    }

    public double radius() {
        return settling > 0 ? settlingRadius : radius;
    }

    public boolean hasCollapsed() {
        return radius < COLLAPSED;
    }

    public boolean hasJustShrunk() {
        return justShrunk;
    }

    public boolean isReachedBy(double stepLength) {
        return stepLength >= 0.999 * radius();
    }

    public void ensureAtLeast(double least) {
        settling = 0;
        radius = Math.max(radius, least);
    }

    /**
     * Adapts to an accepted step.
     *
     * @param agreement the actual gain over the predicted one
     */
    public void accept(double stepLength, double agreement) {
        if (settling > 0) {
            settling--;
        } else if (++accepted % CRAWL == 0) {
            settling = 2;
            settlingRadius = 1e-2 * stepLength;
        } else if (agreement < 0) {
            radius = Math.min(radius, Math.max(stepLength, 0.1 * radius));
        } else if (isReachedBy(stepLength) && agreement > 0.4) {
            radius *= 2;
        }
        justShrunk = false;
    }

    /** Adapts to a rejected step, the more sharply the worse the model was. */
    public void reject(double stepLength, double agreement) {
        if (settling > 0) {
            settling = 0;
            return;
        }
        radius = Math.min(radius, stepLength) * (agreement > -1 ? 0.4 : 0.15);
        justShrunk = true;
    }
}
