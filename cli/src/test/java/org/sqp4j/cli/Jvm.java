package org.sqp4j.cli;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Starts the command in a JVM of its own. */
final class Jvm {
    private Jvm() {}

    /** Returns the command's own classes and all that it needs at run time, whichever path the tests run on. */
    static List<Path> libraries() {
        return Stream.of("jdk.module.path", "java.class.path")
                .flatMap(key -> Arrays.stream(System.getProperty(key, "").split(File.pathSeparator, -1)))
                .map(Path::of)
                .filter(entry -> Files.exists(entry.resolve("module-info.class"))
                        || String.valueOf(entry.getFileName()).matches("(sqp4j|ejml|ojalgo)-.*\\.jar"))
                .distinct()
                .toList();
    }

    static String path() {
        return libraries().stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }

    static ProcessBuilder onClassPath(Object... args) {
        return java(List.of("-cp", path(), Main.class.getName()), args);
    }

    static ProcessBuilder onModulePath(Object... args) {
        return java(List.of("-p", path(), "-m", "org.sqp4j.cli/" + Main.class.getName()), args);
    }

    private static ProcessBuilder java(List<String> launch, Object... args) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
        command.addAll(launch);
        Arrays.stream(args).map(Object::toString).forEach(command::add);
        return new ProcessBuilder(command).redirectErrorStream(true);
    }
}
