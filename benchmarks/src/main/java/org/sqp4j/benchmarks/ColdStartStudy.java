package org.sqp4j.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a user waits for when each solve has a process of its own. */
final class ColdStartStudy implements Study {
    private static final Pattern SECONDS = Pattern.compile("\"status\":\"optimal\".*\"seconds\":([^,]+)");

    private final Path launcher = Path.of(System.getProperty("benchmarks.launcher", "bin/sqp4j"));

    private record Exit(double seconds, String output) {}

    @Override
    public String report(Harness harness) throws IOException {
        int rounds = harness.quick() ? 1 : 7;
        // The first call builds the jars and the class archive.
        run(List.of(launcher.toString(), "solve", "hs071"));
        return commands(rounds) + program(rounds);
    }

    private String commands(int rounds) throws IOException {
        Table table = new Table(
                "Cold start of the command",
                "A process per built-in model, from its start to its end; medians of " + rounds
                        + ". Plain `java` has the"
                        + " same jars, without the launcher's class archive and options. The warm solve is the fastest of 20 in one JVM.",
                "model",
                "`bin/sqp4j solve`",
                "plain `java`",
                "launcher / plain",
                "warm solve alone");
        for (String model : List.of("hs071", "optimal-control-1000", "optimal-control-10000")) {
            System.err.println("cold: starting processes for " + model);
            List<Exit> launched = new ArrayList<>();
            List<Exit> plain = new ArrayList<>();
            for (int round = 0; round < rounds; round++) {
                launched.add(run(List.of(launcher.toString(), "solve", "--json", model)));
                plain.add(run(java(jars(), "org.sqp4j.cli.Main", "solve", "--json", model)));
            }
            Matcher warm = SECONDS.matcher(run(List.of(launcher.toString(), "solve", "--json", "--repeat", "20", model))
                    .output());
            table.row(
                    model,
                    Table.time(median(launched)),
                    Table.time(median(plain)),
                    median(launched) / median(plain),
                    warm.find() ? Table.time(Double.parseDouble(warm.group(1))) : "-");
        }
        return table.toString();
    }

    private String program(int rounds) throws IOException {
        Table table = new Table(
                "Cold start of a program",
                "The first `Solver.defaults().solve` of two variables in plain functions, with no JVM options; medians of "
                        + rounds + ".",
                "whole process",
                "`Solver.defaults()`",
                "first solve",
                "second solve");
        List<Exit> exits = new ArrayList<>();
        for (int round = 0; round < rounds; round++) {
            String classes = System.getProperty("java.class.path").split(File.pathSeparator, 2)[0];
            exits.add(run(java(jars() + File.pathSeparator + classes, ColdStartProbe.class.getName())));
        }
        table.row(Table.time(median(exits)), printed(exits, 0), printed(exits, 1), printed(exits, 2));
        return table.toString();
    }

    private String jars() {
        return launcher.resolveSibling("../target/launcher/lib") + File.separator + "*";
    }

    private static List<String> java(String classPath, String... arguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return Stream.concat(Stream.of(java, "-cp", classPath), Stream.of(arguments))
                .toList();
    }

    private static double median(List<Exit> exits) {
        return Statistics.median(exits.stream().mapToDouble(Exit::seconds));
    }

    private static String printed(List<Exit> exits, int word) {
        return Table.time(Statistics.median(exits.stream()
                .mapToDouble(exit -> Double.parseDouble(exit.output().split(" ", -1)[word]))));
    }

    private static Exit run(List<String> command) throws IOException {
        long began = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        int code = process.onExit().join().exitValue();
        if (code != 0) {
            throw new IOException(command + " exited with " + code + ": " + output);
        }
        return new Exit((System.nanoTime() - began) / 1e9, output);
    }
}
