package org.sqp4j.cli;

import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The {@code sqp4j} command. */
public final class Main {
    private Main() {}

    /** Runs one command and exits with its code. */
    public static void main(String[] args) {
        Terminal terminal = Terminal.system();
        terminal.interruption().exitAfter(() -> run(terminal, args));
    }

    static int run(Terminal terminal, String... args) {
        // A modelling language may well call its file solve.nl, and leave out the extension.
        Object named = args.length == 0 || List.of(args).contains("-AMPL") ? null : command(args[0], terminal);
        // Describing a command to picocli takes longer than a small solve, so only the one that runs is described.
        CommandLine line = new CommandLine(named == null ? new AmplCommand(terminal) : named)
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setPosixClusteredShortOptionsAllowed(false)
                .setUsageHelpWidth(100)
                .setParameterExceptionHandler((error, _args) -> {
                    String command = error.getCommandLine().getCommandName();
                    terminal.complain(error.getMessage() + ". See '" + command + " --help'");
                    return Exit.BAD_INPUT;
                })
                .setExecutionExceptionHandler((error, _line, _parsed) -> {
                    if (!(error instanceof UsageException || error instanceof InvalidPathException)) {
                        throw error;
                    }
                    terminal.complain(Failures.describe(error));
                    return Exit.BAD_INPUT;
                });
        int code = line.execute(named == null ? args : Arrays.copyOfRange(args, 1, args.length));
        terminal.out().flush();
        return code;
    }

    private static @Nullable Object command(String name, Terminal terminal) {
        return switch (name) {
            case "solve" -> new SolveCommand(terminal);
            case "compare" -> new CompareCommand(terminal);
            case "list" -> new ListCommand(terminal);
            default -> null;
        };
    }
}
