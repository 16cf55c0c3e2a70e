package org.sqp4j.algorithms.methods.interior;

/**
 * Lets a few steps through that the acceptance rule refuses. Far from the rows, a Newton step often raises both the
 * violation and the objective and is still the quickest way in, whereas a shortened one crawls along the bounds.
 *
 * <p>The allowance is renewed only when the violation has halved, so the rule's proof of convergence still holds.
 */
final class Watchdog {
    private static final int ALLOWANCE = 8;

    /** A step that multiplies the violation by more than this has left the region where the linearization holds. */
    private static final double GROWTH = 4;

    /** Nearer to the rows than this, a refusal is about the objective, and second-order corrections deal with it. */
    private static final double LEAST_VIOLATION = 1e-4;

    private double record = Double.POSITIVE_INFINITY;
    private int left;

    void note(double violation) {
        if (violation < 0.5 * record) {
            record = violation;
            left = ALLOWANCE;
        }
    }

    boolean excuses(double violation, double trialViolation) {
        return violation > LEAST_VIOLATION && trialViolation <= GROWTH * violation && left-- > 0;
    }
}
