package org.sqp4j.model.ampl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Loads a file or a stream, and undoes what its first bytes say was done to it: gzip, a byte-order mark, UTF-16. */
final class InputFiles {
    /** The longest array that a JVM can allocate. */
    private static final int MAX_BYTES = Integer.MAX_VALUE - 8;

    private static final int BUFFER_BYTES = 1 << 16;

    private InputFiles() {}

    static byte[] load(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new NlException(file + ": this is a directory, not a file");
        }
        if (!Files.isRegularFile(file)) {
            // A pipe does not know its size.
            try (InputStream in = Files.newInputStream(file)) {
                return load(in, file.toString());
            }
        }
        if (Files.size(file) > MAX_BYTES) {
            throw tooLarge(file.toString());
        }
        return decode(Files.readAllBytes(file), file.toString());
    }

    static byte[] load(InputStream in, String name) throws IOException {
        byte[] bytes = in.readNBytes(MAX_BYTES);
        if (bytes.length == MAX_BYTES && in.read() >= 0) {
            throw tooLarge(name);
        }
        return decode(bytes, name);
    }

    private static byte[] decode(byte[] stored, String name) throws IOException {
        byte[] bytes = startsWith(stored, "\u001f\u008b") ? unpack(stored, name, MAX_BYTES) : stored;
        refusePacked(bytes, name, "PK\3\4", "zip");
        refusePacked(bytes, name, "BZh", "bzip2");
        refusePacked(bytes, name, "\u00fd7zXZ", "xz");
        refusePacked(bytes, name, "(\u00b5/\u00fd", "zstd");
        if (startsWith(bytes, "\u00ef\u00bb\u00bf")) {
            return Arrays.copyOfRange(bytes, 3, bytes.length);
        }
        if (startsWith(bytes, "\u00ff\u00fe") || startsWith(bytes, "\u00fe\u00ff")) {
            return new String(bytes, UTF_16).getBytes(UTF_8);
        }
        return bytes;
    }

    /** Unpacks twice, first only to count, so that a small file cannot fill the memory before it is refused. */
    static byte[] unpack(byte[] packed, String name, int limit) throws IOException {
        try (InputStream counted = new GZIPInputStream(new ByteArrayInputStream(packed), BUFFER_BYTES);
                InputStream kept = new GZIPInputStream(new ByteArrayInputStream(packed), BUFFER_BYTES)) {
            long size = 0;
            byte[] buffer = new byte[BUFFER_BYTES];
            for (int count = counted.read(buffer); count >= 0; count = counted.read(buffer)) {
                size += count;
                if (size > limit) {
                    throw tooLarge(name + ", once unpacked");
                }
            }
            byte[] bytes = new byte[(int) size];
            kept.readNBytes(bytes, 0, bytes.length);
            return bytes;
        } catch (EOFException | ZipException e) {
            throw new NlException(name + ": the gzip data is truncated or damaged");
        }
    }

    private static void refusePacked(byte[] bytes, String name, String mark, String format) throws NlException {
        if (startsWith(bytes, mark)) {
            throw new NlException(name + ": the file is compressed with " + format + "; unpack it, or use gzip");
        }
    }

    private static NlException tooLarge(String name) {
        return new NlException(name + ": the file is larger than the limit of 2 GiB");
    }

    /** Each character of the mark stands for one byte. */
    private static boolean startsWith(byte[] bytes, String mark) {
        return new String(bytes, 0, Math.min(bytes.length, mark.length()), ISO_8859_1).equals(mark);
    }
}
