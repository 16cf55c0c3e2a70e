package org.sqp4j;

/** How a solve ended. With every status, the result holds the best point found. */
public enum Status {
    /** The point is feasible and stationary on the problem as written, to the tolerances. */
    OPTIMAL,
    /** No feasible point was found, and the violation cannot be reduced locally. One may exist elsewhere. */
    INFEASIBLE,
    /** The objective kept improving at feasible points until it, or a variable, grew 1e20 times as large. */
    UNBOUNDED,
    /** {@code max_iterations} was reached. */
    ITERATION_LIMIT,
    /** {@code max_evaluations} was reached. */
    EVALUATION_LIMIT,
    /** {@code time_limit} was reached. */
    TIME_LIMIT,
    /** A listener asked to stop, or the thread was interrupted. Its interrupt flag is left set. */
    STOPPED,
    /** A function or derivative was undefined where the algorithm could not do without it. */
    EVALUATION_ERROR,
    /** The algorithm could make no more progress, at a point that is not optimal to the tolerances. */
    NUMERICAL_FAILURE
}
