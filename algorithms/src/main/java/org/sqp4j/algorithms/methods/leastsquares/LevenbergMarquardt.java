package org.sqp4j.algorithms.methods.leastsquares;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sqp4j.BuiltIn;
import org.sqp4j.Option;
import org.sqp4j.RefusedException;
import org.sqp4j.algorithms.parts.hessian.SquaresModel;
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

    private static final Option<Boolean> SADDLE_ESCAPE = Option.ofBoolean(
            BuiltIn.Keys.SADDLE_ESCAPE,
            false,
            "Has no effect: the test of optimality leads every method away from a saddle point.");

    @Override
    public String id() {
        return "levenberg-marquardt";
    }

    @Override
    public String description() {
        return "Damped Gauss-Newton steps in a trust region, with any constraints; for sums of squares";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(SADDLE_ESCAPE);
    }

    @Override
    public Method configure(Configuration configuration) {
        configuration.component(
                ComponentKind.HESSIAN,
                BuiltIn.Hessians.GAUSS_NEWTON,
                hessian -> hessian.id().equals(BuiltIn.Hessians.GAUSS_NEWTON),
                id() + " damps J'J itself");
        boolean mayUseHessian = !configuration.isChosen(ComponentKind.HESSIAN);
        QpSolver dense = qpSolver(configuration, "goldfarb-idnani");
        QpSolver sparse = qpSolver(configuration, "interior-point");
        configuration.option(SADDLE_ESCAPE);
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
        return new LevenbergMarquardtIteration(run, solver, usesHessian).solve();
    }
}
