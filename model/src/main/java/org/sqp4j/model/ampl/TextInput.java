package org.sqp4j.model.ampl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Locale;

/** Reads the text form: one record to a line, in which {@code #} starts a comment. */
final class TextInput implements NlInput {
    private final String file;
    private final byte[] bytes;
    private int position;
    private int line = 1;
    private boolean endedInToken;

    TextInput(String file, byte[] bytes) {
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
        int start = skipToken("a whole number");
        int plain = PlainNumbers.natural(bytes, start, position);
        return plain >= 0 ? plain : unusualInteger(textFrom(start));
    }

    private int unusualInteger(String token) throws NlException {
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
        int start = skipToken("a number");
        double plain = PlainNumbers.real(bytes, start, position);
        return Double.isNaN(plain) ? unusualReal(textFrom(start)) : plain;
    }

    private double unusualReal(String token) throws NlException {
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
        return textFrom(skipToken("a name"));
    }

    @Override
    public void endRecord() throws NlException {
        if (position < bytes.length && bytes[position] == '\n') {
            position++;
            line++;
            return;
        }
        if (hasToken()) {
            throw error("expected the end of the line but found " + NlInput.quote(textFrom(skipToken("text"))));
        }
        skipLine();
    }

    @Override
    public int remaining() {
        return bytes.length - position;
    }

    @Override
    public NlException error(String cause) {
        return errorAt(
                line, endedInToken && !cause.contains("truncated") ? cause + "; the file looks truncated" : cause);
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

    /** Returns true if nothing follows the last token, not even the line end that would show 12 is not left of 12.5. */
    boolean endedInToken() {
        return endedInToken;
    }

    /** Moves past the next token, and returns where it starts. */
    private int skipToken(String what) throws NlException {
        if (!hasToken()) {
            throw position == bytes.length ? truncated() : error("expected " + what + " but the line ends");
        }
        int start = position;
        while (position < bytes.length && !endsToken(bytes[position])) {
            position++;
        }
        endedInToken = position == bytes.length;
        return start;
    }

    private String textFrom(int start) {
        return new String(bytes, start, position - start, ISO_8859_1);
    }

    private static boolean endsToken(byte character) {
        return character <= '#'
                && (character == '\n'
                        || character == ' '
                        || character == '\t'
                        || character == '#'
                        || character == '\r');
    }

    private NlException notANumber(String token) {
        return error("expected a number but found " + NlInput.quote(token));
    }

    private NlException truncated() {
        return error("the file ends too early; it is truncated");
    }
}
