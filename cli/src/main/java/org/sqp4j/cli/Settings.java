package org.sqp4j.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sqp4j.Option;
import org.sqp4j.Options;
import org.sqp4j.internal.text.Spelling;

/** What the user set, in our words or in Ipopt's, sorted into the solver's settings and the command's own. */
final class Settings {
    static final Option<Boolean> RELAX_INTEGRALITY = Option.ofBoolean(
            "relax_integrality",
            false,
            "Whether to solve the continuous relaxation of an .nl model with integer variables, which is otherwise"
                    + " refused. The result says so.");

    private final Keys keys;
    private final Map<String, String> values = new LinkedHashMap<>();
    private final Map<String, String> commandValues = new LinkedHashMap<>();
    private final IpoptOptions ipopt = new IpoptOptions(values);

    /** A later setting wins over an earlier one, and all of them over those in an option file. */
    Settings(List<Map.Entry<String, String>> typed, Keys keys) {
        this.keys = keys;
        List<Map.Entry<String, String>> all = new ArrayList<>();
        for (Map.Entry<String, String> setting : typed) {
            if (Spelling.fold(setting.getKey()).equals(IpoptOptions.FILE)
                    && keys.find(setting.getKey()).isEmpty()) {
                all = new ArrayList<>(OptionFile.read(setting.getValue()));
            }
        }
        all.addAll(typed);
        for (Map.Entry<String, String> setting : all) {
            set(setting.getKey(), setting.getValue());
        }
    }

    private void set(String typed, String value) {
        Optional<String> own = keys.find(typed);
        if (own.isPresent()) {
            (isOfCommand(own.get()) ? commandValues : values).put(own.get(), value);
        } else if (IpoptOptions.isKnown(typed)) {
            ipopt.set(Spelling.fold(typed), value);
        } else {
            throw keys.unknown(typed);
        }
    }

    private boolean isOfCommand(String key) {
        for (Option<?> option : keys.extra()) {
            if (option.key().equals(key)) {
                return true;
            }
        }
        return key.equals(RELAX_INTEGRALITY.key());
    }

    Map<String, String> forSolver() {
        return values;
    }

    PluginFolders plugins() {
        return keys.plugins();
    }

    IpoptOptions ipopt() {
        return ipopt;
    }

    double timeLimit() {
        return get(Options.TIME_LIMIT);
    }

    <T> T get(Option<T> option) {
        String text = (isOfCommand(option.key()) ? commandValues : values).get(option.key());
        try {
            return text == null ? option.defaultValue() : option.parse(text);
        } catch (IllegalArgumentException e) {
            throw new UsageException(Failures.describe(e), e);
        }
    }
}
