package org.sqp4j.algorithms.shared.onesided;

/** One method's iteration, at work on one {@link OneSidedIterate}. The {@link MainLoop} calls its two halves in turn. */
public interface Stepper {
    /** Solves the subproblems at the current point, and sets its multipliers; returns false if they break down. */
    boolean findDirection();

    /** Returns true if the direction just found meets the method's own test of having vanished. */
    boolean isStationary();

    /** Moves along the direction, and updates the method's matrices and parameters; returns the step length, or 0 if it could not move. */
    double takeStep();

    /** Resets what may have caused a failure; returns false if nothing changed. No paper has such a step. */
    default boolean restart() {
        return false;
    }

    /** Starts a method: once for phase I if that is needed, and afresh for the problem itself. */
    @FunctionalInterface
    interface Factory {
        Stepper create(OneSidedIterate iterate);
    }
}
