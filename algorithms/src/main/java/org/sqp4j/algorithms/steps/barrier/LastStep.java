package org.sqp4j.algorithms.steps.barrier;

/** How the latest step went. */
final class LastStep {
    /** The share of the Newton step that was taken. */
    double length = 1;
    /** The share that was taken of the longest step that the bounds allowed. */
    double cut = 1;
    /** The barrier objective's derivative along the Newton step. */
    double slope;
    /** The Hessian had to be shifted. */
    boolean shifted;
    /** The step, or the gain that it promised, was lost in rounding. */
    boolean negligible;

    /** Returns true if the problem behaved like its convex quadratic model. */
    boolean wasSmooth() {
        return !shifted && cut == 1;
    }

    /** Returns the share of the Newton step that the bounds allowed. */
    double allowedLength() {
        return length / cut;
    }
}
