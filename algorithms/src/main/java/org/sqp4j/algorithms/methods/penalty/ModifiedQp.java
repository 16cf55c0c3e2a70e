package org.sqp4j.algorithms.methods.penalty;

import org.sqp4j.algorithms.shared.onesided.OneSidedIterate;
import org.sqp4j.algorithms.shared.onesided.OneSidedRows;
import org.sqp4j.algorithms.shared.onesided.TiltedRows;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.QpSolution;
import org.sqp4j.spi.QpSolution.Activity;
import org.sqp4j.spi.QpSolver;
import org.sqp4j.spi.QuadraticProgram;

/**
 * The paper's (1.2): minimizes z + d'Hd/2 subject to grad f'd &le; z and g<sub>j</sub> + grad g<sub>j</sub>'d &le; &eta;z, with x + d
 * inside the bounds. A large enough z satisfies every row, so it always has a solution.
 */
final class ModifiedQp {
    private final OneSidedIterate iterate;
    private final int size;
    private final int tiltedCount;
    private final TiltedRows rows;
    private final QuadraticProgram program;
    private final QpSolution solution;
    private final QpSolver.Workspace solver;
    private final double[] dense;

    /** Creates the program; the first {@code tiltedCount} one-sided rows, which may include the bounds, have z in them. */
    ModifiedQp(OneSidedIterate iterate, QpSolver qpSolver, int tiltedCount) {
        this.iterate = iterate;
        size = iterate.variableCount();
        this.tiltedCount = tiltedCount;
        rows = new TiltedRows(iterate, tiltedCount, 0);
        program = new QuadraticProgram(new SymmetricMatrix(Sparsity.lowerTriangle(size + 1)), rows.matrix());
        program.gradient()[size] = 1;
        program.rowUpper()[0] = 0;
        solution = new QpSolution(program);
        solver = qpSolver.create(program, iterate.resources());
        dense = new double[size * size];
    }

    /** Solves it at the current point, warm from the last solve; returns false if the solver fails. */
    boolean solve(SymmetricMatrix hessian, double tilt, double[] direction) {
        hessian.toDense(dense);
        for (int i = 0; i < size; i++) {
            System.arraycopy(dense, i * size, program.hessian().values(), i * (i + 1) / 2, i + 1);
            program.lower()[i] = iterate.problem().variableLower()[i] - iterate.x()[i];
            program.upper()[i] = iterate.problem().variableUpper()[i] - iterate.x()[i];
        }
        rows.setObjective();
        for (int j = 0; j < tiltedCount; j++) {
            rows.setRow(j, tilt);
            program.rowUpper()[j + 1] = -iterate.value(j);
        }
        if (solver.solve(solution) != QpSolver.Verdict.SOLVED || !Vectors.isFinite(solution.x(), size + 1)) {
            solution.clearActivity();
            return false;
        }
        System.arraycopy(solution.x(), 0, direction, 0, size);
        return true;
    }

    /** Returns z. */
    double z() {
        return solution.x()[size];
    }

    /** Returns &nu;, the multiplier of the objective's row. */
    double objectiveMultiplier() {
        return Math.max(0, -solution.multipliers()[0]);
    }

    /** Returns &mu;<sub>j</sub>. */
    double multiplier(int j) {
        OneSidedRows sides = iterate.rows();
        double ofRow = j < tiltedCount ? -solution.multipliers()[j + 1] : 0;
        double ofBound = sides.isBound(j) ? -sides.sign(j) * solution.boundMultipliers()[sides.source(j)] : 0;
        return Math.max(0, ofRow) + Math.max(0, ofBound);
    }

    /** Returns true if the row is in the solver's final working set. */
    boolean isActive(int j) {
        if (j < tiltedCount) {
            return solution.rowActivity()[j + 1] != Activity.INACTIVE;
        }
        OneSidedRows sides = iterate.rows();
        return solution.boundActivity()[sides.source(j)] == (sides.sign(j) > 0 ? Activity.UPPER : Activity.LOWER);
    }
}
