package org.sqp4j.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.sqp4j.Plugins;
import org.sqp4j.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "sqp4j compare",
        description = "Runs several configurations over the same models, and compares their results and costs.",
        sortOptions = false)
final class CompareCommand implements Callable<Integer> {
    @Option(
            names = {"-c", "--config"},
            paramLabel = "OPTIONS",
            required = true,
            description = "One configuration, as 'key=value key=value', or '' for the defaults.")
    List<String> configurations = new ArrayList<>();

    @Option(names = "--profiles", paramLabel = "DIR", description = "Draw DIR/evaluations.svg and DIR/seconds.svg.")
    @Nullable
    Path profileFolder;

    @Option(names = "--repeat", paramLabel = "N", description = "Take the fastest of N passes; 3 by default.")
    int passes = 3;

    @Mixin
    CommonOptions common = new CommonOptions();

    @Parameters(
            paramLabel = "key=value|MODEL",
            description = "Options that all configurations share, and .nl files or built-in problems.")
    List<String> arguments = new ArrayList<>();

    private final Terminal terminal;
    private int exitCode = Exit.SUCCESS;

    CompareCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Operands operands = Operands.of(arguments);
        Schedule schedule = new Schedule(operands.models(), passes, terminal.interruption());
        Comparison comparison = new Comparison(labels());
        List<Solver> solvers = solvers(operands.settings());
        if (profileFolder != null) {
            Output.makeFolder(profileFolder);
        }

        PrintWriter out = terminal.out();
        out.println(comparison.heading());
        schedule.run(solvers, solvers, answers -> {
            out.println(comparison.add(answers));
            if (answers.get(0).instance() == null) {
                terminal.complain(answers.get(0).message());
                exitCode = Exit.BAD_INPUT;
            }
        });
        out.println();
        comparison.totals().forEach(out::println);
        draw(comparison, "evaluations", Answer::evaluations);
        draw(comparison, "seconds", Answer::seconds);
        if (terminal.interruption().shouldStop()) {
            terminal.complain("interrupted; the comparison is incomplete");
            return Math.max(exitCode, Exit.NOT_OPTIMAL);
        }
        return exitCode;
    }

    private List<String> labels() {
        List<String> labels = configurations.stream()
                .map(options -> options.isBlank() ? "defaults" : options.strip())
                .toList();
        if (Set.copyOf(labels).size() < labels.size()) {
            throw new UsageException("a configuration is given twice in " + labels);
        }
        return labels;
    }

    private List<Solver> solvers(List<String> shared) {
        Plugins plugins = common.plugins();
        List<Solver> solvers = new ArrayList<>();
        for (String configuration : configurations) {
            List<String> settings = new ArrayList<>(shared);
            settings.addAll(AmplSettings.words(configuration));
            solvers.add(new Solvers(plugins, settings, terminal.interruption()).build(List.of()));
        }
        return solvers;
    }

    private void draw(Comparison comparison, String measure, ToDoubleFunction<Answer> cost) {
        Output picture = new TextFile(() -> comparison.profile(measure, cost));
        if (profileFolder != null && !picture.saveAs(profileFolder.resolve(measure + ".svg"), terminal)) {
            exitCode = Exit.BAD_INPUT;
        }
    }
}
