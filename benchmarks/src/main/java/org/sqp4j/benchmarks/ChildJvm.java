package org.sqp4j.benchmarks;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs a main class in a JVM of its own, for measurements that JMH cannot make. */
final class ChildJvm {
    private ChildJvm() {}

    /** Returns the words of each line that it prints. */
    static List<List<String>> run(Class<?> main, List<String> arguments) throws IOException {
        return run(main, arguments, List.of());
    }

    /** Does the same with these folders first on the class path. */
    static List<List<String>> run(Class<?> main, List<String> arguments, List<Path> first) throws IOException {
        StringBuilder path = new StringBuilder();
        first.forEach(folder -> path.append(folder).append(File.pathSeparator));
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(Harness.JVM_OPTIONS);
        // By default a full collection may leave some dead objects in place, which would count as live memory.
        command.add("-XX:MarkSweepDeadRatio=0");
        command.addAll(List.of("-cp", path + System.getProperty("java.class.path"), main.getName()));
        command.addAll(arguments);
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
            return output.lines().map(line -> List.of(line.split(" ", -1))).toList();
        }
    }
}
