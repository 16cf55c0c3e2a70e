package org.sqp4j.algorithms.interior;

final class BarrierParameter {
    static final double LEAST = 1e-20;
    private static final int MEMORY = 4;

    double value;
    boolean free;
    private final boolean adaptive;
    private final double[] recentErrors = new double[MEMORY];
    private int recorded;
    double primalError;
    double dualError;
    private double greatest;
    boolean convex;
    private double bestError;
    private int sinceBest;
    private int jammed;
    private int raises; private double least;

    BarrierParameter(boolean adaptive) {
        this.adaptive = adaptive;
    }

    void start(double mu, boolean startFree, boolean quadratic) {
        value = mu;
        greatest = 1e3 * Math.max(1, mu);
        free = adaptive && startFree;
        convex = free && quadratic;
        recorded = 0;
        bestError = Double.POSITIVE_INFINITY;
    }

    /** Returns the share of a gap or dual that one step may use up. */
    double boundaryFraction() {
        return Math.max(T.g("tau", 0.99), 1 - Math.max(value, 1e-8));
    }

    void review(BarrierPoint point, boolean stagnant, boolean shifted, int halvings, double length, double decrease) {
        boolean smooth = !shifted && halvings == 0;
        double scale = point.multiplierScale();
        primalError = point.primalError();
        dualError = point.dualError(1) / scale;
        double error = primalError + dualError * scale + point.complementarity();
        sinceBest = error < 0.9 * bestError ? 0 : sinceBest + 1;
        if (sinceBest == 0) bestError = error;
        convex &= !shifted && sinceBest < T.g("patience", 40);
        jammed = Math.scalb(length, halvings) < T.g("jamlen", 0.1) ? jammed + 1 : 0;
        double natural = Math.min(T.g("jamup", 100) * Math.max(value, point.complementarity()), T.g("jamc", 1) * Math.abs(decrease) / Math.max(1, point.gaps.length));
        least = 0;
        if (jammed >= T.g("jam", 3) && raises < T.g("raises", 10) && natural > 3 * value) {
            raises++;
            jammed = 0;
            value = natural;
            greatest = Math.max(greatest, value);
            least = value;
for (int k = 0; k < point.gaps.length; k++) point.duals[k] = Math.max(point.duals[k], (convex ? T.g("boost", 0.1) : T.g("boostn", 0)) * value / point.gaps[k]);
point.tieMultipliers();
            free = convex;
            return;
        }
        if (convex) return;
        if (free && (!isProgress(error) || !smooth)) {
            free = false;
            value = Math.max(LEAST, Math.min(greatest, T.g("back", 0.8) * point.complementarity()));
        
        } else if (!free && (stagnant || (isSolved(point, scale, shifted) && (!shifted || decrease <= T.g("decr", 1e30) * value)))) {
            free = adaptive && smooth;
            if (T.b("forget", 1)) recorded = 0;
            do {
                value = Math.max(LEAST, Math.min(T.g("kmu", 0.2) * value, shifted && T.b("lin", 1) ? value : value * Math.sqrt(value)));
            } while (value > LEAST && !shifted && isSolved(point, scale, shifted));
        }
        if (free) {
            recentErrors[recorded++ % MEMORY] = error;
        }
    }

    private boolean isSolved(BarrierPoint point, double scale, boolean shifted) {
        return Math.max(Math.max(primalError, dualError), point.centralityError(value) / scale)
                <= (shifted ? T.g("kepss", 10) : T.g("keps", 10)) * value;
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
        double floor = Math.min(current * T.g("fcap", 1), (convex ? T.g("cfloor", 0) : T.g("floor", 1e-2)) * Math.max(primalError, dualError));
        value = Math.max(current * Math.max(T.g("smin", 1e-4), ratio * ratio * ratio), floor);
        value = Math.max(Math.max(LEAST, least), Math.min(greatest, value));
    }
}
