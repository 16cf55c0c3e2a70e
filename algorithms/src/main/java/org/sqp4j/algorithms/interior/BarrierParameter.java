package org.sqp4j.algorithms.interior;

/**
 * Chooses the barrier parameter mu. While the iterates make steady progress it is free: a predictor step, aimed at
 * zero, shows how far it can fall (Mehrotra). Otherwise it is held until its barrier problem is nearly solved (Fiacco
 * and McCormick), which is what guarantees convergence.
 */
final class BarrierParameter {
    static final double LEAST = 1e-20;
    private static final int MEMORY = 4;

    double value;
    boolean free;
    private final boolean adaptive;
    private final double[] recentErrors = new double[MEMORY];
    private int recorded;
    private double primalError;
    private double dualError;
    private double greatest;
    private boolean convex;

    BarrierParameter(boolean adaptive) {
        this.adaptive = adaptive;
    }

    void start(double mu, boolean startFree) {
        value = mu;
        greatest = 1e3 * Math.max(1, mu);
        free = adaptive && startFree;
        convex = free;
        recorded = 0;
    }

    /** Returns the share of a gap or dual that one step may use up. */
    double boundaryFraction() {
        return Math.max(T.g("tau", 0.99), 1 - Math.max(value, 1e-8));
    }

    /** Reviews the mode at a new point, and lowers a held value whose barrier problem is solved or cannot be improved. */
    void review(BarrierPoint point, boolean stagnant, boolean smooth) {
        double scale = point.multiplierScale();
        primalError = point.primalError();
        dualError = point.dualError(1) / scale;
        double error = primalError + dualError * scale + point.complementarity();
        if (free && (!isProgress(error) || (!smooth && T.b("smooth", 1)))) {
            free = false;
            value = Math.max(LEAST, Math.min(greatest, T.g("back", 0.8) * point.complementarity()));
        } else if (!free && (stagnant || isSolved(point, scale))) {
            free = adaptive && (smooth || !T.b("smooth", 1));
            if (T.b("forget", 1)) recorded = 0;
            do {
                value = Math.max(LEAST, Math.min(T.g("kmu", 0.2) * value, value * Math.sqrt(value)));
            } while (value > LEAST && isSolved(point, scale));
        }
        if (free) {
            recentErrors[recorded++ % MEMORY] = error;
        }
    }

    private boolean isSolved(BarrierPoint point, double scale) {
        return Math.max(Math.max(primalError, dualError), point.centralityError(value) / scale)
                <= T.g("keps", 10) * value;
    }

    private boolean isProgress(double error) {
        boolean progress = recorded < MEMORY;
        for (double recent : recentErrors) {
            progress |= error <= 0.9999 * recent;
        }
        return progress;
    }

    /** Sets a free value from the complementarity that the predictor would leave. */
    void predict(BarrierPoint point, Direction predictor) {
        double primalLength = predictor.primalLength(1);
        double dualLength = predictor.dualLength(1);
        double sum = 0;
        for (int k = 0; k < point.gaps.length; k++) {
            sum += (point.gaps[k] + primalLength * predictor.gaps[k])
                    * (point.duals[k] + dualLength * predictor.duals[k]);
        }
        double current = point.complementarity();
        double ratio = Math.min(1, sum / point.gaps.length / current);
        double floor = Math.min(
                current * T.g("fcap", 1),
                (convex ? T.g("cfloor", 0) : T.g("floor", 1e-2)) * Math.max(primalError, dualError));
        value = Math.max(current * Math.max(T.g("smin", 1e-4), ratio * ratio * ratio), floor);
        value = Math.max(LEAST, Math.min(greatest, value));
    }
}
