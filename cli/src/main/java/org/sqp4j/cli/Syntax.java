package org.sqp4j.cli;

import static org.sqp4j.internal.text.Digits.alignLeft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sqp4j.internal.text.Quantities;
import org.sqp4j.internal.text.Spelling;

/**
 * The flags of one command, from which both its parser and its help follow. A parser library works by reflection, and
 * takes longer to start than a model of a thousand variables takes to solve.
 *
 * @param introduction the help's text above the flags
 */
record Syntax(String command, String introduction, List<Flag> flags) {
    private static final int NAMES_WIDTH = 24;

    /** Flags may come anywhere, as {@code --flag value} or {@code --flag=value}. After {@code --} nothing is a flag. */
    Arguments parse(List<String> words) {
        Map<String, List<String>> values = new HashMap<>();
        List<String> operands = new ArrayList<>();
        boolean flagsEnded = false;
        for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
            String word = rest.next();
            if (flagsEnded || !isFlagLike(word)) {
                operands.add(word);
            } else if (word.equals("--")) {
                flagsEnded = true;
            } else {
                readFlag(word, rest, values);
            }
        }
        return new Arguments(values, operands);
    }

    String help() {
        StringBuilder text = new StringBuilder(introduction).append('\n');
        for (Flag flag : flags) {
            text.append("  ")
                    .append(alignLeft(String.join(", ", flag.names()) + " " + flag.label(), NAMES_WIDTH))
                    .append(flag.help())
                    .append('\n');
        }
        return text.toString().replace("\n", System.lineSeparator());
    }

    UsageException misuse(String cause) {
        return new UsageException(cause + ". See '" + command + " --help'");
    }

    /** A lone hyphen is standard input, and a negative number is some option's value. */
    private static boolean isFlagLike(String word) {
        return word.length() > 1
                && word.charAt(0) == '-'
                && !Character.isDigit(word.charAt(1))
                && word.charAt(1) != '.';
    }

    private void readFlag(String word, Iterator<String> rest, Map<String, List<String>> values) {
        int sign = word.indexOf('=', 2);
        String name = sign < 0 ? word : word.substring(0, sign);
        Optional<Flag> known = find(name);
        if (known.isEmpty()) {
            throw unknown(name, sign >= 0 ? word.substring(sign + 1) : rest.hasNext() ? rest.next() : "");
        }
        Flag flag = known.get();
        String value = sign >= 0 ? word.substring(sign + 1) : flag.takesValue() ? valueAfter(flag, rest) : "true";
        if (flag.takesValue() || isOn(flag, value)) {
            List<String> given = new ArrayList<>(values.getOrDefault(flag.name(), List.of()));
            given.add(value);
            values.put(flag.name(), given);
        }
    }

    private String valueAfter(Flag flag, Iterator<String> rest) {
        if (rest.hasNext()) {
            String value = rest.next();
            if (find(value).isEmpty()) {
                return value;
            }
        }
        throw misuse(flag.name() + " needs a value, " + flag.label());
    }

    private boolean isOn(Flag flag, String value) {
        try {
            return Quantities.onOrOff(value);
        } catch (IllegalArgumentException e) {
            throw misuse(flag.name() + " takes no value, and is given '" + value + "'");
        }
    }

    private Optional<Flag> find(String name) {
        for (Flag flag : flags) {
            if (Spelling.match(name, flag.names()).isPresent()) {
                return Optional.of(flag);
            }
        }
        return Optional.empty();
    }

    private UsageException unknown(String name, String following) {
        String bare = name.replaceFirst("^-+", "");
        String problem = "there is no flag " + name + "; ";
        Optional<String> key = Spelling.match(bare, new Keys(new PluginFolders(List.of()), List.of()).all());
        if (key.isPresent()) {
            boolean isValue = !following.isEmpty() && !isFlagLike(following) && !Source.looksLikeFile(following);
            return new UsageException(problem + "write " + key.get() + "=" + (isValue ? following : "VALUE"));
        }
        return Spelling.suggestion(name, flags.stream().map(Flag::name).toList())
                .map(suggestion -> new UsageException(problem + suggestion))
                .orElseGet(() -> misuse(problem + "options are written key=value"));
    }
}
