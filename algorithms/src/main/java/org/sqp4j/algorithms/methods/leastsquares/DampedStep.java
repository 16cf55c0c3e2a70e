package org.sqp4j.algorithms.methods.leastsquares;

import java.util.Arrays;
import org.sqp4j.algorithms.parts.hessian.SquaresModel;
import org.sqp4j.linalg.SparseMatrix;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.QpSolution;
import org.sqp4j.spi.QpSolver;
import org.sqp4j.spi.QpSolver.Verdict;
import org.sqp4j.spi.QuadraticProgram;
import org.sqp4j.spi.Resources;

/**
 * The step d that minimizes the model g'd + d'Bd/2 in the ball |Dd| &le; radius, subject to the bounds and the
 * linearized rows. It solves quadratic programs in u = Dd, with B shifted by the damping that brings u to the ball's
 * edge. Rows too far away to be met within the ball are met in part (Vardi, 1985).
 */
final class DampedStep {
    /** The share of the radius that may be spent on the rows. */
    private static final double FOR_ROWS = 0.7;

    /** A damped step is near enough to the edge between these shares of the radius. */
    private static final double SHORTEST = 0.8;

    private static final double LONGEST = 1.1;

    /** Less damping is lost in the rounding of a diagonal of ones. */
    private static final double LEAST_DAMPING = 1e-15;

    private static final int MAX_SOLVES = 25;

    private final Nlp problem;
    private final SquaresModel model;
    private final int size;
    private final QuadraticProgram program;
    private final QpSolver.Workspace workspace;
    private final QpSolution solution;
    private final double[] scaled;
    private final double[] direction;
    private final double[] multipliers;
    private final double[] product;
    private final double[] slopes;
    private double damping;
    private double leastDamping;
    private double length;
    private double rowShare;

    DampedStep(Nlp problem, SquaresModel model, QpSolver solver, Resources resources) {
        this.problem = problem;
        this.model = model;
        size = problem.variableCount();
        program = new QuadraticProgram(
                new SymmetricMatrix(model.matrix().pattern()), new SparseMatrix(problem.jacobianSparsity()));
        workspace = solver.create(program, resources);
        solution = new QpSolution(program);
        scaled = new double[size];
        direction = new double[size];
        product = new double[size];
        slopes = new double[size];
        multipliers = new double[problem.constraintCount()];
    }

    /** Finds the step from an iterate; returns false if the linearized rows are inconsistent or the solver fails. */
    boolean solve(Iterate at, double radius) {
        linearize(at);
        rowShare = 1;
        if (at.violation() > 0 && !relaxRows(radius)) {
            return false;
        }
        loadModel(at);
        if (!findDamping(radius)) {
            return false;
        }
        System.arraycopy(solution.x(), 0, scaled, 0, size);
        System.arraycopy(solution.multipliers(), 0, multipliers, 0, multipliers.length);
        for (int j = 0; j < size; j++) {
            direction[j] = scaled[j] / model.scales()[j];
        }
        return true;
    }

    private void linearize(Iterate at) {
        double[] scales = model.scales();
        for (int j = 0; j < size; j++) {
            program.lower()[j] = (problem.variableLower()[j] - at.x()[j]) * scales[j];
            program.upper()[j] = (problem.variableUpper()[j] - at.x()[j]) * scales[j];
        }
        Sparsity pattern = problem.jacobianSparsity();
        for (int entry = 0; entry < pattern.entryCount(); entry++) {
            program.rows().values()[entry] = at.jacobian().values()[entry] / scales[pattern.column(entry)];
        }
        for (int i = 0; i < multipliers.length; i++) {
            program.rowLower()[i] = problem.constraintLower()[i] - at.constraints()[i];
            program.rowUpper()[i] = problem.constraintUpper()[i] - at.constraints()[i];
        }
    }

    /** Finds the shortest step that meets the rows, and asks for only as much of it as fits. */
    private boolean relaxRows(double radius) {
        Arrays.fill(program.hessian().values(), 0);
        Arrays.fill(program.gradient(), 0);
        if (solveAt(1) != Verdict.SOLVED) {
            return false;
        }
        rowShare = Math.min(1, FOR_ROWS * radius / Vectors.norm(solution.x(), size));
        for (int i = 0; i < multipliers.length; i++) {
            double missing = Math.max(0, program.rowLower()[i]) + Math.min(0, program.rowUpper()[i]);
            program.rowLower()[i] -= (1 - rowShare) * missing;
            program.rowUpper()[i] -= (1 - rowShare) * missing;
        }
        return true;
    }

    private void loadModel(Iterate at) {
        double[] scales = model.scales();
        Sparsity pattern = model.matrix().pattern();
        double weakest = 1;
        for (int j = 0; j < size; j++) {
            program.gradient()[j] = at.gradient()[j] / scales[j];
            for (int entry = pattern.start(j); entry < pattern.end(j); entry++) {
                program.hessian().values()[entry] =
                        model.matrix().values()[entry] / scales[j] / scales[pattern.column(entry)];
            }
            double diagonal = Math.abs(program.hessian().values()[pattern.end(j) - 1]);
            weakest = diagonal > 0 ? Math.min(weakest, diagonal) : weakest;
        }
        leastDamping = LEAST_DAMPING * Math.max(weakest, 1e-30);
    }

