package org.sqp4j.toolkit;

import org.jspecify.annotations.Nullable;
import org.sqp4j.RefusedException;
import org.sqp4j.linalg.SparseMatrix;
import org.sqp4j.spi.HessianUpdate;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.QpSolution;
import org.sqp4j.spi.QpSolution.Activity;
import org.sqp4j.spi.QpSolver;
import org.sqp4j.spi.QpSolver.Verdict;
import org.sqp4j.spi.QuadraticProgram;
import org.sqp4j.spi.Run;

/** The quadratic program behind a {@link Subproblem}: its data at an iterate, its working set, and its solvers. */
final class Linearization {
    final QuadraticProgram program;
    final QpSolution solution;
    final RegularizedHessian regularized;
    private final Run run;
    private final Nlp problem;
    private final SubproblemParts.Chosen parts;
    private final HessianUpdate.Estimate hessian;
    private final int size;
    private QpSolver.@Nullable Workspace workspace;
    private @Nullable ElasticProgram elastic;
    private Iterate at;
    private double radius = Double.POSITIVE_INFINITY;

    Linearization(Run run, Nlp problem, SubproblemParts.Chosen parts, HessianUpdate.Estimate hessian, Iterate start) {
        regularized = new RegularizedHessian(
                hessian.matrix(),
                parts.regularization == null ? null : parts.regularization.create(problem.variableCount(), run));
        this.run = run;
        this.problem = problem;
        this.parts = parts;
        this.hessian = hessian;
        program = new QuadraticProgram(regularized.matrix, new SparseMatrix(problem.jacobianSparsity()));
        solution = new QpSolution(program);
        size = problem.variableCount();
        at = start;
        guessActivity(start.multipliers(), solution.rowActivity());
        guessActivity(start.boundMultipliers(), solution.boundActivity());
    }

    private static void guessActivity(double[] multipliers, Activity[] activity) {
        for (int k = 0; k < activity.length; k++) {
            if (multipliers[k] != 0) {
                activity[k] = multipliers[k] > 0 ? Activity.LOWER : Activity.UPPER;
            }
        }
    }

    Iterate at() {
        return at;
    }

    double radius() {
        return radius;
    }

    void moveTo(Iterate iterate, double trustRadius) {
        boolean again = iterate == at && trustRadius < radius;
        at = iterate;
        write(problem, iterate, program, trustRadius);
        hessian.adjustGradient(at, program.gradient());
        for (int j = 0; j < size; j++) {
            double below = problem.variableLower()[j] - iterate.x()[j];
            double above = problem.variableUpper()[j] - iterate.x()[j];
            // The trust region's own sides are a good guess only for a second try at the same point.
            if (!again
                    && Math.abs(solution.boundActivity()[j] == Activity.LOWER ? below : above)
                            > Math.min(radius, trustRadius)) {
                solution.boundActivity()[j] = Activity.INACTIVE;
            }
        }
        radius = trustRadius;
    }

    static void write(Nlp problem, Iterate at, QuadraticProgram program, double radius) {
        System.arraycopy(at.gradient(), 0, program.gradient(), 0, at.x().length);
        double[] jacobian = at.jacobian().values();
        System.arraycopy(jacobian, 0, program.rows().values(), 0, jacobian.length);
        writeSides(problem, at, program);
        for (int j = 0; j < at.x().length; j++) {
            program.lower()[j] = Math.max(problem.variableLower()[j] - at.x()[j], -radius);
            program.upper()[j] = Math.min(problem.variableUpper()[j] - at.x()[j], radius);
        }
    }

    void resetGradient() {
        System.arraycopy(at.gradient(), 0, program.gradient(), 0, size);
        hessian.adjustGradient(at, program.gradient());
    }

    void resetRows() {
        writeSides(problem, at, program);
    }

    private static void writeSides(Nlp problem, Iterate at, QuadraticProgram program) {
        double[] values = at.constraints();
        for (int i = 0; i < values.length; i++) {
            program.rowLower()[i] = problem.constraintLower()[i] - values[i];
            program.rowUpper()[i] = problem.constraintUpper()[i] - values[i];
        }
    }

    void forgetActivity() {
        solution.clearActivity();
        if (elastic != null) {
            elastic.forgetActivity();
        }
    }

    /** Calls the QP solver once; in elastic mode if the weight is positive. */
    Verdict solve(double elasticWeight) {
        if (elasticWeight > 0) {
            try {
                elastic = elastic != null ? elastic : new ElasticProgram(problem, program, parts.elasticSolver, run);
            } catch (RefusedException tooLarge) {
                // By now there is a best point to return, which an exception would lose.
                return Verdict.FAILED;
            }
            return elastic.solve(elasticWeight, solution);
        }
        if (workspace == null) {
            workspace = parts.solver.create(program, run);
        }
        return workspace.solve(solution);
    }
}
