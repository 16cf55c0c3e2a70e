package org.sqp4j;

/** How a solve ended. With every status, the result holds the best point found. */
public enum Status {
    /** The point is feasible and stationary on the problem as written, to the tolerances or as far as noise allows. */
    OPTIMAL,
    /** The rows and bounds of {@link Result#conflict()} cannot all be met: anywhere if linear, and otherwise nearby. */
    INFEASIBLE,
    /** The objective improves without limit at feasible points, along a direction that no bound or row blocks. */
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
