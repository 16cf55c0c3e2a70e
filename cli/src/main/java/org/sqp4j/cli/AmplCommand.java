package org.sqp4j.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.BiPredicate;
import org.sqp4j.Option;
import org.sqp4j.Plugins;
import org.sqp4j.Problem;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The command without a subcommand: a solver as AMPL, Pyomo and JuMP expect one. */
@Command(
        name = "sqp4j",
        customSynopsis = {
            "sqp4j solve [--json] [--sol-dir DIR] [--report FILE] [key=value ...] MODEL...",
            "       sqp4j compare -c OPTIONS -c OPTIONS [--profiles DIR] MODEL...",
            "       sqp4j list",
            "       sqp4j STUB[.nl] -AMPL [key=value ...]"
        },
        description = {
            "Solves smooth nonlinear programs. Try 'sqp4j solve hs071'; each command has its own --help.",
            "The last form is the AMPL protocol, which also reads options from the variable sqp4j_options:"
        },
        sortOptions = false)
final class AmplCommand implements Callable<Integer> {
    private static final String VARIABLE = "sqp4j_options";
    private static final String PLUGINS = "plugins";
    private static final int WRITE_SOLUTION = 1;
    private static final int PRINT_VARIABLES = 2;
    private static final int PRINT_MULTIPLIERS = 4;
    private static final int OMIT_SUMMARY = 8;

    private static final Option<Integer> WANT_SOLUTION = Option.ofInt(
            "wantsol",
            0,
            0,
            15,
            "Without -AMPL, the sum of: 1 write the .sol file, 2 print variables, 4 print multipliers, 8 omit the summary.");
    private static final Option<Integer> OUTPUT_LEVEL =
            Option.ofInt("outlev", 1, 0, 1, "1 prints the iteration table, and 0 only the summary.");

    @CommandLine.Option(names = "-AMPL", description = "Write STUB.sol, and exit 0 if that was done.")
    boolean protocol;

    @CommandLine.Option(names = "-s", description = "Write STUB.sol, as wantsol=1 does.")
    boolean writeSolution;

    @CommandLine.Option(names = "-=", description = "List the options.")
    boolean listOptions;

    @CommandLine.Option(
            names = {"-v", "--version"},
            description = "Print the version.")
    boolean version;

    @Mixin
    CommonOptions common = new CommonOptions();

    @Parameters(hidden = true)
    List<String> arguments = new ArrayList<>();

    private final Terminal terminal;
    private final PrintWriter out;

    AmplCommand(Terminal terminal) {
        this.terminal = terminal;
        out = terminal.out();
    }

    @Override
    public Integer call() {
        if (version) {
            out.println(Resources.version());
            return Exit.SUCCESS;
        }
        if (listOptions) {
            printOptions();
            return Exit.SUCCESS;
        }
        if (arguments.isEmpty()) {
            new CommandLine(this).setUsageHelpWidth(100).usage(terminal.err());
            return Exit.BAD_INPUT;
        }
        return solve(stub(arguments.get(0)));
    }

    private void printOptions() {
        List<String> lines = new ArrayList<>(List.of("Options of the AMPL protocol"));
        Reference.addText(List.of(WANT_SOLUTION, OUTPUT_LEVEL), "  ", lines);
        lines.addAll(List.of("  " + PLUGINS + "=DIR", "      The same as --plugins DIR.", ""));
        lines.addAll(new Reference(common.plugins()).text());
        lines.forEach(out::println);
    }

    private String stub(String argument) {
        boolean hasExtension = argument.endsWith(".nl") && !Files.exists(Path.of(argument + ".nl"));
        String stub = hasExtension ? argument.substring(0, argument.length() - ".nl".length()) : argument;
        if (!Files.exists(Path.of(stub + ".nl"))) {
            throw new UsageException("there is no file " + stub + ".nl"
                    + (protocol ? "" : ", and the commands are solve, compare and list. See 'sqp4j --help'"));
        }
        return stub;
    }

    private int solve(String stub) {
        Plugins plugins = common.plugins();
        Map<String, String> settings = settings(plugins);
        String folder = settings.remove(PLUGINS);
        if (folder != null) {
            common.pluginFolders.add(Path.of(folder));
            plugins = common.plugins();
        }
        int wanted = take(WANT_SOLUTION, settings);
        wanted = protocol ? WRITE_SOLUTION : writeSolution ? wanted | WRITE_SOLUTION : wanted;
        boolean logs = take(OUTPUT_LEVEL, settings) > 0 && (wanted & OMIT_SUMMARY) == 0;
        List<String> pairs = new ArrayList<>();
        settings.forEach((key, value) -> pairs.add(key + "=" + value));
        Solver solver = new Solvers(plugins, pairs, terminal.interruption())
                .build(logs ? List.of(new LiveLog(out)) : List.of());

        Answer answer = Schedule.readAndSolve(List.of(solver), stub + ".nl").get(0);
        Instance instance = answer.instance();
        if (instance == null) {
            throw new UsageException(answer.message());
        }
        print(answer, instance.problem(), wanted);
        if ((wanted & WRITE_SOLUTION) == 0) {
            return answer.exitCode();
        }
        Output solution = new SolFile(instance, answer);
        return solution.saveAs(Path.of(stub + ".sol"), terminal) ? Exit.SUCCESS : Exit.BAD_INPUT;
    }

    /** The variable is read first, so that the arguments win. */
    private Map<String, String> settings(Plugins plugins) {
        List<Option<?>> declared = new Reference(plugins).options();
        BiPredicate<String, String> takes = (key, word) -> !isSwitch(key, declared) || !isKeyLike(word);
        List<String> inherited = AmplSettings.words(terminal.environment().getOrDefault(VARIABLE, ""));
        Map<String, String> settings = AmplSettings.pairs(inherited, takes);
        settings.putAll(AmplSettings.pairs(arguments.subList(1, arguments.size()), takes));
        return settings;
    }

    private static boolean isSwitch(String key, List<Option<?>> declared) {
        return declared.stream()
                .anyMatch(option -> option.key().equals(key) && option.defaultValue() instanceof Boolean);
    }

    private static boolean isKeyLike(String word) {
        return !word.matches("(?i)true|false|yes|no|\\d+");
    }

    private static int take(Option<Integer> option, Map<String, String> settings) {
        String text = settings.remove(option.key());
        try {
            return text == null ? option.defaultValue() : option.parse(text);
        } catch (IllegalArgumentException e) {
            throw new UsageException(Failures.describe(e), e);
        }
    }

    private void print(Answer answer, Problem problem, int wanted) {
        if ((wanted & OMIT_SUMMARY) == 0) {
            out.println();
            out.print(Text.summary(answer));
        }
        Result result = answer.result();
        if (result != null && (wanted & PRINT_VARIABLES) != 0) {
            out.print(Text.values("variable", "value", problem::variableName, result.x(), Integer.MAX_VALUE));
        } else if (terminal.interruption().shouldStop()) {
            out.print(Text.point(answer));
        }
        if (result != null && (wanted & PRINT_MULTIPLIERS) != 0) {
            double[] multipliers = result.multipliers();
            out.print(Text.values("constraint", "multiplier", problem::constraintName, multipliers, Integer.MAX_VALUE));
        }
    }
}
