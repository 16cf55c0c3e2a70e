package org.sqp4j.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;

/** A text that is made in full before its file is touched. */
record TextFile(Supplier<String> content) implements Output {
    @Override
    public void write(Path file) throws IOException {
        byte[] bytes = content.get().getBytes(StandardCharsets.UTF_8);
        try {
            Files.write(file, bytes);
        } catch (IOException e) {
            throw new IOException("cannot write " + file + " (" + Failures.describe(e) + ")", e);
        }
    }
}
