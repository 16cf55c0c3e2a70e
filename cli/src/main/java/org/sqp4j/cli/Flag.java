package org.sqp4j.cli;

import java.util.List;

/**
 * A flag of a command, such as {@code --sol-dir DIR}.
 *
 * @param label what the help calls its value; empty if it takes none
 */
record Flag(List<String> names, String label, String help) {
    static final Flag PLUGINS = withValue("--plugins", "DIR", "Also load plugins from the jars in this folder.");
    static final Flag HELP = new Flag(List.of("-h", "-?", "--help"), "", "Show this help.");

    static Flag of(String name, String help) {
        return withValue(name, "", help);
    }

    static Flag withValue(String name, String label, String help) {
        return new Flag(List.of(name), label, help);
    }

    /** Returns the long name. */
    String name() {
        return names.get(names.size() - 1);
    }

    boolean takesValue() {
        return !label.isEmpty();
    }
}
