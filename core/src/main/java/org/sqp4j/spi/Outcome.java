package org.sqp4j.spi;

import org.sqp4j.Status;

/** Why an algorithm ended. It is a proposal: the solver checks it before it becomes the result's status. */
public final class Outcome {
    /** A reported point passed the solver's check. */
    public static final Outcome CONVERGED = new Outcome(Status.OPTIMAL, "");

    /** No step reduces the constraint violation, to first order at least. The solver seeks the certificate. */
    public static final Outcome INFEASIBLE = new Outcome(Status.INFEASIBLE, "");

    /** The functions or their derivatives are undefined where the algorithm cannot do without them. */
    public static final Outcome UNDEFINED = new Outcome(Status.EVALUATION_ERROR, "");

    private final Status status;
    private final String reason;

    private Outcome(Status status, String reason) {
        this.status = status;
        this.reason = reason;
    }

    /** Returns the outcome of an algorithm that cannot go on, for a reason such as "the line search failed". */
    public static Outcome stalled(String reason) {
        return new Outcome(Status.NUMERICAL_FAILURE, reason);
    }

    /** Returns the proposed status. */
    public Status status() {
        return status;
    }

    /** Returns the reason for a stall; empty otherwise. */
    public String reason() {
        return reason;
    }
}
