package org.sqp4j;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sqp4j.internal.evaluation.Allowance;

/**
 * Limits and listeners for one solve. A limit replaces the solver's own, and a listener joins the solver's. After a
 * limit, {@link Start#from(Result)} goes on from where the solve was. Immutable.
 */
public final class Controls {
    private static final Controls NONE = new Controls(-1, -1, null, null, List.of());

    private final int maxIterations;
    private final int maxEvaluations;
    private final @Nullable Duration timeLimit;
    private final @Nullable Instant deadline;
    private final List<IterationListener> listeners;

    private Controls(
            int maxIterations,
            int maxEvaluations,
            @Nullable Duration timeLimit,
            @Nullable Instant deadline,
            List<IterationListener> listeners) {
        this.maxIterations = maxIterations;
        this.maxEvaluations = maxEvaluations;
        this.timeLimit = timeLimit;
        this.deadline = deadline;
        this.listeners = listeners;
    }

    /** Returns controls that change nothing. */
    public static Controls none() {
        return NONE;
    }

    /** Returns these with a limit on iterations. */
    public Controls maxIterations(int count) {
        return new Controls(atLeast(0, count, "maxIterations"), maxEvaluations, timeLimit, deadline, listeners);
    }

    /** Returns these with a limit on the points evaluated. */
    public Controls maxEvaluations(int count) {
        return new Controls(maxIterations, atLeast(1, count, "maxEvaluations"), timeLimit, deadline, listeners);
    }

    /** Returns these with a limit on the time from the start of the solve. */
    public Controls timeLimit(Duration limit) {
        if (limit.isNegative()) {
            throw new IllegalArgumentException("timeLimit is " + limit + "; it must not be negative");
        }
        return new Controls(maxIterations, maxEvaluations, limit, deadline, listeners);
    }

    /** Returns these with a moment at which the solve ends as {@link Status#TIME_LIMIT}, at once if it has passed. */
    public Controls deadline(Instant moment) {
        return new Controls(
                maxIterations, maxEvaluations, timeLimit, Objects.requireNonNull(moment, "moment"), listeners);
    }

    /** Returns these with one more listener. */
    public Controls listener(IterationListener listener) {
        List<IterationListener> more = new ArrayList<>(listeners);
        more.add(Objects.requireNonNull(listener, "listener"));
        return new Controls(maxIterations, maxEvaluations, timeLimit, deadline, List.copyOf(more));
    }

    Allowance appliedTo(Allowance own) {
        if (this == NONE) {
            return own;
        }
        double seconds = timeLimit == null ? own.timeLimit() : seconds(timeLimit);
        if (deadline != null) {
            seconds = Math.min(seconds, Math.max(0, seconds(Duration.between(Instant.now(), deadline))));
        }
        List<IterationListener> all = new ArrayList<>(own.listeners());
        all.addAll(listeners);
        return new Allowance(
                maxIterations < 0 ? own.maxIterations() : maxIterations,
                maxEvaluations < 0 ? own.maxEvaluations() : maxEvaluations,
                seconds,
                all);
    }

    static double seconds(Duration duration) {
        return duration.toSeconds() + duration.toNanosPart() / 1e9;
    }

    private static int atLeast(int least, int count, String name) {
        if (count < least) {
            throw new IllegalArgumentException(name + " is " + count + "; it must be at least " + least);
        }
        return count;
    }
}
