package org.sqp4j;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.sqp4j.linalg.Sparsity;

/**
 * A problem that passes each call on to another. Extend it, and override what differs.
 *
 * <p>{@link #residuals()}, {@link #reformulation()} and {@link #differencedConstraints} are not passed on, because a
 * solver would evaluate them in place of the functions that a subclass overrides. A subclass that leaves the functions alone may pass them on itself.
 */
public abstract class ForwardingProblem implements Problem {
    private final Problem delegate;

    /** Passes calls on to this problem. */
    protected ForwardingProblem(Problem delegate) {
        this.delegate = Objects.requireNonNull(delegate, "delegate");
    }

    /** Returns the problem that calls are passed on to. */
    protected final Problem delegate() {
        return delegate;
    }

    /** Returns a problem like this one around {@code delegate().forSolve()}, which has scratch memory of its own. */
    @Override
    public abstract Problem forSolve();

    @Override
    public int variableCount() {
        return delegate.variableCount();
    }

    @Override
    public int constraintCount() {
        return delegate.constraintCount();
    }

    @Override
    public Sense sense() {
        return delegate.sense();
    }

    @Override
    public void variableBounds(double[] lower, double[] upper) {
        delegate.variableBounds(lower, upper);
    }

    @Override
    public void constraintBounds(double[] lower, double[] upper) {
        delegate.constraintBounds(lower, upper);
    }

    @Override
    public void start(double[] x) {
        delegate.start(x);
    }

    @Override
    public double objective(double[] x) {
        return delegate.objective(x);
    }

    @Override
    public void constraints(double[] x, double[] values) {
        delegate.constraints(x, values);
    }

    @Override
    public Derivatives derivatives() {
        return delegate.derivatives();
    }

    @Override
    public boolean hasGradient() {
        return delegate.hasGradient();
    }

    @Override
    public boolean hasJacobianRow(int constraint) {
        return delegate.hasJacobianRow(constraint);
    }

    @Override
    public boolean sharesEvaluations() {
        return delegate.sharesEvaluations();
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        delegate.gradient(x, gradient);
    }

    @Override
    public Sparsity jacobianSparsity() {
        return delegate.jacobianSparsity();
    }

    @Override
    public void jacobian(double[] x, double[] values) {
        delegate.jacobian(x, values);
    }

    @Override
    public Sparsity hessianSparsity() {
        return delegate.hessianSparsity();
    }

    @Override
    public void hessian(double[] x, double objectiveWeight, double[] weights, double[] values) {
        delegate.hessian(x, objectiveWeight, weights, values);
    }

    @Override
    public boolean isLinear(int constraint) {
        return delegate.isLinear(constraint);
    }

    @Override
    public boolean hasQuadraticObjective() {
        return delegate.hasQuadraticObjective();
    }

    @Override
    public String variableName(int variable) {
        return delegate.variableName(variable);
    }

    @Override
    public String constraintName(int constraint) {
        return delegate.constraintName(constraint);
    }

    @Override
    public double objectiveScale() {
        return delegate.objectiveScale();
    }

    @Override
    public double variableScale(int variable) {
        return delegate.variableScale(variable);
    }

    @Override
    public double constraintScale(int constraint) {
        return delegate.constraintScale(constraint);
    }

    @Override
    public double objectiveNoise(double value) {
        return delegate.objectiveNoise(value);
    }

    @Override
    public double constraintNoise(int constraint, double value) {
        return delegate.constraintNoise(constraint, value);
    }

    @Override
    public double differenceStep(int variable) {
        return delegate.differenceStep(variable);
    }

    @Override
    public Optional<Executor> differenceExecutor() {
        return delegate.differenceExecutor();
    }

    @Override
    public Optional<String> kinkAt(double[] x) {
        return delegate.kinkAt(x);
    }

    @Override
    public Optional<Origin> origin() {
        return delegate.origin();
    }
}
