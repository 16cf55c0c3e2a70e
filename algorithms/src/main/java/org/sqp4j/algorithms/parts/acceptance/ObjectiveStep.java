package org.sqp4j.algorithms.parts.acceptance;

import org.sqp4j.spi.Progress;

/** The tests on the objective that the acceptance rules share. */
final class ObjectiveStep {
    /** The share of its predicted decrease that a step must deliver. */
    private static final double SUFFICIENT = 1e-4;

    private ObjectiveStep() {}

    /** Returns the most violation that a gain in the objective can buy, given the violation at the start. */
    static double ceiling(double violation) {
        return Math.max(100, 1.25 * violation);
    }

    static boolean isFType(Progress progress) {
        return SwitchingCondition.holds(progress.predictedObjectiveDecrease(), progress.violation());
    }

    /** The Armijo condition, with an allowance for the rounding of the two values. */
    static boolean meetsArmijo(double before, double after, double predictedDecrease) {
        return before - after >= SUFFICIENT * predictedDecrease - 10 * Math.ulp(before);
    }

    static boolean meetsArmijo(Progress progress) {
        return meetsArmijo(progress.objective(), progress.trialObjective(), progress.predictedObjectiveDecrease());
    }
}
