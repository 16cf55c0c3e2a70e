package org.sqp4j.internal.text;

import java.util.Locale;

/** Reads the values of options, whatever the locale. Each method throws IllegalArgumentException for other text. */
public final class Quantities {
    private Quantities() {}

    /** Takes decimal numbers and infinity. Java's own parser would read 1d as one, and 0x1p3 as eight. */
    public static double real(String text) {
        String word = text.toLowerCase(Locale.ROOT);
        return switch (word) {
            case "inf", "+inf", "infinity", "+infinity" -> Double.POSITIVE_INFINITY;
            case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
            default -> {
                if (unitStart(word) < word.length() || word.contains("x")) {
                    throw new IllegalArgumentException(text);
                }
                yield Double.parseDouble(word);
            }
        };
    }

    /** Takes 1e3 and 100.0 too, as modelling languages pass counts. One too large for an int is the largest int. */
    public static int count(String text) {
        double value = real(text);
        if (value != Math.rint(value) || value < Integer.MIN_VALUE) {
            throw new IllegalArgumentException(text);
        }
        return (int) value;
    }

    /** Takes a number with or without a unit. A d is none: it means days to some, and a double to others. */
    public static double seconds(String text) {
        int unit = unitStart(text);
        double factor = switch (text.substring(unit).toLowerCase(Locale.ROOT)) {
            case "ms" -> 1e-3;
            case "s", "sec", "secs", "second", "seconds" -> 1;
            case "m", "min", "mins", "minute", "minutes" -> 60;
            case "h", "hr", "hrs", "hour", "hours" -> 3600;
            case "day", "days" -> 86_400;
            default -> 0;
        };
        return factor == 0 ? real(text) : factor * real(text.substring(0, unit).strip());
    }

    public static boolean onOrOff(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on", "1" -> true;
            case "false", "no", "off", "0" -> false;
            default -> throw new IllegalArgumentException(text);
        };
    }

    private static int unitStart(String text) {
        int start = text.length();
        while (start > 0 && Character.isLetter(text.charAt(start - 1))) {
            start--;
        }
        return start;
    }
}
