package org.sqp4j.qp.activeset;

import org.sqp4j.linalg.SparseMatrix;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.QuadraticProgram;

/**
 * The point, and the bounds and rows under one numbering: constraint k is variable k for k &lt; n, and row k - n after
 * that. The sides are copies, so that they can be relaxed against degeneracy.
 */
final class ConstraintValues {
    static final byte FREE = 0;
    static final byte AT_LOWER = 1;
    static final byte AT_UPPER = -1;

    /** How far a constraint may be missed, relative to its normal times the largest size that the point has had. */
    private static final double TOLERANCE = 1e-12;

    /** A subproblem's sides carry the rounding of much larger numbers, so contradictions this small are ignored. */
    private static final double ROUNDING = 1e-14;

    final int variableCount;
    final int count;
    final SparseMatrix rows;

    /** The constraints' values. The first n are the point itself. */
    final double[] values;

    /** The direction, followed by the rate at which each row changes along it. */
    final double[] rates;

    final double[] lower;
    final double[] upper;
    final double[] norms;

    /** Each constraint's status in the working set, which is also the sign that its multiplier should have. */
    final byte[] states;

    private final QuadraticProgram program;
    private double slack;
    private double pointSize;

    ConstraintValues(QuadraticProgram program) {
        this.program = program;
        rows = program.rows();
        variableCount = program.variableCount();
        count = variableCount + program.rowCount();
        values = new double[count];
        rates = new double[count];
        lower = new double[count];
        upper = new double[count];
        norms = new double[count];
        states = new byte[count];
    }

    /** Reads the program as it now stands; returns false if a lower side is above its upper side. */
    boolean load() {
        System.arraycopy(program.lower(), 0, lower, 0, variableCount);
        System.arraycopy(program.upper(), 0, upper, 0, variableCount);
        System.arraycopy(program.rowLower(), 0, lower, variableCount, count - variableCount);
        System.arraycopy(program.rowUpper(), 0, upper, variableCount, count - variableCount);
        slack = 0;
        boolean ordered = true;
        for (int k = 0; k < count; k++) {
            double norm = k < variableCount ? 1 : rows.rowMax(k - variableCount);
            norms[k] = norm > 0 ? norm : 1;
            ordered &= lower[k] <= upper[k];
        }
        return ordered;
    }

    /** Recomputes the rows' values from the point. */
    void refresh() {
        for (int k = variableCount; k < count; k++) {
            values[k] = rows.rowDot(k - variableCount, values);
        }
        measurePoint();
    }

    /** Completes {@link #rates} once its first n entries hold a direction. */
    void computeRates() {
        for (int k = variableCount; k < count; k++) {
            rates[k] = states[k] == FREE ? rows.rowDot(k - variableCount, rates) : 0;
        }
    }

    void move(double length) {
        Vectors.addScaled(length, rates, values, count);
        measurePoint();
    }

    void reverse() {
        for (int k = 0; k < count; k++) {
            rates[k] = -rates[k];
        }
    }

    private void measurePoint() {
        pointSize = Vectors.maxNorm(values, variableCount);
        slack = TOLERANCE * pointSize > slack ? TOLERANCE * pointSize : slack;
    }

    /** Returns true if the point has become so much smaller that the tolerance no longer suits it. */
    boolean hasShrunk() {
        return slack > 1e4 * TOLERANCE * pointSize;
    }

    double tolerance(int k) {
        return slack * norms[k];
    }

    /** Returns the side that the constraint misses by more than the tolerance, or {@link #FREE}. */
    byte violatedSide(int k) {
        double tolerance = 2 * tolerance(k);
        return values[k] < lower[k] - tolerance ? AT_LOWER : values[k] > upper[k] + tolerance ? AT_UPPER : FREE;
    }

    double side(int k, byte state) {
        return state == AT_LOWER ? lower[k] : upper[k];
    }

    boolean isEquality(int k) {
        return lower[k] == upper[k];
    }

    void addNormal(int k, double factor, double[] target) {
        if (k < variableCount) {
            target[k] += factor;
        } else {
            rows.addRow(k - variableCount, factor, target);
        }
    }

    /**
     * Moves the sides of the inactive inequalities outwards, each by a different tiny amount. Then no two block at the
     * same point, every step has a positive length, and no working set can recur.
     */
    void perturb(double multiple) {
        for (int k = 0; k < count; k++) {
            if (states[k] == FREE && !isEquality(k)) {
                double amount =
                        multiple * (slack + 0.01 * ROUNDING) * norms[k] * (1 + (k + 1) * 0.6180339887498949 % 1);
                lower[k] -= amount;
                upper[k] += amount;
            }
        }
    }

    /** Moves the sides out to the point if all that is left of the violation could be rounding in dependent rows. */
    boolean forgiveRounding() {
        double allowed = 1e3 * slack + ROUNDING;
        for (int k = 0; k < count; k++) {
            if (Math.max(lower[k] - values[k], values[k] - upper[k]) > allowed * norms[k]) {
                return false;
            }
        }
        for (int k = 0; k < count; k++) {
            if (states[k] == FREE && violatedSide(k) != FREE) {
                lower[k] = Math.min(lower[k], values[k]);
                upper[k] = Math.max(upper[k], values[k]);
            }
        }
        return true;
    }
}
