package org.sqp4j.algorithms.shared.onesided;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sqp4j.linalg.SparseMatrix;
import org.sqp4j.linalg.Sparsity;

/**
 * The linear parts of a subproblem in a direction d and one more variable z. Row 0 is grad f'd - z, and row j + 1 is
 * grad g<sub>j</sub>'d - tilt<sub>j</sub> z: a negative z then asks for descent, and for a direction that points into the feasible set.
 */
public final class TiltedRows {
    private final OneSidedIterate iterate;
    private final SparseMatrix matrix;

    /** Takes the first {@code count} one-sided rows, and leaves {@code spare} empty rows after them. */
    public TiltedRows(OneSidedIterate iterate, int count, int spare) {
        this.iterate = iterate;
        int width = iterate.variableCount() + 1;
        int[][] columns = new int[1 + count + spare][];
        Arrays.fill(columns, new int[0]);
        columns[0] = IntStream.range(0, width).toArray();
        for (int j = 0; j < count; j++) {
            columns[j + 1] = iterate.rows().liftedColumns(j);
        }
        matrix = new SparseMatrix(Sparsity.ofRows(width, columns));
    }

    public SparseMatrix matrix() {
        return matrix;
    }

    /** Writes the objective's row for the current point. */
    public void setObjective() {
        int size = iterate.variableCount();
        System.arraycopy(iterate.gradient(), 0, matrix.values(), 0, size);
        matrix.values()[size] = -1;
    }

    /** Writes the row of g<sub>j</sub> for the current point. */
    public void setRow(int j, double tilt) {
        double[] jacobian = iterate.current().jacobian().values();
        iterate.rows()
                .writeGradient(j, jacobian, 1, matrix.values(), matrix.pattern().start(j + 1));
        matrix.values()[matrix.pattern().end(j + 1) - 1] = -tilt;
    }
}
