package org.sqp4j.algorithms.methods.auto;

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
 *   <li>Run each other method. One that can use a good start goes on from the best point, if that is feasible. An
 *       infeasible one may be a trap, so it otherwise takes its own path from the user's start.
 *   <li>Unless the first found the problem infeasible, give it all remaining iterations, as in 2.
 * </ol>
 */
final class Relay implements Method {
    /** A method, the iterations after which it gives way to the next, and whether it can use a good start. */
    record Leg(Method method, int turn, boolean continues) {}

    private final List<Leg> legs;

    Relay(List<Leg> legs) {
        this.legs = legs;
    }

    @Override
    public Outcome solve(Run run) {
        Leg first = legs.get(0);
        if (legs.size() == 1) {
            return run.attempt(first.method, false, Integer.MAX_VALUE);
        }
        Outcome firstOutcome = run.attempt(first.method, false, first.turn);
        Outcome outcome = firstOutcome;
        for (int k = 1; k < legs.size() && outcome.status() != Status.OPTIMAL; k++) {
            outcome = later(outcome, attemptIfPossible(run, legs.get(k)), run);
        }
        boolean infeasible = firstOutcome.status() == Status.INFEASIBLE && !run.hasFeasiblePoint();
        return outcome.status() == Status.OPTIMAL || infeasible
                ? outcome
                : later(outcome, run.attempt(first.method, run.hasFeasiblePoint(), Integer.MAX_VALUE), run);
    }

    /** A local conflict stands until some method finds a feasible point. */
    private static Outcome later(Outcome earlier, Outcome next, Run run) {
        boolean stands = earlier.status() == Status.INFEASIBLE && next.status() != Status.OPTIMAL;
        return stands && !run.hasFeasiblePoint() ? earlier : next;
    }

    /** A reserve that cannot take the problem must not cost the user the work done so far. */
    private static Outcome attemptIfPossible(Run run, Leg leg) {
        try {
            return run.attempt(leg.method, leg.continues && run.hasFeasiblePoint(), leg.turn);
        } catch (RefusedException refusal) {
            return Outcome.stalled(String.valueOf(refusal.getMessage()));
        }
    }
}
