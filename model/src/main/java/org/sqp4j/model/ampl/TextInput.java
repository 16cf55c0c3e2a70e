package org.sqp4j.model.ampl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.file.Path;
import java.util.Locale;

/** Reads the text form: one record to a line, in which {@code #} starts a comment. */
final class TextInput implements NlInput {
    private final Path file;
    private final byte[] bytes;
    private int position;
    private int line = 1;

    TextInput(Path file, byte[] bytes) {
        this.file = file;
        this.bytes = bytes;
    }

    /** Returns the binary reader for what follows the header. */
    BinaryInput rest(NlHeader header) {
        return new BinaryInput(file, bytes, position, header);
    }

    @Override
    public boolean atEnd() {
        while (position < bytes.length && !hasToken()) {
            skipLine();
        }
        return position == bytes.length;
    }

    @Override
    public char letter() throws NlException {
        if (atEnd()) {
            throw truncated();
        }
        return (char) (bytes[position++] & 0xff);
    }

    @Override
    public int integer() throws NlException {
        String token = token("a whole number");
        try {
            return Integer.parseInt(token);
        } catch (NumberFormatException e) {
            throw error("expected a whole number of at most 2147483647 but found " + NlInput.quote(token));
        }
    }

    @Override
    public int opcode() throws NlException {
        return integer();
    }

    @Override
    public int shortInteger() throws NlException {
        return integer();
    }

    @Override
    public double real() throws NlException {
        String token = token("a number");
        char last = token.charAt(token.length() - 1);
        try {
            // The test keeps out NaN and Java's own suffixes, as in 1d.
            if (Character.isDigit(last) || last == '.') {
                return Double.parseDouble(token);
            }
        } catch (NumberFormatException e) {
            throw notANumber(token);
        }
        return switch (token.toLowerCase(Locale.ROOT)) {
            case "inf", "+inf", "infinity", "+infinity" -> Double.POSITIVE_INFINITY;
            case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
            default -> throw notANumber(token);
        };
    }

    @Override
    public String name() throws NlException {
        return token("a name");
    }

    @Override
    public void endRecord() throws NlException {
        if (hasToken()) {
            throw error("expected the end of the line but found " + NlInput.quote(token("text")));
        }
        skipLine();
    }

    @Override
    public int remaining() {
        return bytes.length - position;
    }

    @Override
    public NlException error(String cause) {
        return errorAt(line, cause);
    }

    NlException errorAt(int lineNumber, String cause) {
        return new NlException(file + ", line " + lineNumber + ": " + cause);
    }

    /** Skips spaces, and returns true if the line holds more than a comment after them. */
    boolean hasToken() {
        while (position < bytes.length && (bytes[position] == ' ' || bytes[position] == '\t')) {
            position++;
        }
        return position < bytes.length && !endsToken(bytes[position]);
    }

    /** Moves past the next LF, CRLF or CR. */
    void skipLine() {
        while (position < bytes.length && bytes[position] != '\n' && bytes[position] != '\r') {
            position++;
        }
        if (position < bytes.length) {
            boolean pair = bytes[position] == '\r' && position + 1 < bytes.length && bytes[position + 1] == '\n';
            position += pair ? 2 : 1;
            line++;
        }
    }

    private String token(String what) throws NlException {
        if (!hasToken()) {
            throw position == bytes.length ? truncated() : error("expected " + what + " but the line ends");
        }
        int start = position;
        while (position < bytes.length && !endsToken(bytes[position])) {
            position++;
        }
        if (position == bytes.length) {
            // Only the line end shows that 12 is not what is left of 12.5.
            throw error("the file ends in the middle of a line, so it looks truncated; if it is whole, add a line end");
        }
        return new String(bytes, start, position - start, ISO_8859_1);
    }

    private static boolean endsToken(byte character) {
        return character == ' ' || character == '\t' || character == '#' || character == '\n' || character == '\r';
    }

    private NlException notANumber(String token) {
        return error("expected a number but found " + NlInput.quote(token));
    }

    private NlException truncated() {
        return error("the file ends too early; it is truncated");
    }
}
