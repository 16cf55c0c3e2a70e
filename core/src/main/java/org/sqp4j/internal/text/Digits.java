package org.sqp4j.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Writes numbers for tables, the same in every locale, and NaN as a dash. {@code String.format} would first load the
 * locale data and regular expressions, which takes a fresh JVM longer than a small solve.
 */
public final class Digits {
    private Digits() {}

    /** Writes a number as {@code %.Ne} does. */
    public static String scientific(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return notFinite(value);
        }
        BigDecimal rounded = rounded(value, decimals + 1);
        int exponent = exponent(rounded);
        return rounded.scaleByPowerOfTen(-exponent)
                        .setScale(decimals, RoundingMode.UNNECESSARY)
                        .toPlainString()
                + (exponent < 0 ? "e-" : "e+")
                + (Math.abs(exponent) < 10 ? "0" : "")
                + Math.abs(exponent);
    }

    /** Writes a number as {@code %.Nf} does. */
    public static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString()
                : notFinite(value);
    }

    /** Writes a number as {@code %.Ng} does. */
    public static String significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            return notFinite(value);
        }
        int exponent = exponent(rounded(value, digits));
        return exponent < -4 || exponent >= digits
                ? scientific(value, digits - 1)
                : fixed(value, digits - 1 - exponent);
    }

    public static String alignLeft(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }

    public static String alignRight(String text, int width) {
        return " ".repeat(Math.max(0, width - text.length())) + text;
    }

    private static BigDecimal rounded(double value, int digits) {
        return BigDecimal.valueOf(value).round(new MathContext(digits));
    }

    private static int exponent(BigDecimal value) {
        return value.signum() == 0 ? 0 : value.precision() - value.scale() - 1;
    }

    private static String notFinite(double value) {
        return Double.isNaN(value) ? "-" : Double.toString(value);
    }
}
