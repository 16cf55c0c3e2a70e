package org.sqp4j.model.tape;

import org.sqp4j.model.graph.Operator;

/**
 * Straight-line code over one array of slots, and its interpreter. Slot 0 holds 1.
 *
 * <p>An instruction is a coefficient c, two slots a and b, and an action. It adds c a b to a running sum, which it may
 * store in the next slot, or it stores a function of a and b there. After these come the outputs, each of which is c a b.
 *
 * <p>Zero times infinity is NaN in the fast loops. When one turns up, the careful loops run instead; they drop the
 * products that have a {@link Zeros vanishing} factor.
 */
public final class Tape implements Code {
    static final int CONTINUE = -2;
    static final int STORE = -1;

    /** For each instruction, a, b and the action. */
    final int[] code;

    final double[] coefficients;
    final int firstSlot;
    final int firstOutput;
    private final int slotCount;
    private final Promotion promotion;

    private Tape(Writer writer) {
        code = writer.code;
        coefficients = writer.coefficients;
        firstSlot = writer.firstSlot;
        firstOutput = writer.size - writer.outputCount;
        slotCount = writer.nextSlot;
        promotion = new Promotion(this);
    }

    /** Returns the fastest way to run this tape that there is now. */
    public Code fastest() {
        return promotion.code;
    }

    /** Counts runs on single instances, towards giving the tape bytecode. */
    public void noteRuns(int count) {
        promotion.noteRuns(count);
    }

    /** Returns the number of slots that this tape and those before it use. */
    public int slotCount() {
        return slotCount;
    }

    public int outputCount() {
        return coefficients.length - firstOutput;
    }

    @Override
    public void run(double[] slots) {
        int[] code = this.code;
        double[] coefficients = this.coefficients;
        int next = firstSlot;
        double sum = 0;
        for (int i = 0; i < firstOutput; i++) {
            double a = slots[code[3 * i]];
            double b = slots[code[3 * i + 1]];
            int action = code[3 * i + 2];
            if (action == CONTINUE) {
                sum += coefficients[i] * a * b;
            } else if (action == STORE) {
                slots[next++] = sum + coefficients[i] * a * b;
                sum = 0;
            } else {
                slots[next++] = call(action, a, b, coefficients[i]);
                sum = 0;
            }
        }
    }

    public void runCarefully(double[] slots, Zeros zeros) {
        int next = firstSlot;
        double sum = Zeros.UNUSED;
        for (int i = 0; i < firstOutput; i++) {
            int action = code[3 * i + 2];
            sum += action < 0
                    ? productCarefully(i, slots, zeros)
                    : call(action, slots[code[3 * i]], slots[code[3 * i + 1]], coefficients[i]);
            if (action != CONTINUE) {
                slots[next++] = sum;
                sum = Zeros.UNUSED;
            }
        }
    }

    @Override
    public double scatter(double[] slots, int[] positions, int from, double[] result) {
        int[] code = this.code;
        double[] coefficients = this.coefficients;
        double sum = 0;
        for (int i = firstOutput, k = from; i < coefficients.length; i++, k++) {
            double value = coefficients[i] * slots[code[3 * i]] * slots[code[3 * i + 1]];
            result[positions[k]] += value;
            sum += value;
        }
        return sum;
    }

    public double outputCarefully(int output, double[] slots, Zeros zeros) {
        return productCarefully(firstOutput + output, slots, zeros);
    }

    private double productCarefully(int instruction, double[] slots, Zeros zeros) {
        double a = slots[code[3 * instruction]];
        double b = slots[code[3 * instruction + 1]];
        return zeros.vanishes(a) || zeros.vanishes(b) ? Zeros.UNUSED : coefficients[instruction] * a * b + 0.0;
    }

    static double call(int action, double a, double b, double parameter) {
        Operator operator = Operator.of(action);
        double value = operator.apply(a, b, parameter);
        // Adding zero turns an accidental minus zero into a plain one.
        return operator == Operator.GATE ? value : value + 0.0;
    }

    /** Writes a tape: the terms and functions, then the outputs. */
    public static final class Writer {
        private final int[] code;
        private final double[] coefficients;
        private final int firstSlot;
        private int nextSlot;
        private int size;
        private int outputCount;

        public Writer(int firstSlot, int instructionCount) {
            code = new int[3 * instructionCount];
            coefficients = new double[instructionCount];
            this.firstSlot = firstSlot;
            nextSlot = firstSlot;
        }

        public void term(double coefficient, int a, int b, boolean last) {
            append(coefficient, a, b, last ? STORE : CONTINUE);
        }

        public void function(Operator operator, double parameter, int a, int b) {
            append(parameter, a, b, operator.code());
        }

        public void output(double coefficient, int a, int b) {
            append(coefficient, a, b, CONTINUE);
            outputCount++;
        }

        public Tape tape() {
            return new Tape(this);
        }

        private void append(double coefficient, int a, int b, int action) {
            coefficients[size] = coefficient;
            code[3 * size] = a;
            code[3 * size + 1] = b;
            code[3 * size + 2] = action;
            size++;
            nextSlot += action == CONTINUE ? 0 : 1;
        }
    }
}
