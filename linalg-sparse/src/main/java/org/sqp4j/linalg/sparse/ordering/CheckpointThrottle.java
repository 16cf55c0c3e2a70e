package org.sqp4j.linalg.sparse.ordering;

/**
 * Runs the solver's checkpoint, which tests for limits and interrupts, after every few milliseconds' worth of work,
 * however that work is divided.
 */
public final class CheckpointThrottle {
    private static final long INTERVAL = 4_000_000;

    private final Runnable checkpoint;
    private long done;

    public CheckpointThrottle(Runnable checkpoint) {
        this.checkpoint = checkpoint;
    }

    /** Counts a visit to a node of a graph and to its neighbours. */
    public void visited(int neighbours) {
        worked(8L * (neighbours + 1));
    }

    public void worked(long operations) {
        done += operations;
        if (done >= INTERVAL) {
            done = 0;
            checkpoint.run();
        }
    }
}
