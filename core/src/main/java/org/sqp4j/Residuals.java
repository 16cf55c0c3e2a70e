package org.sqp4j;

import org.sqp4j.linalg.Sparsity;

/**
 * The squared terms of an objective: f(x) = r_1(x)&sup2; + ... + r_m(x)&sup2; + g(x), where the remainder g is any
 * smooth function, and often absent. When f is maximized, the equation holds for -f. There is no factor of one half,
 * and a weight belongs inside its residual: the term w e&sup2;, with w &gt; 0, has the residual sqrt(w) e.
 *
 * <p>This is a second view of the objective, not a replacement. The problem's own objective, gradient and Hessian still
 * describe all of f, and the solver may use either view, so the two must agree to rounding. The rules of {@link Problem}
 * on bounds, threads, arrays and undefined values hold here too.
 *
 * <p>Many solves never evaluate the residuals, and a solve that does may never evaluate the problem's Hessian. So
 * {@link #count()} and {@link #isWholeObjective()} should be cheap, and other work is best put off until first use.
 */
public interface Residuals {
    /** Returns the number of residuals, m, which is at least 1. A residual may be constant. */
    int count();

    /**
     * Returns true if there is no remainder, not even a constant. The solver may then compute f and its gradient from
     * the residuals alone, and never call {@link Problem#objective} or {@link Problem#gradient}.
     */
    boolean isWholeObjective();

    /** Writes r(x). */
    void values(double[] x, double[] values);

    /**
     * Returns where the residuals' Jacobian can be nonzero: a row per residual and a column per variable of the problem.
     * {@link Sparsity#dense} suits many data points and few parameters.
     */
    Sparsity jacobianSparsity();

    /**
     * Writes the Jacobian's entries in the order of {@link #jacobianSparsity()}. It is called only if the problem {@link
     * Problem#hasGradient() has a gradient}. The call usually follows one of {@link #values} at the same point, but not always.
     */
    default void jacobian(double[] x, double[] values) {
        throw new UnsupportedOperationException(
                getClass().getName() + " must implement jacobian(...): its problem declares first derivatives");
    }

    /** Returns the typical error in a residual, or 0 to have the solver measure it. */
    default double noise() {
        return 0;
    }
}
