package org.sqp4j.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.sqp4j.Option;
import org.sqp4j.Options;
import org.sqp4j.internal.text.Spelling;

/** A command's plain arguments, sorted into {@code key=value} settings and models. They may come in any order. */
record Operands(List<String> settings, List<Source> models) {
    static Operands of(List<String> arguments) {
        Operands operands = new Operands(new ArrayList<>(), new ArrayList<>());
        for (String argument : arguments) {
            // Parameter sweeps give rise to file names such as n=100.nl.
            if (Source.looksLikeFile(argument)) {
                operands.models.add(new Source(argument));
            } else if (argument.contains("=")) {
                operands.settings.add(argument);
            } else {
                refuseBareKey(argument);
                operands.models.add(new Source(argument));
            }
        }
        if (operands.models.isEmpty()) {
            throw new UsageException("no model is given; name an .nl file, or a built-in problem such as hs071");
        }
        return operands;
    }

    static List<Map.Entry<String, String>> pairs(List<String> settings) {
        List<Map.Entry<String, String>> pairs = new ArrayList<>();
        for (String setting : settings) {
            int sign = setting.indexOf('=');
            if (sign < 1) {
                throw new UsageException("'" + setting + "' is not of the form key=value");
            }
            pairs.add(Map.entry(
                    setting.substring(0, sign).strip(),
                    AmplSettings.unquoted(setting.substring(sign + 1).strip())));
        }
        return pairs;
    }

    private static void refuseBareKey(String word) {
        for (Option<?> option : Options.all()) {
            if (Spelling.fold(word).equals(option.key())
                    && Source.withEnding(word).isEmpty()) {
                throw new UsageException(word + " is an option; write " + option.key() + "=VALUE, with no spaces");
            }
        }
    }
}
