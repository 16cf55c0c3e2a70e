package org.sqp4j.benchmarks;

import org.sqp4j.Derivatives;
import org.sqp4j.Problem;
import org.sqp4j.linalg.Sparsity;

/** A problem whose rows' sides have moved up and down in turn, by a thousandth of the larger of 1 and their size. */
record MovedProblem(Problem original) implements Problem {
    @Override
    public void constraintBounds(double[] lower, double[] upper) {
        original.constraintBounds(lower, upper);
        for (int row = 0; row < lower.length; row++) {
            double side = Double.isFinite(lower[row]) ? lower[row] : Double.isFinite(upper[row]) ? upper[row] : 0;
            double shift = (row % 2 == 0 ? 1e-3 : -1e-3) * Math.max(1, Math.abs(side));
            lower[row] += shift;
            upper[row] += shift;
        }
    }

    @Override
    public Problem forSolve() {
        return new MovedProblem(original.forSolve());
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
    public void variableBounds(double[] lower, double[] upper) {
        original.variableBounds(lower, upper);
    }

    @Override
    public void start(double[] x) {
        original.start(x);
    }

    @Override
    public double objective(double[] x) {
        return original.objective(x);
    }

    @Override
    public void constraints(double[] x, double[] values) {
        original.constraints(x, values);
    }

    @Override
    public Derivatives derivatives() {
        return original.derivatives();
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        original.gradient(x, gradient);
    }

    @Override
    public Sparsity jacobianSparsity() {
        return original.jacobianSparsity();
    }

    @Override
    public void jacobian(double[] x, double[] values) {
        original.jacobian(x, values);
    }

    @Override
    public Sparsity hessianSparsity() {
        return original.hessianSparsity();
    }

    @Override
    public void hessian(double[] x, double objectiveWeight, double[] weights, double[] values) {
        original.hessian(x, objectiveWeight, weights, values);
    }

    @Override
    public boolean isLinear(int constraint) {
        return original.isLinear(constraint);
    }

    @Override
    public boolean hasQuadraticObjective() {
        return original.hasQuadraticObjective();
    }
}
