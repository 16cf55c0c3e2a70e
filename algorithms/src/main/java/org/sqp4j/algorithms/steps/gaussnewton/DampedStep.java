package org.sqp4j.algorithms.steps.gaussnewton;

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

    final double[] direction;
    final double[] multipliers;
    final double[] predicted;
    /** d'Bd, without the damping. */
    double curvature;
    /** |Dd|. */
    double length;

    private final Nlp problem;
    private final SquaresModel model;
    private final int size;
    private final QuadraticProgram program;
    private final QpSolver.Workspace workspace;
    private final QpSolution solution;
    private final double[] scaled;

    private final double[] product;
    private final double[] slopes;
    private final double[] correction;
    private double damping;
    private double leastDamping;

    private double rowShare;
    private boolean confined;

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
        correction = new double[size];
        multipliers = new double[problem.constraintCount()];
        predicted = new double[multipliers.length];
    }

    /** Finds the step from an iterate. */
    Verdict solve(Iterate at, double radius) {
        linearize(at);
        rowShare = 1;
        Verdict verdict = at.violation() > 0 ? relaxRows(radius) : Verdict.SOLVED;
        if (verdict != Verdict.SOLVED) {
            return verdict;
        }
        loadModel(at);
        if (!findDamping(radius)) {
            return Verdict.FAILED;
        }
        System.arraycopy(solution.x(), 0, scaled, 0, size);
        System.arraycopy(solution.multipliers(), 0, multipliers, 0, multipliers.length);
        unscale(direction);
        model.matrix().multiply(direction, product);
        curvature = Vectors.dot(direction, product, size);
        for (int i = 0; i < predicted.length; i++) {
            predicted[i] = at.constraints()[i] + at.jacobian().rowDot(i, direction);
        }
        confined = rowShare < 1 || length >= SHORTEST * radius;
        return Verdict.SOLVED;
    }

    /** A move to a bound is rounded outwards, so that clipping ends it exactly there. */
    private void unscale(double[] result) {
        for (int j = 0; j < size; j++) {
            double u = solution.x()[j];
            result[j] = u / model.scales()[j];
            result[j] += u <= program.lower()[j] || u >= program.upper()[j] ? 4 * Math.ulp(1.0) * result[j] : 0;
        }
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
    private Verdict relaxRows(double radius) {
        Arrays.fill(program.hessian().values(), 0);
        Arrays.fill(program.gradient(), 0);
        Verdict verdict = solveAt(1);
        if (verdict != Verdict.SOLVED) {
            return verdict;
        }
        rowShare = Math.min(1, FOR_ROWS * radius / Vectors.norm(solution.x(), size));
        for (int i = 0; i < multipliers.length; i++) {
            double missing = Math.max(0, program.rowLower()[i]) + Math.min(0, program.rowUpper()[i]);
            program.rowLower()[i] -= (1 - rowShare) * missing;
            program.rowUpper()[i] -= (1 - rowShare) * missing;
        }
        return verdict;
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

    /**
     * The second-order correction: solves again, with the residuals and the rows moved by the errors that their
     * linearizations made at the trial point. For the residuals this is geodesic acceleration (Transtrum and Sethna).
     *
     * @return false, with the result unchanged, unless it is short beside the step and promises this objective
     */
    boolean correct(Iterate at, Iterate trial, double goal, double[] result) {
        if (!model.linearChange(trial, slopes)) {
            return false;
        }
        model.normal().multiply(direction, product);
        for (int j = 0; j < size; j++) {
            slopes[j] += at.gradient()[j];
            program.gradient()[j] = (slopes[j] - product[j]) / model.scales()[j];
        }
        for (int i = 0; i < multipliers.length; i++) {
            double error = trial.constraints()[i] - predicted[i];
            program.rowLower()[i] -= error;
            program.rowUpper()[i] -= error;
        }
        if (solveAt(damping) != Verdict.SOLVED) {
            return false;
        }
        double squares = 0;
        for (int j = 0; j < size; j++) {
            double move = solution.x()[j] - scaled[j];
            squares += move * move;
            correction[j] = move / model.scales()[j];
        }
        model.normal().multiply(correction, product);
        double expected = trial.objective()
                + Vectors.dot(slopes, correction, size)
                + 0.5 * Vectors.dot(correction, product, size);
        boolean promising = Math.sqrt(squares) <= 0.5 * length && expected < goal;
        if (promising) {
            System.arraycopy(correction, 0, result, 0, size);
        }
        return promising;
    }

    /** Returns true if the radius has shortened the step. */
    boolean isConfined() {
        return confined;
    }
}
