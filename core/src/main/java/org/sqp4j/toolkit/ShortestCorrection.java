package org.sqp4j.toolkit;

import java.util.Arrays;
import org.sqp4j.linalg.SparseMatrix;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.QpSolution;
import org.sqp4j.spi.QpSolver;
import org.sqp4j.spi.QpSolver.Verdict;
import org.sqp4j.spi.QuadraticProgram;

/**
 * The correction of Pattipati's lecture: minimize p'p subject to c(x + d) + Jp within the rows' sides and x + d + p within
 * the bounds.
 */
final class ShortestCorrection {
    private final Subproblem step;
    private final QuadraticProgram program;
    private final QpSolver.Workspace workspace;
    private final QpSolution solution;

    ShortestCorrection(Subproblem step) {
        this.step = step;
        Nlp problem = step.problem;
        program = new QuadraticProgram(
                new SymmetricMatrix(Sparsity.diagonal(problem.variableCount())),
                new SparseMatrix(problem.jacobianSparsity()));
        Arrays.fill(program.hessian().values(), 1);
        workspace = step.parts.solver.create(program, step.run);
        solution = new QpSolution(program);
    }

    /** Writes p for the evaluated trial point x + d; returns false if there is none. */
    boolean solve(Iterate trial, double[] correction) {
        Nlp problem = step.problem;
        double[] jacobian = step.at().jacobian().values();
        System.arraycopy(jacobian, 0, program.rows().values(), 0, jacobian.length);
        for (int i = 0; i < problem.constraintCount(); i++) {
            program.rowLower()[i] = problem.constraintLower()[i] - trial.constraints()[i];
            program.rowUpper()[i] = problem.constraintUpper()[i] - trial.constraints()[i];
        }
        for (int j = 0; j < correction.length; j++) {
            program.lower()[j] = problem.variableLower()[j] - trial.x()[j];
            program.upper()[j] = problem.variableUpper()[j] - trial.x()[j];
        }
        Arrays.fill(solution.x(), 0);
        boolean solved = workspace.solve(solution) == Verdict.SOLVED;
        System.arraycopy(solution.x(), 0, correction, 0, correction.length);
        return solved;
    }
}
