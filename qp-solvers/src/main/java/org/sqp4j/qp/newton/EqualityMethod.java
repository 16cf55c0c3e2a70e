package org.sqp4j.qp.newton;

import org.sqp4j.qp.Constraints;
import org.sqp4j.spi.QpSolution;
import org.sqp4j.spi.QpSolver;
import org.sqp4j.spi.QpSolver.Verdict;
import org.sqp4j.spi.QuadraticProgram;
import org.sqp4j.spi.QuadraticallyConstrainedProgram;
import org.sqp4j.spi.Resources;

/** One minimization on the {@link Face} of all the equalities. */
final class EqualityMethod implements QpSolver.Workspace {
    private static final int DENSE_LIMIT = 150;

    private final ScaledProgram program;
    private final Face face;

    EqualityMethod(QuadraticProgram given, Resources resources) {
        program = new ScaledProgram(new QuadraticallyConstrainedProgram(given));
        face = new Face(program, NewtonSystem.of(program, resources, DENSE_LIMIT), resources, false);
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
        face.reset();
        // QR shows when rows are dependent, so only then is -I/c needed; a sparse factorization may not show it.
        Face.Outcome outcome = face.minimize(program.count <= DENSE_LIMIT ? 0 : Face.REGULARIZATION);
        if (outcome == Face.Outcome.SOLVED) {
            program.report(face.point, face.signs, solution);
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
