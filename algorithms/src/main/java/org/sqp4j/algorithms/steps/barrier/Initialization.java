package org.sqp4j.algorithms.steps.barrier;

import org.sqp4j.linalg.SymmetricMatrix;

/** Turns a start into a point strictly inside the bounds, with slacks, duals and a first barrier parameter. */
final class Initialization {
    static final double COLD_MARGIN = 1e-2;

    private static final double LEAST_MARGIN = 1e-9;

    private final Bounds bounds;
    private final NewtonSystem system;
    private final BarrierParameter mu;

    Initialization(Bounds bounds, NewtonSystem system, BarrierParameter mu) {
        this.bounds = bounds;
        this.system = system;
        this.mu = mu;
    }

    /** Returns false if the problem is undefined everywhere that was tried. */
    boolean cold(BarrierPoint point, double initialBarrier) {
        if (!pushInside(bounds, point, point.iterate.x().clone(), COLD_MARGIN)) {
            return false;
        }
        // Equal duals, 1 by default, ask no more of a near bound than of any other.
        point.centreDuals(1e3 * initialBarrier, 10 * initialBarrier);
        // The multipliers of linear rows do not enter the Hessian, and the first step finds them anyway.
        if (bounds.nonlinearEqualities) {
            system.estimateMultipliers(point);
        }
        mu.startFree(initialBarrier, false);
        return true;
    }

    /** Keeps the start's multipliers, and leaves the bounds only as far as the start is from being optimal. */
    boolean warm(BarrierPoint point) {
        double[] start = point.iterate.x().clone();
        if (!pushInside(bounds, point, start, LEAST_MARGIN)) {
            return false;
        }
        for (int k = 0; k < bounds.count; k++) {
            int j = bounds.unknown[k];
            double given = j < bounds.variableCount
                    ? point.iterate.boundMultipliers()[j]
                    : point.iterate.multipliers()[j - bounds.variableCount];
            point.duals[k] = Math.max(0, bounds.sign[k] * given);
        }
        double error = Math.max(Math.max(point.primalError(), point.dualError()), point.centralityError(0));
        double margin = Math.max(LEAST_MARGIN, Math.min(COLD_MARGIN, 1e-2 * error));
        if (!pushInside(bounds, point, start, margin)) {
            return false;
        }
        point.raiseDuals(0.1 * margin);
        mu.startFree(point.complementarity(), false);
        return true;
    }

    /** Moves the start off its bounds by a relative margin, or by less if the problem is undefined there. */
    static boolean pushInside(Bounds bounds, BarrierPoint point, double[] start, double margin) {
        for (double push = margin; push >= LEAST_MARGIN * margin; push /= 100) {
            for (int j = 0; j < start.length; j++) {
                point.primal[j] = bounds.pushed(j, start[j], push);
            }
            if (point.evaluateFully()) {
                point.placeSlacks(margin);
                return true;
            }
        }
        return false;
    }

    /**
     * Mehrotra's start for a quadratic program: the end of a full Newton step, with gaps and duals as large as that
     * step's excursions below zero, so that later steps are long whatever the scale of the solution.
     */
    void moveToMehrotraStart(
            BarrierPoint point,
            SymmetricMatrix hessian,
            InertiaCorrection correction,
            Direction direction,
            BarrierPoint scratch) {
        for (int k = 0; k < bounds.count; k++) {
            point.duals[k] = Math.min(point.gaps[k], 1 / point.gaps[k]);
        }
        point.tieMultipliers();
        if (!correction.factor(point, hessian, mu.value(), 0, 1e-8)) {
            return;
        }
        system.useGradient(point.iterate.gradient());
        system.predict(point, direction);
        double gapMargin = 1;
        double dualMargin = 1;
        for (int k = 0; k < bounds.count; k++) {
            gapMargin = Math.max(gapMargin, -(point.gaps[k] + direction.gaps[k]));
            dualMargin = Math.max(dualMargin, -(point.duals[k] + direction.duals[k]));
        }
        for (int j = 0; j < point.primal.length; j++) {
            scratch.primal[j] = bounds.inside(j, point.primal[j] + direction.primal[j], gapMargin, 0.25);
        }
        if (scratch.evaluateFully()) {
            scratch.measure();
            for (int k = 0; k < bounds.count; k++) {
                double least = dualMargin * Math.min(1, gapMargin / scratch.gaps[k]);
                scratch.duals[k] = Math.max(least, point.duals[k] + direction.duals[k]);
            }
            System.arraycopy(direction.multipliers, 0, scratch.iterate.multipliers(), 0, bounds.rowCount);
            scratch.tieMultipliers();
            point.copyFrom(scratch);
        }
    }
}
