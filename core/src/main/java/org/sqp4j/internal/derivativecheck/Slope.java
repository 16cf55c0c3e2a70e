package org.sqp4j.internal.derivativecheck;

import java.util.Arrays;

/**
 * A one-sided derivative of one function, with a bound on its error.
 *
 * <p>No step suits every function, so difference quotients are taken over many decades and each few neighbours are
 * extrapolated to step zero. The scatter among the shortest steps shows the function's rounding noise. Longer steps
 * suffer less from it, and are trusted as long as they agree with the shorter ones; that keeps a long step from
 * passing over a narrow feature. One side is used at a time because a bound or a kink may lie on the other.
 */
final class Slope {
    private static final int ORDER = 4;
    private static final int NOISE_SAMPLES = 3;
    private static final double ROUNDING = Math.ulp(1.0);

    /** Error estimates are rough, so they are widened by this factor. */
    private static final double SAFETY = 10;

    /** An error below this share of a value pins the value down. */
    static final double TIGHT = 0.01;

    private final double[] estimates;
    private final double[] errors;
    private int best = -1;

    /**
     * Takes the function's changes over ever shorter steps, NaN where it is undefined, and the size of the terms that
     * its value is made of.
     */
    Slope(double[] steps, double[] changes, double size) {
        estimates = extrapolate(steps, changes);
        errors = new double[estimates.length];
        double noise = Math.max(ROUNDING * size, Math.max(scatter(steps), quantum(changes)));
        for (int k = estimates.length - 1; k >= 0; k--) {
            double rounding = SAFETY * (noise + ROUNDING * Math.abs(changes[k + ORDER - 1])) / shortest(steps, k);
            boolean settled = spread(k) <= TIGHT / SAFETY * Math.abs(estimates[k]) + rounding;
            errors[k] = settled ? SAFETY * spread(k) + rounding : Double.NaN;
            if (Double.isFinite(errors[k]) && (best < 0 || improvesOnBest(k))) {
                best = k;
            }
        }
    }

    boolean isKnown() {
        return best >= 0;
    }

    double value() {
        return estimates[best];
    }

    double error() {
        return errors[best];
    }

    /** Returns true if some steps settle closely on the value, as longer ones do when short ones cancel to nothing. */
    boolean confirms(double stated) {
        double needed = TIGHT * Math.min(Math.abs(stated), Math.abs(stated - value()));
        for (int k = 0; k < estimates.length; k++) {
            if (errors[k] < needed && Math.abs(estimates[k] - stated) <= errors[k]) {
                return true;
            }
        }
        return false;
    }

    private boolean improvesOnBest(int k) {
        return errors[k] <= error() && Math.abs(estimates[k] - value()) <= errors[k] + error();
    }

    /** Neville's scheme; estimate k rests on the steps from k on. */
    private static double[] extrapolate(double[] steps, double[] changes) {
        double[] table = new double[steps.length];
        Arrays.setAll(table, k -> changes[k] / steps[k]);
        for (int order = 1; order < ORDER; order++) {
            for (int k = 0; k + order < table.length; k++) {
                table[k] = table[k + 1] + (table[k + 1] - table[k]) * steps[k + order] / (steps[k] - steps[k + order]);
            }
        }
        return Arrays.copyOf(table, Math.max(0, table.length - ORDER + 1));
    }

    /** The distance from the next finer estimate, or for the finest from the one before. */
    private double spread(int k) {
        int neighbour = k + 1 < estimates.length ? k + 1 : k - 1;
        return neighbour < 0 ? Double.NaN : Math.abs(estimates[k] - estimates[neighbour]);
    }

    private double scatter(double[] steps) {
        double scatter = 0;
        for (int k = Math.max(0, estimates.length - NOISE_SAMPLES); k < estimates.length; k++) {
            scatter = Math.max(scatter, spread(k) * shortest(steps, k));
        }
        return scatter;
    }

    /** A function that stays put over the shortest step shows its resolution by its first change. */
    private static double quantum(double[] changes) {
        int k = changes.length - 1;
        while (k >= 0 && changes[k] == 0) {
            k--;
        }
        return k >= 0 && k < changes.length - 1 && Double.isFinite(changes[k]) ? Math.abs(changes[k]) : 0;
    }

    private static double shortest(double[] steps, int estimate) {
        return Math.abs(steps[estimate + ORDER - 1]);
    }
}
