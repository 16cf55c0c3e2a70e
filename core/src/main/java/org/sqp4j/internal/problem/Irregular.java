package org.sqp4j.internal.problem;

/** A repeatable direction with no pattern, along which a structured function is unlikely to be flat. */
public final class Irregular {
    private static final double GOLDEN = 0.6180339887498949;

    private Irregular() {}

    /** Returns a move of half this length or more, of either sign, which stays within the variable's bounds. */
    public static double move(Statement statement, int variable, double from, double length) {
        double phase = (variable + 1) * GOLDEN;
        phase -= (int) phase;
        double move = length * (phase < 0.5 ? phase - 1 : phase);
        // Stopping halfway to a bound keeps clear of the singularities that bounds often guard.
        double below = 0.5 * (statement.lower[variable] - from);
        double above = 0.5 * (statement.upper[variable] - from);
        if (move >= below && move <= above) {
            return move;
        }
        return above >= -below ? Math.min(above, Math.abs(move)) : Math.max(below, -Math.abs(move));
    }
}
