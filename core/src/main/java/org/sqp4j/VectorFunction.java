package org.sqp4j;

import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sqp4j.linalg.Sparsity;

/**
 * One call that gives many values, for a {@link ProblemBuilder}: the residuals of a fit, or the outputs of a simulator.
 * However many of its outputs a problem uses, a solve calls it once per point. Immutable.
 *
 * <pre>{@code
 * VectorFunction beam = VectorFunction.of(3, x -> simulate(x));
 * Problem.builder(12).minimize(beam.output(0)).atMost(beam.output(1), 0.4).atMost(beam.output(2), 1).build();
 * }</pre>
 *
 * <p>A callback may overwrite {@code x}, and arrays to be filled arrive holding zeros.
 */
public final class VectorFunction {
    final int count;
    final BiConsumer<double[], double[]> values;
    final @Nullable Sparsity sparsity;
    final @Nullable BiConsumer<double[], double[][]> jacobianRows;
    final @Nullable BiConsumer<double[], double[]> jacobianEntries;

    private VectorFunction(
            int count,
            BiConsumer<double[], double[]> values,
            @Nullable Sparsity sparsity,
            @Nullable BiConsumer<double[], double[][]> jacobianRows,
            @Nullable BiConsumer<double[], double[]> jacobianEntries) {
        if (count < 1) {
            throw new IllegalArgumentException("the function has " + count + " outputs; it must have at least 1");
        }
        if (sparsity != null && sparsity.rowCount() != count) {
            throw new IllegalArgumentException(
                    "the sparsity has " + sparsity.rowCount() + " rows; it must have one per output, " + count);
        }
        this.count = count;
        this.values = Objects.requireNonNull(values, "function");
        this.sparsity = sparsity;
        this.jacobianRows = jacobianRows;
        this.jacobianEntries = jacobianEntries;
    }

    /** Returns a function {@code (x, outputs)} that fills this many outputs. */
    public static VectorFunction of(int count, BiConsumer<double[], double[]> function) {
        return new VectorFunction(count, function, null, null, null);
    }

    /** Returns a function that returns this many outputs. It may return the same array each time. */
    public static VectorFunction of(int count, Function<double[], double[]> function) {
        Objects.requireNonNull(function, "function");
        return of(count, (x, outputs) -> {
            double[] returned = Objects.requireNonNull(function.apply(x), "the function returned null");
            if (returned.length != count) {
                throw new IllegalArgumentException(
                        "the function returned " + returned.length + " outputs; it was declared with " + count);
            }
            System.arraycopy(returned, 0, outputs, 0, count);
        });
    }

    /** Returns this function with its Jacobian: {@code (x, rows)} sets {@code rows[i][j]} to output i's slope in x[j]. */
    public VectorFunction withJacobian(BiConsumer<double[], double[][]> jacobian) {
        return new VectorFunction(count, values, sparsity, Objects.requireNonNull(jacobian, "jacobian"), null);
    }

    /** Returns this function with a Jacobian whose entries {@code (x, entries)} writes in the order of the pattern. */
    public VectorFunction withJacobian(Sparsity pattern, BiConsumer<double[], double[]> jacobian) {
        return new VectorFunction(
                count,
                values,
                Objects.requireNonNull(pattern, "pattern"),
                null,
                Objects.requireNonNull(jacobian, "jacobian"));
    }

    /**
     * Returns this function with the variables that each output depends on, a row per output. Finite differences then
     * move many variables at once.
     */
    public VectorFunction withSparsity(Sparsity pattern) {
        return new VectorFunction(
                count, values, Objects.requireNonNull(pattern, "pattern"), jacobianRows, jacobianEntries);
    }

    /** Returns one output, numbered from 0, to serve as the objective or as a constraint. */
    public SmoothFunction output(int index) {
        if (index < 0 || index >= count) {
            throw new IllegalArgumentException(
                    "there is no output " + index + "; the function has " + count + ", numbered from 0");
        }
        return new SmoothFunction(new Term.Output(this, index));
    }

    boolean hasJacobian() {
        return jacobianRows != null || jacobianEntries != null;
    }

    Sparsity pattern(int variableCount) {
        return sparsity != null ? sparsity : Sparsity.dense(count, variableCount);
    }

    void requireVariables(int variableCount) {
        if (sparsity != null && sparsity.columnCount() != variableCount) {
            throw new IllegalArgumentException("the sparsity has " + sparsity.columnCount()
                    + " columns; it must have one per variable, " + variableCount);
        }
    }
}
