package org.sqp4j.algorithms.sqp;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sqp4j.RefusedException;
import org.sqp4j.linalg.SparseMatrix;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.HessianUpdate;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.QpSolution;
import org.sqp4j.spi.QpSolution.Activity;
import org.sqp4j.spi.QpSolver;
import org.sqp4j.spi.QpSolver.Verdict;
import org.sqp4j.spi.QuadraticProgram;
import org.sqp4j.spi.Run;
import org.sqp4j.spi.Step;

/**
 * The quadratic subproblem of SQP, and the step that solves it: minimize g'd + d'Bd/2 subject to the linearized rows
 * c + Jd, the bounds on x + d, and optionally a trust region |d_j| &le; radius.
 */
public final class Subproblem implements Step {
    private final Nlp problem;
    private final HessianUpdate.Estimate hessian;
    private final ChosenParts parts;
    private final Run run;
    private final QuadraticProgram program;
    private final QpSolution solution;
    private final Optional<QpSolution> solved;
    private final Convexification convexification;
    private final int size;
    private final double[] direction;
    private final double[] multipliers;
    private final double[] predicted;
    private final double[] product;
    private QpSolver.@Nullable Workspace workspace;
    private @Nullable ElasticProgram elastic;
    private Iterate at;
    private double radius = Double.POSITIVE_INFINITY;
    private double elasticWeight;
    private double curvature;
    private double length;
    private double predictedDecrease;

