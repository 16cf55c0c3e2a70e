package org.sqp4j.internal;

import org.sqp4j.IterationListener;
import org.sqp4j.Status;

/** Counts the work of one solve, and stops it at a limit or on request. */
final class Limits {
    final Counts counts = new Counts();
    private final Setup setup;
    private final long began = System.nanoTime();
    private boolean finishing;

    Limits(Setup setup) {
        this.setup = setup;
    }

    long elapsedNanos() {
        return System.nanoTime() - began;
    }

    /** Lets the result's point be evaluated after a stop. The limit on evaluations still holds. */
    void finish() {
        finishing = true;
    }

    void checkpoint() {
        if (finishing) {
            return;
        }
        if (Thread.currentThread().isInterrupted()) {
            throw new Stop(Status.STOPPED, "The thread was interrupted");
        }
        if (setup.timeLimit < Double.POSITIVE_INFINITY && elapsedNanos() >= setup.timeLimit * 1e9) {
            throw new Stop(Status.TIME_LIMIT, "Reached time_limit=" + setup.timeLimit);
        }
        for (IterationListener listener : setup.listeners) {
            if (listener.shouldStop()) {
                throw listenerStop();
            }
        }
    }

    static Stop listenerStop() {
        return new Stop(Status.STOPPED, "A listener asked to stop");
    }

    void countPoint() {
        checkpoint();
        if (counts.values >= setup.maxEvaluations) {
            throw new Stop(Status.EVALUATION_LIMIT, "Reached max_evaluations=" + setup.maxEvaluations);
        }
        counts.values++;
    }

    void requireIterationsLeft() {
        if (counts.iterations >= setup.maxIterations) {
            throw new Stop(Status.ITERATION_LIMIT, "Reached max_iterations=" + setup.maxIterations);
        }
    }
}
