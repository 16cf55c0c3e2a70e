package org.sqp4j.spi;

/** What a quadratic subproblem proposes at an iterate. Arrays must not be changed. */
public interface Step {
    /** Returns the direction d. */
    double[] direction();

    /** Returns the multipliers y that a full step arrives at. */
    double[] multipliers();

    /** Returns the rows' linear predictions c + Jd. They miss their sides only if the subproblem had to be relaxed. */
    double[] predictedConstraints();

    /** Returns d'Bd for the subproblem's Hessian B. */
    double curvature();
}
