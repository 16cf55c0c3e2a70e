package org.sqp4j.algorithms.parts.acceptance;

/**
 * The switching condition: a step whose predicted gain is large beside the violation is an f-type step, and is judged by
 * the objective. Without it, iterates could converge to a feasible point that is not optimal.
 */
public final class SwitchingCondition {
    private SwitchingCondition() {}

    public static boolean holds(double predictedObjectiveDecrease, double violation) {
        return predictedObjectiveDecrease > 0.999 * violation * violation;
    }
}
