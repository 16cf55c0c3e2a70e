package org.sqp4j;

import java.util.Optional;
import java.util.concurrent.Executor;
import org.sqp4j.linalg.Sparsity;

/** A sum of squares under a {@link Loss}. All but the objective is the plain problem's. */
final class RobustProblem implements Problem {
    final Problem plain;
    final Loss loss;
    private final Residuals roots;

    RobustProblem(Problem plain, Loss loss, boolean inSolve) {
        this.plain = plain;
        this.loss = loss;
        roots = new RobustResiduals(plain.residuals().orElseThrow(), loss, plain.variableCount(), inSolve);
    }

    @Override
    public Problem forSolve() {
        return new RobustProblem(plain.forSolve(), loss, true);
    }

    @Override
    public Optional<Residuals> residuals() {
        return Optional.of(roots);
    }

    @Override
    public double objective(double[] x) {
        return sign() * ResidualSums.objective(roots, x);
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        ResidualSums.gradient(roots, x, sign(), gradient);
    }

    private double sign() {
        return sense() == Sense.MAXIMIZE ? -1 : 1;
    }

    @Override
    public Derivatives derivatives() {
        return plain.derivatives() == Derivatives.NONE ? Derivatives.NONE : Derivatives.FIRST;
    }

    @Override
    public int variableCount() {
        return plain.variableCount();
    }

    @Override
    public int constraintCount() {
        return plain.constraintCount();
    }

    @Override
    public Sense sense() {
        return plain.sense();
    }

    @Override
    public void variableBounds(double[] lower, double[] upper) {
        plain.variableBounds(lower, upper);
    }

    @Override
    public void constraintBounds(double[] lower, double[] upper) {
        plain.constraintBounds(lower, upper);
    }

    @Override
    public void start(double[] x) {
        plain.start(x);
    }

    @Override
    public void constraints(double[] x, double[] values) {
        plain.constraints(x, values);
    }

    @Override
    public boolean hasGradient() {
        return plain.hasGradient();
    }

    @Override
    public boolean hasJacobianRow(int constraint) {
        return plain.hasJacobianRow(constraint);
    }

    @Override
    public void differencedConstraints(double[] x, double[] values) {
        plain.differencedConstraints(x, values);
    }

    @Override
    public boolean sharesEvaluations() {
        return plain.sharesEvaluations();
    }

    @Override
    public Sparsity jacobianSparsity() {
        return plain.jacobianSparsity();
    }

    @Override
    public void jacobian(double[] x, double[] values) {
        plain.jacobian(x, values);
    }

    @Override
    public boolean isLinear(int constraint) {
        return plain.isLinear(constraint);
    }

    @Override
    public String variableName(int variable) {
        return plain.variableName(variable);
    }

    @Override
    public String constraintName(int constraint) {
        return plain.constraintName(constraint);
    }

    @Override
    public double objectiveScale() {
        return plain.objectiveScale();
    }

    @Override
    public double variableScale(int variable) {
        return plain.variableScale(variable);
    }

    @Override
    public double constraintScale(int constraint) {
        return plain.constraintScale(constraint);
    }

    @Override
    public double constraintNoise(int constraint, double value) {
        return plain.constraintNoise(constraint, value);
    }

    @Override
    public double differenceStep(int variable) {
        return plain.differenceStep(variable);
    }

    @Override
    public Optional<Executor> differenceExecutor() {
        return plain.differenceExecutor();
    }
}
