package org.sqp4j.model.tape;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RejectedExecutionException;

/**
 * Replaces a tape's interpreter by bytecode once it has run often enough to repay that. The class is made and warmed up
 * on the common pool, so that no solve waits for it; both give the same bits, so no result depends on when it arrives.
 */
final class Promotion implements Runnable {
    /** Compiling an instruction costs the JVM about as much as this many runs of it save. */
    private static final int MIN_RUNS = 30_000;

    /** A class costs about as much as running this many instructions. */
    private static final long MIN_WORK = 5_000_000;

    /** Longer sums would make a method too large to compile, and longer tapes overflow a class's constants. */
    private static final int MAX_TERMS = 300;

    private static final int MAX_INSTRUCTIONS = 15_000;

    /** Enough for the JVM to stop interpreting the bytecode, which is far slower than interpreting the tape. */
    private static final int WARM_UP_RUNS = 20_000;

    private final Tape tape;

    /** Threads may lose each other's counts, and two may then both start the work, which does no harm. */
    private long runsLeft;

    volatile Code code;

    Promotion(Tape tape) {
        this.tape = tape;
        code = tape;
        runsLeft = Math.max(MIN_RUNS, MIN_WORK / Math.max(1, tape.coefficients.length));
    }

    void noteRuns(int count) {
        if (runsLeft > 0) {
            runsLeft -= count;
            if (runsLeft <= 0 && fits()) {
                start();
            }
        }
    }

    @Override
    public void run() {
        try {
            Code generated = Bytecode.of(tape);
            double[] slots = new double[tape.slotCount()];
            int[] positions = new int[tape.outputCount()];
            double[] result = new double[1];
            for (int run = 0; run < WARM_UP_RUNS; run++) {
                generated.run(slots);
                generated.scatter(slots, positions, 0, result);
            }
            code = generated;
        } catch (ReflectiveOperationException | LinkageError | RuntimeException e) {
            // Some runtimes, such as a native image, define no classes. The interpreter serves as well.
            code = tape;
        }
    }

    private void start() {
        try {
            ForkJoinPool.commonPool().execute(this);
        } catch (RejectedExecutionException e) {
            code = tape;
        }
    }

    private boolean fits() {
        int terms = 0;
        for (int i = 0; i < tape.firstOutput && terms <= MAX_TERMS; i++) {
            terms = tape.code[3 * i + 2] == Tape.CONTINUE ? terms + 1 : 0;
        }
        return terms <= MAX_TERMS && tape.coefficients.length <= MAX_INSTRUCTIONS;
    }
}
