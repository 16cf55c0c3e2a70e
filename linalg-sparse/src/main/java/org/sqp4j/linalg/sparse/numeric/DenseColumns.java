package org.sqp4j.linalg.sparse.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sqp4j.linalg.sparse.analysis.Footprint;
import org.sqp4j.linalg.sparse.ordering.Supernodes;

/** The columns of L that come from large fronts. Each front leaves a block of columns that share one list of rows. */
final class DenseColumns {
    /** The columns of the front's rows from {@code size - 1} down to {@code remaining}, each as long as its number. */
    private static final class Block {
        int firstPivot;
        int size;
        int remaining;
        int labelStart;
        int valueStart;
        int valueEnd;
    }

    private final List<Block> blocks = new ArrayList<>();
    private int blockCount;
    private double[] values;
    private int valueCount;
    private int[] labels;
    private int labelCount;
    private double[] gathered = new double[0];

    DenseColumns(Footprint footprint) {
        values = new double[(int) footprint.denseEntries];
        labels = new int[(int) footprint.denseIndices];
    }

    void clear() {
        blockCount = 0;
        valueCount = 0;
        labelCount = 0;
    }

    int blockCount() {
        return blockCount;
    }

    int entryCount() {
        return valueCount;
    }

    /** Returns the place of a block's first pivot in the order of elimination. */
    int firstPivot(int block) {
        return blocks.get(block).firstPivot;
    }

    void append(BlockedFront front, int firstPivot) {
        if (front.remaining == front.size) {
            return;
        }
        reserve(front);
        Block block = blocks.get(blockCount++);
        block.firstPivot = firstPivot;
        block.size = front.size;
        block.remaining = front.remaining;
        block.labelStart = labelCount;
        block.valueStart = valueCount;
        System.arraycopy(front.labels, 0, labels, labelCount, front.size);
        labelCount += front.size;
        for (int pivot = front.size - 1; pivot >= front.remaining; pivot--) {
            appendColumn(front, pivot);
        }
        block.valueEnd = valueCount;
    }

    private void reserve(BlockedFront front) {
        long valueTotal = valueCount + Supernodes.triangle(front.size - 1L) - Supernodes.triangle(front.remaining - 1L);
        if (valueTotal > values.length) {
            values = Arrays.copyOf(values, Footprint.grown(valueTotal));
        }
        if (front.size > labels.length - labelCount) {
            labels = Arrays.copyOf(labels, Footprint.grown((long) labelCount + front.size));
        }
        if (front.size > gathered.length) {
            gathered = new double[front.rows.length];
        }
        if (blockCount == blocks.size()) {
            blocks.add(new Block());
        }
    }

    private void appendColumn(BlockedFront front, int pivot) {
        double[] own = front.rows[pivot];
        double[] other = front.rows[front.partner[pivot]];
        double inverse = front.inverse[pivot];
        double coupling = front.coupling[pivot];
        int start = valueCount;
        for (int i = 0; i < pivot; i++) {
            values[start + i] = inverse * own[i] + coupling * other[i];
        }
        if (front.partner[pivot] < pivot) {
            values[start + pivot - 1] = 0;
        }
        valueCount += pivot;
    }

    void solveForward(int number, double[] x) {
        Block block = blocks.get(number);
        gather(block, x);
        int start = block.valueStart;
        for (int pivot = block.size - 1; pivot >= block.remaining; pivot--) {
            subtractColumn(start, pivot);
            start += pivot;
        }
        scatter(block, 0, x);
    }

    void solveBackward(int number, double[] x) {
        Block block = blocks.get(number);
        gather(block, x);
        int start = block.valueEnd;
        for (int pivot = block.remaining; pivot < block.size; pivot++) {
            start -= pivot;
            gathered[pivot] -= dot(start, pivot);
        }
        scatter(block, block.remaining, x);
    }

    private void gather(Block block, double[] x) {
        for (int i = 0; i < block.size; i++) {
            gathered[i] = x[labels[block.labelStart + i]];
        }
    }

    private void scatter(Block block, int from, double[] x) {
        for (int i = from; i < block.size; i++) {
            x[labels[block.labelStart + i]] = gathered[i];
        }
    }

    private void subtractColumn(int start, int pivot) {
        double known = gathered[pivot];
        for (int i = 0; i < pivot; i++) {
            gathered[i] -= values[start + i] * known;
        }
    }

    /** Two sums, so that each addition need not wait for the last. */
    private double dot(int start, int length) {
        double even = 0;
        double odd = 0;
        int i = 0;
        for (; i + 1 < length; i += 2) {
            even += values[start + i] * gathered[i];
            odd += values[start + i + 1] * gathered[i + 1];
        }
        return i < length ? even + odd + values[start + i] * gathered[i] : even + odd;
    }
}
