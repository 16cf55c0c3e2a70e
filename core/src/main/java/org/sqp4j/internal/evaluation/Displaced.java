package org.sqp4j.internal.evaluation;

import org.sqp4j.internal.problem.Statement;

/** A point of a {@link PointBatch}: which functions are wanted there, and their values once it is evaluated. */
final class Displaced {
    enum Rows {
        NONE,
        DIFFERENCED,
        ALL
    }

    final Callbacks callbacks;
    final double[] x;
    final double[] rows;
    Rows wantedRows = Rows.NONE;
    boolean wantsObjective;
    double objective;
    boolean defined;

    Displaced(Statement statement, Callbacks callbacks) {
        this.callbacks = callbacks;
        x = new double[statement.variableCount];
        rows = new double[statement.rowCount];
    }

    /** Returns the residuals that went into the objective, if it is summed from them. */
    double[] residuals() {
        return callbacks.lastResiduals();
    }

    void evaluate() {
        defined = switch (wantedRows) {
            case NONE -> true;
            case DIFFERENCED -> callbacks.differencedConstraints(x, rows);
            case ALL -> callbacks.constraints(x, rows) && callbacks.mayEvaluateObjective(rows);
        };
        if (defined && wantsObjective) {
            objective = callbacks.objective(x);
            defined = !Double.isNaN(objective);
        }
    }
}
