package org.sqp4j.algorithms.methods.filtersqp;

import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.QpSolver.Verdict;
import org.sqp4j.toolkit.SecondOrderCorrection;
import org.sqp4j.toolkit.Subproblem;

/** Looks for a way on from a stationary point that may not be a minimum. The Hessian must be the exact one there. */
final class SaddleEscape {
    private static final int TRIES = 4;

    private final Subproblem step;
    private final SecondOrderCorrection correction;
    private double radius;

    SaddleEscape(Subproblem step) {
        this.step = step;
        correction = new SecondOrderCorrection(step);
    }

    /** Places the trial along the subproblem's negative curvature; returns true if that really lowers the objective. */
    boolean followNegativeCurvature(Iterate point, Iterate trial) {
        radius = 1;
        for (int attempt = 0; attempt < TRIES; attempt++) {
            step.linearizeAt(point, radius);
            step.forgetActivity();
            if (step.solve() != Verdict.SOLVED || !isNegativelyCurved(point)) {
                return false;
            }
            trial.moveTo(point.x(), 1, step.direction());
            if (trial.evaluate() && descends(point, trial) && trial.differentiate()) {
                return true;
            }
            radius = 0.2 * step.length();
        }
        return false;
    }

    /** Returns the size of region in which the way on was found. */
    double radius() {
        return radius;
    }

    private boolean isNegativelyCurved(Iterate point) {
        double significant = 1e-5 * hessianSize() * step.length() * step.length();
        double worthwhile = Math.max(-0.25 * step.curvature(), 1e-7 * (1 + Math.abs(point.objective())));
        return step.curvature() < -significant && step.predictedDecrease() > worthwhile;
    }

    private boolean descends(Iterate point, Iterate trial) {
        return point.objective() - correction.estimateObjective(trial) >= 0.25 * step.predictedDecrease();
    }

    private double hessianSize() {
        double[] entries = step.hessian().matrix().values();
        return Vectors.maxNorm(entries, entries.length);
    }
}
