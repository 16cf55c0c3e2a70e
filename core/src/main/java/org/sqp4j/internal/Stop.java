package org.sqp4j.internal;

import org.sqp4j.Status;

/** Unwinds an algorithm from wherever it is, so that no algorithm has to pass limits up through its loops. */
final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final Status status;

    Stop(Status status, String reason) {
        super(reason, null, false, false);
        this.status = status;
    }
}
