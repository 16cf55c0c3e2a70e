package org.sqp4j;

/**
 * Thrown by a problem's function to say "undefined at this point". Like NaN, it makes the solver shorten its step; any
 * other exception ends the solve and reaches the caller.
 */
public final class UndefinedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates the signal. The reason is quoted in the result if the solve cannot go on. */
    public UndefinedException(String reason) {
        super(reason, null, false, false);
    }
}
