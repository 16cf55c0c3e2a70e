package org.sqp4j.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sqp4j.cli.picture.PerformanceProfile;

/** Saves Dolan-More performance profiles. */
final class Profiles {
    private Profiles() {}

    static void write(PerformanceProfile profile, String name, String measure, Path folder) throws IOException {
        Path file = Files.createDirectories(folder).resolve("profile-" + name + "-" + measure + ".svg");
        Files.writeString(file, profile.svg());
        System.err.println("drew " + file);
    }
}
