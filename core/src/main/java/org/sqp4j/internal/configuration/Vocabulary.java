package org.sqp4j.internal.configuration;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.sqp4j.Option;
import org.sqp4j.Options;
import org.sqp4j.internal.text.Spelling;
import org.sqp4j.spi.Component;
import org.sqp4j.spi.ComponentKind;

/** The keys and ids that a user may type: those of the installed components, and of the user's own instances. */
final class Vocabulary {
    final Catalog catalog;
    final List<ComponentKind<?>> kinds;

    private final Map<ComponentKind<?>, Component> instances;

    Vocabulary(Catalog catalog, Map<ComponentKind<?>, Component> instances) {
        this.catalog = catalog;
        this.instances = Map.copyOf(instances);
        kinds = new ArrayList<>(catalog.kinds);
        for (Component instance : instances.values()) {
            Catalog.addKindsOf(instance, kinds);
        }
    }

    /** Returns the installed components, after the user's own instance, which may borrow an installed id. */
    <T extends Component> List<T> candidates(ComponentKind<T> kind) {
        List<T> all = catalog.list(kind);
        Component instance = instances.get(kind);
        if (instance != null) {
            all.add(0, kind.type().cast(instance));
        }
        return all;
    }

    <T extends Component> @Nullable T find(ComponentKind<T> kind, String id) {
        for (T component : candidates(kind)) {
            if (component.id().equals(id)) {
                return component;
            }
        }
        return null;
    }

    String knownKey(String typed) {
        Set<String> keys = new TreeSet<>(keysOf(Options.all()));
        for (ComponentKind<?> kind : kinds) {
            keys.add(kind.key());
        }
        if (keys.contains(typed)) {
            return typed;
        }
        for (ComponentKind<?> kind : kinds) {
            for (Component component : candidates(kind)) {
                keys.addAll(keysOf(component.options()));
            }
        }
        return Spelling.match(typed, keys)
                .orElseThrow(() -> new IllegalArgumentException("there is no option '" + typed + "'; "
                        + Spelling.suggestion(typed, keys).orElse("the options are " + String.join(", ", keys))));
    }

    /** A plugin's option may have the key of a kind that is younger than the plugin. A value that is no id is then its. */
    String knownValue(String key, String typed) {
        for (ComponentKind<?> kind : kinds) {
            if (kind.key().equals(key)) {
                List<String> ids = new ArrayList<>();
                for (Component component : candidates(kind)) {
                    ids.add(component.id());
                }
                Optional<String> id = Spelling.match(typed, ids);
                if (id.isEmpty() && owners(key).isEmpty()) {
                    throw new IllegalArgumentException(Catalog.missing(kind, typed, candidates(kind)));
                }
                return id.orElse(typed);
            }
        }
        return typed;
    }

    /** Returns the components that declare an option, as settings. */
    List<String> owners(String key) {
        List<String> owners = new ArrayList<>();
        for (ComponentKind<?> kind : kinds) {
            for (Component component : candidates(kind)) {
                if (keysOf(component.options()).contains(key)) {
                    owners.add(kind + "=" + component.id());
                }
            }
        }
        return owners;
    }

    static List<String> keysOf(List<Option<?>> options) {
        List<String> keys = new ArrayList<>();
        for (Option<?> option : options) {
            keys.add(option.key());
        }
        return keys;
    }
}
