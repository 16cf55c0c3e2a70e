package org.sqp4j.algorithms.sqp;

import java.util.Arrays;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.spi.Nlp;

/** A problem with its objective replaced by zero, so that a Hessian plugin models the rows' curvature alone. */
final class FeasibilityProblem implements Nlp {
    private final Nlp problem;

    FeasibilityProblem(Nlp problem) {
        this.problem = problem;
    }

    @Override
    public double objective(double[] x) {
        return 0;
    }

    @Override
    public boolean gradient(double[] x, double[] gradient) {
        Arrays.fill(gradient, 0);
        return true;
    }

    @Override
    public boolean hessian(double[] x, double objectiveWeight, double[] weights, double[] values) {
        return problem.hessian(x, 0, weights, values);
    }

    @Override
    public boolean constraints(double[] x, double[] values) {
        return problem.constraints(x, values);
    }

    @Override
    public boolean jacobian(double[] x, double[] values) {
        return problem.jacobian(x, values);
    }

    @Override
    public void keepLinearRows(double[] x, double[] direction) {
        problem.keepLinearRows(x, direction);
    }

    @Override
    public boolean isLinear(int row) {
        return problem.isLinear(row);
    }

    @Override
    public int variableCount() {
        return problem.variableCount();
    }

    @Override
    public int constraintCount() {
        return problem.constraintCount();
    }

    @Override
    public double[] variableLower() {
        return problem.variableLower();
    }

    @Override
    public double[] variableUpper() {
        return problem.variableUpper();
    }

    @Override
    public double[] constraintLower() {
        return problem.constraintLower();
    }

    @Override
    public double[] constraintUpper() {
        return problem.constraintUpper();
    }

    @Override
    public Sparsity jacobianSparsity() {
        return problem.jacobianSparsity();
    }

    @Override
    public boolean hasHessian() {
        return problem.hasHessian();
    }

    @Override
    public Sparsity hessianSparsity() {
        return problem.hessianSparsity();
    }
}
