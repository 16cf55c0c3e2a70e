package org.sqp4j.linalg.sparse.numeric;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Performs independent tasks in the calling thread and in any threads of the common pool that are free. The caller
 * waits only for tasks that another thread has begun, so a busy pool delays nothing.
 */
abstract class ParallelTasks {
    private static final int SPINS = 2000;
    private static final long PARK_NANOS = 50_000;

    private final AtomicInteger unclaimed = new AtomicInteger();
    private final AtomicInteger unfinished = new AtomicInteger();
    /** Requests to the pool that it has not yet started. One that starts late joins a later batch, or finds none. */
    private final AtomicInteger queued = new AtomicInteger();

    private volatile @Nullable Throwable failure;

    abstract void perform(int task);

    /** Runs in the calling thread while it waits for the others. It may throw to stop them. */
    void whileWaiting() {}

    /** Returns true once a task has thrown, so that long tasks can give up. */
    final boolean hasFailed() {
        return failure != null;
    }

    /** Returns, or throws what a task threw, only when no task is running. */
    final void performAll(int tasks, int threads) {
        failure = null;
        unfinished.set(tasks);
        unclaimed.set(tasks);
        try {
            for (int helper = queued.get() + 1; helper < Math.min(tasks, threads); helper++) {
                queued.incrementAndGet();
                ForkJoinPool.commonPool().execute(this::help);
            }
        } finally {
            claimTasks();
            awaitOthers();
        }
        Throwable thrown = failure;
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private void help() {
        queued.decrementAndGet();
        claimTasks();
    }

    private void claimTasks() {
        for (int task = unclaimed.decrementAndGet(); task >= 0; task = unclaimed.decrementAndGet()) {
            try {
                if (!hasFailed()) {
                    perform(task);
                }
            } catch (RuntimeException | Error e) {
                fail(e);
            } finally {
                unfinished.decrementAndGet();
            }
        }
    }

    private void awaitOthers() {
        for (int spins = 0; spins < SPINS && unfinished.get() > 0; spins++) {
            Thread.onSpinWait();
        }
        while (unfinished.get() > 0) {
            LockSupport.parkNanos(PARK_NANOS);
            try {
                whileWaiting();
            } catch (RuntimeException | Error e) {
                fail(e);
            }
        }
    }

    private synchronized void fail(Throwable thrown) {
        if (failure == null) {
            failure = thrown;
        }
    }
}
