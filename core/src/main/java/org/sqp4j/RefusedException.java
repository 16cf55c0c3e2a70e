package org.sqp4j;

/**
 * Says that the chosen components cannot work together, or cannot take the problem. The message gives the reason and
 * the choices that do work.
 */
public final class RefusedException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Creates a refusal whose message gives the reason and the way out. */
    public RefusedException(String message) {
        super(message);
    }
}
