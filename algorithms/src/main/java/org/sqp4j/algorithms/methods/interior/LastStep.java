package org.sqp4j.algorithms.methods.interior;

/** How the latest step went. */
final class LastStep {
    /** The share of the Newton step that was taken. */
    double length = 1;
    /** How often the search halved the longest step that the bounds allowed. */
    int halvings;
    /** The barrier objective's derivative along the Newton step. */
    double slope;
    /** The Hessian had to be shifted. */
    boolean shifted;
    /** The step, or the gain that it promised, was lost in rounding. */
    boolean negligible;

    /** Returns true if the problem behaved like its convex quadratic model. */
    boolean wasSmooth() {
        return !shifted && halvings == 0;
    }

    /** Returns the share of the Newton step that the bounds allowed. */
    double allowedLength() {
        return Math.scalb(length, halvings);
    }
}
