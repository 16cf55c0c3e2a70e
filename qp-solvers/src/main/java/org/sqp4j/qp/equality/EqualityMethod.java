package org.sqp4j.qp.equality;

import org.sqp4j.qp.Constraints;
import org.sqp4j.qp.kkt.EqualitySubproblem;
import org.sqp4j.qp.kkt.SaddlePointSystem;
import org.sqp4j.qp.kkt.ScaledProgram;
import org.sqp4j.spi.QpSolution;
import org.sqp4j.spi.QpSolver;
import org.sqp4j.spi.QpSolver.Verdict;
import org.sqp4j.spi.QuadraticProgram;
import org.sqp4j.spi.QuadraticallyConstrainedProgram;
import org.sqp4j.spi.Resources;

/** Solves one {@link EqualitySubproblem}, which holds all the equalities. */
final class EqualityMethod implements QpSolver.Workspace {
    private static final int DENSE_LIMIT = 150;

    private final ScaledProgram program;
    private final EqualitySubproblem subproblem;

    EqualityMethod(QuadraticProgram given, Resources resources) {
        program = new ScaledProgram(new QuadraticallyConstrainedProgram(given));
        subproblem = new EqualitySubproblem(
                program, SaddlePointSystem.of(program, resources, DENSE_LIMIT), resources, false);
    }

    @Override
    public Verdict solve(QpSolution solution) {
        if (program.constraints().hasCrossedSides()) {
            return Verdict.INFEASIBLE;
        }
        requireEqualities();
        program.load();
        if (!program.isFinite()) {
            return Verdict.FAILED;
        }
        subproblem.reset();
        // QR shows when rows are dependent, so only then is -I/c needed; a sparse factorization may not show it.
        EqualitySubproblem.Outcome outcome =
                subproblem.minimize(program.count <= DENSE_LIMIT ? 0 : EqualitySubproblem.REGULARIZATION);
        if (outcome == EqualitySubproblem.Outcome.SOLVED) {
            program.report(subproblem.point, subproblem.signs, solution);
        }
        return switch (outcome) {
            case SOLVED -> Verdict.SOLVED;
            case INCONSISTENT -> Verdict.INFEASIBLE;
            case SLOW -> Verdict.FAILED;
            case NOT_CONVEX, NOT_STATIONARY -> Verdict.NOT_CONVEX;
        };
    }

    private void requireEqualities() {
        Constraints constraints = program.constraints();
        for (int k = 0; k < program.count; k++) {
            if (!constraints.isEquality(k)
                    && (Double.isFinite(constraints.lower(k)) || Double.isFinite(constraints.upper(k)))) {
                throw new IllegalArgumentException("qp_solver=equality takes no inequalities, but "
                        + (k < program.size ? "variable " + k : "row " + (k - program.size)) + " lies between "
                        + constraints.lower(k) + " and " + constraints.upper(k));
            }
        }
    }
}