    public Subproblem(Nlp problem, ChosenParts parts, Run run, Iterate start) {
        this.problem = problem;
        hessian = parts.hessian().create(problem, run);
        this.parts = parts;
        this.run = run;
        program = new QuadraticProgram(hessian.matrix(), new SparseMatrix(problem.jacobianSparsity()));
        solution = new QpSolution(program);
        solved = Optional.of(solution);
        convexification = new Convexification(hessian.matrix());
        size = problem.variableCount();
        direction = new double[size];
        product = new double[size];
        multipliers = new double[problem.constraintCount()];
        predicted = new double[problem.constraintCount()];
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

    /** Evaluates the start and sets the first Hessian, from a warm start if there is one; false if undefined. */
    public boolean begin(Iterate start) {
        if (!start.evaluate() || !start.differentiate() || !(run.isWarm() ? hessian.reset(start) : restart(start))) {
            return false;
        }
        if (!parts.isExact()) {
            SymmetricMatrix earlier = run.startHessian();
            if (earlier != null) {
                hessian.adopt(earlier);
            }
            run.keepHessian(hessian.matrix());
        }
        return true;
    }

    /** Starts the multipliers and the Hessian afresh at an iterate; returns false if the Hessian is undefined. */
    public boolean restart(Iterate iterate) {
        if (parts.isExact() && !problem.hasOnlyLinearRows()) {
            MultiplierGuess.write(problem, iterate, product);
        } else {
            Arrays.fill(iterate.multipliers(), 0);
        }
        return hessian.reset(iterate);
    }

    /** Builds the subproblem at an iterate, for the Hessian as it stands. */
    public void linearizeAt(Iterate iterate, double trustRadius) {
        boolean again = iterate == at && trustRadius < radius;
        at = iterate;
        setGradient(iterate);
        double[] jacobian = iterate.jacobian().values();
        System.arraycopy(jacobian, 0, program.rows().values(), 0, jacobian.length);
        setRows(iterate.constraints());
        for (int j = 0; j < size; j++) {
            double below = problem.variableLower()[j] - iterate.x()[j];
            double above = problem.variableUpper()[j] - iterate.x()[j];
            program.lower()[j] = below > -trustRadius ? below : -trustRadius;
            program.upper()[j] = above < trustRadius ? above : trustRadius;
            // The trust region's own sides are a good guess only for a second try at the same point.
            if (!again
                    && Math.abs(solution.boundActivity()[j] == Activity.LOWER ? below : above)
                            > Math.min(radius, trustRadius)) {
                solution.boundActivity()[j] = Activity.INACTIVE;
            }
        }
        radius = trustRadius;
        convexification.begin();
    }

    private void setGradient(Iterate iterate) {
        System.arraycopy(iterate.gradient(), 0, program.gradient(), 0, size);
        hessian.adjustGradient(iterate, program.gradient());
    }

    private void setRows(double[] values) {
        for (int i = 0; i < predicted.length; i++) {
            program.rowLower()[i] = problem.constraintLower()[i] - values[i];
            program.rowUpper()[i] = problem.constraintUpper()[i] - values[i];
        }
    }

    /** Solves it, shifting the Hessian for as long as the QP solver finds it too far from convex. */
    public Verdict solve() {
        return solveWith(0);
    }

    /** Solves it with the rows relaxed, at this price per unit of violation. It is then never infeasible. */
    public Verdict solveElastic(double weight) {
        return solveWith(weight);
    }

    /** Solves it again with a more convex Hessian, after a step that does not descend. */
    public Verdict solveMoreConvex() {
        return convexification.increase(at) ? solveWith(elasticWeight) : Verdict.FAILED;
    }

    /** Makes the next solve start from d = 0, so that a local solution cannot be worse than no step. */
    public void forgetActivity() {
        solution.clearActivity();
        if (elastic != null) {
            elastic.forgetActivity();
        }
    }

    private Verdict solveWith(double weight) {
        elasticWeight = weight;
        Verdict verdict;
        do {
            Arrays.fill(solution.x(), 0);
            verdict = callSolver();
        } while (verdict != Verdict.SOLVED
                && verdict != Verdict.INFEASIBLE
                && convexification.increaseAfter(verdict, at));
        if (verdict == Verdict.SOLVED) {
            takeSolution();
        }
        return verdict;
    }

    private Verdict callSolver() {
        if (elasticWeight > 0) {
            try {
                elastic = elastic != null ? elastic : new ElasticProgram(problem, program, parts.elasticSolver(), run);
            } catch (RefusedException tooLarge) {
                // By now there is a best point to return, which an exception would lose.
                return Verdict.FAILED;
            }
            return elastic.solve(elasticWeight, solution);
        }
        if (workspace == null) {
            workspace = parts.solver().create(program, run);
        }
        return workspace.solve(solution);
    }

    private void takeSolution() {
        System.arraycopy(solution.x(), 0, direction, 0, size);
        System.arraycopy(solution.multipliers(), 0, multipliers, 0, multipliers.length);
        for (int i = 0; i < predicted.length; i++) {
            predicted[i] = at.constraints()[i] + program.rows().rowDot(i, direction);
        }
        program.hessian().multiply(direction, product);
        curvature = Vectors.dot(direction, product, size);
        length = Vectors.maxNorm(direction, size);
        predictedDecrease = -(Vectors.dot(program.gradient(), direction, size) + 0.5 * curvature);
    }

    /**
     * The second-order correction: solves the subproblem again with the rows moved by the error that their
     * linearization made at the trial point x + d. The step itself stays as it was.
     *
     * @param correction receives what must be added to d
     * @return false if there is no correction shorter than d
     */
    public boolean correct(Iterate trial, double[] correction) {
        for (int i = 0; i < predicted.length; i++) {
            double error = trial.constraints()[i] - predicted[i];
            program.rowLower()[i] -= error;
            program.rowUpper()[i] -= error;
        }
        Verdict verdict = callSolver();
        setRows(at.constraints());
        for (int j = 0; j < size; j++) {
            correction[j] = solution.x()[j] - direction[j];
        }
        double own = Vectors.maxNorm(correction, size);
        return verdict == Verdict.SOLVED && own > 0 && own <= length;
    }

    /**
     * Solves the subproblem again with terms added to its gradient and rows. The step itself stays as it was.
     *
     * @return the new solution, valid until the next solve; empty if there is none
     */
    public Optional<QpSolution> solveWithTerms(double[] gradientTerms, double[] rowTerms) {
        Vectors.addScaled(1, gradientTerms, program.gradient(), size);
        Vectors.addScaled(-1, rowTerms, program.rowLower(), predicted.length);
        Vectors.addScaled(-1, rowTerms, program.rowUpper(), predicted.length);
        Verdict verdict = callSolver();
        setGradient(at);
        setRows(at.constraints());
        return verdict == Verdict.SOLVED ? solved : Optional.empty();
    }

    /** Returns how many times a change fits between the step and the bounds or the trust region. */
    public double roomFor(double[] change) {
        double room = Double.POSITIVE_INFINITY;
        for (int j = 0; j < size; j++) {
            double side = change[j] > 0 ? program.upper()[j] : program.lower()[j];
            room = change[j] == 0 ? room : Math.min(room, (side - direction[j]) / change[j]);
        }
        return room;
    }

    /**
     * Returns true if the rows' curvature, and not the objective's, is what is wrong with the trial point. Only then is
     * a correction worth its subproblem and its evaluation.
     */
    public boolean isSpoiledByCurvature(Iterate trial) {
        double promised = predictedDecrease();
        return trial.violation() > predictedViolation()
                && at.objective() - correctedObjective(trial) >= Math.min(0.1 * promised, 2 * promised);
    }

    /** Estimates the objective after {@link #correct}: each row's return to its prediction is worth its multiplier. */
    public double correctedObjective(Iterate trial) {
        double objective = trial.objective();
        for (int i = 0; i < predicted.length; i++) {
            objective += multipliers[i] * (predicted[i] - trial.constraints()[i]);
        }
        return objective;
    }

    /**
     * Returns true if the iterate itself may pass the optimality test with this step's multipliers. Its stationarity
     * error would be Bd.
     */
    public boolean isNearlyStationary() {
        return at.violation() < 1e-4
                && Vectors.maxNorm(product, size) <= 1e-4 * (1 + Vectors.maxNorm(at.gradient(), size));
    }

    /** Gives an iterate the multipliers of this step. */
    public void giveMultipliersTo(Iterate iterate) {
        System.arraycopy(multipliers, 0, iterate.multipliers(), 0, multipliers.length);
    }

    public HessianUpdate.Estimate hessian() {
        return hessian;
    }

    /** Returns the step's largest component. */
    public double length() {
        return length;
    }

    /** Returns g'd. */
    public double slope() {
        return Vectors.dot(at.gradient(), direction, size);
    }

    /** Returns the decrease of the quadratic model. */
    public double predictedDecrease() {
        return predictedDecrease;
    }

    /** Returns the violation that the linearized rows still have after the step. */
    public double predictedViolation() {
        return elasticWeight > 0 ? at.violationOf(predicted) : 0;
    }

    @Override
    public double[] direction() {
        return direction;
    }

    @Override
    public double[] multipliers() {
        return multipliers;
    }

    @Override
    public double[] predictedConstraints() {
        return predicted;
    }

    @Override
    public double curvature() {
        return curvature;
    }
}
