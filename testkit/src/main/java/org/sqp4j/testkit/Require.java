package org.sqp4j.testkit;

import static org.junit.jupiter.api.Assertions.fail;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** Assertions whose messages are whole sentences for a plugin's author. */
final class Require {
    private Require() {}

    static void that(boolean condition, String complaint) {
        if (!condition) {
            fail(complaint);
        }
    }

    /** NaN is close to nothing. */
    static void close(double expected, double actual, double tolerance, String what) {
        if (!(Math.abs(actual - expected) <= tolerance)) {
            fail(what + " is " + actual + " but should be " + expected);
        }
    }

    static void unchanged(double[] before, double[] after, String what) {
        that(Arrays.equals(before, after), "it changed " + what);
    }

    /** Runs a computation with a checkpoint that throws, as it does when time is up. */
    static void stoppedByCheckpoint(Consumer<Runnable> computation) {
        RuntimeException stop = new IllegalStateException("time is up");
        AtomicBoolean called = new AtomicBoolean();
        boolean escaped = escapes(
                stop,
                () -> computation.accept(() -> {
                    called.set(true);
                    throw stop;
                }));
        that(called.get(), "it never ran the checkpoint, so a time limit could not stop it");
        that(escaped, "it caught the checkpoint's exception, which must pass through");
    }

    /** Returns true if the action throws this very exception. */
    static boolean escapes(RuntimeException expected, Runnable action) {
        try {
            action.run();
            return false;
        } catch (RuntimeException e) {
            return expected.equals(e);
        }
    }
}
