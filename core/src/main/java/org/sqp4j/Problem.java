package org.sqp4j;

import java.util.Optional;
import java.util.concurrent.Executor;
import org.sqp4j.linalg.Sparsity;

/**
 * A smooth nonlinear program: minimize or maximize f(x) subject to cL &le; c(x) &le; cU and xL &le; x &le; xU.
 *
 * <p>Most users get one from a builder or from the modelling API; implement it directly for full control. Equal sides
 * make an equality, and a side that is infinite, or of size 1e19 or more, is absent.
 *
 * <p>The solver calls the functions in any order, only at points within the variable bounds, and from one thread per
 * solve unless there is a {@link #differenceExecutor()}. A function may overwrite {@code x}. Output arrays arrive filled with zeros. Where a function is undefined it
 * gives NaN or an infinity, or throws {@link UndefinedException}.
 */
public interface Problem {
    /** Begins a problem in this many variables, stated with plain functions. */
    static ProblemBuilder builder(int variableCount) {
        return new ProblemBuilder(variableCount);
    }

    /** Returns the number of variables. */
    int variableCount();

    /** Returns the number of constraints, not counting variable bounds. */
    default int constraintCount() {
        return 0;
    }

    /** Returns whether the objective is minimized, as by default, or maximized. */
    default Sense sense() {
        return Sense.MINIMIZE;
    }

    /** Writes the variable bounds into arrays that arrive filled with infinities. */
    default void variableBounds(double[] lower, double[] upper) {}

    /** Writes the constraints' sides into arrays that arrive filled with infinities. */
    default void constraintBounds(double[] lower, double[] upper) {}

    /** Writes the starting point, zero by default. The solver moves it into the bounds. */
    default void start(double[] x) {}

    /** Returns f(x). */
    double objective(double[] x);

    /** Writes c(x). */
    default void constraints(double[] x, double[] values) {
        if (values.length > 0) {
            throw missing("constraints");
        }
    }

    /** Returns which of the derivative methods are implemented; none by default. */
    default Derivatives derivatives() {
        return Derivatives.NONE;
    }

    /**
     * Returns true if {@link #gradient} is implemented. A problem that declares {@link Derivatives#NONE} overrides this
     * to have only its constraints differenced.
     */
    default boolean hasGradient() {
        return derivatives() != Derivatives.NONE;
    }

    /**
     * Returns true if {@link #jacobian} writes this constraint's row. A problem that declares {@link Derivatives#NONE}
     * overrides this for the rows that need no differences, and leaves the entries of the others at zero.
     */
    default boolean hasJacobianRow(int constraint) {
        return derivatives() != Derivatives.NONE;
    }

    /** Writes c(x) for a finite difference, which reads none of the rows that {@link #hasJacobianRow} names. */
    default void differencedConstraints(double[] x, double[] values) {
        constraints(x, values);
    }

    /**
     * Returns true if one computation gives both objective and constraints, and the problem keeps its last results. The
     * solver then asks for the two in direct succession at every point, so that each point costs one computation.
     */
    default boolean sharesEvaluations() {
        return false;
    }

    /** Writes the gradient of f. */
    default void gradient(double[] x, double[] gradient) {
        throw missing("gradient");
    }

    /** Returns where the Jacobian, one row per constraint, can be nonzero; everywhere by default. */
    default Sparsity jacobianSparsity() {
        return Sparsity.dense(constraintCount(), variableCount());
    }

    /** Writes the Jacobian's entries in the order of {@link #jacobianSparsity()}. */
    default void jacobian(double[] x, double[] values) {
        if (values.length > 0) {
            throw missing("jacobian");
        }
    }

    /** Returns where the lower triangle of any of the Hessians can be nonzero; everywhere by default. */
    default Sparsity hessianSparsity() {
        return Sparsity.lowerTriangle(variableCount());
    }

