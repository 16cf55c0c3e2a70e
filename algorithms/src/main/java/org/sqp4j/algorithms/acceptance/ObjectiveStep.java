package org.sqp4j.algorithms.acceptance;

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

    /**
     * The switching condition: a step whose predicted gain is large beside the violation is judged by the objective.
     * Without it, iterates could converge to a feasible point that is not optimal.
     */
    static boolean isPromised(Progress progress) {
        return progress.predictedObjectiveDecrease() > 0.999 * progress.violation() * progress.violation();
    }

    /** The Armijo condition, with an allowance for the rounding of the two values. */
    static boolean delivers(double before, double after, double predictedDecrease) {
        return before - after >= SUFFICIENT * predictedDecrease - 10 * Math.ulp(before);
    }

    static boolean delivers(Progress progress) {
        return delivers(progress.objective(), progress.trialObjective(), progress.predictedObjectiveDecrease());
    }
}
