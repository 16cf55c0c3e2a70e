package org.sqp4j.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sqp4j.IterationListener;

/** {@code sqp4j solve}. */
final class SolveCommand implements Consumer<List<Answer>> {
    private static final Flag JSON = Flag.of("--json", "Print one JSON object per model and nothing else.");
    private static final Flag SOLUTION = Flag.of("--solution", "Print every variable, constraint and multiplier.");
    private static final Flag SOL_FOLDER =
            Flag.withValue("--sol-dir", "DIR", "Write DIR/<problem>.sol for each model.");
    private static final Flag REPORT =
            Flag.withValue("--report", "FILE.html", "Write a page with plots and multipliers.");
    private static final Flag REPEAT =
            Flag.withValue("--repeat", "N", "Make N passes and report each model's fastest time.");

    static final Syntax SYNTAX = new Syntax(
            "sqp4j solve", """
            Usage: sqp4j solve [FLAGS] [key=value ...] MODEL...
            Solves models: .nl or .nl.gz files, - for standard input, or built-in problems. 'sqp4j list' names
            those and the options. Exits 0 if all are optimal, 1 if one is not, 2 for bad usage or an
            unreadable model.
            """, List.of(JSON, SOLUTION, SOL_FOLDER, REPORT, REPEAT, Flag.PLUGINS, Flag.HELP));

    private final Terminal terminal;
    private final Arguments arguments;
    private final Operands operands;
    private final Trace trace = new Trace();
    private final int count;
    private final boolean json;
    private final @Nullable Path reportFile;
    private @Nullable SolFolder solFolder;
    private int answered;
    private int optimal;
    private int exitCode = Exit.SUCCESS;

    SolveCommand(Terminal terminal, Arguments arguments) {
        this.terminal = terminal;
        this.arguments = arguments;
        operands = Operands.of(arguments.operands());
        count = operands.models().size();
        json = arguments.has(JSON);
        reportFile = arguments.path(REPORT);
    }

    int run() {
        int passes = arguments.count(REPEAT, 1);
        Keys keys = new Keys(new PluginFolders(arguments.all(Flag.PLUGINS)), List.of());
        Settings settings = new Settings(Operands.pairs(operands.settings()), keys);
        Schedule schedule = new Schedule(operands.models(), passes, List.of(settings), terminal);
        List<IterationListener> listeners = listeners(settings);
        ConfiguredSolver first = new ConfiguredSolver(settings, terminal.interruption(), listeners);
        ConfiguredSolver again = passes == 1 || listeners.isEmpty()
                ? first
                : new ConfiguredSolver(settings, terminal.interruption(), List.of());
        prepareFiles();
        terminal.complain(settings.ipopt().notices());

        if (count > 1 && !json) {
            terminal.out().println(Text.heading());
        }
        schedule.run(List.of(first), List.of(again), this);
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

    private List<IterationListener> listeners(Settings settings) {
        List<IterationListener> listeners = new ArrayList<>();
        if (count == 1 && !json && settings.ipopt().printsTable()) {
            listeners.add(new LiveLog(terminal.out(), ""));
        }
        if (reportFile != null) {
            listeners.add(trace);
        }
        return listeners;
    }

    private void prepareFiles() {
        if (reportFile != null) {
            if (count > 1) {
                throw new UsageException("--report takes one model, and " + count + " are given");
            }
            Output.prepare(REPORT, reportFile, ".html", ".htm");
        }
        Path folder = arguments.path(SOL_FOLDER);
        if (folder != null) {
            solFolder = new SolFolder(folder, operands.models(), terminal);
        }
    }

    /** Delivers one model's answer. Files come first, so that whoever reads its line finds them there. */
    @Override
    public void accept(List<Answer> answers) {
        Answer answer = answers.get(0);
        answered++;
        optimal += answer.isOptimal() ? 1 : 0;
        exitCode = Math.max(exitCode, answer.exitCode());
        if (solFolder != null && !answer.isUnreadable() && !solFolder.save(answer)) {
            exitCode = Exit.BAD_INPUT;
        }
        Instance instance = answer.instance();
        if (instance != null && reportFile != null) {
            Report report = new Report(instance.problem(), answer, operands.settings(), trace);
            exitCode = new TextFile(report::html).saveAs(reportFile, terminal) ? exitCode : Exit.BAD_INPUT;
        }
        print(answer);
    }

    private void print(Answer answer) {
        PrintWriter out = terminal.out();
        boolean whole = arguments.has(SOLUTION);
        if (json) {
            out.println(Json.line(answer, whole));
        } else if (count > 1) {
            out.println(Text.row(answered, count, answer));
            if (whole) {
                out.println(Text.solution(answer));
            } else if (terminal.interruption().shouldStop() && answer.status().equals("stopped")) {
                out.println(Text.point(answer));
            }
        } else if (!answer.isUnreadable()) {
            out.println();
            out.print(Text.summary(answer) + (whole ? Text.solution(answer) : Text.point(answer)));
        }
        if (answer.isUnreadable()) {
            terminal.complain(answer.message());
        }
    }
}
