package org.sqp4j.linalg.sparse;

import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Shares the update of a large front with a thread of the common pool, if one is free. A row's arithmetic does not
 * depend on who does it, so the results are the same bit for bit.
 */
final class ParallelUpdate implements Runnable {
    /** Below this many multiplications, waking a thread costs more than it saves. */
    static final long WORTHWHILE = 1_500_000;

    private static final int CHUNK = 16;

    private final boolean hasSecondCore = Runtime.getRuntime().availableProcessors() > 1;
    private final AtomicInteger unclaimed = new AtomicInteger();
    private final ForkJoinTask<?> task = ForkJoinTask.adapt(this);
    private final SchurUpdate own;
    private final SchurUpdate other;
    private int top;

    ParallelUpdate(Front front) {
        own = new SchurUpdate(front);
        other = new SchurUpdate(front);
    }

    /** Does what {@link SchurUpdate#apply} does for the rows from 0 to {@code to}. */
    void apply(int to, int pivotsTop) {
        top = pivotsTop;
        unclaimed.set(to);
        if (hasSecondCore) {
            task.reinitialize();
            ForkJoinTask<?> forked = task.fork();
            claimRows(own);
            forked.join();
        } else {
            claimRows(own);
        }
    }

    @Override
    public void run() {
        claimRows(other);
    }

    private void claimRows(SchurUpdate update) {
        for (int to = unclaimed.getAndAdd(-CHUNK); to > 0; to = unclaimed.getAndAdd(-CHUNK)) {
            update.apply(Math.max(0, to - CHUNK), to, top);
        }
    }
}
