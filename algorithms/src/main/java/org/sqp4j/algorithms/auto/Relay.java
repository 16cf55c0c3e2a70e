package org.sqp4j.algorithms.auto;

import java.util.List;
import org.sqp4j.RefusedException;
import org.sqp4j.Status;
import org.sqp4j.spi.Algorithm.Method;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.Run;

/**
 * Runs methods in turn until one succeeds.
 *
 * <ol>
 *   <li>Run the first method from the user's start.
 *   <li>Run each other method from the user's start, since it takes a different path.
 *   <li>Unless a method found the problem infeasible, give the first all remaining iterations, from the best point.
 * </ol>
 */
final class Relay implements Method {
    /** The iterations after which a method gives way to the next. Few solves that succeed need so many. */
    private static final int TURN = 1000;

    private final List<Method> methods;

    Relay(List<Method> methods) {
        this.methods = methods;
    }

    @Override
    public Outcome solve(Run run) {
        Method first = methods.get(0);
        Outcome outcome = run.attempt(first, false, TURN);
        for (int k = 1; k < methods.size() && outcome.status() != Status.OPTIMAL; k++) {
            Outcome next = attemptIfPossible(run, methods.get(k));
            outcome =
                    outcome.status() == Status.INFEASIBLE && next.status() != Status.OPTIMAL && !run.hasFeasiblePoint()
                            ? outcome
                            : next;
        }
        boolean unfinished = outcome.status() != Status.OPTIMAL && outcome.status() != Status.INFEASIBLE;
        return unfinished ? run.attempt(first, true, Integer.MAX_VALUE) : outcome;
    }

    /** A reserve that cannot take the problem must not cost the user the work done so far. */
    private static Outcome attemptIfPossible(Run run, Method method) {
        try {
            return run.attempt(method, false, TURN);
        } catch (RefusedException refusal) {
            return Outcome.stalled(String.valueOf(refusal.getMessage()));
        }
    }
}
