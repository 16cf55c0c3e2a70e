package org.sqp4j;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sqp4j.linalg.Sparsity;

/** The weighted residuals that a {@link ProblemBuilder} was given, for one thread. */
final class CallbackResiduals implements Residuals {
    private final Term.SumOfSquares term;
    private final VectorCalls calls;
    private final double noise;

    /** Nothing else needs the function's outputs, so it can write them straight into the solver's arrays. */
    private final boolean direct;

    private @Nullable Sparsity pattern;

    CallbackResiduals(Term.SumOfSquares term, VectorCalls calls, boolean shared, double noise) {
        this.term = term;
        this.calls = calls;
        this.noise = noise;
        direct = !shared && term.count() == term.source().count;
    }

    @Override
    public int count() {
        return term.count();
    }

    @Override
    public boolean isWholeObjective() {
        return true;
    }

    @Override
    public void values(double[] x, double[] values) {
        if (direct) {
            calls.writeValues(x, values);
        } else {
            System.arraycopy(calls.values(x), 0, values, 0, count());
        }
        double[] roots = term.roots();
        // A weight of zero hides even an undefined value, such as that of a missing observation.
        for (int i = 0; roots != null && i < roots.length; i++) {
            values[i] = roots[i] == 0 ? 0 : roots[i] * values[i];
        }
    }

    @Override
    public Sparsity jacobianSparsity() {
        if (pattern == null) {
            Sparsity all = calls.pattern();
            pattern = all.rowCount() == count() ? all : firstRows(all, count());
        }
        return pattern;
    }

    private static Sparsity firstRows(Sparsity all, int count) {
        int[] starts = new int[count + 1];
        int[] columns = new int[all.start(count)];
        Arrays.setAll(starts, all::start);
        Arrays.setAll(columns, all::column);
        return Sparsity.compressed(all.columnCount(), starts, columns);
    }

    @Override
    public void jacobian(double[] x, double[] values) {
        Sparsity layout = jacobianSparsity();
        if (direct) {
            calls.writeEntries(x, values);
        } else {
            System.arraycopy(calls.entries(x), 0, values, 0, layout.entryCount());
        }
        double[] roots = term.roots();
        for (int i = 0; roots != null && i < roots.length; i++) {
            for (int entry = layout.start(i), end = layout.end(i); entry < end; entry++) {
                values[entry] = roots[i] == 0 ? 0 : roots[i] * values[entry];
            }
        }
    }

    @Override
    public double noise() {
        double[] roots = term.roots();
        return roots == null || noise == 0
                ? noise
                : noise
                        * Math.sqrt(
                                Arrays.stream(roots).map(root -> root * root).sum() / roots.length);
    }
}
