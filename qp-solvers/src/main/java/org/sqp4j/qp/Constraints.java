package org.sqp4j.qp;

import java.util.Arrays;
import org.sqp4j.linalg.SparseMatrix;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.spi.QpSolution;
import org.sqp4j.spi.QpSolution.Activity;
import org.sqp4j.spi.QuadraticProgram;

/** A program's bounds and rows under one numbering, the bounds first. A bound's normal is never stored. */
public final class Constraints {
    private final double[] lower;
    private final double[] upper;
    private final double[] rowLower;
    private final double[] rowUpper;
    private final SparseMatrix rows;
    private final int size;

    /** Creates a view that follows the program's values. */
    public Constraints(QuadraticProgram program) {
        this.lower = program.lower();
        this.upper = program.upper();
        this.rowLower = program.rowLower();
        this.rowUpper = program.rowUpper();
        this.rows = program.rows();
        this.size = program.variableCount();
    }

    /** Returns the number of bounds and rows. */
    public int count() {
        return size + rowLower.length;
    }

    /** Returns a constraint's lower side. */
    public double lower(int k) {
        return k < size ? lower[k] : rowLower[k - size];
    }

    /** Returns a constraint's upper side. */
    public double upper(int k) {
        return k < size ? upper[k] : rowUpper[k - size];
    }

    /** Returns the lower side for a positive sign and the upper side for a negative one. */
    public double side(int k, double sign) {
        return sign > 0 ? lower(k) : upper(k);
    }

    /** Returns true if the sides are equal. */
    public boolean isEquality(int k) {
        return lower(k) == upper(k);
    }

    /** Returns true if the sides of some constraint leave no value between them. */
    public boolean hasCrossedSides() {
        return areCrossed(lower, upper) || areCrossed(rowLower, rowUpper);
    }

    private static boolean areCrossed(double[] lower, double[] upper) {
        for (int k = 0; k < lower.length; k++) {
            if (lower[k] > upper[k] || lower[k] == Double.POSITIVE_INFINITY || upper[k] == Double.NEGATIVE_INFINITY) {
                return true;
            }
        }
        return false;
    }

    /** Returns the product of a constraint's normal with a vector. */
    public double value(int k, double[] x) {
        return k < size ? x[k] : rows.rowDot(k - size, x);
    }

    /** Returns the sum of the magnitudes of the terms of {@link #value}, which measures its rounding error. */
    public double termSize(int k, double[] x) {
        if (k < size) {
            return Math.abs(x[k]);
        }
        Sparsity pattern = rows.pattern();
        double[] values = rows.values();
        double sum = 0;
        for (int entry = pattern.start(k - size), end = pattern.end(k - size); entry < end; entry++) {
            sum += Math.abs(values[entry] * x[pattern.column(entry)]);
        }
        return sum;
    }

    /** Returns the largest magnitude in a constraint's normal. */
    public double norm(int k) {
        return k < size ? 1 : rows.rowMax(k - size);
    }

    /** Adds a multiple of a constraint's normal to a vector. */
    public void addNormal(int k, double factor, double[] target) {
        if (k < size) {
            target[k] += factor;
        } else {
            rows.addRow(k - size, factor, target);
        }
    }

    /** Adds the magnitudes of a multiple of a constraint's normal to a vector. */
    public void addMagnitudes(int k, double factor, double[] target) {
        if (k < size) {
            target[k] += Math.abs(factor);
            return;
        }
        Sparsity pattern = rows.pattern();
        for (int entry = pattern.start(k - size), end = pattern.end(k - size); entry < end; entry++) {
            target[pattern.column(entry)] += Math.abs(factor * rows.values()[entry]);
        }
    }

    /** Returns true if a point meets every bound and row exactly. */
    public boolean holdAt(double[] x) {
        for (int j = 0; j < size; j++) {
            if (!(x[j] >= lower[j] && x[j] <= upper[j])) {
                return false;
            }
        }
        for (int row = 0; row < rowLower.length; row++) {
            double value = rows.rowDot(row, x);
            if (!(value >= rowLower[row] && value <= rowUpper[row])) {
                return false;
            }
        }
        return true;
    }

    /** Returns a constraint's activity in a solution. */
    public Activity activity(QpSolution solution, int k) {
        return k < size ? solution.boundActivity()[k] : solution.rowActivity()[k - size];
    }

    /** Makes every constraint of a solution inactive and moves its point inside the bounds. */
    public void startReport(QpSolution solution) {
        solution.clearActivity();
        Arrays.fill(solution.multipliers(), 0);
        Arrays.fill(solution.boundMultipliers(), 0);
        double[] x = solution.x();
        for (int j = 0; j < size; j++) {
            x[j] = x[j] < lower[j] ? lower[j] : x[j] > upper[j] ? upper[j] : x[j];
        }
    }

    /** Reports a constraint as active at the {@link #side} of this sign. A variable is put on its bound exactly. */
    public void reportActive(QpSolution solution, int k, double sign, double multiplier) {
        Activity activity = sign > 0 ? Activity.LOWER : Activity.UPPER;
        if (k < size) {
            solution.boundActivity()[k] = activity;
            solution.boundMultipliers()[k] = multiplier;
            solution.x()[k] = side(k, sign);
        } else {
            solution.rowActivity()[k - size] = activity;
            solution.multipliers()[k - size] = multiplier;
        }
    }
}
