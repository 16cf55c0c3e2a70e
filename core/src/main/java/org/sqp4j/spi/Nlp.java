package org.sqp4j.spi;

/**
 * The nonlinear program that an algorithm minimizes. The solver supplies one that is guarded, counted and cached; a
 * reformulation implements this as a wrapper around another.
 *
 * <p>Each method reports an undefined value by NaN or false. A point outside the variable bounds is undefined, and
 * never reaches the user's functions. No method changes {@code x}.
 */
public interface Nlp extends ProblemShape {
    /** Returns f(x), or NaN. */
    double objective(double[] x);

    /** Writes c(x). */
    boolean constraints(double[] x, double[] values);

    /** Writes the objective's gradient. */
    boolean gradient(double[] x, double[] gradient);

    /** Writes the Jacobian's entries in the order of its pattern. */
    boolean jacobian(double[] x, double[] values);

    /**
     * Writes the weighted sum of the objective's and the rows' Hessians in the order of its pattern. The Lagrangian's
     * weights are 1 and -y; unit weights give one function's own Hessian.
     */
    boolean hessian(double[] x, double objectiveWeight, double[] weights, double[] values);

    /**
     * Writes the diagonal of the Hessian of f - y'c at the point last differentiated, if central differences have shown
     * it there. An entry that is lost in noise is NaN. Nothing is evaluated.
     *
     * @return false if it is not known
     */
    default boolean secondDifferences(double[] x, double[] multipliers, double[] diagonal) {
        return false;
    }

    /**
     * Changes a direction that no subproblem gave, so that a move along it from the differentiated point x keeps the
     * linear rows that x meets, where the problem's functions may rely on that.
     */
    default void keepLinearRows(double[] x, double[] direction) {}

    /** Writes the objective's {@link #residualCount() residuals}. */
    default boolean residuals(double[] x, double[] values) {
        return residualCount() == 0;
    }

    /** Writes the entries of the residuals' Jacobian in the order of its pattern. */
    default boolean residualJacobian(double[] x, double[] values) {
        return residualCount() == 0;
    }

    /**
     * Returns the standard deviation of the noise in f near the point last reported, as far as it is known. Values that
     * differ by a few times this cannot be told apart.
     */
    default double objectiveNoise() {
        return 0;
    }

    /** Returns the same for a row. */
    default double constraintNoise(int row) {
        return 0;
    }
}
