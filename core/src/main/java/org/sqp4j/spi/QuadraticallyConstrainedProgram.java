package org.sqp4j.spi;

import org.jspecify.annotations.Nullable;
import org.sqp4j.linalg.SymmetricMatrix;

/**
 * A {@link QuadraticProgram} in which some rows are a'x + x'Qx/2 &le; rowUpper, each with its own positive semidefinite
 * Q and an infinite lower side. Which rows have a Q, and its pattern, are fixed once a workspace has been created; all
 * values are changed in place between solves.
 */
public final class QuadraticallyConstrainedProgram {
    private final QuadraticProgram base;
    private final @Nullable SymmetricMatrix[] rowHessians;

    /** Creates a program on this one, which is not copied, with every row still linear. */
    public QuadraticallyConstrainedProgram(QuadraticProgram base) {
        this.base = base;
        this.rowHessians = new SymmetricMatrix[base.rowCount()];
    }

    /** Returns the objective, the bounds, and the rows' sides and linear parts. */
    public QuadraticProgram base() {
        return base;
    }

    /** Returns a row's Q, or null if the row is linear. */
    public @Nullable SymmetricMatrix rowHessian(int row) {
        return rowHessians[row];
    }

    /**
     * Gives a row its Q, which is not copied.
     *
     * @throws IllegalArgumentException if its size is not the number of variables
     */
    public void setRowHessian(int row, SymmetricMatrix hessian) {
        if (hessian.size() != base.variableCount()) {
            throw new IllegalArgumentException("the Hessian of row " + row + " has size " + hessian.size()
                    + " but the program has " + base.variableCount() + " variables");
        }
        rowHessians[row] = hessian;
    }
}
