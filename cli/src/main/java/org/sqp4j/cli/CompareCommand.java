package org.sqp4j.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** {@code sqp4j compare}. */
final class CompareCommand {
    private static final int DEFAULT_PASSES = 3;

    private static final Flag CONFIGURATION = new Flag(
            List.of("-c", "--config"),
            "OPTIONS",
            "One configuration, as 'key=value key=value', or '' for the defaults.");
    private static final Flag CSV = Flag.withValue("--csv", "FILE.csv", "Write a row per model and configuration.");
    private static final Flag PROFILES =
            Flag.withValue("--profiles", "DIR", "Draw DIR/evaluations.svg and DIR/seconds.svg.");
    private static final Flag REPEAT = Flag.withValue("--repeat", "N", "Take the fastest of N passes; 3 by default.");

    static final Syntax SYNTAX =
            new Syntax("sqp4j compare", """
            Usage: sqp4j compare -c OPTIONS [-c OPTIONS ...] [FLAGS] [key=value ...] MODEL...
            Runs several configurations over the same models, and compares their results and costs. A plain
            key=value holds for all of them.
            """, List.of(CONFIGURATION, CSV, PROFILES, REPEAT, Flag.PLUGINS, Flag.HELP));

    private final Terminal terminal;
    private final Arguments arguments;
    private final List<String> labels;
    private int exitCode = Exit.SUCCESS;

    CompareCommand(Terminal terminal, Arguments arguments) {
        this.terminal = terminal;
        this.arguments = arguments;
        labels = arguments.all(CONFIGURATION).stream()
                .map(options -> options.isBlank() ? "defaults" : options.strip())
                .toList();
        if (labels.isEmpty()) {
            throw SYNTAX.misuse("no configuration is given with -c or --config");
        }
        if (Set.copyOf(labels).size() < labels.size()) {
            throw new UsageException("a configuration is given twice in " + labels);
        }
    }

    int run() {
        Operands operands = Operands.of(arguments.operands());
        List<Settings> settings = settings(operands.settings());
        List<ConfiguredSolver> solvers = new ArrayList<>();
        Set<String> notices = new LinkedHashSet<>();
        for (Settings each : settings) {
            solvers.add(blaming(solvers.size(), () -> new ConfiguredSolver(each, terminal.interruption(), List.of())));
            notices.addAll(each.ipopt().notices());
        }
        Path csvFile = arguments.path(CSV);
        if (csvFile != null) {
            Output.prepare(CSV, csvFile, ".csv");
        }
        Path profileFolder = arguments.path(PROFILES);
        if (profileFolder != null) {
            Output.makeFolder(profileFolder);
        }
        Schedule schedule =
                new Schedule(operands.models(), arguments.count(REPEAT, DEFAULT_PASSES), settings, terminal);
        terminal.complain(notices);

        Comparison comparison = compare(schedule, solvers);
        if (csvFile != null) {
            save(csvFile, comparison::csv);
        }
        if (profileFolder != null) {
            save(
                    profileFolder.resolve("evaluations.svg"),
                    () -> comparison.profile("evaluations", Answer::evaluations));
            save(profileFolder.resolve("seconds.svg"), () -> comparison.profile("seconds", Answer::seconds));
        }
        if (terminal.interruption().shouldStop()) {
            terminal.complain("interrupted; the comparison is incomplete");
            return Math.max(exitCode, Exit.NOT_OPTIMAL);
        }
        return exitCode;
    }

    private List<Settings> settings(List<String> shared) {
        Keys keys = new Keys(new PluginFolders(arguments.all(Flag.PLUGINS)), List.of());
        List<Settings> settings = new ArrayList<>();
        for (String configuration : arguments.all(CONFIGURATION)) {
            List<String> words = new ArrayList<>(shared);
            words.addAll(AmplSettings.words(configuration));
            settings.add(blaming(settings.size(), () -> new Settings(Operands.pairs(words), keys)));
        }
        if (settings.stream()
                        .map(each -> each.get(Settings.RELAX_INTEGRALITY))
                        .distinct()
                        .count()
                > 1) {
            throw new UsageException("relax_integrality changes the models, so give it outside -c");
        }
        return settings;
    }

    private <T> T blaming(int configuration, Supplier<T> step) {
        try {
            return step.get();
        } catch (UsageException e) {
            throw new UsageException(
                    "configuration #" + (configuration + 1) + " (" + labels.get(configuration) + "): " + e.getMessage(),
                    e);
        }
    }

    private Comparison compare(Schedule schedule, List<ConfiguredSolver> solvers) {
        Comparison comparison = new Comparison(labels);
        PrintWriter out = terminal.out();
        out.println(comparison.heading());
        schedule.run(solvers, solvers, answers -> {
            out.println(comparison.add(answers));
            if (answers.get(0).isUnreadable()) {
                terminal.complain(answers.get(0).message());
                exitCode = Exit.BAD_INPUT;
            }
        });
        out.println();
        comparison.totals().forEach(out::println);
        comparison.remarks().forEach(out::println);
        return comparison;
    }

    private void save(Path file, Supplier<String> content) {
        if (!new TextFile(content).saveAs(file, terminal)) {
            exitCode = Exit.BAD_INPUT;
        }
    }
}
