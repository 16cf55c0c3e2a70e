package org.sqp4j.qp.kkt;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.sqp4j.linalg.SparseMatrix;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.qp.Constraints;
import org.sqp4j.spi.QpSolution;
import org.sqp4j.spi.QuadraticProgram;
import org.sqp4j.spi.QuadraticallyConstrainedProgram;

/** A program, with or without quadratic rows, in {@link Units} that let the solvers use fixed tolerances. */
public final class ScaledProgram {
    /** The caller's sides carry rounding errors of about this distance, however small they are themselves. */
    private static final double NEGLIGIBLE_DISTANCE = 1e-14;

    /** Terms of the stationarity condition that only cancel each other count for this share of their size. */
    private static final double CANCELLING = 1e-4;

    public final int size;
    public final int count;
    public final double[] lower;
    public final double[] upper;
    public final double[] gradient;

    /** The rows' gradients at the point last evaluated. A quadratic row's is stored in full. */
    public final SparseMatrix jacobian;

    private final QuadraticProgram program;
    private final Constraints constraints;
    private final Units units;
    private final int[] quadraticRows;

    /** The objective's Hessian, followed by those of the quadratic rows. */
    private final SymmetricMatrix[] hessians;

    private final double[] weights;
    private final WeightedHessian lagrangian;
    private final double[] unscaled;
    private final double[] product;
    private double elasticity;

    public ScaledProgram(QuadraticallyConstrainedProgram whole) {
        program = whole.base();
        constraints = new Constraints(program);
        units = new Units(whole, constraints);
        size = program.variableCount();
        count = constraints.count();
        lower = new double[count];
        upper = new double[count];
        gradient = new double[size];
        unscaled = new double[size];
        product = new double[size];
        quadraticRows = IntStream.range(0, program.rowCount())
                .filter(row -> whole.rowHessian(row) != null)
                .toArray();
        hessians = new SymmetricMatrix[1 + quadraticRows.length];
        Arrays.setAll(
                hessians,
                p -> p == 0 ? program.hessian() : Objects.requireNonNull(whole.rowHessian(quadraticRows[p - 1])));
        weights = new double[hessians.length];
        lagrangian = new WeightedHessian(hessians);
        jacobian = new SparseMatrix(
                hasQuadraticRows() ? widenedPattern(whole) : program.rows().pattern());
    }

    private Sparsity widenedPattern(QuadraticallyConstrainedProgram whole) {
        Sparsity linear = program.rows().pattern();
        int[] all = IntStream.range(0, size).toArray();
        int[][] rows = new int[program.rowCount()][];
        Arrays.setAll(
                rows,
                row -> whole.rowHessian(row) != null
                        ? all
                        : IntStream.range(linear.start(row), linear.end(row))
                                .map(linear::column)
                                .toArray());
        return Sparsity.ofRows(size, rows);
    }

    public Constraints constraints() {
        return constraints;
    }

    public boolean hasQuadraticRows() {
        return quadraticRows.length > 0;
    }

    public boolean isEquality(int k) {
        return lower[k] == upper[k];
    }

    /** Returns the lower side for a positive sign and the upper side for a negative one. */
    public double side(int k, int sign) {
        return sign > 0 ? lower[k] : upper[k];
    }

    /** Returns the amount by which constraints may contradict each other and still count as consistent. */
    public double resolution() {
        return NEGLIGIBLE_DISTANCE / units.length();
    }

    /** Follows the program's present values. */
    public void load() {
        for (int row : quadraticRows) {
            if (program.rowLower()[row] > Double.NEGATIVE_INFINITY) {
                throw new IllegalArgumentException("quadratic row " + row + " has the lower side "
                        + program.rowLower()[row] + "; it must have none");
            }
        }
        units.choose();
        for (int k = 0; k < count; k++) {
            lower[k] = constraints.lower(k) / units.of(k);
            upper[k] = constraints.upper(k) / units.of(k);
        }
        Sparsity pattern = program.rows().pattern();
        for (int row = 0; row < pattern.rowCount(); row++) {
            int target = jacobian.pattern().start(row);
            for (int entry = pattern.start(row); entry < pattern.end(row); entry++) {
                double factor = units.of(pattern.column(entry)) / units.of(size + row);
                jacobian.values()[target++] = factor * program.rows().values()[entry];
            }
        }
        minimizeViolation(false);
    }

    /**
     * Switches between the program itself and the least-squares problem of its rows' violations. That one has no
     * objective, and a row is relaxed by the amount of its multiplier, so it always has a solution.
     */
    public void minimizeViolation(boolean on) {
        elasticity = on ? 1 : 0;
        Arrays.fill(weights, 0);
        weights[0] = on ? 0 : 1 / units.objective();
        for (int j = 0; j < size; j++) {
            gradient[j] = weights[0] * program.gradient()[j] * units.of(j);
        }
        lagrangian.assemble(weights, units);
    }

    /** Returns the multiple of its multiplier that is included in a row's value. */
    public double elasticity() {
        return elasticity;
    }

