package org.sqp4j.internal.evaluation;

import org.sqp4j.RefusedException;

/**
 * Carries a refusal that the user's own code threw, as a solve within a function may, past the methods. They would take
 * it for one of theirs, and try another.
 */
public final class UsersRefusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public final RefusedException refusal;

    public UsersRefusal(RefusedException refusal) {
        super(null, null, false, false);
        this.refusal = refusal;
    }
}
