package org.sqp4j.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sqp4j.IterationListener;
import org.sqp4j.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "sqp4j solve",
        description =
                "Solves models. Exits 0 if all are optimal, 1 if one is not, 2 for bad usage or an unreadable model.",
        sortOptions = false)
final class SolveCommand implements Callable<Integer> {
    @Option(names = "--json", description = "Print one JSON object per model and nothing else.")
    boolean json;

    @Option(names = "--sol-dir", paramLabel = "DIR", description = "Write DIR/<problem>.sol for each model.")
    @Nullable
    Path solFolder;

    @Option(names = "--report", paramLabel = "FILE.html", description = "Write a page with plots and multipliers.")
    @Nullable
    Path reportFile;

    @Option(names = "--repeat", paramLabel = "N", description = "Make N passes and report each model's fastest time.")
    int passes = 1;

    @Mixin
    CommonOptions common = new CommonOptions();

    @Parameters(
            paramLabel = "key=value|MODEL",
            description = "Options as in 'sqp4j list', and .nl files or built-in problems.")
    List<String> arguments = new ArrayList<>();

    private final Terminal terminal;
    private final Trace trace = new Trace();
    private int answered;
    private int optimal;
    private int exitCode = Exit.SUCCESS;

    SolveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Operands operands = Operands.of(arguments);
        int count = operands.models().size();
        Schedule schedule = new Schedule(operands.models(), passes, terminal.interruption());
        Solvers solvers = new Solvers(common.plugins(), operands.settings(), terminal.interruption());
        List<IterationListener> listeners = new ArrayList<>();
        if (count == 1 && !json) {
            listeners.add(new LiveLog(terminal.out()));
        }
        if (reportFile != null) {
            checkReport(reportFile, count);
            listeners.add(trace);
        }
        Solver first = solvers.build(listeners);
        Solver again = passes == 1 || listeners.isEmpty() ? first : solvers.build(List.of());
        if (solFolder != null) {
            requireDistinctNames(operands.models());
            Output.makeFolder(solFolder);
        }

        if (count > 1 && !json) {
            terminal.out().println(Text.heading());
        }
        schedule.run(List.of(first), List.of(again), answers -> deliver(answers.get(0), operands));
        if (count > 1 && !json) {
            terminal.out().println(optimal + " of " + count + " optimal");
        }
        if (json && terminal.out().checkError()) {
            terminal.complain("cannot write the results to stdout");
            return Exit.BAD_INPUT;
        }
        if (answered < count) {
            terminal.complain("interrupted; " + (count - answered) + " of " + count + " models were not begun");
            return Math.max(exitCode, Exit.NOT_OPTIMAL);
        }
        return exitCode;
    }

    private static void requireDistinctNames(List<String> models) {
        Map<String, String> modelsByName = new HashMap<>();
        for (String model : models) {
            String name = Instance.nameOf(model);
            String rival = modelsByName.put(name, model);
            if (rival != null && !rival.equals(model)) {
                throw new UsageException(rival + " and " + model + " would both be written to " + name + ".sol");
            }
        }
    }

    /** The ending guards a model's file from being overwritten when the report's name is left out by mistake. */
    private static void checkReport(Path file, int count) {
        if (!file.toString().matches("(?is).*\\.html?")) {
            throw new UsageException("--report is " + file + "; it must name a file that ends in .html");
        }
        if (count > 1) {
            throw new UsageException("--report takes one model, and " + count + " are given");
        }
        Output.makeFolder(file.toAbsolutePath().resolveSibling(""));
    }

    /** Files come first, so that whoever reads a model's line finds them there. */
    private void deliver(Answer answer, Operands operands) {
        answered++;
        optimal += answer.isOptimal() ? 1 : 0;
        exitCode = Math.max(exitCode, answer.exitCode());
        Instance instance = answer.instance();
        if (instance != null && solFolder != null) {
            save(solFolder.resolve(answer.name() + ".sol"), new SolFile(instance, answer));
        }
        if (instance != null && reportFile != null) {
            save(reportFile, new TextFile(new Report(instance.problem(), answer, operands.settings(), trace)::html));
        }
        print(answer, operands.models().size());
    }

    private void print(Answer answer, int count) {
        PrintWriter out = terminal.out();
        if (json) {
            out.println(Json.line(answer));
        } else if (count > 1) {
            out.println(Text.row(answered, count, answer));
            if (terminal.interruption().shouldStop() && answer.status().equals("stopped")) {
                out.println(Text.point(answer));
            }
        } else if (answer.instance() != null) {
            out.println();
            out.print(Text.summary(answer) + Text.point(answer));
        }
        if (answer.instance() == null) {
            terminal.complain(answer.message());
        }
    }

    private void save(Path file, Output output) {
        if (!output.saveAs(file, terminal)) {
            exitCode = Exit.BAD_INPUT;
        }
    }
}
