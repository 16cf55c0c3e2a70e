package org.sqp4j.model.ampl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;

/** Builds and writes an AMPL .sol file, as text. Whatever is not set is left out; the result code starts as failure. */
public final class SolWriter {
    private static final int FAILURE = 500;
    private static final int MAX_CODE = 999;

    private static final String LINE_ENDS = "\n\r\f\013\u0085\u2028\u2029";

    /** Lists up to this long get the shortest digits, and longer ones those that are quickest to find. */
    private static final int MOST_READ_BY_EYE = 200;

    private final int variableCount;
    private final int constraintCount;
    private final int[] options;
    private final double boundTolerance;
    private final Map<String, double[]> variableSuffixes = new LinkedHashMap<>();
    private final Map<String, double[]> constraintSuffixes = new LinkedHashMap<>();
    private String message = "";
    private int code = FAILURE;
    private double[] primals = {};
    private double[] duals = {};

    SolWriter(int variableCount, int constraintCount, int[] options, double boundTolerance) {
        this.variableCount = variableCount;
        this.constraintCount = constraintCount;
        this.options = options;
        this.boundTolerance = boundTolerance;
    }

    /** Returns a writer for a problem that did not come from an .nl file; for one that did, see {@link NlModel}. */
    public static SolWriter of(int variableCount, int constraintCount) {
        if (variableCount < 0 || constraintCount < 0) {
            throw new IllegalArgumentException("the counts of variables and constraints are " + variableCount + " and "
                    + constraintCount + "; they must not be negative");
        }
        return new SolWriter(variableCount, constraintCount, new int[] {1, 1, 0}, 0);
    }

    /** Sets the text that the client shows its user. It may have several lines; blank ones are dropped. */
    public SolWriter message(String message) {
        this.message = message;
        return this;
    }

    /** Sets the result code: 0 solved, 200 infeasible, 300 unbounded, 400 limit, 500 failure, each plus 0 to 99. */
    public SolWriter code(int code) {
        if (code < 0 || code > MAX_CODE) {
            throw new IllegalArgumentException("the result code is " + code + "; it must be from 0 to " + MAX_CODE);
        }
        this.code = code;
        return this;
    }

    /** Sets the value of each variable. */
    public SolWriter primals(double[] values) {
        primals = copy("primals", values, variableCount);
        return this;
    }

    /** Sets each constraint's multiplier, as a shadow price. An unknown one, NaN, is written as zero. */
    public SolWriter duals(double[] values) {
        duals = known(copy("duals", values, constraintCount));
        return this;
    }

    /** Adds a suffix with a value for each variable, such as {@code ipopt_zL_out}. NaN is written as zero. */
    public SolWriter variableSuffix(String name, double[] values) {
        variableSuffixes.put(identifier(name), known(copy(name, values, variableCount)));
        return this;
    }

    /** Adds a suffix with a value for each constraint. NaN is written as zero. */
    public SolWriter constraintSuffix(String name, double[] values) {
        constraintSuffixes.put(identifier(name), known(copy(name, values, constraintCount)));
        return this;
    }

    /**
     * Writes the file whole or not at all: it is built under another name and then renamed.
     *
     * @throws IOException if that fails, in which case an earlier file of this name is untouched
     */
    public void write(Path file) throws IOException {
        // Not Files.createTempFile, whose result only its owner could read.
        Path partial = file.resolveSibling(
                ".sol-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            try (Writer out = new BufferedWriter(
                    new OutputStreamWriter(Files.newOutputStream(partial, StandardOpenOption.CREATE_NEW), UTF_8))) {
                writeTo(out);
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new IOException("cannot write " + file + ": " + reason(e), e);
        } finally {
            if (Files.exists(partial)) {
                Files.delete(partial);
            }
        }
    }

    private static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "its directory does not exist";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        return String.valueOf(e instanceof FileSystemException failure ? failure.getReason() : e.getMessage());
    }

    private void writeTo(Writer out) throws IOException {
        writeMessage(out);
        boolean hasTolerance = NlHeader.hasBoundTolerance(options);
        // A client that sent no options expects neither them nor the sizes.
        if (options.length > 0) {
            out.write("Options\n" + (options.length + (hasTolerance ? 2 : 0)) + "\n");
            for (int option : options) {
                out.write(option + "\n");
            }
            out.write(constraintCount + "\n" + duals.length + "\n" + variableCount + "\n" + primals.length + "\n");
        }
        if (hasTolerance) {
            out.write(boundTolerance + "\n");
        }
        writeValues(out, options.length > 0 ? duals : Arrays.copyOf(duals, constraintCount));
        writeValues(out, options.length > 0 ? primals : Arrays.copyOf(primals, variableCount));
        out.write("objno 0 " + code + "\n");
        writeSuffixes(out, Suffixes.VARIABLES, variableSuffixes);
        writeSuffixes(out, Suffixes.CONSTRAINTS, constraintSuffixes);
    }

    /** A blank line would end the message early, and a line that begins with a keyword could be read as data. */
    private void writeMessage(Writer out) throws IOException {
        String text = message.isBlank() ? "no message" : message;
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            plain.append(LINE_ENDS.indexOf(c) >= 0 ? '\n' : Character.isISOControl(c) ? ' ' : c);
        }
        for (String line : plain.toString().split("\n", -1)) {
            String words = line.strip();
            if (!words.isEmpty()) {
                boolean looksLikeData = words.startsWith("Options") || words.startsWith("objno ");
                out.write((looksLikeData ? "> " : "") + line.stripTrailing() + "\n");
            }
        }
        out.write("\n");
    }

    private static void writeValues(Writer out, double[] values) throws IOException {
        StringBuilder text = new StringBuilder();
        for (double value : values) {
            append(text, value, values.length);
        }
        out.append(text);
    }

    /** The format lets zeros be left out, but Pyomo then has no entry for them. */
    private static void writeSuffixes(Writer out, int kind, Map<String, double[]> suffixes) throws IOException {
        for (Map.Entry<String, double[]> suffix : suffixes.entrySet()) {
            String name = suffix.getKey();
            double[] values = suffix.getValue();
            out.write("suffix " + (kind + Suffixes.REAL) + " " + values.length + " " + (name.length() + 1) + " 0 0\n");
            StringBuilder text = new StringBuilder(name).append('\n');
            for (int i = 0; i < values.length; i++) {
                append(text.append(i).append(' '), values[i], values.length);
            }
            out.append(text);
        }
    }

    private static void append(StringBuilder text, double value, int count) {
        if (value == 0) {
            text.append("0.0");
        } else if (count > MOST_READ_BY_EYE) {
            PlainNumbers.append(text, value);
        } else {
            text.append(value);
        }
        text.append('\n');
    }

    private static double[] copy(String what, double[] values, int length) {
        if (values.length != length) {
            throw new IllegalArgumentException(what + " has " + values.length + " values; it must have " + length);
        }
        return values.clone();
    }

    private static double[] known(double[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = Double.isNaN(values[i]) ? 0 : values[i];
        }
        return values;
    }

    private static String identifier(String name) {
        boolean valid = !name.isEmpty();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            valid &= c == '_' || (c < 0x80 && Character.isLetterOrDigit(c));
        }
        if (!valid) {
            throw new IllegalArgumentException(
                    "the suffix name " + NlInput.quote(name) + " must be letters, digits and underscores");
        }
        return name;
    }
}
