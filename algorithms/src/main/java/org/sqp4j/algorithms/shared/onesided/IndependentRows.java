package org.sqp4j.algorithms.shared.onesided;

import java.util.Arrays;
import org.sqp4j.linalg.Vectors;

/**
 * A set of rows, grown one at a time, that refuses a row whose gradient depends on those it has.
 *
 * <p>With the gradients as the columns of N, and a diagonal S of each row's damping, it holds the QR factors of S stacked
 * on N, and so applies B = (N'N + S<sup>2</sup>)<sup>-1</sup> N'. Without damping, B is the pseudo-inverse of N. The
 * backends have no QR that grows or skips columns; and since S is diagonal, each reflection here has only n + 1 entries.
 */
public final class IndependentRows {
    private final OneSidedIterate iterate;
    private final int[] members;
    private final double[] diagonal;
    private final double[][] reflectors;

    /** Column k of the triangular factor, down to its diagonal. */
    private final double[][] triangle;

    private final double[] vector;
    private final double[] coordinates;
    private int size;

    /** Creates an empty set with room for this many rows. */
    public IndependentRows(OneSidedIterate iterate, int capacity) {
        this.iterate = iterate;
        members = new int[capacity];
        diagonal = new double[capacity];
        reflectors = new double[capacity][iterate.variableCount()];
        triangle = new double[capacity][];
        Arrays.setAll(triangle, k -> new double[k + 1]);
        vector = new double[iterate.variableCount()];
        coordinates = new double[capacity];
    }

    public void clear() {
        size = 0;
    }

    public int size() {
        return size;
    }

    /** Returns the k-th row that was accepted. */
    public int member(int k) {
        return members[k];
    }

    /** Accepts a row unless its column depends on those before it to ten digits. */
    public boolean add(int j, double damping) {
        return add(j, damping, 1e-10);
    }

    /** Accepts a row if more than the fraction {@code tolerance} of its column is orthogonal to those before it. */
    public boolean add(int j, double damping, double tolerance) {
        if (size == members.length) {
            return false;
        }
        iterate.resources().checkpoint();
        double[] column = reflectors[size];
        Arrays.fill(column, 0);
        iterate.addGradient(j, 1, column);
        reflect(column, triangle[size]);
        double remainder = Math.sqrt(damping * damping + Vectors.dot(column, column, column.length));
        if (!(remainder > tolerance * Math.max(damping, iterate.norm(j)) && Double.isFinite(remainder))) {
            return false;
        }
        triangle[size][size] = remainder;
        diagonal[size] = damping;
        members[size++] = j;
        return true;
    }

    /** Writes B times a vector, by row number: its least-squares coefficients. Other rows get zero. */
    public void coefficients(double[] target, double[] byRow) {
        System.arraycopy(target, 0, vector, 0, vector.length);
        reflect(vector, coordinates);
        Arrays.fill(byRow, 0);
        for (int k = size - 1; k >= 0; k--) {
            double coefficient = coordinates[k] / triangle[k][k];
            Vectors.addScaled(-coefficient, triangle[k], coordinates, k);
            byRow[members[k]] = coefficient;
        }
    }

    /** Writes B' times the rows' changes: without damping, the shortest step that changes each member by so much. */
    public void shortestStep(double[] changesByRow, double[] step) {
        for (int k = 0; k < size; k++) {
            coordinates[k] = (changesByRow[members[k]] - Vectors.dot(triangle[k], coordinates, k)) / triangle[k][k];
        }
        Arrays.fill(step, 0);
        for (int k = size - 1; k >= 0; k--) {
            double pivot = triangle[k][k];
            double component = Vectors.dot(reflectors[k], step, step.length) / (pivot + diagonal[k]);
            Vectors.addScaled((coordinates[k] - component) / pivot, reflectors[k], step, step.length);
        }
    }

    private void reflect(double[] column, double[] leading) {
        for (int k = 0; k < size; k++) {
            double pivot = triangle[k][k];
            leading[k] = Vectors.dot(reflectors[k], column, column.length) / pivot;
            Vectors.addScaled(-leading[k] / (pivot + diagonal[k]), reflectors[k], column, column.length);
        }
    }
}
