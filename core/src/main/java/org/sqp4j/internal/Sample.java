package org.sqp4j.internal;

import org.sqp4j.linalg.SparseMatrix;

/** What is known of the user's problem at one point. */
final class Sample {
    enum State {
        UNKNOWN,
        DEFINED,
        UNDEFINED;

        static State of(boolean defined) {
            return defined ? DEFINED : UNDEFINED;
        }
    }

    final double[] x;
    final double[] constraints;
    final double[] gradient;
    final SparseMatrix jacobian;
    double objective;
    State objectiveState = State.UNKNOWN;
    State constraintState = State.UNKNOWN;
    State gradientState = State.UNKNOWN;
    State jacobianState = State.UNKNOWN;

    /** Counts the points that this entry has held. */
    int stamp;

    Sample(Statement statement) {
        x = new double[statement.variableCount];
        gradient = new double[statement.variableCount];
        constraints = new double[statement.rowCount];
        jacobian = new SparseMatrix(statement.jacobianPattern);
    }

    boolean isAt(double[] point) {
        for (int j = 0; j < x.length; j++) {
            if (x[j] != point[j]) {
                return false;
            }
        }
        return stamp > 0;
    }

    void moveTo(double[] point) {
        System.arraycopy(point, 0, x, 0, x.length);
        stamp++;
        objectiveState = State.UNKNOWN;
        constraintState = State.UNKNOWN;
        forgetDerivatives();
    }

    void forgetDerivatives() {
        gradientState = State.UNKNOWN;
        jacobianState = State.UNKNOWN;
    }

    boolean hasValues() {
        return objectiveState != State.UNKNOWN || (constraintState != State.UNKNOWN && constraints.length > 0);
    }

    boolean hasDerivatives() {
        return gradientState != State.UNKNOWN || jacobianState != State.UNKNOWN;
    }
}
