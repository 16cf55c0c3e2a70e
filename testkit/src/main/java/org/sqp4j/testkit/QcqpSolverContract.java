package org.sqp4j.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.spi.QcqpSolver;
import org.sqp4j.spi.QpSolution;
import org.sqp4j.spi.QpSolver;
import org.sqp4j.spi.Resources;

/** The contract of a {@link QcqpSolver}: that of a QP solver, and the same conditions with quadratic rows. */
public abstract class QcqpSolverContract extends QpSolverContract {
    private final QcqpSolver solver;

    /** Tests this solver, with any options written as {@code key=value}. */
    protected QcqpSolverContract(QcqpSolver solver, String... options) {
        super(solver, options);
        this.solver = solver;
    }

    @Override
    final List<Clause> clauses() {
        List<Clause> clauses = new ArrayList<>(super.clauses());
        clauses.add(clause("solves programs with quadratic rows, as their values change", this::checkQuadraticRows));
        clauses.add(clause("finds an empty quadratic row infeasible", this::checkEmptyRow));
        return clauses;
    }

    private void checkQuadraticRows(Resources resources, int size, Random random) {
        PlantedProgram planted = convex(size + 2, 3, random);
        SymmetricMatrix ellipsoid = PlantedProgram.symmetric(Dense.gram(size + 2, size + 2, random));
        SymmetricMatrix cylinder = PlantedProgram.symmetric(Dense.gram(size + 2, 1, random));
        planted.withCurvedRows.setRowHessian(0, ellipsoid);
        planted.withCurvedRows.setRowHessian(2, cylinder);
        QpSolver.Workspace workspace = solver.create(planted.withCurvedRows, resources);
        QpSolution solution = new QpSolution(planted.program);
        requireSolves(planted.plant(hardest()), workspace, solution);
        ellipsoid.setShift(1);
        Arrays.setAll(cylinder.values(), entry -> 2 * cylinder.values()[entry]);
        requireSolves(planted.plant(hardest()), workspace, solution);
    }

    /** The row is x'x/2 at most -1. */
    private void checkEmptyRow(Resources resources, int size, Random random) {
        PlantedProgram planted = convex(size, 1, random);
        Arrays.fill(planted.program.rows().values(), 0);
        planted.withCurvedRows.setRowHessian(0, PlantedProgram.symmetric(Dense.identity(size)));
        planted.program.rowUpper()[0] = -1;
        QpSolver.Verdict verdict =
                solver.create(planted.withCurvedRows, resources).solve(new QpSolution(planted.program));
        requireVerdict(QpSolver.Verdict.INFEASIBLE, verdict, planted.program);
    }
}
