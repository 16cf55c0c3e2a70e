package org.sqp4j.model.evaluation;

import org.sqp4j.model.chainrule.Pattern;
import org.sqp4j.model.symbolic.Formula;
import org.sqp4j.model.tape.Tape;
import org.sqp4j.model.tape.Zeros;

/**
 * Instances of one formula. Their places are kept by column, and a column of length 1 holds for all of them. So does a
 * derivative with respect to such columns alone: the instances share one entry for it.
 */
public final class ShapeBatch implements Batch {
    final Formula formula;
    final int count;
    final int[][] inputs;
    final int[][] outputs;
    /** One column after another. */
    final double[] data;

    // The places of the first instance.
    final int[] firstInputs;
    final int[] firstOutputs;

    public ShapeBatch(Formula formula, int count, int[][] inputs, int[][] outputs, double[] data) {
        this.formula = formula;
        this.count = count;
        this.inputs = inputs;
        this.outputs = outputs;
        this.data = data;
        firstInputs = firstOfEach(inputs);
        firstOutputs = firstOfEach(outputs);
    }

    @Override
    public int slopeCount() {
        int total = 0;
        for (int k = 0; k < formula.slopes.rows.length; k++) {
            total += length(outputs, formula.slopes, k);
        }
        return total;
    }

    @Override
    public void listSlopes(Pattern.Entries entries) {
        Formula.Entries slopes = formula.slopes;
        for (int k = 0; k < slopes.rows.length; k++) {
            int[] rows = outputs[slopes.rows[k]];
            int[] columns = inputs[slopes.columns[k]];
            for (int i = 0, length = length(outputs, slopes, k); i < length; i++) {
                entries.add(at(rows, i), at(columns, i));
            }
        }
    }

    @Override
    public void listCurvatures(Pattern.Entries entries) {
        Formula.Entries curvatures = formula.curvatures();
        for (int k = 0; k < curvatures.rows.length; k++) {
            int[] rows = inputs[curvatures.rows[k]];
            int[] columns = inputs[curvatures.columns[k]];
            for (int i = 0, length = length(inputs, curvatures, k); i < length; i++) {
                entries.addSymmetric(at(rows, i), at(columns, i));
            }
        }
    }

    @Override
    public void addRowLengths(int[] widths, long[] rowLengths) {
        for (int i = 0; i < count && formula.isCurved; i++) {
            long total = 0;
            for (int[] input : inputs) {
                total += widths[at(input, i)];
            }
            for (int[] input : inputs) {
                rowLengths[at(input, i)] += total;
            }
        }
    }

    @Override
    public Kernel newKernel() {
        return count == 1 ? new ScalarKernel(this) : new ColumnKernel(this);
    }

    /** Returns how many entries the instances have for one of a formula's: one each, or one between them. */
    int length(int[][] rows, Formula.Entries entries, int k) {
        return Math.max(rows[entries.rows[k]].length, inputs[entries.columns[k]].length);
    }

    /** Does a kernel's work on the slopes carefully, instance by instance and from scratch. */
    void addSlopesCarefully(double[] values, int[] positions, int from, double[] result, Zeros zeros) {
        double[] slots = new double[formula.slopes.tape.slotCount()];
        for (int i = 0; i < count; i++) {
            runCarefully(i, values, slots, zeros);
            scatterCarefully(i, slots, outputs, formula.slopes, positions, from, result, zeros);
        }
    }

    void addCurvaturesCarefully(
            double[] values, double[] weights, int[] positions, int from, double[] result, Zeros zeros) {
        Tape tape = formula.curvatures().tape;
        double[] slots = new double[tape.slotCount()];
        for (int i = 0; i < count; i++) {
            runCarefully(i, values, slots, zeros);
            for (int k = 0; k < outputs.length; k++) {
                slots[formula.firstWeight() + k] = weights[at(outputs[k], i)];
            }
            tape.runCarefully(slots, zeros);
            scatterCarefully(i, slots, inputs, formula.curvatures(), positions, from, result, zeros);
        }
    }

    private void runCarefully(int instance, double[] values, double[] slots, Zeros zeros) {
        slots[0] = 1;
        for (int k = 0; k < inputs.length; k++) {
            slots[1 + k] = values[at(inputs[k], instance)];
        }
        for (int k = 0; k < formula.dataCount; k++) {
            slots[formula.firstDatum() + k] = data[k * count + instance];
        }
        formula.values.run(slots);
        formula.slopes.tape.runCarefully(slots, zeros);
    }

    private void scatterCarefully(
            int instance,
            double[] slots,
            int[][] rows,
            Formula.Entries entries,
            int[] positions,
            int from,
            double[] result,
            Zeros zeros) {
        for (int k = 0, first = from; k < entries.rows.length; k++) {
            int length = length(rows, entries, k);
            result[positions[first + (length == 1 ? 0 : instance)]] += entries.tape.outputCarefully(k, slots, zeros);
            first += length;
        }
    }

    private static int[] firstOfEach(int[][] columns) {
        int[] places = new int[columns.length];
        for (int k = 0; k < places.length; k++) {
            places[k] = columns[k][0];
        }
        return places;
    }

    private static int at(int[] column, int instance) {
        return column[column.length == 1 ? 0 : instance];
    }
}
