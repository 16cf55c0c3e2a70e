package org.sqp4j.internal.evaluation;

import org.sqp4j.Status;

/** Unwinds an algorithm from wherever it is, so that no algorithm has to pass limits up through its loops. */
public final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public final Status status;

    public Stop(Status status, String reason) {
        super(reason, null, false, false);
        this.status = status;
    }
}
