package org.sqp4j.model.partition;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sqp4j.model.evaluation.Batch;
import org.sqp4j.model.evaluation.ShapeBatch;
import org.sqp4j.model.graph.DoubleList;
import org.sqp4j.model.graph.IntList;
import org.sqp4j.model.symbolic.Formula;
import org.sqp4j.model.symbolic.Shape;

/** The elements of one shape as they are found: for each, the places of its inputs and outputs, and its data. */
final class Instances {
    /** Fewer instances than this do not repay the start of a loop for each instruction. */
    private static final int MIN_LANES = 6;

    final Shape shape;
    final IntList inputs = new IntList();
    final IntList outputs = new IntList();
    final DoubleList data = new DoubleList();
    int count;
    /** The count when the last level ended. */
    int levelStart;

    /** For each datum that varies, its position among an instance's data. */
    private final IntList varying = new IntList();

    private @Nullable Formula formula;

    Instances(Shape shape) {
        this.shape = shape;
    }

    /** Makes batches of a range of the instances, once all have been found. */
    void addBatches(int from, int to, List<Batch> batches) {
        if (formula == null) {
            formula = differentiate();
        }
        int size = to - from < MIN_LANES ? 1 : to - from;
        for (int first = from; first < to; first += size) {
            batches.add(new ShapeBatch(
                    formula,
                    size,
                    byColumn(inputs, first, size),
                    byColumn(outputs, first, size),
                    dataByColumn(first, size)));
        }
    }

    /** A datum that never varies is folded into the formula, and data that always agree are kept once. */
    private Formula differentiate() {
        int[] slots = new int[data.size() / count];
        for (int datum = 0; datum < slots.length; datum++) {
            slots[datum] = isUniform(datum, slots.length) ? Formula.UNIFORM : slot(datum, slots.length);
        }
        return new Formula(shape, outputs.size() / count, slots, Arrays.copyOf(data.array(), slots.length));
    }

    private boolean isUniform(int datum, int stride) {
        int k = datum + stride;
        while (k < data.size() && data.get(k) == data.get(datum)) {
            k += stride;
        }
        return k >= data.size();
    }

    private int slot(int datum, int stride) {
        for (int slot = 0; slot < varying.size(); slot++) {
            if (agree(datum, varying.get(slot), stride)) {
                return slot;
            }
        }
        varying.add(datum);
        return varying.size() - 1;
    }

    private boolean agree(int datum, int other, int stride) {
        int k = 0;
        while (k < data.size() && data.get(k + datum) == data.get(k + other)) {
            k += stride;
        }
        return k >= data.size();
    }

    /** A column in which all instances have the same place keeps it once. */
    private int[][] byColumn(IntList places, int first, int size) {
        int stride = places.size() / count;
        int[][] columns = new int[stride][];
        for (int k = 0; k < stride; k++) {
            columns[k] = column(places.array(), first * stride + k, stride, size);
        }
        return columns;
    }

    private static int[] column(int[] places, int from, int stride, int size) {
        int same = 1;
        while (same < size && places[from + same * stride] == places[from]) {
            same++;
        }
        int[] column = new int[same == size ? 1 : size];
        for (int i = 0; i < column.length; i++) {
            column[i] = places[from + i * stride];
        }
        return column;
    }

    private double[] dataByColumn(int first, int size) {
        int stride = data.size() / count;
        double[] columns = new double[varying.size() * size];
        for (int slot = 0; slot < varying.size(); slot++) {
            for (int i = 0; i < size; i++) {
                columns[slot * size + i] = data.get((first + i) * stride + varying.get(slot));
            }
        }
        return columns;
    }
}
