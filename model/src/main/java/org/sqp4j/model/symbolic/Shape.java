package org.sqp4j.model.symbolic;

import java.util.Arrays;
import org.sqp4j.model.graph.IntList;
import org.sqp4j.model.graph.Operator;

/**
 * Expressions without their variables and numbers: x[3] exp(0.2 x[7]) and x[4] exp(0.5 x[8]) have one shape, with two
 * inputs and one datum. The shape is written as tokens in prefix order, one output after another.
 */
public final class Shape {
    /** What differentiation may assume of an input. */
    public enum Input {
        /** It does not depend on the variables. */
        FIXED,
        SMOOTH,
        /** Its own slope can be infinite. */
        STEEP
    }

    // A token is one of these kinds or an operator's code, with a number in the bits above.
    static final int INPUT = 100;
    static final int DATUM = 101;
    static final int SHARE = 102;
    static final int REUSE = 103;
    static final int WHOLE_POWER = 104;
    static final int KIND_BITS = 8;

    /** Whole powers up to this are products; the rounding error of a product grows with the exponent. */
    private static final int MAX_PRODUCT_POWER = 32;

    private static final Input[] INPUTS = Input.values();

    final int[] tokens;
    private final int[] inputKinds;

    private Shape(int[] tokens, int[] inputKinds) {
        this.tokens = tokens;
        this.inputKinds = inputKinds;
    }

    /** Returns true if a power with this exponent is written as a product. */
    public static boolean isProductPower(double exponent) {
        return exponent == (int) exponent && Math.abs(exponent) <= MAX_PRODUCT_POWER;
    }

    public int inputCount() {
        return inputKinds.length;
    }

    public Input input(int k) {
        return INPUTS[inputKinds[k]];
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Shape shape
                && Arrays.equals(tokens, shape.tokens)
                && Arrays.equals(inputKinds, shape.inputKinds);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(tokens);
    }

    /** Writes shapes, one at a time. */
    public static final class Writer {
        private final IntList tokens = new IntList();
        private final IntList inputKinds = new IntList();

        public void clear() {
            tokens.truncate(0);
            inputKinds.truncate(0);
        }

        /** Writes an operator, whose operands follow. */
        public void operator(Operator operator) {
            tokens.add(operator.code());
        }

        /** Writes a sum, whose terms follow. In a weighted one, each takes the next datum as its coefficient. */
        public void sum(int count, boolean weighted) {
            write(weighted ? Operator.SUM.code() : Operator.ADD.code(), count);
        }

        /** Writes a power for which {@link Shape#isProductPower} holds. Its base follows. */
        public void wholePower(int exponent) {
            write(WHOLE_POWER, exponent);
        }

        /** Adds an input, and returns its number. */
        @SuppressWarnings("EnumOrdinal")
        public int newInput(Input kind) {
            inputKinds.add(kind.ordinal());
            return inputKinds.size() - 1;
        }

        public void input(int number) {
            write(INPUT, number);
        }

        public void datum() {
            tokens.add(DATUM);
        }

        /** Gives a number, from 0 upwards, to the expression that follows. */
        public void share(int number) {
            write(SHARE, number);
        }

        public void reuse(int number) {
            write(REUSE, number);
        }

        /** Returns true if what was written is this shape. */
        public boolean matches(Shape shape) {
            return same(tokens, shape.tokens) && same(inputKinds, shape.inputKinds);
        }

        public Shape shape() {
            return new Shape(tokens.toArray(), inputKinds.toArray());
        }

        private static boolean same(IntList list, int[] array) {
            if (list.size() != array.length) {
                return false;
            }
            int[] items = list.array();
            int i = 0;
            while (i < array.length && items[i] == array[i]) {
                i++;
            }
            return i == array.length;
        }

        private void write(int kind, int number) {
            tokens.add(number << KIND_BITS | kind);
        }
    }
}
