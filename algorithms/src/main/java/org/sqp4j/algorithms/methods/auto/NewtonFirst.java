package org.sqp4j.algorithms.methods.auto;

import org.jspecify.annotations.Nullable;
import org.sqp4j.Status;
import org.sqp4j.spi.Algorithm.Method;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.ProblemShape;
import org.sqp4j.spi.Run;

/**
 * Gives a square system to the barrier method first. As many equations as unknowns leave nothing to optimize, so its
 * steps are plain damped Newton steps, which no trust region cuts short.
 */
record NewtonFirst(Method barrier, Method general) implements Method {
    /** Newton's method succeeds soon or not at all. */
    private static final int TURN = 30;

    static Method before(Method general, @Nullable Method barrier) {
        return barrier == null ? general : new NewtonFirst(barrier, general);
    }

    @Override
    public Outcome solve(Run run) {
        if (isSquare(run.shape()) && !run.isWarm()) {
            Outcome outcome = run.attempt(barrier, false, TURN);
            if (outcome.status() == Status.OPTIMAL) {
                return outcome;
            }
        }
        return general.solve(run);
    }

    private static boolean isSquare(ProblemShape problem) {
        int equalities = 0;
        for (int i = 0; i < problem.constraintCount(); i++) {
            equalities += problem.constraintLower()[i] == problem.constraintUpper()[i] ? 1 : 0;
        }
        return equalities == problem.variableCount() && !problem.hasOnlyLinearRows();
    }
}
