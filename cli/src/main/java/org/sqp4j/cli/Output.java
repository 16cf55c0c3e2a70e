package org.sqp4j.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file that a command produces. */
@FunctionalInterface
interface Output {
    void write(Path file) throws IOException;

    /** Called before solving, so that no result is computed with nowhere to go. */
    static void makeFolder(Path folder) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException e) {
            throw new UsageException("cannot make the folder " + folder + " (" + Failures.describe(e) + ")", e);
        }
    }

    /** Writes the file, or says why not and returns false, so that the other results are not lost with it. */
    default boolean saveAs(Path file, Terminal terminal) {
        try {
            write(file);
            return true;
        } catch (IOException | UncheckedIOException | OutOfMemoryError e) {
            terminal.complain(Failures.describe(e));
            return false;
        }
    }
}
