package org.sqp4j.internal.problem;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sqp4j.internal.problem.Sample.State;
import org.sqp4j.linalg.SparseMatrix;
import org.sqp4j.linalg.Sparsity;

/** What is known of the objective's residuals at one point. */
public final class ResidualSample {
    public final double[] values;

    /** The norm of each column of the Jacobian. */
    public final double[] columnNorms;

    public State valueState = State.UNKNOWN;
    public State jacobianState = State.UNKNOWN;
    private final Squares squares;
    private @Nullable SparseMatrix jacobian;

    ResidualSample(Squares squares, int variableCount) {
        columnNorms = new double[variableCount];
        this.squares = squares;
        values = new double[squares.count];
    }

    public SparseMatrix jacobian() {
        if (jacobian == null) {
            jacobian = new SparseMatrix(squares.pattern());
        }
        return jacobian;
    }

    /** Follows a change of the Jacobian. */
    public void measureColumns() {
        Arrays.fill(columnNorms, 0);
        Sparsity pattern = squares.pattern();
        double[] entries = jacobian().values();
        for (int entry = 0; entry < entries.length; entry++) {
            columnNorms[pattern.column(entry)] += entries[entry] * entries[entry];
        }
        for (int j = 0; j < columnNorms.length; j++) {
            columnNorms[j] = Math.sqrt(columnNorms[j]);
        }
    }
}
