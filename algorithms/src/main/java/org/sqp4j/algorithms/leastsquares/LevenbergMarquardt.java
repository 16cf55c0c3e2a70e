package org.sqp4j.algorithms.leastsquares;

import com.google.auto.service.AutoService;
import org.jspecify.annotations.Nullable;
import org.sqp4j.RefusedException;
import org.sqp4j.Status;
import org.sqp4j.algorithms.hessian.GaussNewton;
import org.sqp4j.algorithms.hessian.SquaresModel;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.Configuration;
import org.sqp4j.spi.DenseBackend;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.ProblemShape;
import org.sqp4j.spi.QpSolver;
import org.sqp4j.spi.QpSolver.Capability;
import org.sqp4j.spi.Run;

/** The provider of {@link LevenbergMarquardtIteration}. */
@AutoService(Algorithm.class)
public final class LevenbergMarquardt implements Algorithm {
    /** With more residuals, preparing their second derivatives costs more than the steps that they save. */
    private static final int MANY_RESIDUALS = 10_000;

    /**
     * A step takes several factorizations to Newton's one. With more variables than this, the evaluations that it saves
     * make up for that only if there are many data.
     */
    private static final int FEW_VARIABLES = 40;

    private static final int DATA_PER_VARIABLE = 10;

    private static final int ESCAPE_ITERATIONS = 1000;

    private final @Nullable Method saddleEscape;

    public LevenbergMarquardt() {
        this(null);
    }

    /** Creates the method with another that goes on from a solution at which the Hessian is indefinite. */
    public LevenbergMarquardt(@Nullable Method saddleEscape) {
        this.saddleEscape = saddleEscape;
    }

    /** Returns true if the method is likely to be cheaper than Newton's or a quasi-Newton method. */
    public static boolean paysFor(ProblemShape problem) {
        if (problem.hasQuadraticObjective() || problem.residualCount() == 0) {
            return false;
        }
        if (problem.hasHessian()
                && problem.variableCount() > FEW_VARIABLES
                && problem.residualCount() < DATA_PER_VARIABLE * (long) problem.variableCount()) {
            return false;
        }
        boolean overdetermined = problem.residualCount() > problem.variableCount();
        boolean linear = problem.hasOnlyLinearRows();
        if (problem.variableCount() > SquaresModel.FULL) {
            return problem.isSumOfSquares() && linear;
        }
        return problem.isSumOfSquares() ? linear || overdetermined : linear && overdetermined;
    }

    @Override
    public String id() {
        return "levenberg-marquardt";
    }

    @Override
    public String description() {
        return "Damped Gauss-Newton steps in a trust region, with any constraints; for sums of squares";
    }

    @Override
    public Method configure(Configuration configuration) {
        configuration.component(
                ComponentKind.HESSIAN, "gauss-newton", GaussNewton.class::isInstance, id() + " damps J'J itself");
        boolean mayUseHessian = !configuration.isChosen(ComponentKind.HESSIAN);
        QpSolver dense = qpSolver(configuration, "goldfarb-idnani");
        QpSolver sparse = qpSolver(configuration, "interior-point");
        return run -> solve(run, run.shape().variableCount() <= SquaresModel.FULL ? dense : sparse, mayUseHessian);
    }

    private QpSolver qpSolver(Configuration configuration, String defaultId) {
        return configuration.component(
                ComponentKind.QP_SOLVER,
                defaultId,
                solver -> solver.capabilities().contains(Capability.INEQUALITIES),
                id() + " leaves bounds to its subproblems");
    }

    private Outcome solve(Run run, QpSolver solver, boolean mayUseHessian) {
        ProblemShape problem = run.shape();
        if (problem.residualCount() == 0) {
            throw new RefusedException(id() + " needs an objective with squared residuals, and this one states none;"
                    + " use algorithm=auto, or state them with minimizeSquares");
        }
        if (!solver.capabilities().contains(Capability.SPARSE)) {
            DenseBackend.requireFits(problem.variableCount(), "qp_solver=" + solver.id());
        }
        run.describe(id() + " hessian=gauss-newton qp_solver=" + solver.id());
        boolean hasHessian = mayUseHessian && problem.hasHessian();
        boolean full = problem.variableCount() <= SquaresModel.FULL;
        boolean usesHessian = hasHessian && (!full || problem.residualCount() <= MANY_RESIDUALS);
        LevenbergMarquardtIteration iteration = new LevenbergMarquardtIteration(run, solver, usesHessian);
        Outcome outcome = iteration.solve();
        if (saddleEscape != null
                && outcome.status() == Status.OPTIMAL
                && hasHessian
                && full
                && (usesHessian || !iteration.hasFullRank())
                && iteration.mayBeAtSaddle()) {
            run.attempt(saddleEscape, true, ESCAPE_ITERATIONS);
        }
        return outcome;
    }
}
