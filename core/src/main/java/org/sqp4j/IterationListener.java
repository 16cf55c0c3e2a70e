package org.sqp4j;

/** Watches a solve, on the solving thread. A solver that is shared between threads calls it from all of them. */
@FunctionalInterface
public interface IterationListener {
    /** Called at the start and after each iteration. */
    void onIteration(Iteration iteration);

    /** Asked very often, inside iterations too, whether to end the solve with the best point so far. */
    default boolean shouldStop() {
        return false;
    }
}
