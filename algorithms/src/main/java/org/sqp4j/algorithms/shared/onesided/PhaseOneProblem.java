package org.sqp4j.algorithms.shared.onesided;

import java.util.Arrays;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;

/**
 * Phase I: minimize T over (x, T) subject to the bounds and g<sub>j</sub>(x) / s<sub>j</sub> - T &le; 0, where
 * s<sub>j</sub> is the length of the row's gradient at the start, or 1 if that is more. It leaves the equalities out,
 * and never evaluates the objective.
 */
final class PhaseOneProblem implements Nlp {
    private final Nlp original;
    private final OneSidedRows rows;

    /** The number of the original variables, and so the index of T. */
    private final int size;

    private final Sparsity pattern;
    private final double[] lower;
    private final double[] upper;
    private final double[] rowLower;
    private final double[] rowUpper;
    private final double[] scales;
    private final double[] start;
    private final double[] originalX;
    private final double[] originalRows;
    private final double[] originalJacobian;

    /** Builds the problem at a start whose constraints and Jacobian are evaluated. */
    PhaseOneProblem(Nlp original, OneSidedRows rows, Iterate from) {
        this.original = original;
        this.rows = rows;
        size = original.variableCount();
        int[][] columns = new int[rows.generalCount()][];
        Arrays.setAll(columns, rows::liftedColumns);
        pattern = Sparsity.ofRows(size + 1, columns);
        lower = lifted(original.variableLower(), Double.NEGATIVE_INFINITY);
        upper = lifted(original.variableUpper(), Double.POSITIVE_INFINITY);
        rowLower = new double[columns.length];
        rowUpper = new double[columns.length];
        Arrays.fill(rowLower, Double.NEGATIVE_INFINITY);
        originalX = new double[size];
        originalRows = new double[original.constraintCount()];
        originalJacobian = new double[original.jacobianSparsity().entryCount()];
        scales = new double[columns.length];
        double worst = 0;
        for (int j = 0; j < scales.length; j++) {
            rows.writeGradient(j, from.jacobian().values(), 1, originalX, 0);
            scales[j] = Math.max(1, Vectors.norm(originalX, columns[j].length - 1));
            worst = Math.max(worst, rows.value(j, from.x(), from.constraints()) / scales[j]);
        }
        start = lifted(from.x(), worst + 1);
    }

    private static double[] lifted(double[] values, double last) {
        double[] lifted = Arrays.copyOf(values, values.length + 1);
        lifted[values.length] = last;
        return lifted;
    }

    /** Returns a point at which every row holds. */
    double[] start() {
        return start;
    }

    private double[] withoutT(double[] x) {
        System.arraycopy(x, 0, originalX, 0, size);
        return originalX;
    }

    @Override
    public double objective(double[] x) {
        return x[size];
    }

    @Override
    public boolean constraints(double[] x, double[] values) {
        if (!original.constraints(withoutT(x), originalRows)) {
            return false;
        }
        for (int j = 0; j < scales.length; j++) {
            values[j] = rows.value(j, x, originalRows) / scales[j] - x[size];
        }
        return true;
    }

    @Override
    public boolean gradient(double[] x, double[] gradient) {
        Arrays.fill(gradient, 0, size, 0);
        gradient[size] = 1;
        return true;
    }

    @Override
    public boolean jacobian(double[] x, double[] values) {
        if (!original.jacobian(withoutT(x), originalJacobian)) {
            return false;
        }
        for (int j = 0; j < scales.length; j++) {
            rows.writeGradient(j, originalJacobian, 1 / scales[j], values, pattern.start(j));
            values[pattern.end(j) - 1] = -1;
        }
        return true;
    }

    @Override
    public boolean hessian(double[] x, double objectiveWeight, double[] weights, double[] values) {
        Arrays.fill(originalRows, 0);
        for (int j = 0; j < scales.length; j++) {
            originalRows[rows.source(j)] += rows.sign(j) * weights[j] / scales[j];
        }
        return original.hessian(withoutT(x), 0, originalRows, values);
    }

    @Override
    public int variableCount() {
        return size + 1;
    }

    @Override
    public int constraintCount() {
        return scales.length;
    }

    @Override
    public double[] variableLower() {
        return lower;
    }

    @Override
    public double[] variableUpper() {
        return upper;
    }

    @Override
    public double[] constraintLower() {
        return rowLower;
    }

    @Override
    public double[] constraintUpper() {
        return rowUpper;
    }

    @Override
    public Sparsity jacobianSparsity() {
        return pattern;
    }

    @Override
    public boolean hasHessian() {
        return original.hasHessian();
    }

    /** The original's entries in their order, and an empty row for T. */
    @Override
    public Sparsity hessianSparsity() {
        Sparsity own = original.hessianSparsity();
        int[] starts = new int[size + 2];
        int[] columns = new int[own.entryCount()];
        Arrays.setAll(starts, row -> row < size ? own.start(row) : columns.length);
        Arrays.setAll(columns, own::column);
        return Sparsity.compressed(size + 1, starts, columns);
    }

    @Override
    public boolean isLinear(int row) {
        return original.isLinear(rows.source(row));
    }
}
