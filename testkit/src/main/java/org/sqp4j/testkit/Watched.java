package org.sqp4j.testkit;

import java.util.Optional;
import org.sqp4j.Derivatives;
import org.sqp4j.Problem;
import org.sqp4j.Residuals;
import org.sqp4j.Sense;
import org.sqp4j.linalg.Sparsity;

/** A problem, for one solve, that runs a hook before each evaluation of its objective or its residuals. */
final class Watched implements Problem {
    private final Problem problem;
    private final Runnable hook;

    Watched(Problem problem, Runnable hook) {
        this.problem = problem.forSolve();
        this.hook = hook;
    }

    @Override
    public double objective(double[] x) {
        hook.run();
        return problem.objective(x);
    }

    @Override
    public Optional<Residuals> residuals() {
        return problem.residuals().map(WatchedResiduals::new);
    }

    private final class WatchedResiduals implements Residuals {
        private final Residuals residuals;

        WatchedResiduals(Residuals residuals) {
            this.residuals = residuals;
        }

        @Override
        public int count() {
            return residuals.count();
        }

        @Override
        public boolean isWholeObjective() {
            return residuals.isWholeObjective();
        }

        @Override
        public void values(double[] x, double[] values) {
            hook.run();
            residuals.values(x, values);
        }

        @Override
        public Sparsity jacobianSparsity() {
            return residuals.jacobianSparsity();
        }

        @Override
        public void jacobian(double[] x, double[] values) {
            residuals.jacobian(x, values);
        }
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
    public Sense sense() {
        return problem.sense();
    }

    @Override
    public void variableBounds(double[] lower, double[] upper) {
        problem.variableBounds(lower, upper);
    }

    @Override
    public void constraintBounds(double[] lower, double[] upper) {
        problem.constraintBounds(lower, upper);
    }

    @Override
    public void start(double[] x) {
        problem.start(x);
    }

    @Override
    public void constraints(double[] x, double[] values) {
        problem.constraints(x, values);
    }

    @Override
    public Derivatives derivatives() {
        return problem.derivatives();
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        problem.gradient(x, gradient);
    }

    @Override
    public Sparsity jacobianSparsity() {
        return problem.jacobianSparsity();
    }

    @Override
    public void jacobian(double[] x, double[] values) {
        problem.jacobian(x, values);
    }

    @Override
    public Sparsity hessianSparsity() {
        return problem.hessianSparsity();
    }

    @Override
    public void hessian(double[] x, double objectiveWeight, double[] weights, double[] values) {
        problem.hessian(x, objectiveWeight, weights, values);
    }

    @Override
    public boolean isLinear(int constraint) {
        return problem.isLinear(constraint);
    }

    @Override
    public boolean hasQuadraticObjective() {
        return problem.hasQuadraticObjective();
    }
}
