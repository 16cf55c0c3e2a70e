package org.sqp4j.model.graph;

import java.util.concurrent.CancellationException;

/** Lets an interrupt stop the loops that read and build a model. It belongs to one thread. */
public final class Checkpoint {
    private static final int STEPS_BETWEEN_LOOKS = 4096;

    private final boolean interruptible;
    private int stepsLeft = STEPS_BETWEEN_LOOKS;

    private Checkpoint(boolean interruptible) {
        this.interruptible = interruptible;
    }

    public static Checkpoint interruptible() {
        return new Checkpoint(true);
    }

    /** Returns a checkpoint for work within a solve, which has limits of its own and must end with a result. */
    public static Checkpoint never() {
        return new Checkpoint(false);
    }

    /** Counts a small step of work, and now and then throws {@link CancellationException} if the work must stop. */
    public void step() {
        if (--stepsLeft == 0) {
            look();
        }
    }

    private void look() {
        stepsLeft = STEPS_BETWEEN_LOOKS;
        if (interruptible && Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the thread was interrupted while the model was being built");
        }
    }
}
