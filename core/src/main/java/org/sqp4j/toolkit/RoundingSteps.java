package org.sqp4j.toolkit;

import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;

/**
 * Lets a few steps through whose effect on the function values is lost in rounding. Near a solution the objective
 * changes with the square of the step and the gradient only linearly, so derivatives stay informative for longer.
 */
public final class RoundingSteps {
    private static final double SHORT_STEP = 1e-7;
    static final double VIOLATION_NOISE = 1e-9;

    /** Two values that differ by less than this many times their noise cannot be told apart. */
    private static final double MARGIN = 4;

    /** The steps in a row that may be without measurable progress. */
    private static final int ALLOWANCE = 12;

    private final Nlp problem;

    private int taken;
    private double bestObjective = Double.POSITIVE_INFINITY;
    private double bestViolation = Double.POSITIVE_INFINITY;

    /** Watches the steps of this subproblem. */
    public RoundingSteps(Subproblem step) {
        this(step.problem);
    }

    RoundingSteps(Nlp problem) {
        this.problem = problem;
    }

    /** Returns true if a trial point that was rejected cannot be told from the current one by its values. */
    public boolean excuses(Iterate current, Iterate trial, double predictedDecrease) {
        if (trial.violation() > Math.max(VIOLATION_NOISE, current.violation() + violationMargin(trial))) {
            return false;
        }
        double noise = objectiveMargin(current);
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

    /** The rows' noise moves the point, and with it the objective. */
    private double objectiveMargin(Iterate iterate) {
        double noise = problem.objectiveNoise();
        for (int i = 0; i < problem.constraintCount(); i++) {
            noise += Math.abs(iterate.multipliers()[i]) * problem.constraintNoise(i);
        }
        return MARGIN * noise;
    }

    private double violationMargin(Iterate iterate) {
        double noise = 0;
        for (int i = 0; i < problem.constraintCount(); i++) {
            double value = iterate.constraints()[i];
            boolean holds = value >= problem.constraintLower()[i] && value <= problem.constraintUpper()[i];
            noise += holds ? 0 : problem.constraintNoise(i);
        }
        return MARGIN * noise;
    }

    /** Notes a step, and returns true if too many in a row have changed neither objective nor violation. */
    public boolean isExhaustedBy(Iterate next) {
        double gain = bestObjective - next.objective();
        double margin = objectiveMargin(next);
        double violation = next.violation() - violationMargin(next);
        boolean flat = gain <= margin
                && gain >= -Math.max(margin, 1e-8 * (1 + Math.abs(next.objective())))
                && next.violation() + violationMargin(next) >= 0.99 * bestViolation
                && violation <= Math.max(1e-6, 1.01 * bestViolation);
        if (!flat) {
            bestObjective = next.objective();
            bestViolation = next.violation();
        }
        taken = flat ? taken + 1 : 0;
        if (taken <= ALLOWANCE) {
            return false;
        }
        taken = 0;
        return true;
    }
}
