package org.sqp4j.linalg.sparse.numeric;

import java.util.concurrent.atomic.AtomicInteger;
import org.sqp4j.linalg.sparse.ordering.Supernodes;

/** Shares the update of a large front among threads. A row's arithmetic does not depend on who does it. */
final class ParallelUpdate extends ParallelTasks {
    /** With fewer multiplications than this to do, a thread costs more to wake than it saves. */
    private static final long MIN_WORK_PER_THREAD = 1_000_000;

    private static final int CHUNK = 4 * UpdateKernel.ROWS;

    private final BlockedFront front;
    private final AtomicInteger unclaimedChunks = new AtomicInteger();
    private final SchurUpdate[] updates;
    private int end;
    private int top;

    ParallelUpdate(BlockedFront front, UpdateKernel kernel, int threads) {
        this.front = front;
        updates = new SchurUpdate[threads > 1 ? threads : 0];
        for (int i = 0; i < updates.length; i++) {
            updates[i] = new SchurUpdate(front, kernel);
        }
    }

    boolean repays(long multiplications) {
        return updates.length > 0 && multiplications >= 2 * MIN_WORK_PER_THREAD;
    }

    /** Does what {@link SchurUpdate#apply} does for the rows from 0 to {@code to}. */
    void apply(int to, int pivotsTop) {
        end = to;
        top = pivotsTop;
        unclaimedChunks.set((to + CHUNK - 1) / CHUNK);
        int threads =
                (int) Math.min(updates.length, Supernodes.triangle(to) * (top - front.remaining) / MIN_WORK_PER_THREAD);
        performAll(threads, threads);
    }

    @Override
    void perform(int task) {
        for (int chunk = unclaimedChunks.decrementAndGet(); chunk >= 0; chunk = unclaimedChunks.decrementAndGet()) {
            updates[task].apply(chunk * CHUNK, Math.min(end, (chunk + 1) * CHUNK), top);
        }
    }
}
