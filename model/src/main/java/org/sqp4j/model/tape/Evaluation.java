package org.sqp4j.model.tape;

import java.util.Arrays;

/** One solve's slots. It runs each stage of the tape only when it is first needed at a point. */
final class Evaluation {
    private static final double[] NONE = {};

    private final Tape tape;
    private final int variableCount;
    private double[] slots = NONE;
    /** The stages whose slots do not hold their values at the current point, as bits. */
    private int stale;

    Evaluation(Tape tape, int variableCount) {
        this.tape = tape;
        this.variableCount = variableCount;
    }

    /** Returns the slots, with everything that one side, or both, needs for derivatives of an order at x. */
    double[] at(double[] x, int order, int sides) {
        if (slots.length == 0) {
            slots = new double[tape.slotCount(Stage.FIRST)];
            slots[0] = 1;
            stale = tape.occupied;
        }
        if (order == Stage.SECOND && slots.length < tape.slotCount(order)) {
            slots = Arrays.copyOf(slots, tape.slotCount(order));
        }
        moveTo(x);
        int due = stale & Stage.neededBy(order, sides);
        stale &= ~due;
        for (; due != 0; due &= due - 1) {
            tape.run(Integer.numberOfTrailingZeros(due), slots);
        }
        return slots;
    }

    /** Computes the derivatives' slots again at the same point, dropping products with a vanishing factor. */
    void repeatCarefully(int order, int sides, Zeros zeros) {
        int derivatives = tape.occupied & ~Stage.upTo(Stage.VALUE);
        for (int due = derivatives & Stage.neededBy(order, sides); due != 0; due &= due - 1) {
            tape.runCarefully(Integer.numberOfTrailingZeros(due), slots, zeros);
        }
        // What one rule for zeros gives must not be read under another.
        stale |= derivatives;
    }

    private void moveTo(double[] x) {
        if (x.length < variableCount) {
            throw new IllegalArgumentException(
                    "x has length " + x.length + "; the model has " + variableCount + " variables");
        }
        int i = 0;
        while (i < variableCount && slots[i + 1] == x[i]) {
            i++;
        }
        if (i < variableCount) {
            stale = tape.occupied;
            for (; i < variableCount; i++) {
                // Adding zero keeps a minus zero from passing for the mark of an unused path.
                slots[i + 1] = x[i] + 0.0;
            }
        }
    }
}
