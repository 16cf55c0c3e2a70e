package org.sqp4j.toolkit;

/** Watches a positive measure that should keep falling by some share within every so many steps. */
final class Decline {
    private final int window;
    private final double share;
    private double reference;
    private int steps;

    Decline(int window, double share) {
        this.window = window;
        this.share = share;
    }

    void begin(double value) {
        reference = value;
        steps = 0;
    }

    boolean hasStopped(double value) {
        if (value < (1 - share) * reference) {
            begin(value);
        }
        return ++steps > window;
    }
}
