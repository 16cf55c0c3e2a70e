package org.sqp4j.algorithms.sqp;

import java.util.function.Predicate;
import org.sqp4j.Option;
import org.sqp4j.RefusedException;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.Configuration;
import org.sqp4j.spi.DenseBackend;
import org.sqp4j.spi.HessianUpdate;
import org.sqp4j.spi.ProblemShape;
import org.sqp4j.spi.QpSolver;
import org.sqp4j.spi.QpSolver.Capability;

/** The Hessian and the QP solver of an SQP method: the user's, or else those that suit each problem. */
public final class SubproblemParts {
    public static final Option<Boolean> CORRECTION = Option.ofBoolean(
            "second_order_correction",
            true,
            "Whether a step that the constraints' curvature spoils is corrected. It keeps full steps near a solution.");

    /** Above this many variables, the O(n^3) of dense factorizations outweighs their warm starts. */
    private static final int LARGE = 400;

    private final HessianUpdate exact;
    private final HessianUpdate dense;
    private final HessianUpdate limited;
    private final QpSolver general;
    private final QpSolver convex;
    private final QpSolver sparse;

    /** Takes the parts, accepting only QP solvers that meet the stated need. */
    public SubproblemParts(Configuration configuration, Predicate<QpSolver> suitable, String need) {
        exact = configuration.component(ComponentKind.HESSIAN, "exact");
        dense = configuration.component(ComponentKind.HESSIAN, "damped-bfgs");
        limited = configuration.component(ComponentKind.HESSIAN, "lbfgs");
        general = configuration.component(ComponentKind.QP_SOLVER, "active-set", suitable, need);
        convex = configuration.component(ComponentKind.QP_SOLVER, "goldfarb-idnani", suitable, need);
        sparse = configuration.component(ComponentKind.QP_SOLVER, "interior-point", suitable, need);
    }

    /** Chooses the parts for a problem, or refuses it, without evaluating it. */
    public ChosenParts choose(ProblemShape problem) {
        HessianUpdate hessian = hessianFor(problem);
        QpSolver solver = solverFor(problem, hessian);
        boolean manyRows = problem.variableCount() + problem.constraintCount() > LARGE;
        return new ChosenParts(hessian, solver, manyRows ? sparse : solver);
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
}
