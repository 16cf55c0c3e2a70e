package org.sqp4j.cli;

import java.nio.file.InvalidPathException;
import java.util.List;

/** The {@code sqp4j} command. */
public final class Main {
    static final List<String> COMMANDS = List.of("solve", "compare", "list");

    private Main() {}

    /** Runs one command and exits with its code. */
    public static void main(String[] args) {
        Terminal terminal = Terminal.system();
        terminal.interruption().exitAfter(() -> run(terminal, args));
    }

    static int run(Terminal terminal, String... args) {
        try {
            return dispatch(terminal, List.of(args));
        } catch (UsageException | InvalidPathException e) {
            terminal.complain(Failures.describe(e));
            return Exit.BAD_INPUT;
        } finally {
            terminal.out().flush();
        }
    }

    private static int dispatch(Terminal terminal, List<String> words) {
        // A modelling language may well call its file solve.nl, and leave out the extension.
        String name = words.isEmpty() || words.contains("-AMPL") ? "" : words.get(0);
        Syntax syntax = switch (name) {
            case "solve" -> SolveCommand.SYNTAX;
            case "compare" -> CompareCommand.SYNTAX;
            case "list" -> ListCommand.SYNTAX;
            default -> AmplCommand.SYNTAX;
        };
        Arguments arguments = syntax.parse(COMMANDS.contains(name) ? words.subList(1, words.size()) : words);
        if (arguments.has(Flag.HELP)) {
            terminal.out().print(syntax.help());
            return Exit.SUCCESS;
        }
        return switch (name) {
            case "solve" -> new SolveCommand(terminal, arguments).run();
            case "compare" -> new CompareCommand(terminal, arguments).run();
            case "list" -> new ListCommand(terminal, arguments).run();
            default -> new AmplCommand(terminal, arguments).run();
        };
    }
}
