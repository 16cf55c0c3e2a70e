package org.sqp4j.algorithms.shared.onesided;

import java.util.Arrays;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.spi.ProblemShape;

/**
 * Numbers a problem's inequalities as rows g<sub>j</sub>(x) &le; 0: first each finite side of a constraint, then each
 * finite bound. Equalities are left out.
 */
public final class OneSidedRows {
    private final Sparsity jacobian;
    private final int[] sources;
    private final double[] signs;
    private final double[] sides;
    private final int generalCount;
    private int count;

    OneSidedRows(ProblemShape shape) {
        jacobian = shape.jacobianSparsity();
        sources = new int[2 * (shape.constraintCount() + shape.variableCount())];
        signs = new double[sources.length];
        sides = new double[sources.length];
        addSides(shape.constraintLower(), shape.constraintUpper());
        generalCount = count;
        addSides(shape.variableLower(), shape.variableUpper());
    }

    private void addSides(double[] lower, double[] upper) {
        for (int i = 0; i < lower.length; i++) {
            if (lower[i] != upper[i]) {
                addSide(i, -1, lower[i]);
                addSide(i, 1, upper[i]);
            }
        }
    }

    private void addSide(int source, double sign, double side) {
        if (Double.isFinite(side)) {
            sources[count] = source;
            signs[count] = sign;
            sides[count++] = side;
        }
    }

    /** Returns the number of rows, bounds included. */
    public int count() {
        return count;
    }

    /** Returns the number of rows that are not bounds. */
    public int generalCount() {
        return generalCount;
    }

    public boolean isBound(int j) {
        return j >= generalCount;
    }

    /** Returns the index of the constraint or variable that the row limits. */
    public int source(int j) {
        return sources[j];
    }

    /** Returns 1 for an upper side and -1 for a lower one. */
    public double sign(int j) {
        return signs[j];
    }

    double value(int j, double[] x, double[] constraints) {
        return signs[j] * ((isBound(j) ? x : constraints)[sources[j]] - sides[j]);
    }

    /** Returns the variables on which the row depends, in increasing order. */
    public int[] columns(int j) {
        if (isBound(j)) {
            return new int[] {sources[j]};
        }
        int start = jacobian.start(sources[j]);
        int[] columns = new int[jacobian.end(sources[j]) - start];
        Arrays.setAll(columns, k -> jacobian.column(start + k));
        return columns;
    }

    /** Returns {@link #columns} followed by one more variable, numbered after the problem's own. */
    int[] liftedColumns(int j) {
        int[] own = columns(j);
        int[] lifted = Arrays.copyOf(own, own.length + 1);
        lifted[own.length] = jacobian.columnCount();
        return lifted;
    }

    /** Writes a multiple of the row's gradient, in the order of {@link #columns}, from an offset on. */
    void writeGradient(int j, double[] jacobianValues, double factor, double[] target, int offset) {
        if (isBound(j)) {
            target[offset] = factor * signs[j];
            return;
        }
        int start = jacobian.start(sources[j]);
        for (int entry = start; entry < jacobian.end(sources[j]); entry++) {
            target[offset + entry - start] = factor * signs[j] * jacobianValues[entry];
        }
    }
}
