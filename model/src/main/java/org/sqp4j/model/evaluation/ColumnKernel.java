package org.sqp4j.model.evaluation;

import java.util.Arrays;
import org.sqp4j.model.graph.IntList;
import org.sqp4j.model.symbolic.Formula;
import org.sqp4j.model.tape.ColumnLoops;
import org.sqp4j.model.tape.Tape;
import org.sqp4j.model.tape.Zeros;

/**
 * Evaluates a batch in blocks of instances, a column for each slot. A single block keeps all its columns from one order
 * of derivative to the next. Several blocks take turns in the same columns and keep only the results of functions,
 * because arithmetic is cheaper to repeat than to fetch from memory.
 */
final class ColumnKernel implements Batch.Kernel {
    private final ShapeBatch batch;
    private final Formula formula;
    private final int blockCount;
    private final int blockSize;
    private final int[] keptSlots;
    private final double[][][] kept;
    private double[][] columns;
    private boolean hasSlopes;

    // The block that the columns hold.
    private int first;
    private int lanes;

    ColumnKernel(ShapeBatch batch) {
        this.batch = batch;
        formula = batch.formula;
        blockCount = (batch.count - 1) / ColumnLoops.MAX_LANES + 1;
        blockSize = (batch.count - 1) / blockCount + 1;
        IntList functions = new IntList();
        if (blockCount > 1) {
            ColumnLoops.listFunctions(formula.values, functions);
            ColumnLoops.listFunctions(formula.slopes.tape, functions);
        }
        keptSlots = functions.toArray();
        kept = new double[blockCount][keptSlots.length][blockSize];
        columns = new double[formula.slopes.tape.slotCount()][];
        for (int slot = 0; slot < columns.length; slot++) {
            columns[slot] = new double[blockSize];
        }
        Arrays.fill(columns[0], 1);
    }

    @Override
    public void addValues(double[] values) {
        for (int block = 0; block < blockCount; block++) {
            load(block, values);
            ColumnLoops.run(formula.values, columns, lanes, false);
            for (int k = 0; k < formula.outputCount; k++) {
                scatter(formula.values, k, batch.outputs[k], 0, batch.outputs[k].length, values);
            }
        }
        hasSlopes = false;
    }

    @Override
    public double addSlopes(double[] values, int[] positions, int from, double[] result, Zeros zeros) {
        if (zeros != Zeros.NONE) {
            batch.addSlopesCarefully(values, positions, from, result, zeros);
            return 0;
        }
        double total = 0;
        for (int block = 0; block < blockCount; block++) {
            runSlopes(block, values);
            total += scatter(batch.outputs, formula.slopes, positions, from, result);
        }
        hasSlopes = true;
        return total;
    }

    @Override
    public double addCurvatures(
            double[] values, double[] weights, int[] positions, int from, double[] result, Zeros zeros) {
        if (zeros != Zeros.NONE) {
            batch.addCurvaturesCarefully(values, weights, positions, from, result, zeros);
            return 0;
        }
        Formula.Entries curvatures = formula.curvatures();
        if (curvatures.rows.length == 0 || !hasWeight(weights)) {
            return 0;
        }
        if (columns.length < curvatures.tape.slotCount()) {
            columns = Arrays.copyOf(columns, curvatures.tape.slotCount());
            ColumnLoops.allocateLast(curvatures.tape, columns, blockSize);
        }
        double total = 0;
        for (int block = 0; block < blockCount; block++) {
            runSlopes(block, values);
            gather(batch.outputs, weights, formula.firstWeight());
            ColumnLoops.run(curvatures.tape, columns, lanes, false);
            total += scatter(batch.inputs, curvatures, positions, from, result);
        }
        hasSlopes = true;
        return total;
    }

    private boolean hasWeight(double[] weights) {
        for (int[] output : batch.outputs) {
            for (int place : output) {
                if (weights[place] != 0) {
                    return true;
                }
            }
        }
        return false;
    }

    private void runSlopes(int block, double[] values) {
        if (blockCount > 1) {
            load(block, values);
            ColumnLoops.run(formula.values, columns, lanes, true);
        }
        if (blockCount > 1 || !hasSlopes) {
            ColumnLoops.run(formula.slopes.tape, columns, lanes, hasSlopes);
        }
    }

    private void load(int block, double[] values) {
        first = block * blockSize;
        lanes = Math.min(blockSize, batch.count - first);
        gather(batch.inputs, values, 1);
        for (int k = 0; k < formula.dataCount; k++) {
            System.arraycopy(batch.data, k * batch.count + first, columns[formula.firstDatum() + k], 0, lanes);
        }
        for (int k = 0; k < keptSlots.length; k++) {
            columns[keptSlots[k]] = kept[block][k];
        }
    }

    private void gather(int[][] places, double[] source, int firstSlot) {
        for (int k = 0; k < places.length; k++) {
            if (places[k].length == 1) {
                Arrays.fill(columns[firstSlot + k], source[places[k][0]]);
            } else {
                gather(places[k], source, columns[firstSlot + k]);
            }
        }
    }

    private void gather(int[] places, double[] source, double[] column) {
        for (int lane = 0, from = first, count = lanes; lane < count; lane++) {
            column[lane] = source[places[from + lane]];
        }
    }

    private double scatter(int[][] rows, Formula.Entries entries, int[] positions, int from, double[] result) {
        double total = 0;
        for (int k = 0, start = from; k < entries.rows.length; k++) {
            int length = batch.length(rows, entries, k);
            total += scatter(entries.tape, k, positions, start, length, result);
            start += length;
        }
        return total;
    }

    private double scatter(Tape tape, int output, int[] positions, int from, int length, double[] result) {
        if (length > 1) {
            return ColumnLoops.scatter(tape, output, columns, lanes, positions, from + first, result);
        }
        double total = ColumnLoops.total(tape, output, columns, lanes);
        result[positions[from]] += total;
        return total;
    }
}
