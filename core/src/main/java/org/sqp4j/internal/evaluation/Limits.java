package org.sqp4j.internal.evaluation;

import org.sqp4j.IterationListener;
import org.sqp4j.Status;

/** Counts the work of one solve, and stops it at a limit or on request. */
public final class Limits {
    public final Counts counts = new Counts();
    public final IterationListener[] listeners;
    private final int maxIterations;
    private final int maxEvaluations;
    private final double timeLimit;
    private final long began = System.nanoTime();
    private boolean finishing;

    public Limits(Allowance allowance) {
        maxIterations = allowance.maxIterations();
        maxEvaluations = allowance.maxEvaluations();
        timeLimit = allowance.timeLimit();
        listeners = allowance.listeners().toArray(new IterationListener[0]);
    }

    public boolean hasEvaluationsLeft() {
        return counts.values < maxEvaluations;
    }

    public long elapsedNanos() {
        return System.nanoTime() - began;
    }

    /** Lets the result's point be evaluated after a stop. The limit on evaluations still holds. */
    public void finish() {
        finishing = true;
    }

    public void checkpoint() {
        if (finishing) {
            return;
        }
        if (Thread.currentThread().isInterrupted()) {
            throw new Stop(Status.STOPPED, "The thread was interrupted");
        }
        if (timeLimit < Double.POSITIVE_INFINITY && elapsedNanos() >= timeLimit * 1e9) {
            throw new Stop(Status.TIME_LIMIT, "Reached time_limit=" + timeLimit);
        }
        for (IterationListener listener : listeners) {
            if (listener.shouldStop()) {
                throw listenerStop();
            }
        }
    }

    public static Stop listenerStop() {
        return new Stop(Status.STOPPED, "A listener asked to stop");
    }

    boolean hasPointsLeft() {
        return counts.values < maxEvaluations;
    }

    public void countPoint() {
        checkpoint();
        if (!hasPointsLeft()) {
            throw new Stop(Status.EVALUATION_LIMIT, "Reached max_evaluations=" + maxEvaluations);
        }
        counts.values++;
    }

    public void requireIterationsLeft() {
        if (counts.iterations >= maxIterations) {
            throw new Stop(Status.ITERATION_LIMIT, "Reached max_iterations=" + maxIterations);
        }
    }
}
