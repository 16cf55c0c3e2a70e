package org.sqp4j.toolkit;

import java.util.Arrays;
import java.util.Optional;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.QpSolution;
import org.sqp4j.spi.QpSolver.Capability;
import org.sqp4j.spi.QpSolver.Verdict;
import org.sqp4j.spi.QuadraticProgram;
import org.sqp4j.spi.Run;
import org.sqp4j.spi.Step;

/**
 * The quadratic subproblem of SQP, and the step d that solves it: minimize g'd + d'Bd/2 subject to the linearized rows
 * c + Jd, the bounds on x + d, and optionally a trust region |d_j| &le; radius.
 *
 * <p>Call {@link #begin} once. Then in each iteration call {@link #linearizeAt}, solve, read the step, and update the
 * {@link #hessian()}. Each solve starts from the working set of the last.
 */
public final class Subproblem implements Step {
    final Run run;
    final Nlp problem;
    final SubproblemParts.Chosen parts;
    /** The step is not this subproblem's solution. */
    boolean adopted;

    private final SubproblemHessian hessian;
    private final Linearization qp;
    private final Optional<QpSolution> solved;
    private final Convexification convexification = new Convexification();
    private final int size;
    private final double[] direction;
    private final double[] multipliers;
    private final double[] predicted;
    private final double[] product;
    private int failures;
    private double elasticWeight;
    private double curvature;
    private double length;
    private double predictedDecrease;

    /** Creates the subproblem of a prepared problem. The start's multipliers suggest the first working set. */
    public Subproblem(Run run, Nlp problem, SubproblemParts.Chosen parts, Iterate start) {
        this.run = run;
        this.problem = problem;
        this.parts = parts;
        hessian = new SubproblemHessian(run, problem, parts.hessian);
        qp = new Linearization(run, problem, parts, hessian.estimate, start);
        solved = Optional.of(qp.solution);

        size = problem.variableCount();
        direction = new double[size];
        product = new double[size];
        multipliers = new double[problem.constraintCount()];
        predicted = new double[problem.constraintCount()];
    }

    /** Evaluates the start and sets the first Hessian, from a warm start if there is one; false if undefined. */
    public boolean begin(Iterate start) {
        return start.evaluate() && start.differentiate() && hessian.begin(start);
    }

    /** Returns B. */
    public SubproblemHessian hessian() {
        return hessian;
    }

    /**
     * Builds the subproblem at an evaluated and differentiated iterate, for the Hessian as it stands. The iterate must
     * stay there while the step is in use.
     *
     * @param radius the trust radius, or infinity
     */
    public void linearizeAt(Iterate iterate, double radius) {
        qp.moveTo(iterate, radius);
        convexification.begin(0);
        failures = 0;
    }

    Iterate at() {
        return qp.at();
    }

    /** Returns the trust radius that it was last built with. */
    public double radius() {
        return qp.radius();
    }

    /**
     * Solves it, regularizing the Hessian for as long as the QP solver finds it too far from convex. Only the verdict {@code
     * SOLVED} changes the step.
     */
    public Verdict solve() {
        return solveWith(0);
    }

    /** Returns true if the step is that of a regularized Hessian. */
    public boolean isRegularized() {
        return convexification.strength() > 0;
    }

    /** Returns true if the QP solver takes bounds, which {@link #solveElastic} and {@link Restoration} need. */
    public boolean hasElasticMode() {
        return parts.elasticSolver.capabilities().contains(Capability.INEQUALITIES);
    }

    /**
     * Solves it in elastic mode, where it is never infeasible: the rows may be missed, at a price.
     *
     * @param weight the positive price of a unit of violation
     */
    public Verdict solveElastic(double weight) {
        if (!(weight > 0)) {
            throw new IllegalArgumentException("the elastic weight is " + weight + "; it must be positive");
        }
        if (!hasElasticMode()) {
            throw new IllegalStateException("elastic mode needs bounds, and qp_solver=" + parts.elasticSolver.id()
                    + " takes none; ask hasElasticMode(), or use SubproblemParts.withBounds");
        }
        return solveWith(weight);
    }