    /** Returns false if the loaded gradient or matrices hold NaN or an infinity. */
    public boolean isFinite() {
        return Vectors.isFinite(gradient, size)
                && Vectors.isFinite(hessian().values(), hessian().values().length)
                && Vectors.isFinite(program.rows().values(), program.rows().values().length);
    }

    /** Returns the Hessian of the Lagrangian as last formed, which after {@link #load} is the objective's. */
    SymmetricMatrix hessian() {
        return lagrangian.matrix();
    }

    /** Forms the Hessian of the Lagrangian at a point, leaving out multipliers of the wrong sign. */
    public void formHessian(ScaledIterate point) {
        if (hasQuadraticRows()) {
            for (int p = 1; p < weights.length; p++) {
                int k = size + quadraticRows[p - 1];
                weights[p] = Math.max(0, -point.multipliers[k]) / units.of(k);
            }
            lagrangian.assemble(weights, units);
        }
    }

    /**
     * Fills in a point from its variables and multipliers. A fixed variable's multiplier is set to make its residual
     * zero.
     */
    public void evaluate(ScaledIterate point) {
        double[] x = point.values;
        unscale(x);
        program.hessian().multiply(unscaled, product);
        for (int j = 0; j < size; j++) {
            point.gradient[j] = gradient[j] + weights[0] * product[j] * units.of(j);
            point.residual[j] = point.gradient[j] - point.multipliers[j];
            point.termSizes[j] = Math.abs(x[j]);
        }
        int next = 0;
        for (int row = 0; row < count - size; row++) {
            boolean quadratic = next < quadraticRows.length && quadraticRows[next] == row;
            double excess = quadratic ? linearize(row, hessians[++next]) : 0;
            evaluateRow(row, point);
            x[size + row] += elasticity * point.multipliers[size + row] - excess;
        }
        double terms = 0;
        for (int j = 0; j < size; j++) {
            if (isEquality(j)) {
                point.multipliers[j] += point.residual[j];
                point.residual[j] = 0;
            } else {
                terms = Math.max(terms, Math.max(Math.abs(gradient[j]), Math.abs(point.gradient[j])));
            }
        }
        for (int k = size; k < count; k++) {
            terms = Math.max(terms, CANCELLING * Math.abs(point.multipliers[k]));
        }
        point.length = Vectors.maxNorm(x, size);
        point.gradientSize = terms + CANCELLING * Math.min(1e9, units.curvature() * point.length) + 1e-12;
    }

    /** Stores a quadratic row's gradient a + Qx and returns x'Qx/2, by which its product with x exceeds the row. */
    private double linearize(int row, SymmetricMatrix hessian) {
        hessian.multiply(unscaled, product);
        double excess = Vectors.dot(product, unscaled, size) / 2;
        program.rows().addRow(row, 1, product);
        int start = jacobian.pattern().start(row);
        for (int j = 0; j < size; j++) {
            jacobian.values()[start + j] = product[j] * units.of(j) / units.of(size + row);
        }
        return excess / units.of(size + row);
    }

    private void evaluateRow(int row, ScaledIterate point) {
        Sparsity pattern = jacobian.pattern();
        double[] entries = jacobian.values();
        double multiplier = point.multipliers[size + row];
        double sum = 0;
        double magnitude = 0;
        for (int entry = pattern.start(row), end = pattern.end(row); entry < end; entry++) {
            int j = pattern.column(entry);
            double term = entries[entry] * point.values[j];
            sum += term;
            magnitude += Math.abs(term);
            point.residual[j] -= multiplier * entries[entry];
        }
        point.values[size + row] = sum;
        point.termSizes[size + row] = magnitude;
    }

    /** Returns the greatest curvature of the objective or a quadratic row along a direction. */
    public double curvatureAlong(double[] direction) {
        unscale(direction);
        double greatest = 0;
        for (int p = 0; p < hessians.length; p++) {
            if (p == 0 || Double.isFinite(upper[size + quadraticRows[p - 1]])) {
                hessians[p].multiply(unscaled, product);
                double unit = p == 0 ? units.objective() : units.of(size + quadraticRows[p - 1]);
                greatest = Math.max(greatest, Vectors.dot(product, unscaled, size) / unit);
            }
        }
        return greatest;
    }

    private void unscale(double[] x) {
        for (int j = 0; j < size; j++) {
            unscaled[j] = x[j] * units.of(j);
        }
    }

    /** Writes a point as the caller's solution, with each constraint active at the side of its sign, or inactive. */
    public void report(ScaledIterate point, int[] signs, QpSolution solution) {
        unscale(point.values);
        System.arraycopy(unscaled, 0, solution.x(), 0, size);
        constraints.startReport(solution);
        for (int k = 0; k < count; k++) {
            if (signs[k] != 0) {
                double multiplier = point.multipliers[k] * units.objective() / units.of(k);
                boolean noise = multiplier * signs[k] < 0 && !isEquality(k);
                constraints.reportActive(solution, k, signs[k], noise ? 0 : multiplier);
            }
        }
    }
}
