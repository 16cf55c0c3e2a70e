package org.sqp4j.internal.problem;

/** A repeatable direction with no pattern, along which a structured function is unlikely to be flat. */
public final class Irregular {
    private static final double GOLDEN = 0.6180339887498949;

    private Irregular() {}

    /** Returns a move of half this length or more, of either sign, which stays within the variable's bounds. */
    public static double move(Statement statement, int variable, double from, double length) {
        double move = length * share(statement, variable, from, length);
        // Stopping halfway to a bound keeps clear of the singularities that bounds often guard.
        return Math.max(
                0.5 * (statement.lower[variable] - from), Math.min(0.5 * (statement.upper[variable] - from), move));
    }

    /** Returns a number of size 0.5 to 1, whose sign leads away from a bound that is in the way of such a move. */
    public static double share(Statement statement, int variable, double from, double length) {
        double phase = (variable + 1) * GOLDEN;
        phase -= (int) phase;
        double share = phase < 0.5 ? phase - 1 : phase;
        double below = 0.5 * (from - statement.lower[variable]);
        double above = 0.5 * (statement.upper[variable] - from);
        boolean fits = share * length >= -below && share * length <= above;
        return fits ? share : above >= below ? Math.abs(share) : -Math.abs(share);
    }
}
