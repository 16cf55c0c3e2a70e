package org.sqp4j.testkit;

import static org.junit.jupiter.api.Assertions.fail;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Interrupts a plugin at work. Only the solver may act on an interrupt, so that it can return its best point. */
final class Interrupts {
    private Interrupts() {}

    /** Runs a check of some milliseconds twice: interrupted before it begins, and while it runs. */
    static void requireIgnored(Runnable check) {
        Thread thread = Thread.currentThread();
        thread.interrupt();
        run(check, CompletableFuture.completedFuture(null));
        run(
                check,
                CompletableFuture.runAsync(
                        thread::interrupt, CompletableFuture.delayedExecutor(2, TimeUnit.MILLISECONDS, Runnable::run)));
    }

    private static void run(Runnable check, CompletableFuture<?> interrupt) {
        boolean kept;
        try {
            check.run();
        } catch (RuntimeException e) {
            fail("on an interrupted thread it threw " + e, e);
        } finally {
            // Whatever happened, the next test must not inherit the interrupt.
            interrupt.join();
            kept = Thread.interrupted();
        }
        Require.that(kept, "it cleared the interrupt flag, so the solver would not stop");
    }
}
