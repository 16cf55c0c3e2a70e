package org.sqp4j.algorithms.steps.gaussnewton;

import com.google.auto.service.AutoService;
import org.sqp4j.BuiltIn;
import org.sqp4j.RefusedException;
import org.sqp4j.algorithms.parts.hessian.SquaresModel;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.Configuration;
import org.sqp4j.spi.DenseBackend;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.ProblemShape;
import org.sqp4j.spi.QpSolver;
import org.sqp4j.spi.Run;
import org.sqp4j.spi.StepModel;
import org.sqp4j.toolkit.SubproblemParts;

/** The provider of {@link GaussNewtonSteps}. */
@AutoService(StepModel.class)
public final class GaussNewtonModel implements StepModel {
    /** With more residuals, preparing their second derivatives costs more than the steps that they save. */
    private static final int MANY_RESIDUALS = 10_000;

    @Override
    public String id() {
        return BuiltIn.Steps.GAUSS_NEWTON;
    }

    @Override
    public String description() {
        return "Minimizes the linearized residuals' squares, damped to a radius; for sums of squares";
    }

    @Override
    public Factory configure(Configuration configuration) {
        configuration.component(
                ComponentKind.HESSIAN,
                BuiltIn.Hessians.GAUSS_NEWTON,
                hessian -> hessian.id().equals(BuiltIn.Hessians.GAUSS_NEWTON),
                "step=gauss-newton damps J'J itself");
        if (configuration.isChosen(ComponentKind.REGULARIZATION)) {
            throw new RefusedException("a regularization would be ignored by step=gauss-newton: its damping is one"
                    + " already, whose size the radius decides");
        }
        return new Configured(
                SubproblemParts.withBounds(configuration, "step=gauss-newton leaves bounds to its subproblems"),
                configuration.component(ComponentKind.QP_SOLVER, BuiltIn.QpSolvers.GOLDFARB_IDNANI),
                configuration.component(ComponentKind.QP_SOLVER, BuiltIn.QpSolvers.INTERIOR_POINT),
                !configuration.isChosen(ComponentKind.HESSIAN));
    }

    private record Configured(SubproblemParts restoring, QpSolver dense, QpSolver sparse, boolean mayUseHessian)
            implements Factory {
        @Override
        public String partsFor(ProblemShape problem) {
            if (problem.residualCount() == 0) {
                throw new RefusedException("the Gauss-Newton step needs an objective with squared residuals, and this"
                        + " one states none; use algorithm=auto, or state them with minimizeSquares");
            }
            QpSolver solver = solverFor(problem);
            if (!solver.capabilities().contains(QpSolver.Capability.SPARSE)) {
                DenseBackend.requireFits(problem.variableCount(), "qp_solver=" + solver.id());
            }
            return "hessian=gauss-newton qp_solver=" + solver.id();
        }

        private QpSolver solverFor(ProblemShape problem) {
            return problem.variableCount() <= SquaresModel.FULL ? dense : sparse;
        }

        @Override
        public Steps create(Run run) {
            run.expectResiduals();
            Nlp problem = run.prepare(Run.Preparation.SCALED);
            boolean affordable =
                    problem.variableCount() > SquaresModel.FULL || problem.residualCount() <= MANY_RESIDUALS;
            SquaresModel model = new SquaresModel(problem, mayUseHessian && problem.hasHessian() && affordable);
            return new GaussNewtonSteps(run, problem, model, solverFor(problem), restoring);
        }
    }
}
