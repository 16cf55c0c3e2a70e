package org.sqp4j.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import org.sqp4j.Iteration;
import org.sqp4j.IterationListener;

/**
 * Turns Ctrl-C and SIGTERM into an orderly stop. It is a listener and not a thread interrupt, which would also close
 * the channel that writes the .sol file.
 */
final class Interruption implements IterationListener {
    /** How long a signal waits for the command, in case a plugin never asks whether to stop. */
    private static final int PATIENCE_SECONDS = 20;

    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile boolean requested;
    private volatile int exitCode = Exit.NOT_OPTIMAL;

    /** Runs the command and ends the process with its code, signal or not: AMPL clients ignore a .sol after 130. */
    void exitAfter(IntSupplier command) {
        Runtime.getRuntime().addShutdownHook(new Thread(this::awaitCommand, "sqp4j-interruption"));
        try {
            exitCode = command.getAsInt();
        } finally {
            finished.countDown();
        }
        System.exit(exitCode);
    }

    void request() {
        requested = true;
    }

    @Override
    public boolean shouldStop() {
        return requested;
    }

    @Override
    public void onIteration(Iteration iteration) {}

    private void awaitCommand() {
        if (finished.getCount() == 0) {
            return;
        }
        request();
        try {
            if (finished.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                Runtime.getRuntime().halt(exitCode);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
