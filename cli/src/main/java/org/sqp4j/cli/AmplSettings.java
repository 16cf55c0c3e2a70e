package org.sqp4j.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads options in the ways that AMPL, Pyomo and JuMP write them. */
final class AmplSettings {
    /** A run of quoted and unquoted pieces, or else the quote that was never closed. */
    private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*+\"|'[^']*+'|[^\\s\"']++)++|([\"'])");

    private AmplSettings() {}

    /** Splits the environment variable at spaces outside quotes. Arguments arrive split, and must stay as they are. */
    static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        Matcher word = WORD.matcher(text);
        while (word.find()) {
            if (word.group(1) != null) {
                throw new UsageException("a quote is not closed in the options: " + text);
            }
            words.add(word.group());
        }
        return words;
    }

    /**
     * Pairs keys with values, from {@code key=value}, {@code key = value}, {@code key value} and a bare key, which
     * turns a switch on. A later setting of a key wins.
     *
     * @param takes whether a key that has no sign takes the next word as its value
     */
    static Map<String, String> pairs(List<String> words, BiPredicate<String, String> takes) {
        Map<String, String> settings = new LinkedHashMap<>();
        int next = 0;
        while (next < words.size()) {
            String setting = words.get(next++).strip();
            if (!setting.contains("=") && next < words.size() && words.get(next).startsWith("=")) {
                setting += words.get(next++);
            }
            String[] parts = setting.split("\\s*=\\s*|\\s+", 2);
            boolean bare = parts.length == 1;
            String value = bare ? "true" : parts[1];
            if ((bare || value.isEmpty())
                    && next < words.size()
                    && !words.get(next).contains("=")) {
                value = !bare || takes.test(parts[0], unquoted(words.get(next))) ? words.get(next++) : value;
            }
            settings.put(parts[0], unquoted(value));
        }
        return settings;
    }

    private static String unquoted(String value) {
        int last = value.length() - 1;
        boolean quoted = last > 0 && "\"'".indexOf(value.charAt(0)) >= 0 && value.charAt(last) == value.charAt(0);
        return quoted ? value.substring(1, last) : value;
    }
}
