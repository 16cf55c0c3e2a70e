package org.sqp4j.qp.kkt;

import org.sqp4j.linalg.Vectors;

/** A primal-dual point of a {@link ScaledProgram}, and what {@link ScaledProgram#evaluate} found there. */
public final class ScaledIterate {
    /** A constraint's terms count as at least this share of the largest variable. */
    private static final double FLOOR = 1e-3;

    /** The variables, followed by the rows' values. */
    public final double[] values;

    public final double[] multipliers;

    /** The sum of the magnitudes of each constraint's terms. */
    public final double[] termSizes;

    /** The objective's gradient, Hx + g. */
    public final double[] gradient;

    /** The gradient less the constraints' normals times their multipliers. */
    public final double[] residual;

    /** The largest magnitude of a variable. */
    public double length;

    /** The size of the terms of the residual. */
    public double gradientSize;

    public ScaledIterate(int size, int constraintCount) {
        values = new double[constraintCount];
        multipliers = new double[constraintCount];
        termSizes = new double[constraintCount];
        gradient = new double[size];
        residual = new double[size];
    }

    /** Takes another point's variables and multipliers. */
    public void set(ScaledIterate other) {
        System.arraycopy(other.values, 0, values, 0, values.length);
        System.arraycopy(other.multipliers, 0, multipliers, 0, values.length);
    }

    /** Returns the size against which an error in a constraint's value is measured. */
    public double valueSize(int k) {
        return termSizes[k] + FLOOR * length + Double.MIN_NORMAL;
    }

    /** Returns a violation relative to its terms, which count for less when the point is far beyond its likely size. */
    public double relativeViolation(int k, double violation) {
        double terms = valueSize(k);
        return violation / Math.min(terms, 1 + FLOOR * terms);
    }

    /** Returns the relative size of the residual, or NaN if the point is not finite. */
    public double stationarityError() {
        boolean finite = Vectors.isFinite(residual, residual.length) && Vectors.isFinite(values, values.length);
        return finite ? Vectors.maxNorm(residual, residual.length) / gradientSize : Double.NaN;
    }
}
