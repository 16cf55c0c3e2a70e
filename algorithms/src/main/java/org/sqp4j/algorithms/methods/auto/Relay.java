package org.sqp4j.algorithms.methods.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.sqp4j.RefusedException;
import org.sqp4j.Status;
import org.sqp4j.spi.Algorithm.Method;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.Run;

/**
 * Runs the legs that suit a problem in turn, until one succeeds.
 *
 * <ol>
 *   <li>Run each specialist, and then the first general method, from the user's start.
 *   <li>Run each other method. One that can use a good start goes on from the best point, if that is feasible. An
 *       infeasible one may be a trap, so it otherwise takes its own path from the user's start.
 *   <li>Unless the first general method found the problem infeasible, it goes on from the best point, with all
 *       remaining iterations.
 * </ol>
 */
final class Relay implements Method {
    enum Role {
        /** Goes first, and only its success counts. */
        SPECIALIST,
        /** A general method that can use a good start. */
        CONTINUES,
        /** A general method that would first push a good point away from its bounds. */
        STARTS_AFRESH
    }

    /** A method, the problems that it suits, and the iterations after which it gives way to the next. */
    record Leg(Method method, Predicate<Workload> suits, int turn, Role role) {}

    private final List<Leg> legs;
    private final Workload.Preferences preferences;

    Relay(List<Leg> legs, Workload.Preferences preferences) {
        this.legs = legs;
        this.preferences = preferences;
    }

    @Override
    public Outcome solve(Run run) {
        Workload workload = new Workload(run, preferences);
        List<Leg> general = new ArrayList<>(legs.size());
        for (Leg leg : legs) {
            if (!leg.suits.test(workload)) {
                continue;
            }
            if (leg.role != Role.SPECIALIST) {
                general.add(leg);
            } else if (attemptIfPossible(run, leg).status() == Status.OPTIMAL) {
                return Outcome.CONVERGED;
            }
        }
        if (general.isEmpty()) {
            throw new RefusedException("no algorithm in auto_legs suits this problem; use auto as the last of them");
        }
        Leg first = general.get(0);
        if (general.size() == 1) {
            return run.attempt(first.method, false, Integer.MAX_VALUE);
        }
        Outcome firstOutcome = run.attempt(first.method, false, first.turn);
        Outcome outcome = firstOutcome;
        for (int k = 1; k < general.size() && outcome.status() != Status.OPTIMAL; k++) {
            outcome = later(outcome, attemptIfPossible(run, general.get(k)), run);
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

    /**
     * A specialist or reserve that cannot take the problem must not cost the user the work done so far. A refusal that the user's own
     * function throws does not arrive here: the solver carries it past the methods.
     */
    private static Outcome attemptIfPossible(Run run, Leg leg) {
        try {
            return run.attempt(leg.method, leg.role == Role.CONTINUES && run.hasFeasiblePoint(), leg.turn);
        } catch (RefusedException refusal) {
            return Outcome.stalled(String.valueOf(refusal.getMessage()));
        }
    }
}
