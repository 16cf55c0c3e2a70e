package org.sqp4j.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sqp4j.Option;
import org.sqp4j.Options;
import org.sqp4j.internal.text.Spelling;
import org.sqp4j.spi.ComponentKind;

/**
 * The keys that a command takes. Plugins are consulted last, so that a model can be read while they are discovered.
 *
 * @param extra the options of this command alone
 */
record Keys(PluginFolders plugins, List<Option<?>> extra) {
    /** Returns the declared spelling of a key of our own. */
    Optional<String> find(String typed) {
        Optional<String> general = Spelling.match(typed, general());
        return general.isPresent() ? general : Spelling.match(typed, ofPlugins());
    }

    boolean isKnown(String typed) {
        return find(typed).isPresent() || IpoptOptions.isKnown(typed);
    }

    boolean isSwitch(String typed) {
        Optional<String> key = find(typed);
        return declared().stream()
                .anyMatch(option -> key.equals(Optional.of(option.key())) && option.defaultValue() instanceof Boolean);
    }

    /** Returns our keys and those of Ipopt's that have an effect. */
    List<String> all() {
        List<String> keys = general();
        keys.addAll(ofPlugins());
        keys.addAll(IpoptOptions.TRANSLATED);
        return keys;
    }

    UsageException unknown(String typed) {
        return new UsageException("there is no option '" + typed + "'; "
                + Spelling.suggestion(typed, all()).orElse("'sqp4j list' names them all"));
    }

    private List<String> general() {
        List<String> keys = keysOf(Options.all());
        keys.addAll(keysOf(extra));
        keys.add(Settings.RELAX_INTEGRALITY.key());
        for (ComponentKind<?> kind : ComponentKind.all()) {
            keys.add(kind.key());
        }
        return keys;
    }

    private List<String> ofPlugins() {
        List<String> keys = keysOf(declared());
        for (ComponentKind<?> kind : plugins.plugins().kinds()) {
            if (!ComponentKind.all().contains(kind)) {
                keys.add(kind.key());
            }
        }
        return keys;
    }

    private List<Option<?>> declared() {
        List<Option<?>> options = new Reference(plugins.plugins()).options();
        options.addAll(extra);
        return options;
    }

    private static List<String> keysOf(List<Option<?>> options) {
        List<String> keys = new ArrayList<>();
        for (Option<?> option : options) {
            keys.add(option.key());
        }
        return keys;
    }
}
