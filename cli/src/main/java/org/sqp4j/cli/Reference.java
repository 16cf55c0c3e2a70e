package org.sqp4j.cli;

import java.util.ArrayList;
import java.util.List;
import org.sqp4j.Option;
import org.sqp4j.Options;
import org.sqp4j.Plugins;
import org.sqp4j.spi.Component;
import org.sqp4j.spi.ComponentKind;

/** The reference of components and options, made from their declarations, for the terminal and for the manual. */
record Reference(Plugins plugins) {
    private static final String INTRODUCTION = """
            # Options

            <!-- Generated from the declarations by: bin/sqp4j list --markdown > docs/options.md -->

            Write an option as `key=value` on the [command line](command-line.md), or give it to
            `Solver.builder().option(key, value)`. A component is chosen in the same way, as in `hessian=damped-bfgs`.
            `sqp4j list` prints this page's contents for whatever plugins are installed.

            - Keys, ids and choices ignore case, and hyphen against underscore.
            - A switch takes true, false, yes, no, on, off, 1 or 0.
            - A setting that the chosen components could never use is refused. One that had no effect on a particular
              solve is listed by `Result.unusedSettings()`, and in the command's notes.
            - The command line also takes [Ipopt's common options](ampl.md#coming-from-ipopt) under their own names.
            """;

    /** Returns every declared option; one that components share comes once for each. */
    List<Option<?>> options() {
        List<Option<?>> options = new ArrayList<>(Options.all());
        options.add(Settings.RELAX_INTEGRALITY);
        for (ComponentKind<?> kind : plugins.kinds()) {
            for (Component component : plugins.list(kind)) {
                options.addAll(component.options());
            }
        }
        return options;
    }

    List<String> text() {
        List<String> lines = new ArrayList<>(List.of("Options of every algorithm"));
        addText(Options.all(), "  ", lines);
        lines.addAll(List.of("", "Options of the command line"));
        addText(List.of(Settings.RELAX_INTEGRALITY), "  ", lines);
        lines.add("  Ipopt's " + String.join(", ", IpoptOptions.TRANSLATED));
        for (ComponentKind<?> kind : plugins.kinds()) {
            lines.addAll(List.of("", kind.key() + "="));
            for (Component component : plugins.list(kind)) {
                lines.add(String.format("  %-23s %s", component.id(), component.description()));
                addText(component.options(), "      ", lines);
            }
        }
        return lines;
    }

    static void addText(List<Option<?>> options, String indent, List<String> lines) {
        for (Option<?> option : options) {
            lines.add(indent + option.key() + "=" + defaultOf(option) + "  (" + option.range() + ")");
            lines.add(indent + "    " + option.help());
        }
    }

    List<String> markdown() {
        List<String> lines = new ArrayList<>(INTRODUCTION.lines().toList());
        lines.addAll(List.of("", "## Options of every algorithm"));
        addTable(Options.all(), lines);
        lines.addAll(List.of("", "## Options of the command line"));
        addTable(List.of(Settings.RELAX_INTEGRALITY), lines);
        for (ComponentKind<?> kind : plugins.kinds()) {
            lines.addAll(List.of("", "## `" + kind.key() + "`", "", "| id | what it is |", "|---|---|"));
            for (Component component : plugins.list(kind)) {
                lines.add("| `" + component.id() + "` | " + cell(component.description()) + " |");
            }
            for (Component component : plugins.list(kind)) {
                if (!component.options().isEmpty()) {
                    lines.addAll(List.of("", "### Options of `" + kind.key() + "=" + component.id() + "`"));
                    addTable(component.options(), lines);
                }
            }
        }
        return lines;
    }

    private static void addTable(List<Option<?>> options, List<String> lines) {
        lines.addAll(List.of("", "| key | default | values | what it does |", "|---|---|---|---|"));
        for (Option<?> option : options) {
            lines.add(String.format(
                    "| `%s` | `%s` | %s | %s |",
                    option.key(), defaultOf(option), cell(option.range()), cell(option.help())));
        }
    }

    private static <T> String defaultOf(Option<T> option) {
        return option.format(option.defaultValue());
    }

    /** Help texts hold formulas, whose bars and stars Markdown would take for its own. */
    private static String cell(String text) {
        return Text.printable(text).replaceAll("[\\\\|*<]", "\\\\$0");
    }
}
