package org.sqp4j.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;

/** A file that a command produces. */
@FunctionalInterface
interface Output {
    void write(Path file) throws IOException;

    /**
     * Readies a file that a flag names. Like the other checks here it comes before solving, so that no result is
     * computed with nowhere to go. The ending guards a model from being overwritten when the name is left out.
     */
    static void prepare(Flag flag, Path file, String... endings) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (Arrays.stream(endings).noneMatch(name::endsWith)) {
            throw new UsageException(flag.name() + " is " + file + "; it must name a file that ends in " + endings[0]);
        }
        if (Files.isDirectory(file) || (Files.exists(file) && !Files.isWritable(file))) {
            throw new UsageException("cannot write " + file + ": it is a folder, or read-only");
        }
        if (!Files.exists(file)) {
            makeFolder(file.toAbsolutePath().resolveSibling(""));
        }
    }

    static void makeFolder(Path folder) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException e) {
            throw new UsageException("cannot make the folder " + folder + " (" + Failures.describe(e) + ")", e);
        }
        probe(folder, "in " + folder);
    }

    static void requireWritable(Path file) {
        if (Files.isDirectory(file)) {
            throw new UsageException("cannot write " + file + ": a folder is in the way");
        }
        probe(file.toAbsolutePath().resolveSibling(""), file.toString());
    }

    /** Permissions do not tell of a read-only or full file system; only trying does. */
    private static void probe(Path folder, String what) {
        Path probe = folder.resolve(
                ".sol-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            Files.delete(Files.createFile(probe));
        } catch (IOException e) {
            String reason = Failures.describe(e).replace(probe + ": ", "");
            throw new UsageException("cannot write " + what + ": " + reason, e);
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
