package org.sqp4j.model;

/** Refuses bad numbers at the call that states them. */
final class Checks {
    private Checks() {}

    static double finite(String what, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(what + " is " + value + "; it must be finite");
        }
        return value;
    }

    /** Returns a parameter's value, without a minus zero. */
    static double value(Parameter parameter, double value) {
        return Double.isFinite(value) ? value + 0.0 : finite("the value for parameter " + parameter, value);
    }

    static void asMany(Parameter[] parameters, double[] values) {
        if (parameters.length != values.length) {
            throw new IllegalArgumentException("there are " + parameters.length + " parameters and " + values.length
                    + " values; there must be as many of each");
        }
    }

    static void interval(String what, double lower, double upper) {
        if (!(lower <= upper) || lower == Double.POSITIVE_INFINITY || upper == Double.NEGATIVE_INFINITY) {
            throw new IllegalArgumentException(what + " has lower bound " + lower + " and upper bound " + upper
                    + "; some finite number must lie between them");
        }
    }

    static double scale(String what, double size) {
        if (!(size > 0 && Double.isFinite(size))) {
            throw new IllegalArgumentException(
                    "the scale of " + what + " is " + size + "; it must be positive and finite");
        }
        return size;
    }
}
