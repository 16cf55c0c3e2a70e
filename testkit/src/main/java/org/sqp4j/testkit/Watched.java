package org.sqp4j.testkit;

import java.util.Optional;
import org.sqp4j.ForwardingProblem;
import org.sqp4j.Problem;
import org.sqp4j.Residuals;
import org.sqp4j.linalg.Sparsity;

/** A problem, for one solve, that runs a hook before each evaluation of its objective or its residuals. */
final class Watched extends ForwardingProblem {
    private final Problem problem;
    private final Runnable hook;

    Watched(Problem problem, Runnable hook) {
        super(problem.forSolve());
        this.problem = delegate();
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
    public Problem forSolve() {
        return this;
    }
}
