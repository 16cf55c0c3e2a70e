package org.sqp4j;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The one declaration of a setting: its key, type, default, range and help. Options are identified by their keys.
 *
 * @param <T> the type of its values
 */
public final class Option<T> {
    private final String key;
    private final T defaultValue;
    private final String help;
    private final Function<String, T> parser;
    private final Predicate<T> valid;
    private final String range;

    private Option(
            String key, T defaultValue, String help, Function<String, T> parser, Predicate<T> valid, String range) {
        this.key = key;
        this.defaultValue = defaultValue;
        this.help = help;
        this.parser = parser;
        this.valid = valid;
        this.range = range;
        if (!valid.test(defaultValue)) {
            throw invalid(format(defaultValue));
        }
    }

    /** Declares a real option whose values lie between {@code min} and {@code max}, inclusive. */
    public static Option<Double> ofDouble(String key, double defaultValue, double min, double max, String help) {
        String range = max == Double.POSITIVE_INFINITY
                ? "a number of at least " + text(min)
                : "a number from " + text(min) + " to " + text(max);
        return new Option<>(key, defaultValue, help, Option::parseDouble, v -> v >= min && v <= max, range);
    }

    /** Declares a whole-number option whose values lie between {@code min} and {@code max}, inclusive. */
    public static Option<Integer> ofInt(String key, int defaultValue, int min, int max, String help) {
        String range = max == Integer.MAX_VALUE
                ? "a whole number of at least " + min
                : "a whole number from " + min + " to " + max;
        return new Option<>(key, defaultValue, help, Option::parseInt, v -> v >= min && v <= max, range);
    }

    /** Declares a switch. As text it takes true, false, yes, no, 1 or 0, in any case. */
    public static Option<Boolean> ofBoolean(String key, boolean defaultValue, String help) {
        return new Option<>(key, defaultValue, help, Option::parseBoolean, v -> true, "true or false");
    }

    /** Declares a choice among an enum's constants, written in lower case with hyphens for underscores. */
    public static <E extends Enum<E>> Option<E> ofEnum(String key, E defaultValue, String help) {
        Class<E> type = defaultValue.getDeclaringClass();
        String range = Arrays.stream(type.getEnumConstants()).map(Option::text).collect(Collectors.joining(" or "));
        Function<String, E> parser =
                text -> Enum.valueOf(type, text.toUpperCase(Locale.ROOT).replace('-', '_'));
        return new Option<>(key, defaultValue, help, parser, v -> true, range);
    }

    /** Returns the key, as in {@code key=value}. */
    public String key() {
        return key;
    }

    /** Returns the value that holds when the user gives none. */
    public T defaultValue() {
        return defaultValue;
    }

    /** Returns what the option does, and its trade-off. */
    public String help() {
        return help;
    }

    /** Returns the allowed values in words. */
    public String range() {
        return range;
    }

    /**
     * Reads a value from text, whatever the locale.
     *
     * @throws IllegalArgumentException if the text is not an allowed value
     */
    public T parse(String text) {
        T value;
        try {
            value = parser.apply(text.strip());
        } catch (IllegalArgumentException e) {
            throw invalid(text);
        }
        if (!valid.test(value)) {
            throw invalid(text);
        }
        return value;
    }

    /** Writes a value as text that {@link #parse} reads back. */
    public String format(T value) {
        return text(value);
    }

    @Override
    public String toString() {
        return key;
    }

    private IllegalArgumentException invalid(String text) {
        return new IllegalArgumentException("option " + key + " is '" + text + "'; it must be " + range);
    }

    private static String text(Object value) {
        if (value instanceof Enum<?> constant) {
            return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
        return value.toString().toLowerCase(Locale.ROOT).replace(".0e", "e");
    }

    private static double parseDouble(String text) {
        boolean infinite = text.equalsIgnoreCase("infinity") || text.equalsIgnoreCase("inf");
        return infinite ? Double.POSITIVE_INFINITY : Double.parseDouble(text);
    }

    /** Takes 1e3 and 100.0 too, which is how modelling languages often pass counts. */
    private static int parseInt(String text) {
        double value = Double.parseDouble(text);
        if (value != (int) value) {
            throw new IllegalArgumentException(text);
        }
        return (int) value;
    }

    private static boolean parseBoolean(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "1" -> true;
            case "false", "no", "0" -> false;
            default -> throw new IllegalArgumentException(text);
        };
    }
}