    /** The step shortens as the damping grows. Starts from the last damping, and narrows a bracket around the right one. */
    private boolean findDamping(double radius) {
        double tooLittle = -1;
        double tooMuch = Double.POSITIVE_INFINITY;
        for (int count = 0; count < MAX_SOLVES; count++) {
            Verdict verdict = solveAt(damping);
            if (verdict == Verdict.INFEASIBLE) {
                return false;
            }
            length = verdict == Verdict.SOLVED ? Vectors.norm(solution.x(), size) : Double.NaN;
            if (!(length <= LONGEST * radius)) {
                tooLittle = damping;
            } else if (length >= SHORTEST * radius || damping == 0) {
                return true;
            } else {
                tooMuch = damping;
            }
            if (tooMuch < 1.1 * tooLittle + 2 * leastDamping) {
                break;
            }
            damping = nextDamping(radius, tooLittle, tooMuch);
        }
        damping = tooMuch < Double.POSITIVE_INFINITY ? tooMuch : 0;
        boolean solved = damping > 0 && solveAt(damping) == Verdict.SOLVED;
        length = Vectors.norm(solution.x(), size);
        return solved;
    }

    /** Takes the step for an eigenvector, whose length is inversely proportional to its damped curvature. */
    private double nextDamping(double radius, double tooLittle, double tooMuch) {
        double guess = Double.NaN;
        if (length > 0) {
            program.hessian().multiply(solution.x(), product);
            guess = damping + (length / radius - 1) * Vectors.dot(solution.x(), product, size) / (length * length);
        }
        double least = Math.max(tooLittle, leastDamping);
        if (tooMuch == Double.POSITIVE_INFINITY) {
            return guess > 1.5 * least ? guess : Double.isNaN(guess) ? 100 * least : 2 * least;
        }
        if (guess > 1.05 * least && guess < tooMuch / 1.05) {
            return guess;
        }
        return tooLittle < 0 ? 0 : Math.max(Math.sqrt(least * tooMuch), 1e-3 * tooMuch);
    }

    private Verdict solveAt(double shift) {
        program.hessian().setShift(shift);
        Arrays.fill(solution.x(), 0);
        return workspace.solve(solution);
    }

    /** Puts the trial point at the end of the step, or of the corrected step if there is one. */
    void place(Iterate at, Iterate trial) {
        double[] u = solution.x();
        for (int j = 0; j < size; j++) {
            double lower = problem.variableLower()[j];
            double upper = problem.variableUpper()[j];
            double inside = Math.max(lower, Math.min(upper, at.x()[j] + u[j] / model.scales()[j]));
            trial.x()[j] = u[j] <= program.lower()[j] ? lower : u[j] >= program.upper()[j] ? upper : inside;
        }
        System.arraycopy(multipliers, 0, trial.multipliers(), 0, multipliers.length);
    }

    /**
     * The second-order correction: solves again, with the residuals and the rows moved by the errors that their
     * linearizations made at the trial point. For the residuals this is geodesic acceleration (Transtrum and Sethna).
     *
     * @return the objective expected at the end of the corrected step; NaN if the correction is not short beside the step
     */
    double correct(Iterate at, Iterate trial) {
        if (!model.linearChange(trial, slopes)) {
            return Double.NaN;
        }
        model.normal().multiply(direction, product);
        for (int j = 0; j < size; j++) {
            slopes[j] += at.gradient()[j];
            program.gradient()[j] = (slopes[j] - product[j]) / model.scales()[j];
        }
        for (int i = 0; i < multipliers.length; i++) {
            double error =
                    trial.constraints()[i] - at.constraints()[i] - at.jacobian().rowDot(i, direction);
            program.rowLower()[i] -= error;
            program.rowUpper()[i] -= error;
        }
        if (solveAt(damping) != Verdict.SOLVED) {
            return Double.NaN;
        }
        double squares = 0;
        for (int j = 0; j < size; j++) {
            double move = solution.x()[j] - scaled[j];
            squares += move * move;
            direction[j] = move / model.scales()[j];
        }
        model.normal().multiply(direction, product);
        return Math.sqrt(squares) <= 0.5 * length
                ? trial.objective() + Vectors.dot(slopes, direction, size) + 0.5 * Vectors.dot(direction, product, size)
                : Double.NaN;
    }

    /** Returns the fall of the model, without the damping. */
    double predictedDecrease(Iterate at) {
        model.matrix().multiply(direction, product);
        return -Vectors.dot(at.gradient(), direction, size) - 0.5 * Vectors.dot(direction, product, size);
    }

    /** Returns the share of the violation that the linearized rows lose. */
    double rowShare() {
        return rowShare;
    }

    /** Returns |Dd|. */
    double length() {
        return length;
    }

    double[] multipliers() {
        return multipliers;
    }
}
