package org.sqp4j.toolkit;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sqp4j.BuiltIn.QpSolvers;
import org.sqp4j.BuiltIn.Regularizations;
import org.sqp4j.RefusedException;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.Configuration;
import org.sqp4j.spi.DenseBackend;
import org.sqp4j.spi.HessianUpdate;
import org.sqp4j.spi.ProblemShape;
import org.sqp4j.spi.QpSolver;
import org.sqp4j.spi.QpSolver.Capability;
import org.sqp4j.spi.Regularization;
import org.sqp4j.spi.Run;

/**
 * The Hessian, QP solver and regularization of an SQP method: the user's, or else those that suit each problem. It is taken once, in
 * {@link Algorithm#configure}, and is immutable.
 */
public final class SubproblemParts {
    private static final int LARGE = HessianChoice.LARGE;

    private final HessianChoice hessians;
    private final QpSolver general;
    private final QpSolver convex;
    private final QpSolver sparse;
    /** Null for a shift, which needs no plugin. */
    private final @Nullable Regularization regularization;

    private SubproblemParts(Configuration configuration, Predicate<QpSolver> suitable, String need) {
        hessians = HessianChoice.from(configuration);
        general = configuration.component(ComponentKind.QP_SOLVER, QpSolvers.ACTIVE_SET, suitable, need);
        convex = configuration.component(ComponentKind.QP_SOLVER, QpSolvers.GOLDFARB_IDNANI, suitable, need);
        sparse = configuration.component(ComponentKind.QP_SOLVER, QpSolvers.INTERIOR_POINT, suitable, need);
        regularization = configuration.isChosen(ComponentKind.REGULARIZATION)
                ? configuration.component(ComponentKind.REGULARIZATION, Regularizations.SHIFT)
                : null;
    }

    /** Takes the parts for a method that can do with any QP solver. */
    public static SubproblemParts from(Configuration configuration) {
        return new SubproblemParts(configuration, solver -> true, "any QP solver will do");
    }

    /**
     * Takes the parts for a method that needs a QP solver with bounds, as a trust region and elastic mode do.
     *
     * @param need why, in a clause such as "filter-sqp states its trust region as bounds"
     * @throws RefusedException with that clause, if the user's QP solver takes only equalities
     */
    public static SubproblemParts withBounds(Configuration configuration, String need) {
        return new SubproblemParts(
                configuration, solver -> solver.capabilities().contains(Capability.INEQUALITIES), need);
    }

    /**
     * Chooses the parts for a problem without evaluating it, so call it before {@link Run#prepare}.
     *
     * @throws RefusedException if the user's parts cannot take the problem
     */
    public Chosen choose(ProblemShape problem) {
        HessianUpdate hessian = hessians.choose(problem);
        QpSolver solver = solverFor(problem, hessian);
        boolean manyRows = problem.variableCount() + problem.constraintCount() > LARGE;
        return new Chosen(hessian, solver, manyRows ? sparse : solver, regularization);
    }

    private QpSolver solverFor(ProblemShape problem, HessianUpdate hessian) {
        boolean large = problem.variableCount() > LARGE && hessian.isSparse();
        QpSolver solver = large ? sparse : hessian.isPositiveDefinite() ? convex : general;
        if (!solver.capabilities().contains(Capability.INEQUALITIES) && hasInequalities(problem)) {
            throw new RefusedException("qp_solver=" + solver.id() + " takes only equalities, and this problem has"
                    + " inequalities or bounds; use qp_solver=active-set, goldfarb-idnani or interior-point");
        }
        if (problem.variableCount() > LARGE && !solver.capabilities().contains(Capability.SPARSE)) {
            DenseBackend.requireFits(problem.variableCount(), "qp_solver=" + solver.id());
        }
        return solver;
    }

    private static boolean hasInequalities(ProblemShape problem) {
        for (int i = 0; i < problem.constraintCount(); i++) {
            double lower = problem.constraintLower()[i];
            double upper = problem.constraintUpper()[i];
            if (lower < upper && (Double.isFinite(lower) || Double.isFinite(upper))) {
                return true;
            }
        }
        return problem.hasBounds();
    }

    /** The parts for one problem. */
    public static final class Chosen {
        final HessianUpdate hessian;
        final QpSolver solver;

        /** Many rows make the elastic subproblem much larger than the plain one. */
        final QpSolver elasticSolver;

        final @Nullable Regularization regularization;

        private Chosen(
                HessianUpdate hessian,
                QpSolver solver,
                QpSolver elasticSolver,
                @Nullable Regularization regularization) {
            this.regularization = regularization;
            this.hessian = hessian;
            this.solver = solver;
            this.elasticSolver = elasticSolver;
        }

        /** Returns a method's name followed by these parts, for {@link Run#describe}. */
        public String describe(String method) {
            return method + " " + this;
        }

        /** Returns these parts as settings. */
        @Override
        public String toString() {
            return "hessian=" + hessian.id() + " qp_solver=" + solver.id()
                    + (regularization == null ? "" : " regularization=" + regularization.id());
        }
    }
}
