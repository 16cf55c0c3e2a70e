package org.sqp4j.qp.newton;

import org.sqp4j.linalg.Vectors;

/** A primal-dual point of a {@link ScaledProgram}, and what {@link ScaledProgram#evaluate} found there. */
final class Point {
    /** A constraint's terms count as at least this share of the largest variable. */
    private static final double FLOOR = 1e-3;

    /** The variables, followed by the rows' values. */
    final double[] values;

    final double[] multipliers;

    /** The sum of the magnitudes of each constraint's terms. */
    final double[] termSizes;

    /** The objective's gradient, Hx + g. */
    final double[] gradient;

    /** The gradient less the constraints' normals times their multipliers. */
    final double[] residual;

    /** The largest magnitude of a variable. */
    double length;

    /** The size of the terms of the residual. */
    double gradientSize;

    Point(int size, int constraintCount) {
        values = new double[constraintCount];
        multipliers = new double[constraintCount];
        termSizes = new double[constraintCount];
        gradient = new double[size];
        residual = new double[size];
    }

    /** Takes another point's variables and multipliers. */
    void set(Point other) {
        System.arraycopy(other.values, 0, values, 0, values.length);
        System.arraycopy(other.multipliers, 0, multipliers, 0, values.length);
    }

    /** Returns the size against which an error in a constraint's value is measured. */
    double valueSize(int k) {
        return termSizes[k] + FLOOR * length + Double.MIN_NORMAL;
    }

    /** Returns a violation relative to its terms, which count for less when the point is far beyond its likely size. */
    double relativeViolation(int k, double violation) {
        double terms = valueSize(k);
        return violation / Math.min(terms, 1 + FLOOR * terms);
    }

    /** Returns the relative size of the residual, or NaN if the point is not finite. */
    double stationarityError() {
        boolean finite = Vectors.isFinite(residual, residual.length) && Vectors.isFinite(values, values.length);
        return finite ? Vectors.maxNorm(residual, residual.length) / gradientSize : Double.NaN;
    }
}
