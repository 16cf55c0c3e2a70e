package org.sqp4j.toolkit;

import java.util.function.Predicate;
import org.sqp4j.BuiltIn.Hessians;
import org.sqp4j.BuiltIn.QpSolvers;
import org.sqp4j.RefusedException;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.Configuration;
import org.sqp4j.spi.DenseBackend;
import org.sqp4j.spi.HessianUpdate;
import org.sqp4j.spi.ProblemShape;
import org.sqp4j.spi.QpSolver;
import org.sqp4j.spi.QpSolver.Capability;
import org.sqp4j.spi.Run;

/**
 * The Hessian and the QP solver of an SQP method: the user's, or else those that suit each problem. It is taken once, in
 * {@link Algorithm#configure}, and is immutable.
 */
public final class SubproblemParts {
    /** Above this many variables, the O(n^3) of dense factorizations outweighs their warm starts. */
    private static final int LARGE = 400;

    private final HessianUpdate exact;
    private final HessianUpdate dense;
    private final HessianUpdate limited;
    private final QpSolver general;
    private final QpSolver convex;
    private final QpSolver sparse;

    private SubproblemParts(Configuration configuration, Predicate<QpSolver> suitable, String need) {
        exact = configuration.component(ComponentKind.HESSIAN, Hessians.EXACT);
        dense = configuration.component(ComponentKind.HESSIAN, Hessians.DAMPED_BFGS);
        limited = configuration.component(ComponentKind.HESSIAN, Hessians.LBFGS);
        general = configuration.component(ComponentKind.QP_SOLVER, QpSolvers.ACTIVE_SET, suitable, need);
        convex = configuration.component(ComponentKind.QP_SOLVER, QpSolvers.GOLDFARB_IDNANI, suitable, need);
        sparse = configuration.component(ComponentKind.QP_SOLVER, QpSolvers.INTERIOR_POINT, suitable, need);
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
        HessianUpdate hessian = hessianFor(problem);
        QpSolver solver = solverFor(problem, hessian);
        boolean manyRows = problem.variableCount() + problem.constraintCount() > LARGE;
        return new Chosen(hessian, solver, manyRows ? sparse : solver);
    }

    private HessianUpdate hessianFor(ProblemShape problem) {
        HessianUpdate hessian = problem.hasHessian() ? exact : problem.variableCount() > LARGE ? limited : dense;
        if (hessian.needsSecondDerivatives() && !problem.hasHessian()) {
            throw new RefusedException("hessian=" + hessian.id() + " needs second derivatives, and none are on offer;"
                    + " supply them with exact gradients, or use hessian=damped-bfgs or hessian=lbfgs");
        }
        if (!hessian.isSparse() && problem.variableCount() > LARGE) {
            DenseBackend.requireFits(problem.variableCount(), "hessian=" + hessian.id());
        }
        return hessian;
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

        private Chosen(HessianUpdate hessian, QpSolver solver, QpSolver elasticSolver) {
            this.hessian = hessian;
            this.solver = solver;
            this.elasticSolver = elasticSolver;
        }

        /** Returns a method's name followed by these parts, for {@link Run#describe}. */
        public String describe(String method) {
            return method + " hessian=" + hessian.id() + " qp_solver=" + solver.id();
        }
    }
}
