package org.sqp4j.model.ampl;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.sqp4j.model.graph.Columns;

/** Loads an .nl file and the name files beside it. */
final class InputFiles {
    /** The longest array that a JVM can allocate. */
    private static final long MAX_BYTES = Integer.MAX_VALUE - 8;

    private InputFiles() {}

    /** Returns a file's content without its byte-order mark, and as UTF-8 if the mark says UTF-16. */
    static byte[] load(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new NlException(file + ": this is a directory, not a file");
        }
        if (Files.size(file) > MAX_BYTES) {
            throw new NlException(file + ": the file is larger than the limit of 2 GiB");
        }
        byte[] bytes = Files.readAllBytes(file);
        if (startsWith(bytes, 0xef, 0xbb, 0xbf)) {
            return Arrays.copyOfRange(bytes, 3, bytes.length);
        }
        if (startsWith(bytes, 0xff, 0xfe) || startsWith(bytes, 0xfe, 0xff)) {
            return new String(bytes, UTF_16).getBytes(UTF_8);
        }
        return bytes;
    }

    /**
     * Names the variables or constraints from the file with the given extension, if there is one. One with too few or
     * too many lines was left by another model, and is ignored rather than let messages blame the wrong rows.
     */
    static void readNames(Path model, String extension, Columns columns, int extraLines) throws IOException {
        String name = String.valueOf(model.getFileName());
        Path file =
                model.resolveSibling((name.endsWith(".nl") ? name.substring(0, name.length() - 3) : name) + extension);
        if (!Files.isRegularFile(file)) {
            return;
        }
        String[] lines = new String(load(file), UTF_8).strip().split("\r\n|\r|\n", -1);
        if (lines.length >= columns.size() && lines.length <= columns.size() + extraLines) {
            for (int i = 0; i < columns.size(); i++) {
                if (!lines[i].isBlank()) {
                    columns.names.set(i, lines[i].strip());
                }
            }
        }
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) mark[i]) {
                return false;
            }
        }
        return true;
    }
}
