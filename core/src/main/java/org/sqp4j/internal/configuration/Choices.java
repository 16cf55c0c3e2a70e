package org.sqp4j.internal.configuration;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sqp4j.Option;
import org.sqp4j.RefusedException;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.Component;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.Configuration;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.Run;

/** The user's settings while a solver is built. It notes which are asked for, so that none is silently ignored. */
public final class Choices implements Configuration {
    private final Vocabulary vocabulary;
    private final Map<String, String> given;

    private final Map<String, String> defaults;
    private final Set<String> used;

    /** The keys that an algorithm's delegates use. They are kept apart so that each delegate must use all by itself. */
    private final Set<String> delegated;

    /** The keys that one algorithm asked for itself. Other options are only checked, for components to read later. */
    private final Set<String> asked;

    /** The values that one algorithm and its components were configured with, for them to read in a solve. */
    private final Map<Option<?>, Object> values;

    public Choices(Catalog catalog, Map<String, String> given, Map<ComponentKind<?>, Component> instances) {
        vocabulary = new Vocabulary(catalog, instances);
        this.given = new LinkedHashMap<>();
        asked = new HashSet<>();
        defaults = new HashMap<>();
        used = new HashSet<>();
        delegated = new HashSet<>();
        values = new HashMap<>();
        for (Map.Entry<String, String> setting : given.entrySet()) {
            String key = vocabulary.knownKey(setting.getKey());
            this.given.put(key, vocabulary.knownValue(key, setting.getValue()));
        }
    }

    private Choices(Choices parent, Map<String, String> defaults, boolean forDelegate) {
        vocabulary = parent.vocabulary;
        given = parent.given;

        this.defaults = defaults;
        used = forDelegate ? new HashSet<>(parent.used) : parent.used;
        asked = forDelegate ? new HashSet<>() : parent.asked;
        delegated = forDelegate ? new HashSet<>() : parent.delegated;
        values = forDelegate ? new HashMap<>(parent.values) : parent.values;
    }

    List<ComponentKind<?>> kinds() {
        return vocabulary.kinds;
    }

    /** Returns what the user set, spelled as it is declared. */
    Map<String, String> settings() {
        return given;
    }

    @Override
    public <T> T option(Option<T> option) {
        asked.add(option.key());
        return check(option);
    }

    private <T> T check(Option<T> option) {
        used.add(option.key());
        T value = parse(option);
        values.put(option, value);
        return value;
    }

    /** Reads an option without changing anything, as solves on many threads do. */
    @SuppressWarnings("unchecked") // Each value was put under its own option.
    public <T> T value(Option<T> option) {
        Object value = values.get(option);
        return value != null ? (T) value : parse(option);
    }

    private <T> T parse(Option<T> option) {
        String text = text(option.key());
        return text == null ? option.defaultValue() : option.parse(text);
    }

    boolean isGiven(String key) {
        return given.containsKey(key);
    }

    @Override
    public boolean isChosen(ComponentKind<?> kind) {
        String id = given.get(kind.key());
        return id != null && vocabulary.find(kind, id) != null;
    }

    @Override
    public <T extends Component> T component(ComponentKind<T> kind, String defaultId) {
        boolean chosen = isChosen(kind);
        String id = (chosen ? given : defaults).getOrDefault(kind.key(), defaultId);
        T component = vocabulary.find(kind, id);
        if (component == null) {
            throw new RefusedException(Catalog.missing(kind, id, vocabulary.candidates(kind)));
        }
        if (chosen || !isGiven(kind.key())) {
            used.add(kind.key());
            asked.add(kind.key());
        }
        for (Option<?> option : component.options()) {
            check(option);
        }
        return component;
    }

    @Override
    public <T extends Component> T component(
            ComponentKind<T> kind, String defaultId, Predicate<T> suitable, String need) {
        T component = component(kind, defaultId);
        if (!suitable.test(component)) {
            List<String> working = vocabulary.catalog.list(kind).stream()
                    .filter(suitable)
                    .map(Component::id)
                    .toList();
            throw new RefusedException(kind + "=" + component.id() + " cannot be used: " + need + ". "
                    + (working.isEmpty() ? "No installed one will do" : "Choose from " + String.join(", ", working)));
        }
        return component;
    }

    @Override
    public <T extends Component> T installed(ComponentKind<T> kind, String id) {
        T component = vocabulary.catalog.get(kind, id);
        // An algorithm's options count as used only once it has been configured.
        if (!(component instanceof Algorithm)) {
            for (Option<?> option : component.options()) {
                check(option);
            }
        }
        return component;
    }

    /** Returns the chosen backend, else the preferred one, else any that is installed. */
    <T extends Component> @Nullable T backend(ComponentKind<T> kind, String preferredId) {
        if (isChosen(kind) || vocabulary.find(kind, preferredId) != null) {
            return component(kind, preferredId);
        }
        List<T> installed = vocabulary.catalog.list(kind);
        if (installed.isEmpty()) {
            return null;
        }
        defaults.put(kind.key(), installed.get(0).id());
        return component(kind, preferredId);
    }

    @Override
    public Configuration withDefault(String key, String value) {
        Map<String, String> extended = new HashMap<>(defaults);
        extended.put(key, value);
        return new Choices(this, extended, false);
    }

    @Override
    public Algorithm.Method delegate(Algorithm algorithm) {
        Choices own = new Choices(this, defaults, true);
        for (Option<?> option : algorithm.options()) {
            own.check(option);
        }
        Algorithm.Method method = algorithm.configure(own);
        for (Map.Entry<String, String> setting : given.entrySet()) {
            if (!own.used.contains(setting.getKey()) && !own.delegated.contains(setting.getKey())) {
                throw new RefusedException(unused(algorithm, setting.getKey(), setting.getValue()));
            }
        }
        delegated.addAll(given.keySet());
        own.asked.retainAll(given.keySet());
        return new Configured(method, own);
    }

    /** A run that gives each method the option values that it was configured with. */
    public interface Reader {
        void readOptionsFrom(Choices configured);
    }

    /** An algorithm's method with the values that it was configured with. */
    private record Configured(Algorithm.Method method, Choices choices) implements Algorithm.Method {
        @Override
        public Outcome solve(Run run) {
            if (run instanceof Reader reader) {
                reader.readOptionsFrom(choices);
            }
            return method.solve(run);
        }
    }

    /** Notes the settings that take effect as soon as this algorithm runs. */
    public void noteAsked(Usage usage) {
        for (String key : asked) {
            usage.noteKey(key);
        }
    }

    private String unused(Algorithm algorithm, String key, String value) {
        List<String> owners = vocabulary.owners(key);
        if (owners.isEmpty()) {
            for (Algorithm other : vocabulary.catalog.list(ComponentKind.ALGORITHM)) {
                if (asksFor(other, key)) {
                    owners.add("algorithm=" + other.id());
                }
            }
        }
        return key + "=" + value + " would be ignored by algorithm=" + algorithm.id() + " as configured; remove it"
                + (owners.isEmpty() ? "" : ", or use it with " + String.join(" or ", owners));
    }

    private boolean asksFor(Algorithm algorithm, String key) {
        Choices plain = new Choices(vocabulary.catalog, Map.of(), Map.of());
        try {
            algorithm.configure(plain);
        } catch (RefusedException e) {
            return false;
        }
        return plain.used.contains(key);
    }

    private @Nullable String text(String key) {
        return given.containsKey(key) ? given.get(key) : defaults.get(key);
    }
}
