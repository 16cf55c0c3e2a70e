package org.sqp4j.algorithms.sqp;

import org.sqp4j.spi.Iterate;

/**
 * Lets a few steps through whose effect on the function values is lost in rounding. Near a solution the objective
 * changes with the square of the step and the gradient only linearly, so derivatives stay informative for longer.
 */
public final class RoundingSteps {
    private static final double OBJECTIVE_NOISE = 1e-10;
    private static final double SHORT_STEP = 1e-7;
    private static final double VIOLATION_NOISE = 1e-9;

    private final int allowance;
    private int taken;
    private double bestObjective = Double.POSITIVE_INFINITY;
    private double bestViolation = Double.POSITIVE_INFINITY;

    /** Allows this many steps in a row without measurable progress. */
    public RoundingSteps(int allowance) {
        this.allowance = allowance;
    }

    /** Returns true if a trial point that was rejected cannot be told from the current one by its values. */
    public boolean excuses(Iterate current, Iterate trial, double predictedDecrease) {
        if (trial.violation() > Math.max(VIOLATION_NOISE, current.violation())) {
            return false;
        }
        double noise = OBJECTIVE_NOISE * Math.abs(current.objective());
        if (Math.abs(predictedDecrease) <= noise && trial.objective() <= current.objective() + noise) {
            return true;
        }
        for (int j = 0; j < current.x().length; j++) {
            if (Math.abs(trial.x()[j] - current.x()[j]) > SHORT_STEP * (1e-3 + Math.abs(current.x()[j]))) {
                return false;
            }
        }
        return trial.objective() <= current.objective() + 1e-8 * (1 + Math.abs(current.objective()));
    }

    /** Notes a step, and returns true if too many in a row have changed neither objective nor violation. */
    public boolean isExhaustedBy(Iterate next) {
        double gain = bestObjective - next.objective();
        boolean flat = gain <= 0.01 * OBJECTIVE_NOISE * Math.abs(next.objective())
                && gain >= -1e-8 * (1 + Math.abs(next.objective()))
                && (next.violation() >= 0.99 * bestViolation
                        && next.violation() <= Math.max(1e-6, 1.01 * bestViolation));
        if (!flat) {
            bestObjective = next.objective();
            bestViolation = next.violation();
        }
        taken = flat ? taken + 1 : 0;
        if (taken <= allowance) {
            return false;
        }
        taken = 0;
        return true;
    }
}
