package org.sqp4j.algorithms.steps.barrier;

import org.sqp4j.linalg.Vectors;

/**
 * Chooses the barrier parameter mu.
 *
 * <p>While the iterates make steady progress it is <em>free</em>: a predictor step, aimed at zero, shows how far it can
 * fall (Mehrotra). Otherwise it is <em>held</em> until its barrier problem is nearly solved (Fiacco and McCormick),
 * which is what guarantees convergence (Nocedal, Wächter and Waltz, 2009). It rises again if it has fallen so early
 * that the steps jam against the bounds.
 */
final class BarrierParameter {
    static final double LEAST = 1e-20;

    /** A barrier problem is solved when its errors are at most this multiple of mu. */
    private static final double SOLVED = 10;
    /** A held value is this share of the last one, or of the complementarity. */
    private static final double FALL = 0.2;
    /** A free value needs an error below that of one of this many latest iterates. */
    private static final int MEMORY = 4;
    /** The iterations that a convex quadratic program may take without a new least error. */
    private static final int PATIENCE = 40;

    /** A step of at least this length shows that the point is near enough to the path for Newton's method. */
    private static final double LONG_STEP = 0.5;

    /** With no interior, a residual of mu over this holds the duals near this size. */
    private static final double LARGE_DUAL = 1e3;

    private static final double JAMMED_LENGTH = 0.1;
    private static final int JAMMED_STEPS = 3;
    private static final int MAX_RAISES = 10;

    private final Bounds bounds;
    private final boolean adaptive;
    private final double[] recentErrors = new double[MEMORY];
    private int recorded;
    private double value;
    private double floor;
    private double ceiling;
    private boolean free;
    private boolean convex;
    private boolean dualsAreLarge;
    private double primalError;
    private double dualError;
    private double leastError;
    private int sinceLeastError;
    private int jammedSteps;
    private int raises;

    BarrierParameter(Bounds bounds, boolean adaptive) {
        this.bounds = bounds;
        this.adaptive = adaptive && bounds.count > 0;
    }

    void startHeld(double mu) {
        value = Math.max(LEAST, mu);
        ceiling = 1e6 * Math.max(1, mu);
        free = false;
        convex = false;
        recorded = 0;
    }

    /** Starts a free value; {@code quadratic} says that the Newton equations are the problem's own. */
    void startFree(double mu, boolean quadratic) {
        startHeld(mu);
        free = adaptive;
        convex = adaptive && quadratic;
        leastError = Double.POSITIVE_INFINITY;
    }

    double value() {
        return value;
    }

    boolean isFree() {
        return free;
    }

    /** Returns true while the problem acts as a convex quadratic program, whose steps need no search. */
    boolean isConvex() {
        return convex;
    }

    /** Returns the share of a gap or dual that one step may use up. */
    double boundaryFraction() {
        return Math.max(0.99, 1 - Math.max(value, 1e-8));
    }

    /**
     * Returns the residual that a step should leave in the rows. Where the feasible set has no interior, removing all
     * of it drives the multipliers to infinity (Hinder and Ye, 2018). Elsewhere it would only slow Newton's method.
     */
    double keptResidual() {
        return dualsAreLarge && !convex ? Math.min(1, value) / LARGE_DUAL : 0;
    }

    /** Measures a new point, and sets the mode and a held value accordingly. */
    void review(BarrierPoint point, LastStep step) {
        double scale = point.multiplierScale();
        dualsAreLarge = bounds.count > 0
                && Math.max(
                                Vectors.maxNorm(point.duals, bounds.count),
                                Vectors.maxNorm(point.iterate.multipliers(), bounds.rowCount))
                        > LARGE_DUAL;
        primalError = point.primalError();
        dualError = point.dualError() / scale;
        double error = primalError + dualError * scale + point.complementarity();
        reviewConvexity(error, step);
        floor = LEAST;
        if (raiseIfJammed(point, step) || convex) {
            return;
        }
        if (!free) {
            reviewHeld(point, step);
        } else if (!step.wasSmooth() || !isProgress(error)) {
            free = false;
            value = Math.max(LEAST, Math.min(ceiling, FALL * point.complementarity()));
        }
        if (free) {
            recentErrors[recorded++ % MEMORY] = error;
        }
    }

    private void reviewHeld(BarrierPoint point, LastStep step) {
        if (step.negligible || (step.length >= LONG_STEP && isSolved(point))) {
            free = adaptive && step.wasSmooth();
            recorded = 0;
            do {
                value = Math.max(LEAST, Math.min(FALL * value, value * Math.sqrt(value)));
            } while (value > LEAST && !step.shifted && isSolved(point));
        }
    }

    private void reviewConvexity(double error, LastStep step) {
        sinceLeastError++;
        if (error < 0.9 * leastError) {
            leastError = error;
            sinceLeastError = 0;
        }
        convex &= !step.shifted && sinceLeastError < PATIENCE;
    }

    /**
     * Near the central path a Newton step changes the barrier objective by about mu for each bound, at most. So a
     * far larger promise shows what mu should be.
     */
    private boolean raiseIfJammed(BarrierPoint point, LastStep step) {
        jammedSteps = step.allowedLength() < JAMMED_LENGTH ? jammedSteps + 1 : 0;
        if (jammedSteps < JAMMED_STEPS || raises == MAX_RAISES) {
            return false;
        }
        double fitting = Math.min(Math.abs(step.slope) / bounds.count, 100 * Math.max(value, point.complementarity()));
        if (!(fitting > 3 * value)) {
            return false;
        }
        raises++;
        jammedSteps = 0;
        value = fitting;
        floor = fitting;
        ceiling = Math.max(ceiling, fitting);
        free = convex;
        point.raiseDuals(0.1 * fitting);
        return true;
    }

    private boolean isSolved(BarrierPoint point) {
        return Math.max(primalError, dualError) <= SOLVED * value && point.centralityError(value) <= SOLVED * value;
    }

    private boolean isProgress(double error) {
        boolean progress = recorded < MEMORY;
        for (double recent : recentErrors) {
            progress |= error <= 0.9999 * recent;
        }
        return progress;
    }

    /** Sets a free value from the complementarity that the predictor would leave. */
    void choose(BarrierPoint point, Direction predictor) {
        double now = point.complementarity();
        double ratio = Math.min(1, point.complementarityAfter(predictor) / now);
        double chosen = now * (ratio > 0 ? Math.max(1e-4, ratio * ratio * ratio) : 1e-4);
        if (!convex) {
            // The predictor knows nothing of nonlinearity, so mu may not run far ahead of the other errors.
            chosen = Math.max(chosen, Math.min(0.3 * now, 1e-2 * Math.max(primalError, dualError)));
        }
        value = Math.max(floor, Math.min(ceiling, chosen));
    }
}
