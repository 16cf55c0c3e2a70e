package org.sqp4j.algorithms.methods.feasible;

import java.util.Arrays;
import org.sqp4j.algorithms.shared.onesided.OneSidedIterate;
import org.sqp4j.algorithms.shared.onesided.WorkingSet;
import org.sqp4j.linalg.Vectors;

/**
 * The paper's A<sup>1</sup>: the working set's gradients, restricted to as many variables as there are rows. Gaussian
 * elimination with partial pivoting picks variables that make it invertible.
 */
final class SquareSubmatrix {
    private final OneSidedIterate iterate;
    private final WorkingSet workingSet;

    /** Gradient k less multiples of the earlier ones, so that it is zero in their pivot variables. */
    private final double[][] reduced;

    private final double[][] multiples;
    private final int[] pivots;
    private final double[] rest;
    private final double[] coordinates;

    SquareSubmatrix(OneSidedIterate iterate, WorkingSet workingSet) {
        this.iterate = iterate;
        this.workingSet = workingSet;
        rest = new double[iterate.variableCount()];
        pivots = new int[Math.min(rest.length, iterate.rowCount())];
        reduced = new double[pivots.length][0];
        multiples = new double[pivots.length][0];
        coordinates = new double[pivots.length];
    }

    /** Returns false if the gradients are dependent. */
    boolean factor() {
        for (int k = 0; k < workingSet.size(); k++) {
            if (reduced[k].length == 0) { // On first use, since the safeguarded form never factors.
                reduced[k] = new double[rest.length];
                multiples[k] = new double[k];
            }
            double[] column = reduced[k];
            Arrays.fill(column, 0);
            iterate.addGradient(workingSet.member(k), 1, column);
            eliminate(column, k, multiples[k]);
            pivots[k] = 0;
            for (int i = 1; i < column.length; i++) {
                pivots[k] = Math.abs(column[i]) > Math.abs(column[pivots[k]]) ? i : pivots[k];
            }
            if (column[pivots[k]] == 0) {
                return false;
            }
        }
        return true;
    }

    /** Writes, by row number, the combination of the gradients that matches a vector in the pivot variables. */
    void solve(double[] vector, double[] byRow) {
        System.arraycopy(vector, 0, rest, 0, rest.length);
        eliminate(rest, workingSet.size(), coordinates);
        for (int k = workingSet.size() - 1; k >= 0; k--) {
            byRow[workingSet.member(k)] = coordinates[k];
            Vectors.addScaled(-coordinates[k], multiples[k], coordinates, k);
        }
    }

    /** Writes the step in the pivot variables that makes these changes in the rows. */
    void solveTransposed(double[] changesByRow, double[] step) {
        for (int k = 0; k < workingSet.size(); k++) {
            coordinates[k] = changesByRow[workingSet.member(k)] - Vectors.dot(multiples[k], coordinates, k);
        }
        Arrays.fill(step, 0);
        for (int k = workingSet.size() - 1; k >= 0; k--) {
            step[pivots[k]] = (coordinates[k] - Vectors.dot(reduced[k], step, step.length)) / reduced[k][pivots[k]];
        }
    }

    private void eliminate(double[] column, int count, double[] used) {
        for (int k = 0; k < count; k++) {
            used[k] = column[pivots[k]] / reduced[k][pivots[k]];
            Vectors.addScaled(-used[k], reduced[k], column, column.length);
            column[pivots[k]] = 0;
        }
    }
}
