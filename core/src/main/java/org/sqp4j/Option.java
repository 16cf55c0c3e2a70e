package org.sqp4j;

import java.util.Locale;
import java.util.StringJoiner;
import org.sqp4j.internal.text.Quantities;
import org.sqp4j.internal.text.Spelling;

/**
 * The one declaration of a setting: its key, type, default, range and help. Options are identified by their keys.
 *
 * @param <T> the type of its values
 */
public final class Option<T> {
    /** How text becomes a value. Every program declares options as it starts, where a lambda each costs milliseconds. */
    private enum Form {
        REAL,
        SECONDS,
        COUNT,
        SWITCH,
        CHOICE,
        TEXT
    }

    private final String key;
    private final T defaultValue;
    private final String help;
    private final Form form;
    private final double min;
    private final double max;

    private Option(String key, T defaultValue, String help, Form form, double min, double max) {
        this.key = key;
        this.defaultValue = defaultValue;
        this.help = help;
        this.form = form;
        this.min = min;
        this.max = max;
        if (!isInRange(defaultValue)) {
            throw invalid(format(defaultValue));
        }
    }

    /** Declares a real option whose values lie between {@code min} and {@code max}, inclusive. */
    public static Option<Double> ofDouble(String key, double defaultValue, double min, double max, String help) {
        return new Option<>(key, defaultValue, help, Form.REAL, min, max);
    }

    /**
     * Declares a whole-number option whose values lie between {@code min} and {@code max}, inclusive. If {@code max} is
     * the largest int, any larger number is read as that.
     */
    public static Option<Integer> ofInt(String key, int defaultValue, int min, int max, String help) {
        return new Option<>(key, defaultValue, help, Form.COUNT, min, max);
    }

    /** Declares a switch. As text it takes true, false, yes, no, on, off, 1 or 0, in any case. */
    public static Option<Boolean> ofBoolean(String key, boolean defaultValue, String help) {
        return new Option<>(key, defaultValue, help, Form.SWITCH, 0, 0);
    }

    /** Declares a choice among an enum's constants, written in lower case with hyphens for underscores. */
    public static <E extends Enum<E>> Option<E> ofEnum(String key, E defaultValue, String help) {
        return new Option<>(key, defaultValue, help, Form.CHOICE, 0, 0);
    }

    /** Declares an option that takes any text, which its reader checks. */
    public static Option<String> ofText(String key, String defaultValue, String help) {
        return new Option<>(key, defaultValue, help, Form.TEXT, 0, 0);
    }

    /** Declares a time in seconds, which as text may have a unit. */
    static Option<Double> ofSeconds(String key, double defaultValue, String help) {
        return new Option<>(key, defaultValue, help, Form.SECONDS, 0, Double.POSITIVE_INFINITY);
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
        return switch (form) {
            case REAL ->
                max == Double.POSITIVE_INFINITY
                        ? "a number of at least " + text(min)
                        : "a number from " + text(min) + " to " + text(max);
            case SECONDS -> "a number of at least 0, in seconds or with a unit as in 500ms, 30s, 5m or 2h";
            case COUNT ->
                max == Integer.MAX_VALUE
                        ? "a whole number of at least " + (int) min
                        : "a whole number from " + (int) min + " to " + (int) max;
            case SWITCH -> "true or false";
            case TEXT -> "text";
            case CHOICE -> {
                StringJoiner words = new StringJoiner(" or ");
                for (Enum<?> choice : choices()) {
                    words.add(text(choice));
                }
                yield words.toString();
            }
        };
    }

    /**
     * Reads a value from text, whatever the locale.
     *
     * @throws IllegalArgumentException if the text is not an allowed value
     */
    public T parse(String text) {
        T value;
        try {
            value = read(text.strip());
        } catch (IllegalArgumentException e) {
            throw invalid(text);
        }
        if (!isInRange(value)) {
            throw invalid(text);
        }
        return value;
    }

    /** Writes a value as text that {@link #parse} reads back. */
    public String format(T value) {
        return form == Form.TEXT ? value.toString() : text(value);
    }

    @Override
    public String toString() {
        return key;
    }

    private IllegalArgumentException invalid(String text) {
        return new IllegalArgumentException("option " + key + " is '" + text + "'; it must be " + range());
    }

    private static String text(Object value) {
        if (value instanceof Enum<?> constant) {
            return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
        return value.toString().toLowerCase(Locale.ROOT).replace(".0e", "e");
    }

    @SuppressWarnings("unchecked") // Each factory pairs its form with its type.
    private T read(String text) {
        Object value = switch (form) {
            case REAL -> Quantities.real(text);
            case SECONDS -> Quantities.seconds(text);
            case COUNT -> Quantities.count(text);
            case SWITCH -> Quantities.onOrOff(text);
            case CHOICE -> choice(text);
            case TEXT -> text;
        };
        return (T) value;
    }

    private Enum<?> choice(String text) {
        for (Enum<?> choice : choices()) {
            if (Spelling.fold(choice.name()).equals(Spelling.fold(text))) {
                return choice;
            }
        }
        throw new IllegalArgumentException(text);
    }

    private Enum<?>[] choices() {
        return ((Enum<?>) defaultValue).getDeclaringClass().getEnumConstants();
    }

    private boolean isInRange(T value) {
        return !(value instanceof Number number) || (number.doubleValue() >= min && number.doubleValue() <= max);
    }
}
