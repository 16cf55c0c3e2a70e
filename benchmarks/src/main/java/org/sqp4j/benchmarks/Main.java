package org.sqp4j.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.sqp4j.cli.picture.PerformanceProfile;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs groups of benchmarks, with progress on standard error, and ends by printing their tables. */
@Command(name = "benchmarks/run", description = "Runs the benchmarks and prints Markdown tables.")
public final class Main implements Callable<Integer> {
    @Parameters(
            paramLabel = "GROUP",
            description = "Any of ${COMPLETION-CANDIDATES}. Default: all, unless --profile or --ablate is given.")
    private List<Group> groups = new ArrayList<>();

    @Option(names = "--quick", description = "Check that everything runs; the times mean little.")
    private boolean quick;

    @Option(
            names = "--profile",
            paramLabel = "TSV",
            description =
                    "Draw the performance profiles of a file with the columns solver, problem, solved, seconds and evaluations.")
    private List<Path> scores = new ArrayList<>();

    @Option(
            names = "--ablate",
            paramLabel = "DIR",
            description = "Switch each heuristic off in turn, on the .nl files of this folder. May be repeated.")
    private List<Path> ablated = new ArrayList<>();

    @Option(names = "--output", paramLabel = "DIR", description = "Where pictures go. Default: ${DEFAULT-VALUE}")
    private Path output = Path.of(System.getProperty("benchmarks.output", "."));

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    public static void main(String[] args) {
        System.exit(new CommandLine(new Main())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, _command, _parsed) -> {
                    System.err.println("benchmarks: " + failure);
                    return 2;
                })
                .execute(args));
    }

    @Override
    public Integer call() throws IOException {
        for (Path file : scores) {
            String name = String.valueOf(file.getFileName()).replaceFirst("\\.tsv$", "");
            for (String measure : List.of("seconds", "evaluations")) {
                Profiles.write(PerformanceProfile.fromTsv(file, measure), name, measure, output);
            }
        }
        if (!ablated.isEmpty()) {
            System.out.print(new Ablation(Path.of(System.getProperty("benchmarks.checkout", ".")), ablated).report());
        }
        boolean done = groups.isEmpty() && !(scores.isEmpty() && ablated.isEmpty());
        return done ? 0 : run(groups.isEmpty() ? List.of(Group.values()) : groups);
    }

    /** A group that fails does not lose the tables of the others. */
    private int run(List<Group> chosen) {
        StringBuilder tables = new StringBuilder(machine());
        int exitCode = 0;
        for (Group group : chosen) {
            long start = System.nanoTime();
            try {
                tables.append(group.create().report(new Harness(group, quick, output)));
            } catch (IOException | RuntimeException failure) {
                tables.append("\nThe group " + group + " failed: " + failure + "\n");
                exitCode = 1;
            }
            System.err.println(group + " took "
                    + Duration.ofNanos(System.nanoTime() - start).toSeconds() + " s");
        }
        System.out.print(tables);
        return exitCode;
    }

    private String machine() {
        return "\n" + System.getProperty("java.vm.name") + " " + Runtime.version() + " with the serial collector, "
                + System.getProperty("os.name") + " " + System.getProperty("os.arch") + ", "
                + Runtime.getRuntime().availableProcessors() + " cores."
                + (quick ? " A quick run: the JVM was not warm.\n" : "\n");
    }
}
