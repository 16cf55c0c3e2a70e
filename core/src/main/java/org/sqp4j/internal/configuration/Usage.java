package org.sqp4j.internal.configuration;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sqp4j.Options;
import org.sqp4j.spi.Component;
import org.sqp4j.spi.ComponentKind;

/**
 * What one solve really used. A setting that no solve could use is refused when the solver is built, but which Hessian
 * or backend runs, and so whose options count, depends on the problem.
 */
public final class Usage {
    private final Map<String, String> settings;
    private final Set<String> read = new HashSet<>();
    private final List<String> methods = new ArrayList<>(2);

    /** The dense backend of each method that asked for one, by the method's place in the list. */
    private final List<String> backends = new ArrayList<>(2);

    public Usage(Choices choices) {
        settings = choices.settings();
    }

    public void noteMethod(String description) {
        methods.add(description);
        backends.add("");
    }

    /** Notes a method that may run many times, as on another's subproblems. */
    public void noteMethodOnce(String description) {
        if (!methods.contains(description)) {
            noteMethod(description);
        }
    }

    public boolean hasMethod() {
        return !methods.isEmpty();
    }

    public void noteDenseBackend(Component backend) {
        noteKey(ComponentKind.BACKEND.key());
        if (hasMethod()) {
            backends.set(backends.size() - 1, backend.id());
        }
    }

    public void noteKey(String key) {
        if (settings.containsKey(key)) {
            read.add(key);
        }
    }

    public List<String> methods() {
        List<String> lines = new ArrayList<>(methods);
        for (int i = 0; i < lines.size(); i++) {
            if (!backends.get(i).isEmpty() && !lines.get(i).contains(" backend=")) {
                lines.set(i, lines.get(i) + " backend=" + backends.get(i));
            }
        }
        return lines;
    }

    public List<String> unusedSettings() {
        List<String> unused = new ArrayList<>();
        for (Map.Entry<String, String> setting : settings.entrySet()) {
            if (!read.contains(setting.getKey()) && !alwaysHolds(setting.getKey())) {
                unused.add(setting.getKey() + "=" + setting.getValue());
            }
        }
        return unused;
    }

    /** The solver itself sees to the algorithm, the tolerances and the limits. */
    private static boolean alwaysHolds(String key) {
        return key.equals(ComponentKind.ALGORITHM.key())
                || (Vocabulary.keysOf(Options.all()).contains(key) && !key.equals(Options.SCALING.key()));
    }
}