    /**
     * Writes {@code objectiveWeight} times the Hessian of f plus {@code weights[i]} times the Hessian of each
     * constraint i, in the order of {@link #hessianSparsity()}. A function of weight zero need not be evaluated.
     */
    default void hessian(double[] x, double objectiveWeight, double[] weights, double[] values) {
        throw missing("hessian");
    }

    /** Returns true if the constraint is known to be linear, which saves work. */
    default boolean isLinear(int constraint) {
        return false;
    }

    /** Returns true if the objective is known to be linear or quadratic, which saves work. */
    default boolean hasQuadraticObjective() {
        return false;
    }

    /**
     * Returns the objective's squared terms, if it is known to be a sum of squares, with or without other terms. They
     * give the solver the Gauss-Newton matrix, and a fit its covariance. A solve asks the object that {@link
     * #forSolve()} gave it, so the residuals may share that object's scratch memory.
     */
    default Optional<Residuals> residuals() {
        return Optional.empty();
    }

    /** Returns the variable's name for messages and reports. */
    default String variableName(int variable) {
        return "x[" + variable + "]";
    }

    /** Returns the constraint's name for messages and reports. */
    default String constraintName(int constraint) {
        return "c[" + constraint + "]";
    }

    /** Returns the objective's typical size, which overrides automatic scaling, or 0 to leave it to the solver. */
    default double objectiveScale() {
        return 0;
    }

    /** Returns the variable's typical size, which overrides automatic scaling, or 0 to leave it to the solver. */
    default double variableScale(int variable) {
        return 0;
    }

    /** Returns the constraint's typical size, which overrides automatic scaling, or 0 to leave it to the solver. */
    default double constraintScale(int constraint) {
        return 0;
    }

    /** Returns the typical error in the objective where it has this value, or 0 to have the solver measure it. */
    default double objectiveNoise(double value) {
        return 0;
    }

    /** Returns the typical error in the constraint where it has this value, or 0 to have the solver measure it. */
    default double constraintNoise(int constraint, double value) {
        return 0;
    }

    /** Returns the variable's step in finite differences, or 0 to have it chosen from noise and curvature. */
    default double differenceStep(int variable) {
        return 0;
    }

    /**
     * Returns where the points of finite differences are evaluated, many at a time; by default, on the solve's thread. Each
     * point in progress uses an object of its own from {@link #forSolve()}. The result does not depend on the executor.
     */
    default Optional<Executor> differenceExecutor() {
        return Optional.empty();
    }

    /** Returns an equivalent problem with hidden variables, if the solver is to work on that one instead. */
    default Optional<Reformulation> reformulation() {
        return Optional.empty();
    }

    /**
     * Names a function that is at or near a kink at this point, and its row, as in "abs in turnover". The message of a
     * solve that stalls there repeats it.
     */
    default Optional<String> kinkAt(double[] x) {
        return Optional.empty();
    }

    /** Returns the model that this problem was made from, if there is one. */
    default Optional<Origin> origin() {
        return Optional.empty();
    }

    /**
     * Returns the object that one solve will evaluate; this one by default. A problem with scratch memory returns a
     * view with memory of its own, so that solves can run at the same time. This method must be thread-safe.
     */
    default Problem forSolve() {
        return this;
    }

    /** Returns this problem with other bounds on the variables from {@code first} on, one for each pair given. */
    default Problem withVariableBounds(int first, double[] lower, double[] upper) {
        return ReboundProblem.ofVariables(this, first, lower, upper);
    }

    /** Returns this problem with other sides for the constraints from {@code first} on, one for each pair given. */
    default Problem withConstraintBounds(int first, double[] lower, double[] upper) {
        return ReboundProblem.ofRows(this, first, lower, upper);
    }

    private UnsupportedOperationException missing(String method) {
        return new UnsupportedOperationException(getClass().getName() + " must implement " + method
                + "(...): it declares " + constraintCount() + " constraints and Derivatives." + derivatives());
    }
}