    /** Solves it again, in the same mode, with a more convex Hessian: the answer to a step that does not descend. */
    public Verdict solveMoreConvex() {
        return convexification.increase() ? solveWith(elasticWeight) : Verdict.FAILED;
    }

    /** Makes the next solve start from d = 0, so that a local solution cannot be worse than no step. */
    public void forgetActivity() {
        qp.forgetActivity();
    }

    private Verdict solveWith(double weight) {
        elasticWeight = weight;
        Verdict verdict;
        do {
            qp.regularized.set(convexification.strength(), at());
            Arrays.fill(qp.solution.x(), 0);
            verdict = qp.solve(weight);
        } while (verdict != Verdict.SOLVED
                && verdict != Verdict.INFEASIBLE
                && // A solver's breakdown may come from ill-conditioning, but is dear to repeat.
                (verdict != Verdict.FAILED || ++failures <= 2)
                && convexification.increase());
        if (verdict == Verdict.SOLVED) {
            convexification.succeed();
            adopted = false;
            take(qp.solution.x(), qp.solution.multipliers());
        }
        return verdict;
    }

    /** Takes a step that was found by other means. */
    void adopt(Iterate iterate, double[] step, double[] stepMultipliers) {
        linearizeAt(iterate, Double.POSITIVE_INFINITY);
        qp.regularized.set(0, iterate);
        elasticWeight = 0;
        adopted = true;
        take(step, stepMultipliers);
    }

    private void take(double[] step, double[] stepMultipliers) {
        QuadraticProgram program = qp.program;
        System.arraycopy(step, 0, direction, 0, size);
        System.arraycopy(stepMultipliers, 0, multipliers, 0, multipliers.length);
        for (int i = 0; i < predicted.length; i++) {
            predicted[i] = at().constraints()[i] + program.rows().rowDot(i, direction);
        }
        program.hessian().multiply(direction, product);
        curvature = Vectors.dot(direction, product, size);
        length = Vectors.maxNorm(direction, size);
        predictedDecrease = -(Vectors.dot(program.gradient(), direction, size) + 0.5 * curvature);
    }

    /**
     * Solves it again with terms added to g and c, such as estimates of what the model leaves out. The step itself stays
     * as it was.
     *
     * @return the new solution, valid until the next solve; empty if there is none
     */
    public Optional<QpSolution> solveWithTerms(double[] gradientTerms, double[] rowTerms) {
        Vectors.addScaled(1, gradientTerms, qp.program.gradient(), size);
        Optional<QpSolution> result = solveWithRowTerms(rowTerms);
        qp.resetGradient();
        return result;
    }

    Optional<QpSolution> solveWithRowTerms(double[] rowTerms) {
        Vectors.addScaled(-1, rowTerms, qp.program.rowLower(), predicted.length);
        Vectors.addScaled(-1, rowTerms, qp.program.rowUpper(), predicted.length);
        Verdict verdict = qp.solve(elasticWeight);
        qp.resetRows();
        return verdict == Verdict.SOLVED ? solved : Optional.empty();
    }

    /**
     * Returns true if the iterate itself may pass the optimality test with this step's multipliers. Its stationarity
     * error would be Bd.
     */
    public boolean isNearlyStationary() {
        return at().violation() < 1e-4
                && Vectors.maxNorm(product, size) <= 1e-4 * (1 + Vectors.maxNorm(at().gradient(), size));
    }

    /** Gives an iterate the multipliers of this step. */
    public void giveMultipliersTo(Iterate iterate) {
        System.arraycopy(multipliers, 0, iterate.multipliers(), 0, multipliers.length);
    }

    /** Returns the step's largest component. */
    public double length() {
        return length;
    }

    /** Returns g'd. */
    public double slope() {
        return Vectors.dot(at().gradient(), direction, size);
    }

    /** Returns the decrease of the quadratic model, -(g'd + d'Bd/2). */
    public double predictedDecrease() {
        return predictedDecrease;
    }

    /** Returns the violation that the linearized rows still have after the step. */
    public double predictedViolation() {
        return elasticWeight > 0 ? at().violationOf(predicted) : 0;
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
