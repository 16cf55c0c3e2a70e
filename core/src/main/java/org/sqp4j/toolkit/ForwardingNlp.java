package org.sqp4j.toolkit;

import org.sqp4j.linalg.Sparsity;
import org.sqp4j.spi.Nlp;

/**
 * A problem that is another in all but the methods that a subclass overrides. To change the objective, extend {@link
 * NewObjectiveNlp}.
 *
 * <p>What follows from other methods, such as {@link #hasBounds()}, is not forwarded, so that it agrees with the
 * overridden ones.
 */
public abstract class ForwardingNlp implements Nlp {
    private final Nlp original;

    /** Forwards to this problem. */
    protected ForwardingNlp(Nlp original) {
        this.original = original;
    }

    /** Returns the problem that is forwarded to. */
    protected final Nlp original() {
        return original;
    }

    @Override
    public int variableCount() {
        return original.variableCount();
    }

    @Override
    public int constraintCount() {
        return original.constraintCount();
    }

    @Override
    public double[] variableLower() {
        return original.variableLower();
    }

    @Override
    public double[] variableUpper() {
        return original.variableUpper();
    }

    @Override
    public double[] constraintLower() {
        return original.constraintLower();
    }

    @Override
    public double[] constraintUpper() {
        return original.constraintUpper();
    }

    @Override
    public Sparsity jacobianSparsity() {
        return original.jacobianSparsity();
    }

    @Override
    public boolean hasHessian() {
        return original.hasHessian();
    }

    @Override
    public Sparsity hessianSparsity() {
        return original.hessianSparsity();
    }

    @Override
    public boolean isLinear(int row) {
        return original.isLinear(row);
    }

    @Override
    public boolean hasQuadraticObjective() {
        return original.hasQuadraticObjective();
    }

    @Override
    public int residualCount() {
        return original.residualCount();
    }

    @Override
    public boolean isSumOfSquares() {
        return original.isSumOfSquares();
    }

    @Override
    public Sparsity residualSparsity() {
        return original.residualSparsity();
    }

    @Override
    public double objective(double[] x) {
        return original.objective(x);
    }

    @Override
    public boolean constraints(double[] x, double[] values) {
        return original.constraints(x, values);
    }

    @Override
    public boolean gradient(double[] x, double[] gradient) {
        return original.gradient(x, gradient);
    }

    @Override
    public boolean jacobian(double[] x, double[] values) {
        return original.jacobian(x, values);
    }

    @Override
    public boolean hessian(double[] x, double objectiveWeight, double[] weights, double[] values) {
        return original.hessian(x, objectiveWeight, weights, values);
    }

    @Override
    public boolean secondDifferences(double[] x, double[] multipliers, double[] diagonal) {
        return original.secondDifferences(x, multipliers, diagonal);
    }

    @Override
    public void keepLinearRows(double[] x, double[] direction) {
        original.keepLinearRows(x, direction);
    }

    @Override
    public boolean residuals(double[] x, double[] values) {
        return original.residuals(x, values);
    }

    @Override
    public boolean residualJacobian(double[] x, double[] values) {
        return original.residualJacobian(x, values);
    }

    @Override
    public double objectiveNoise() {
        return original.objectiveNoise();
    }

    @Override
    public double constraintNoise(int row) {
        return original.constraintNoise(row);
    }
}
