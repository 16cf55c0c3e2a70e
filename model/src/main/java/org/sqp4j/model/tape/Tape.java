package org.sqp4j.model.tape;

import org.sqp4j.model.graph.Operator;

/**
 * Straight-line code over one array of slots, and its interpreter. Slot 0 holds 1 and slots 1 to n the variables.
 *
 * <p>An instruction is a coefficient c, two slots a and b, and an action. Within a {@link Stage} it adds c a b to a
 * running sum, which it may store in the next slot, or it stores a function of a and b there. After the stages come
 * outputs, whose action is the position in a result to which c a b is added.
 *
 * <p>Zero times infinity is NaN in the fast loops. When one turns up, the careful loops run instead; they drop the
 * products that have a {@link Zeros vanishing} factor.
 */
public final class Tape {
    private static final int CONTINUE = -2;
    private static final int STORE = -1;

    /** For each instruction, a, b and the action. */
    private final int[] code;

    private final double[] coefficients;
    /** For each stage and for their end, the first instruction and the first slot. */
    private final int[] stages;
    /** The stages that have any instructions, as bits. */
    final int occupied;

    private Tape(int[] code, double[] coefficients, int[] stages) {
        this.code = code;
        this.coefficients = coefficients;
        this.stages = stages;
        int bits = 0;
        for (int stage = 0; stage < Stage.COUNT; stage++) {
            bits |= stages[2 * stage] < stages[2 * stage + 2] ? 1 << stage : 0;
        }
        occupied = bits;
    }

    /** Returns the number of slots that the stages up to an order use. */
    int slotCount(int order) {
        return stages[2 * Stage.of(order + 1, Stage.BOTH) + 1];
    }

    void run(int stage, double[] slots) {
        int[] code = this.code;
        double[] coefficients = this.coefficients;
        int next = stages[2 * stage + 1];
        double sum = 0;
        for (int i = stages[2 * stage], end = stages[2 * stage + 2]; i < end; i++) {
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

    void runCarefully(int stage, double[] slots, Zeros zeros) {
        int next = stages[2 * stage + 1];
        double sum = Zeros.UNUSED;
        for (int i = stages[2 * stage], end = stages[2 * stage + 2]; i < end; i++) {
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

    /** Adds a range of outputs, times a weight, to a result. Returns their sum, which shows whether all are finite. */
    double scatter(int from, int to, double weight, double[] slots, double[] result) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            double value = weight * product(i, slots);
            result[code[3 * i + 2]] += value;
            sum += value;
        }
        return sum;
    }

    void scatterCarefully(int from, int to, double weight, double[] slots, double[] result, Zeros zeros) {
        for (int i = from; i < to; i++) {
            result[code[3 * i + 2]] += zeros.times(weight, productCarefully(i, slots, zeros));
        }
    }

    double product(int instruction, double[] slots) {
        return coefficients[instruction] * slots[code[3 * instruction]] * slots[code[3 * instruction + 1]];
    }

    double productCarefully(int instruction, double[] slots, Zeros zeros) {
        boolean vanishes =
                zeros.vanishes(slots[code[3 * instruction]]) || zeros.vanishes(slots[code[3 * instruction + 1]]);
        return vanishes ? Zeros.UNUSED : product(instruction, slots) + 0.0;
    }

    private static double call(int action, double a, double b, double parameter) {
        Operator operator = Operator.of(action);
        double value = operator.apply(a, b, parameter);
        // Adding zero turns an accidental minus zero into a plain one.
        return operator == Operator.GATE ? value : value + 0.0;
    }

    /** Writes a tape: the stages in order, then the outputs. */
    public static final class Writer {
        private final int[] stages = new int[2 * (Stage.COUNT + 1)];
        private int[] code = new int[0];
        private double[] coefficients = new double[0];
        private int size;

        /** Sets the total number of instructions, before the first is written. */
        public void reserve(int count) {
            code = new int[Math.multiplyExact(3, count)];
            coefficients = new double[count];
        }

        public void startStage(int stage, int firstSlot) {
            stages[2 * stage] = size;
            stages[2 * stage + 1] = firstSlot;
        }

        public void term(double coefficient, int a, int b, boolean last) {
            append(coefficient, a, b, last ? STORE : CONTINUE);
        }

        public void function(Operator operator, double parameter, int a, int b) {
            append(parameter, a, b, operator.code());
        }

        public void output(double coefficient, int a, int b, int position) {
            append(coefficient, a, b, position);
        }

        public int size() {
            return size;
        }

        public Tape tape() {
            return new Tape(code, coefficients, stages);
        }

        private void append(double coefficient, int a, int b, int action) {
            coefficients[size] = coefficient;
            code[3 * size] = a;
            code[3 * size + 1] = b;
            code[3 * size + 2] = action;
            size++;
        }
    }
}
