package org.sqp4j;

/**
 * The state after one iteration, in the terms of the user's problem. The solver implements this, and it is valid only
 * during the listener's call. A value that was not computed is NaN.
 */
public interface Iteration {
    /** Returns the iteration's number; the start is 0. */
    int number();

    /** Returns a copy of the point. */
    double[] x();

    /** Returns the objective. */
    double objective();

    /** Returns the estimates of {@link Result#multipliers()}, which are NaN while only feasibility is sought. */
    default double[] multipliers() {
        return new double[0];
    }

    /** Returns the estimates of {@link Result#boundMultipliers()}, which are NaN while only feasibility is sought. */
    default double[] boundMultipliers() {
        return new double[0];
    }

    /** Returns the violation, as defined by {@link Result#violation()}. */
    double violation();

    /** Returns the stationarity error, as defined by {@link Result#optimality()}. */
    double optimality();

    /** Returns the step length, which is 1 for a full step. */
    double stepLength();

    /** Returns true if the iteration sought only feasibility. */
    boolean isRestoration();

    /** Returns the number of points evaluated so far. */
    int objectiveEvaluations();

    /** Ends the solve when the listener returns, with the best point so far. */
    void stop();
}
