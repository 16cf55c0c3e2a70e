package org.sqp4j.internal.problem;

import org.sqp4j.linalg.SparseMatrix;

/** Each function's second derivative in each variable alone, laid out like the gradient and the Jacobian. */
public final class Curvatures {
    public final double[] objective;
    public final SparseMatrix rows;

    public Curvatures(Statement statement) {
        objective = new double[statement.variableCount];
        rows = new SparseMatrix(statement.jacobianPattern);
    }

    /** Writes the diagonal of the Hessian of {@code objectiveWeight} f - y'c. */
    public void combine(double objectiveWeight, double[] multipliers, double[] diagonal) {
        for (int j = 0; j < objective.length; j++) {
            diagonal[j] = objectiveWeight * objective[j];
        }
        rows.addTransposed(-1, multipliers, diagonal);
    }
}
