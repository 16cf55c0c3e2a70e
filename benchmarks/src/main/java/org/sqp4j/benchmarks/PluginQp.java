package org.sqp4j.benchmarks;

import org.sqp4j.Option;
import org.sqp4j.linalg.SparseMatrix;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.DenseBackend;
import org.sqp4j.spi.QpSolution;
import org.sqp4j.spi.QpSolver;
import org.sqp4j.spi.QuadraticProgram;
import org.sqp4j.spi.Resources;
import org.sqp4j.spi.SparseBackend;

/** One of sqp4j's QP solvers on the default backends. A cold solve pays for a new workspace. */
final class PluginQp implements QpContestant, Resources {
    private final DenseBackend dense = Catalog.component(ComponentKind.BACKEND, "ejml");
    private final SparseBackend sparse = Catalog.component(ComponentKind.SPARSE_BACKEND, "supernodal");
    private final QpSolver solver;
    private final RandomQp data;
    private final QuadraticProgram program;
    private QpSolver.Workspace workspace;
    private QpSolution solution;

    PluginQp(String id, RandomQp data) {
        this.data = data;
        solver = Catalog.component(ComponentKind.QP_SOLVER, id);
        int size = data.size;
        SymmetricMatrix hessian = new SymmetricMatrix(Sparsity.lowerTriangle(size));
        for (int row = 0; row < size; row++) {
            System.arraycopy(
                    data.hessian[row], 0, hessian.values(), hessian.pattern().start(row), row + 1);
        }
        SparseMatrix rows = new SparseMatrix(Sparsity.dense(data.rows.length, size));
        for (int row = 0; row < data.rows.length; row++) {
            System.arraycopy(data.rows[row], 0, rows.values(), row * size, size);
        }
        program = new QuadraticProgram(hessian, rows);
        workspace = solver.create(program, this);
        solution = new QpSolution(program);
    }

    @Override
    public double[] solve(int variant, boolean warm) {
        System.arraycopy(data.gradients[variant], 0, program.gradient(), 0, data.size);
        System.arraycopy(data.sides[variant], 0, program.rowUpper(), 0, data.rows.length);
        System.arraycopy(data.sides[variant], 0, program.rowLower(), 0, data.equalityCount);
        if (!warm) {
            workspace = solver.create(program, this);
            solution = new QpSolution(program);
        }
        QpSolver.Verdict verdict = workspace.solve(solution);
        if (verdict != QpSolver.Verdict.SOLVED) {
            throw new IllegalStateException(solver.id() + " ended " + verdict);
        }
        return solution.x();
    }

    @Override
    public <T> T option(Option<T> option) {
        return option.defaultValue();
    }

    @Override
    public DenseBackend denseBackend() {
        return dense;
    }

    @Override
    public SparseBackend sparseBackend() {
        return sparse;
    }

    @Override
    public void checkpoint() {}
}
