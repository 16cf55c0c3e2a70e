package org.sqp4j.algorithms.shared.onesided;

import java.util.Arrays;
import org.sqp4j.linalg.SparseMatrix;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.QpSolution;
import org.sqp4j.spi.QpSolver;
import org.sqp4j.spi.QuadraticProgram;

/** An equality QP handed to a QP solver plugin. Bounds are rows here, since every solver takes equality rows. */
public final class DelegatedEqualityQp implements EqualityQp {
    private final OneSidedIterate iterate;
    private final WorkingSet workingSet;
    private final QuadraticProgram program;
    private final QpSolution solution;
    private final QpSolver.Workspace solver;

    public DelegatedEqualityQp(
            QpSolver qpSolver, OneSidedIterate iterate, DefiniteHessian hessian, WorkingSet workingSet) {
        this.iterate = iterate;
        this.workingSet = workingSet;
        int[][] columns = new int[iterate.rowCount()][];
        Arrays.setAll(columns, iterate.rows()::columns);
        SparseMatrix rows = new SparseMatrix(Sparsity.ofRows(iterate.variableCount(), columns));
        program = new QuadraticProgram(hessian.matrix(), rows);
        solution = new QpSolution(program);
        solver = qpSolver.create(program, iterate.resources());
    }

    @Override
    public boolean solve(double[] gradient, double[] changes, double[] step, double[] multipliers) {
        System.arraycopy(gradient, 0, program.gradient(), 0, step.length);
        Arrays.fill(program.rowLower(), Double.NEGATIVE_INFINITY);
        Arrays.fill(program.rowUpper(), Double.POSITIVE_INFINITY);
        SparseMatrix rows = program.rows();
        double[] jacobian = iterate.current().jacobian().values();
        for (int k = 0; k < workingSet.size(); k++) {
            int j = workingSet.member(k);
            iterate.rows()
                    .writeGradient(j, jacobian, 1, rows.values(), rows.pattern().start(j));
            program.rowLower()[j] = changes[j];
            program.rowUpper()[j] = changes[j];
        }
        solution.clearActivity();
        if (solver.solve(solution) != QpSolver.Verdict.SOLVED) {
            return false;
        }
        System.arraycopy(solution.x(), 0, step, 0, step.length);
        for (int j = 0; j < multipliers.length; j++) {
            multipliers[j] = -solution.multipliers()[j];
        }
        return Vectors.isFinite(step, step.length);
    }
}
