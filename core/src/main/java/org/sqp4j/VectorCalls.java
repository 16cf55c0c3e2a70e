package org.sqp4j;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sqp4j.linalg.Sparsity;

/** Calls a {@link VectorFunction} for one thread, and can remember the last call so that its outputs share it. */
final class VectorCalls {
    private final VectorFunction function;
    private final int variableCount;
    private final Memo values = new Memo();
    private final Memo entries = new Memo();
    private final boolean remembers;
    private @Nullable Sparsity pattern;
    private double @Nullable [][] rows;

    /** The outcome of the last call of one kind. */
    private static final class Memo {
        double[] point = {};
        double[] result = {};
        boolean known;

        @Nullable
        UndefinedException signal;
    }

    VectorCalls(VectorFunction function, int variableCount, boolean remembers) {
        this.function = function;
        this.remembers = remembers;
        this.variableCount = variableCount;
    }

    Sparsity pattern() {
        if (pattern == null) {
            pattern = function.pattern(variableCount);
        }
        return pattern;
    }

    /** Returns the outputs, in an array that lasts until the next call. */
    double[] values(double[] x) {
        return recall(values, x, false);
    }

    /** Returns the Jacobian's entries, in an array that lasts until the next call. */
    double[] entries(double[] x) {
        return recall(entries, x, true);
    }

    private double[] recall(Memo memo, double[] x, boolean slopes) {
        if (!memo.known || !Arrays.equals(x, memo.point)) {
            int length = slopes ? pattern().entryCount() : function.count;
            memo.known = false;
            memo.signal = null;
            memo.point = memo.point.length == x.length ? memo.point : new double[x.length];
            memo.result = memo.result.length == length ? memo.result : new double[length];
            System.arraycopy(x, 0, memo.point, 0, x.length);
            Arrays.fill(memo.result, 0);
            try {
                if (slopes) {
                    writeEntries(x, memo.result);
                } else {
                    writeValues(x, memo.result);
                }
            } catch (UndefinedException signal) {
                memo.signal = signal;
            }
            memo.known = remembers;
        }
        if (memo.signal != null) {
            throw memo.signal;
        }
        return memo.result;
    }

    /** Calls the function afresh, with an array of zeros. */
    void writeValues(double[] x, double[] outputs) {
        function.values.accept(x.clone(), outputs);
    }

    /** Calls the Jacobian afresh, with an array of zeros. */
    void writeEntries(double[] x, double[] target) {
        if (function.jacobianEntries != null) {
            function.jacobianEntries.accept(x.clone(), target);
            return;
        }
        double[][] full = cleanRows();
        Objects.requireNonNull(function.jacobianRows, "no Jacobian was given").accept(x.clone(), full);
        Sparsity layout = pattern();
        for (int i = 0; i < full.length; i++) {
            double[] row = full[i];
            if (row.length != variableCount) {
                throw new IllegalArgumentException("the Jacobian's row " + i + " has length " + row.length
                        + "; it must have one entry per variable, " + variableCount);
            }
            for (int entry = layout.start(i), end = layout.end(i); entry < end; entry++) {
                target[entry] = row[layout.column(entry)];
            }
        }
    }

    /** The user may put arrays of their own in place of the rows, and those are not ours to clear. */
    private double[][] cleanRows() {
        if (rows == null) {
            rows = new double[function.count][variableCount];
        } else {
            for (double[] row : rows) {
                Arrays.fill(row, 0);
            }
        }
        return rows.clone();
    }
}
