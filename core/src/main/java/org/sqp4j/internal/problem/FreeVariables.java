package org.sqp4j.internal.problem;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sqp4j.linalg.Sparsity;

/** Eliminates fixed variables: the map from the variables that an algorithm sees to the user's. */
public final class FreeVariables {
    /** A pattern restricted to the free variables, and the user's entry behind each of its entries. */
    public static final class Restriction {
        public final Sparsity pattern;
        private final int @Nullable [] sources;

        private Restriction(Sparsity pattern, int @Nullable [] sources) {
            this.pattern = pattern;
            this.sources = sources;
        }

        public int source(int entry) {
            return sources == null ? entry : sources[entry];
        }
    }

    public final int[] indices;
    public final Restriction jacobian;
    private final Statement statement;
    private @Nullable Restriction hessian;
    private @Nullable Restriction residuals;

    public FreeVariables(Statement statement) {
        this.statement = statement;
        int[] free = new int[statement.variableCount];
        int count = 0;
        for (int j = 0; j < free.length; j++) {
            if (!statement.isFixed(j)) {
                free[count++] = j;
            }
        }
        indices = count == free.length ? free : Arrays.copyOf(free, count);
        jacobian = restrict(statement, indices, statement.jacobianPattern, false);
    }

    public Restriction hessian() {
        if (hessian == null) {
            hessian = restrict(statement, indices, statement.hessianPattern(), true);
        }
        return hessian;
    }

    public Restriction residuals() {
        if (residuals == null) {
            residuals = restrict(statement, indices, statement.squares().pattern(), false);
        }
        return residuals;
    }

    private static Restriction restrict(Statement statement, int[] free, Sparsity pattern, boolean rowsToo) {
        if (free.length == statement.variableCount) {
            return new Restriction(pattern, null);
        }
        int[] positions = new int[statement.variableCount];
        for (int j = 0; j < free.length; j++) {
            positions[free[j]] = j;
        }
        int[] starts = new int[(rowsToo ? free.length : pattern.rowCount()) + 1];
        int[] columns = new int[pattern.entryCount()];
        int[] sources = new int[pattern.entryCount()];
        int count = 0;
        for (int row = 0; row + 1 < starts.length; row++) {
            int source = rowsToo ? free[row] : row;
            for (int entry = pattern.start(source); entry < pattern.end(source); entry++) {
                if (!statement.isFixed(pattern.column(entry))) {
                    columns[count] = positions[pattern.column(entry)];
                    sources[count++] = entry;
                }
            }
            starts[row + 1] = count;
        }
        return new Restriction(Sparsity.compressed(free.length, starts, columns), sources);
    }
}
