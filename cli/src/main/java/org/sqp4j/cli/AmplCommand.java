package org.sqp4j.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sqp4j.Option;
import org.sqp4j.internal.text.Spelling;
import org.sqp4j.model.ampl.NlReader;

/** The command without a subcommand: a solver as AMPL, Pyomo and JuMP expect one. */
final class AmplCommand {
    private static final String VARIABLE = "sqp4j_options";
    static final String PLUGINS = "plugins";
    private static final int WRITE_SOLUTION = 1;
    private static final int PRINT_VARIABLES = 2;
    private static final int PRINT_MULTIPLIERS = 4;
    private static final int OMIT_SUMMARY = 8;

    /** Pyomo's Ipopt interface takes any line that begins with a digit for a row of Ipopt's own table. */
    private static final String MARGIN = "|";

    private static final Option<Integer> WANT_SOLUTION = Option.ofInt(
            "wantsol",
            0,
            0,
            15,
            "Without -AMPL, the sum of: 1 write the .sol file, 2 print variables, 4 print multipliers, 8 omit the summary.");
    private static final Option<Integer> OUTPUT_LEVEL =
            Option.ofInt("outlev", 1, 0, 12, "0 prints only the summary, and any other level the iteration table too.");
    private static final List<Option<?>> OPTIONS = List.of(WANT_SOLUTION, OUTPUT_LEVEL);

    private static final Flag PROTOCOL = Flag.of("-AMPL", "Write STUB.sol, and exit 0 if that was done.");
    private static final Flag WRITE = Flag.of("-s", "Write STUB.sol, as wantsol=1 does.");
    private static final Flag LIST = Flag.of("-=", "List the options.");
    private static final Flag VERSION = new Flag(List.of("-v", "--version"), "", "Print the version.");

    static final Syntax SYNTAX =
            new Syntax("sqp4j", """
            Usage: sqp4j solve [--json] [--sol-dir DIR] [--report FILE] [key=value ...] MODEL...
                   sqp4j compare -c OPTIONS -c OPTIONS [--csv FILE] [--profiles DIR] MODEL...
                   sqp4j list
                   sqp4j STUB[.nl] -AMPL [key=value ...]
            Solves smooth nonlinear programs. Try 'sqp4j solve hs071'; each command has its own --help.
            The last form is the AMPL protocol, which also reads options from the variable sqp4j_options:
            """, List.of(PROTOCOL, WRITE, LIST, VERSION, Flag.PLUGINS, Flag.HELP));

    private final Terminal terminal;
    private final Arguments arguments;
    private final PrintWriter out;
    private final boolean protocol;

    AmplCommand(Terminal terminal, Arguments arguments) {
        this.terminal = terminal;
        this.arguments = arguments;
        out = terminal.out();
        protocol = arguments.has(PROTOCOL);
    }

    int run() {
        if (arguments.has(VERSION)) {
            out.println(Resources.version());
            return Exit.SUCCESS;
        }
        if (arguments.has(LIST)) {
            printOptions();
            return Exit.SUCCESS;
        }
        if (arguments.operands().isEmpty()) {
            terminal.err().print(SYNTAX.help());
            terminal.err().flush();
            return Exit.BAD_INPUT;
        }
        return solve(model(arguments.operands().get(0)));
    }

    private void printOptions() {
        List<String> lines = new ArrayList<>(List.of("Options of the AMPL protocol"));
        Reference.addText(OPTIONS, "  ", lines);
        lines.addAll(List.of("  " + PLUGINS + "=DIR", "      The same as --plugins DIR.", ""));
        lines.addAll(new Reference(new PluginFolders(arguments.all(Flag.PLUGINS)).plugins()).text());
        lines.forEach(out::println);
    }

    /** AMPL passes the stub, and other clients the whole name. */
    private String model(String argument) {
        Optional<Path> file = Source.withEnding(argument);
        if (file.isPresent()) {
            return file.get().toString();
        }
        boolean hasEnding = !NlReader.stub(argument).equals(argument);
        if (hasEnding && Files.exists(Path.of(argument))) {
            return argument;
        }
        String missing = "there is no file " + argument + (hasEnding ? "" : ".nl");
        throw new UsageException(
                protocol
                        ? missing
                        : missing + "; "
                                + Spelling.suggestion(argument, Main.COMMANDS)
                                        .orElse("the commands are solve, compare and list. See 'sqp4j --help'"));
    }

    private int solve(String model) {
        Settings settings = settings();
        int wanted = wantedOutput(settings);
        Reading reading = Reading.begin(new Source(model), List.of(settings), terminal);
        boolean logs = settings.get(OUTPUT_LEVEL) > 0 && settings.ipopt().printsTable() && (wanted & OMIT_SUMMARY) == 0;
        ConfiguredSolver solver = new ConfiguredSolver(
                settings, terminal.interruption(), logs ? List.of(new LiveLog(out, MARGIN)) : List.of());
        Path solFile = Path.of(NlReader.stub(model) + ".sol");
        if ((wanted & WRITE_SOLUTION) != 0) {
            Output.requireWritable(solFile);
        }
        settings.ipopt().noticeUnreadFile(Path.of(""));
        terminal.complain(settings.ipopt().notices());

        Answer answer = reading.solveWith(List.of(solver)).get(0);
        if (answer.isUnreadable()) {
            throw new UsageException(answer.message());
        }
        print(answer, wanted);
        if ((wanted & WRITE_SOLUTION) == 0) {
            return answer.exitCode();
        }
        return new SolFile(answer).saveAs(solFile, terminal) ? Exit.SUCCESS : Exit.BAD_INPUT;
    }

    private int wantedOutput(Settings settings) {
        int asked = settings.get(WANT_SOLUTION);
        int wanted = protocol ? WRITE_SOLUTION : arguments.has(WRITE) ? asked | WRITE_SOLUTION : asked;
        return settings.ipopt().printsSummary() ? wanted : wanted | OMIT_SUMMARY;
    }

    /** The variable is read first, so that the arguments win. */
    private Settings settings() {
        List<String> folders = new ArrayList<>(arguments.all(Flag.PLUGINS));
        Keys keys = new Keys(new PluginFolders(folders), OPTIONS);
        List<String> inherited = AmplSettings.words(terminal.environment().getOrDefault(VARIABLE, ""));
        List<String> given =
                arguments.operands().subList(1, arguments.operands().size());
        List<Map.Entry<String, String>> typed = AmplSettings.pairs(inherited, keys);
        typed.addAll(AmplSettings.pairs(given, keys));

        List<Map.Entry<String, String>> others = new ArrayList<>();
        for (Map.Entry<String, String> setting : typed) {
            if (!setting.getKey().equalsIgnoreCase(PLUGINS)) {
                others.add(setting);
            } else if (!folders.contains(setting.getValue())) {
                folders.add(setting.getValue());
                keys = new Keys(new PluginFolders(folders), OPTIONS);
            }
        }
        return new Settings(others, keys);
    }

    private void print(Answer answer, int wanted) {
        if ((wanted & OMIT_SUMMARY) == 0) {
            out.println();
            out.print(Text.summary(answer));
            if (protocol) {
                // Pyomo's Ipopt interface takes its count from a line in these words.
                out.println("Number of Iterations: " + answer.iterations());
            }
        }
        if ((wanted & PRINT_VARIABLES) != 0) {
            out.print(Text.variables(answer));
        } else if (terminal.interruption().shouldStop()) {
            out.print(Text.point(answer));
        }
        if ((wanted & PRINT_MULTIPLIERS) != 0) {
            out.print(Text.multipliers(answer));
        }
    }
}
