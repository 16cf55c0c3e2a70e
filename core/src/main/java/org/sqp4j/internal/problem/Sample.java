package org.sqp4j.internal.problem;

import org.jspecify.annotations.Nullable;
import org.sqp4j.Derivatives;
import org.sqp4j.linalg.SparseMatrix;

/** What is known of the user's problem at one point. */
public final class Sample {
    public enum State {
        UNKNOWN,
        DEFINED,
        UNDEFINED;

        public static State of(boolean defined) {
            return defined ? DEFINED : UNDEFINED;
        }
    }

    public final double[] x;
    public final double[] constraints;
    public final double[] gradient;
    public final SparseMatrix jacobian;

    /** With finite differences, the noise in each variable's derivatives per unit of noise in the values. */
    public final double[] amplification;

    /** The derivatives are forward differences. */
    public boolean rough;

    /** No step of the differences was short enough to follow the functions. */
    public boolean unresolved;

    public double objective;
    public State objectiveState = State.UNKNOWN;
    public State constraintState = State.UNKNOWN;
    public State gradientState = State.UNKNOWN;
    public State jacobianState = State.UNKNOWN;

    /** Counts the points that this entry has held. */
    public int stamp;

    private final Statement statement;
    private @Nullable Curvatures curvatures;
    private @Nullable ResidualSample residuals;

    public Sample(Statement statement) {
        this.statement = statement;
        amplification = new double[statement.derivatives == Derivatives.NONE ? statement.variableCount : 0];
        x = new double[statement.variableCount];
        gradient = new double[statement.variableCount];
        constraints = new double[statement.rowCount];
        jacobian = new SparseMatrix(statement.jacobianPattern);
    }

    /** Returns room for the second derivatives, which central differences fill. */
    public Curvatures curvatures() {
        if (curvatures == null) {
            curvatures = new Curvatures(statement);
        }
        return curvatures;
    }

    public ResidualSample residuals() {
        if (residuals == null) {
            residuals = new ResidualSample(statement.squares(), x.length);
        }
        return residuals;
    }

    /** Returns true if the residuals and their Jacobian are known. */
    public boolean hasResidualJacobian() {
        return residuals != null && residuals.valueState == State.DEFINED && residuals.jacobianState == State.DEFINED;
    }

    public boolean isAt(double[] point) {
        for (int j = 0; j < x.length; j++) {
            if (x[j] != point[j]) {
                return false;
            }
        }
        return stamp > 0;
    }

    public void moveTo(double[] point) {
        System.arraycopy(point, 0, x, 0, x.length);
        stamp++;
        objectiveState = State.UNKNOWN;
        constraintState = State.UNKNOWN;
        if (residuals != null) {
            residuals.valueState = State.UNKNOWN;
        }
        forgetDerivatives();
    }

    public void forgetDerivatives() {
        rough = false;
        unresolved = false;
        gradientState = State.UNKNOWN;
        jacobianState = State.UNKNOWN;
        if (residuals != null) {
            residuals.jacobianState = State.UNKNOWN;
        }
    }

    public boolean hasValues() {
        return objectiveState != State.UNKNOWN || (constraintState != State.UNKNOWN && constraints.length > 0);
    }

    public boolean hasDerivatives() {
        return gradientState != State.UNKNOWN || jacobianState != State.UNKNOWN;
    }
}
