package org.sqp4j.model.ampl;

import java.nio.ByteOrder;
import java.util.Arrays;

/** The ten lines of text that begin an .nl file. Reading them refuses what the solver cannot take. */
final class NlHeader {
    private static final int MAX_OPTIONS = 9;
    private static final int MAX_FIELDS = 6;

    /** {@code g} for text; {@code b} or {@code z} for binary. */
    final char format;
    /** The client's options, which a .sol file echoes. */
    final int[] options;
    /** Follows the options, and is echoed too, if {@link #hasBoundTolerance}. */
    final double boundTolerance;

    final int variableCount;
    final int constraintCount;
    final int objectiveCount;
    final long integerCount;
    final int definedCount;
    final int jacobianCount;
    final int gradientCount;
    final ByteOrder byteOrder;

    private final TextInput input;

    NlHeader(TextInput input, boolean relaxesIntegrality) throws NlException {
        this.input = input;
        format = readFormat();
        options = readOptions();
        boundTolerance = hasBoundTolerance(options) && input.hasToken() ? input.real() : 0;
        input.skipLine();

        int[] sizes = line(3);
        refuse(2, sizes[5], "logical constraints");
        refuse(3, line(2)[2], "complementarity constraints");
        line(2); // Network constraints are ordinary linear ones to us.
        line(2); // The counts of nonlinear variables follow from the expressions.
        int[] extras = line(2);
        refuse(6, extras[1], "external functions");
        integerCount = total(line(2));
        if (integerCount > 0 && !relaxesIntegrality) {
            throw input.errorAt(
                    7,
                    "the model has integer or binary variables (" + integerCount + "), which are not supported;"
                            + " relax_integrality=true solves its continuous relaxation");
        }
        int[] nonzeros = line(2);
        line(2); // The longest names.
        long defined = total(line(3));

        // Each of these takes at least one byte, so nothing is allocated out of proportion to the file.
        fit(2, total(Arrays.copyOf(sizes, 3)), "variables, constraints and objectives");
        fit(8, (long) nonzeros[0] + nonzeros[1], "nonzeros");
        fit(10, defined, "defined variables");
        variableCount = sizes[0];
        constraintCount = sizes[1];
        objectiveCount = sizes[2];
        definedCount = (int) defined;
        jacobianCount = nonzeros[0];
        gradientCount = nonzeros[1];
        byteOrder = byteOrder(extras[2]);
    }

    static boolean hasBoundTolerance(int[] options) {
        return options.length > 1 && options[1] == 3;
    }

    private char readFormat() throws NlException {
        if (input.atEnd()) {
            throw input.error("the file is empty");
        }
        char letter = Character.toLowerCase(input.letter());
        if (letter == 'h') {
            throw input.error("the binary format with 64-bit integers is not supported; write the model as text");
        }
        if (letter != 'g' && letter != 'b' && letter != 'z') {
            throw input.error("this is not an .nl file, which begins with 'g' or 'b'; found "
                    + NlInput.quote(String.valueOf(letter)));
        }
        return letter;
    }

    private int[] readOptions() throws NlException {
        int count = input.hasToken() ? input.integer() : 0;
        if (count < 0 || count > MAX_OPTIONS) {
            throw input.error("the count of options is " + count + "; it must be from 0 to " + MAX_OPTIONS);
        }
        int[] values = new int[count];
        for (int i = 0; i < count && input.hasToken(); i++) {
            values[i] = input.integer();
        }
        return values;
    }

    /** Reads a line of counts; those that it leaves out are zero. */
    private int[] line(int required) throws NlException {
        int[] fields = new int[MAX_FIELDS];
        for (int i = 0; i < MAX_FIELDS && (i < required || input.hasToken()); i++) {
            fields[i] = input.integer();
            if (fields[i] < 0) {
                throw input.error("a count is " + fields[i] + "; it must not be negative");
            }
        }
        input.skipLine();
        return fields;
    }

    private void refuse(int line, long count, String what) throws NlException {
        if (count > 0) {
            throw input.errorAt(line, "the model has " + what + " (" + count + "), which are not supported");
        }
    }

    private void fit(int line, long count, String what) throws NlException {
        if (count > input.remaining()) {
            throw input.errorAt(
                    line,
                    "the header promises " + count + " " + what + ", but only " + input.remaining()
                            + " bytes follow it; the file is truncated or damaged");
        }
    }

    private ByteOrder byteOrder(int arithmetic) throws NlException {
        if (arithmetic > 2 && format != 'g') {
            throw input.errorAt(6, "arithmetic kind " + arithmetic + " is not IEEE; write the model as text");
        }
        return switch (arithmetic) {
            case 1 -> ByteOrder.LITTLE_ENDIAN;
            case 2 -> ByteOrder.BIG_ENDIAN;
            default -> ByteOrder.nativeOrder();
        };
    }

    private static long total(int[] counts) {
        long total = 0;
        for (int count : counts) {
            total += count;
        }
        return total;
    }
}
