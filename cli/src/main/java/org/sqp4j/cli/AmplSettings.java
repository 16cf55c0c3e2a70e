package org.sqp4j.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads options in the ways that AMPL, Pyomo and JuMP write them. */
final class AmplSettings {
    private AmplSettings() {}

    /** Splits the environment variable at spaces outside quotes. Arguments arrive split, and must stay as they are. */
    static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        char quote = 0;
        for (int i = 0; i <= text.length(); i++) {
            char c = i < text.length() ? text.charAt(i) : ' ';
            if (quote != 0 || !Character.isWhitespace(c)) {
                word.append(c);
                quote = c == quote ? 0 : quote == 0 && (c == '"' || c == '\'') ? c : quote;
            } else if (!word.isEmpty()) {
                words.add(word.toString());
                word.setLength(0);
            }
        }
        if (quote != 0) {
            throw new UsageException("a quote is not closed in the options: " + text);
        }
        return words;
    }

    /**
     * Pairs keys with values, from {@code key=value}, {@code key = value}, {@code key value} and a bare key, which
     * turns a switch on.
     */
    static List<Map.Entry<String, String>> pairs(List<String> words, Keys keys) {
        List<Map.Entry<String, String>> settings = new ArrayList<>();
        int next = 0;
        while (next < words.size()) {
            String setting = words.get(next++).strip();
            if (!setting.contains("=") && next < words.size() && words.get(next).startsWith("=")) {
                setting += words.get(next++);
            }
            int end = 0;
            while (end < setting.length()
                    && setting.charAt(end) != '='
                    && !Character.isWhitespace(setting.charAt(end))) {
                end++;
            }
            String key = setting.substring(0, end);
            String rest = setting.substring(end).strip();
            boolean bare = rest.isEmpty();
            String value =
                    bare ? "true" : rest.startsWith("=") ? rest.substring(1).strip() : rest;
            boolean canTake = (bare || value.isEmpty())
                    && next < words.size()
                    && !words.get(next).contains("=");
            if (canTake && !(bare && keys.isSwitch(key) && isKey(words.get(next), keys))) {
                value = words.get(next++);
            }
            settings.add(Map.entry(key, unquoted(value)));
        }
        return settings;
    }

    /** One argument may hold a key and its value. */
    private static boolean isKey(String word, Keys keys) {
        String first = word.strip().split(" ", 2)[0];
        return first.equalsIgnoreCase(AmplCommand.PLUGINS) || keys.isKnown(first);
    }

    static String unquoted(String value) {
        int last = value.length() - 1;
        boolean quoted = last > 0 && "\"'".indexOf(value.charAt(0)) >= 0 && value.charAt(last) == value.charAt(0);
        return quoted ? value.substring(1, last) : value;
    }
}
