package org.sqp4j.model.ampl;

/** The tokens of an .nl file, which follow the same grammar in its text and binary forms. */
interface NlInput {
    /** Returns true if only blank space is left. */
    boolean atEnd();

    /** Reads the letter that begins a segment or a node, or the digit that gives a bound's type. */
    char letter() throws NlException;

    int integer() throws NlException;

    int opcode() throws NlException;

    int shortInteger() throws NlException;

    /** Reads a number, which may be infinite but not NaN. */
    double real() throws NlException;

    String name() throws NlException;

    /** Ends a record, which in text is a line. */
    void endRecord() throws NlException;

    /** Returns the number of bytes not yet read. */
    int remaining();

    /** Returns an error that names the file and the current place in it. */
    NlException error(String cause);

    /** Reads an index, from 0 up to but not including a limit. */
    default int index(String what, int limit) throws NlException {
        int index = integer();
        if (index < 0 || index >= limit) {
            throw error(what + " " + index + " does not exist; the header declares " + limit);
        }
        return index;
    }

    /** Reads the number of items that follow, each of which takes at least a byte. */
    default int count(String what) throws NlException {
        int count = integer();
        if (count < 0 || count > remaining()) {
            throw error("the count of " + what + " is " + count + ", which the rest of the file cannot hold");
        }
        return count;
    }

    default double finite(String what) throws NlException {
        double value = real();
        if (Double.isInfinite(value)) {
            throw error(what + " is " + value + "; it must be finite");
        }
        return value;
    }

    /** Returns text from the file in a form that is safe to print. */
    static String quote(String text) {
        StringBuilder quoted = new StringBuilder("'");
        for (char c : text.substring(0, Math.min(text.length(), 40)).toCharArray()) {
            quoted.append(c >= ' ' && c <= '~' ? String.valueOf(c) : "\\x" + Integer.toHexString(c));
        }
        return quoted.append(text.contains("\u00a0") ? "', which has a no-break space" : "'")
                .toString();
    }
}
