package org.sqp4j.spi;

import org.jspecify.annotations.Nullable;
import org.sqp4j.linalg.SymmetricMatrix;

/**
 * One solve, as its algorithm sees it. The solver implements this.
 *
 * <p>Evaluations and reports end the solve, as {@link #checkpoint()} does, when a limit is reached or the problem
 * proves unbounded, and end the method when its iterates stop improving or a lower point is found. The solver may then run
 * the method again, from a better point and with new scales. However it ends, the result holds the best point reported. Points and multipliers are those of the
 * prepared problem.
 */
public interface Run extends Resources {
    /** How the user's problem is presented to the algorithm. Fixed variables are always eliminated. */
    enum Preparation {
        /** Scaled automatically, with the start moved off the bounds if it cannot be evaluated there. */
        SCALED,
        /** Like {@link #SCALED}, but with only the scales that the user stated. */
        UNSCALED,
        /** Like {@link #UNSCALED}, and the solver itself evaluates the objective only where all inequalities hold. */
        FEASIBLE
    }

    /** Returns what is known of the problem without evaluating it. */
    ProblemShape shape();

    /**
     * Says, before {@link #prepare}, that the method will ask for the objective's residuals. A sum of squares is then
     * computed from them from the start, which saves evaluating it both ways.
     */
    default void expectResiduals() {}

    /** Prepares the problem, which may evaluate it at the start. Call this once, before the methods below. */
    Nlp prepare(Preparation preparation);

    /** Returns a new iterate at the start, with any starting multipliers, not yet evaluated. */
    Iterate start();

    /** Returns true if the start comes with multipliers, and so is likely to be near a solution. */
    boolean isWarm();

    /** Returns the Hessian estimate that a warm start brought, or null. */
    @Nullable
    SymmetricMatrix startHessian();

    /** Keeps this matrix, as it stands when the solve ends, for a later warm start. */
    void keepHessian(SymmetricMatrix estimate);

    /** Returns the trust radius of the solve that this one continues after a limit or a stop, or else the given one. */
    default double startRadius(double otherwise) {
        return otherwise;
    }

    /** Keeps the trust radius, for a solve that continues this one. Call it before each report. */
    default void keepRadius(double radius) {}

    /**
     * Tests a point and its row multipliers, such as an {@link Iterate}'s, without counting an iteration: the start, or new multipliers at the current
     * point. It costs no evaluation if derivatives were last taken at this point.
     *
     * @return true if the point is feasible and stationary on the user's problem
     */
    boolean check(double[] x, double[] multipliers);

    /**
     * Counts an iteration that ended at this point, tells the listeners, and tests the point as {@link #check} does.
     *
     * @param stepLength the step length, for the log; 1 for a full step
     */
    boolean report(double[] x, double[] multipliers, double stepLength);

    /** Counts an iteration that sought only feasibility. The objective is not evaluated. */
    void reportRestoration(double[] x, double stepLength);

    /** Returns true if the point meets the user's constraints to the tolerance. */
    boolean isFeasible(double[] x);

    /** Returns true if any point reported in this solve, by any method, was feasible. */
    boolean hasFeasiblePoint();

    /** Returns true if this is an {@link #attempt} with a limited turn, so that giving up early hands over to another. */
    default boolean hasFallback() {
        return false;
    }

    /**
     * Asks for more accurate finite differences, when progress has stalled. If there are none, and the last point is as
     * good as the noise in the functions allows, it ends the method with success.
     *
     * @return true if derivatives taken from now on will be better than the last ones
     */
    boolean refineDerivatives();

    /**
     * Runs another method on the problem, with a preparation of its own. Its work counts in the totals.
     *
     * @param fromBest whether it starts from the best point so far, rather than from the user's start
     * @param maxIterations the iterations after which it is abandoned
     * @return its outcome, which is optimal only if the solver's check agrees
     */
    Outcome attempt(Algorithm.Method method, boolean fromBest, int maxIterations);

    /**
     * Runs another method on a problem derived from the prepared one, such as a penalty subproblem. The method sees that
     * problem as it is, with no further scaling. Its iterations count towards the totals and limits, but its points reach
     * neither the listeners nor the result: {@link #report} what you make of them.
     *
     * @param point an iterate of that problem: the start, which is warm if it has multipliers. It receives the method's
     *     best point and multipliers, evaluated and differentiated unless the outcome is {@link Outcome#UNDEFINED}
     * @param tolerance the largest absolute error in that problem's optimality conditions at which the method ends
     * @param maxIterations the iterations after which it is abandoned
     * @return its outcome, which is optimal just if a point met the tolerance. It says nothing of the user's problem
     */
    default Outcome solveNested(
            Algorithm.Method method, Nlp problem, Iterate point, double tolerance, int maxIterations) {
        throw new UnsupportedOperationException("this run is not the solver's own");
    }

    /** Adds a line to the result's account of what ran, such as the parts chosen for this problem. */
    void describe(String method);
}
