package org.sqp4j.algorithms.interior;

import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.Run;

/**
 * Chooses the barrier parameter mu.
 *
 * <p>While the iterates make steady progress it is <em>free</em>: a predictor step, aimed at zero, shows how far it can
 * fall (Mehrotra). Otherwise it is <em>held</em> until its barrier problem is nearly solved (Fiacco and McCormick),
 * which is what guarantees convergence. A limited number of times it is raised, if it has fallen so early that the
 * steps jam against the bounds.
 */
final class BarrierParameter {
    static final double LEAST = 1e-20;

    /** A barrier problem is solved when its errors are at most this multiple of mu. */
    private static final double SOLVED = 10;
    /** A free value needs an error below that of one of this many latest iterates. */
    private static final int MEMORY = 4;
    /** The iterations that a convex quadratic program may take without a new least error. */
    private static final int PATIENCE = 40;

    private static final double JAMMED_LENGTH = 0.1;
    private static final int JAMMED_STEPS = 3;
    private static final int MAX_RAISES = 10;

    private final Run run;
    private final Bounds bounds;
    private final boolean adaptive;
    private final double[] recentErrors = new double[MEMORY];
    private int recorded;
    private double value;
    private double floor;
    private double ceiling;
    private boolean free;
    private boolean convex;
    private double primalError;
    private double dualError;
    private boolean degenerate;
    private double leastError;
    private int sinceLeastError;
    private int jammedSteps;
    private int raises;

    BarrierParameter(Run run, Bounds bounds, boolean adaptive) {
        this.run = run;
        this.bounds = bounds;
        this.adaptive = adaptive && bounds.count > 0;
    }

    void startHeld(double mu) {
        value = Math.max(LEAST, mu);
        ceiling = 1e3 * Math.max(1, mu);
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
     * Returns the residual that a step should leave in the rows. Where the feasible set has no interior, or a row's
     * gradient vanishes on it, removing all of the residual drives the multipliers to infinity.
     */
    double keptResidual() {
        double kept = bounds.count > 0 && !convex ? 1e-3 * Math.min(1, value) : 0;
        return degenerate ? Math.max(kept, primalError) : kept;
    }

    /** Measures a new point, and sets the mode and a held value accordingly. */
    void review(BarrierPoint point, LastStep step) {
        double scale = point.multiplierScale();
        primalError = point.primalError();
        dualError = point.dualError() / scale;
        degenerate = isDegenerate(point);
        double error = primalError + dualError * scale + point.complementarity();
        reviewConvexity(error, step);
        floor = LEAST;
        if (raiseIfJammed(point, step) || convex) {
            return;
        }
        if (free && !(step.wasSmooth() && isProgress(error))) {
            free = false;
            value = Math.max(LEAST, Math.min(ceiling, 0.8 * point.complementarity()));
        } else if (!free && (step.negligible || isSolved(point, scale))) {
            free = adaptive && step.wasSmooth();
            recorded = 0;
            do {
                value = Math.max(LEAST, Math.min(0.2 * value, value * Math.sqrt(value)));
            } while (value > LEAST && !step.shifted && isSolved(point, scale));
        }
        if (free) {
            recentErrors[recorded++ % MEMORY] = error;
        }
    }

    private boolean isDegenerate(BarrierPoint point) {
        return !bounds.linearRows
                && dualError > 1e3 * primalError
                && Vectors.maxNorm(point.iterate.multipliers(), bounds.rowCount) > 1e2
                && run.isFeasible(point.iterate.x());
    }

    private void reviewConvexity(double error, LastStep step) {
        sinceLeastError++;
        if (error < 0.9 * leastError) {
            leastError = error;
            sinceLeastError = 0;
        }
        convex &= !step.shifted && sinceLeastError < PATIENCE;
    }

    /** Near the central path a Newton step changes the barrier objective by about mu for each bound, at most. */
    private boolean raiseIfJammed(BarrierPoint point, LastStep step) {
        jammedSteps = step.allowedLength() < JAMMED_LENGTH ? jammedSteps + 1 : 0;
        if (jammedSteps < JAMMED_STEPS || raises == MAX_RAISES) {
            return false;
        }
        double fitting = Math.min(Math.abs(step.slope) / bounds.count, 100 * Math.max(value, point.complementarity()));
        if (!bounds.linearRows) {
            // Curved rows shorten steps too, and a strong barrier would push the point far into their nonlinearity.
            fitting = Math.min(fitting, 0.1);
        }
        if (!(fitting > 3 * value)) {
            return false;
        }
        raises++;
        jammedSteps = 0;
        value = fitting;
        floor = fitting;
        ceiling = Math.max(ceiling, fitting);
        free = convex;
        if (convex) {
            point.raiseDuals(0.1 * fitting);
        }
        return true;
    }

    private boolean isSolved(BarrierPoint point, double scale) {
        return Math.max(primalError, dualError) <= SOLVED * value
                && point.centralityError(value) <= SOLVED * value * scale;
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
            chosen = Math.max(chosen, Math.min(now, 1e-2 * Math.max(primalError, dualError)));
        }
        value = Math.max(floor, Math.min(ceiling, chosen));
    }
}
