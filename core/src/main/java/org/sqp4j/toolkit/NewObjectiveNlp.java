package org.sqp4j.toolkit;

import org.sqp4j.linalg.Sparsity;
import org.sqp4j.spi.Nlp;

/**
 * A problem with the variables and rows of another, and an objective of its own. It withdraws what is known of the
 * original objective's form, which a method would otherwise rely on: that it is quadratic, or has residuals.
 */
public abstract class NewObjectiveNlp extends ForwardingNlp {
    /** Takes the variables and rows from this problem. */
    protected NewObjectiveNlp(Nlp original) {
        super(original);
    }

    @Override
    public abstract double objective(double[] x);

    @Override
    public abstract boolean gradient(double[] x, double[] gradient);

    @Override
    public abstract boolean hessian(double[] x, double objectiveWeight, double[] weights, double[] values);

    @Override
    public boolean hasQuadraticObjective() {
        return false;
    }

    @Override
    public int residualCount() {
        return 0;
    }

    @Override
    public boolean isSumOfSquares() {
        return false;
    }

    @Override
    public Sparsity residualSparsity() {
        return Sparsity.dense(0, variableCount());
    }

    @Override
    public boolean residuals(double[] x, double[] values) {
        return true;
    }

    @Override
    public boolean residualJacobian(double[] x, double[] values) {
        return true;
    }

    @Override
    public boolean secondDifferences(double[] x, double[] multipliers, double[] diagonal) {
        return false;
    }
}
