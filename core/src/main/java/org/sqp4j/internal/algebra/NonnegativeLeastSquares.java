package org.sqp4j.internal.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sqp4j.linalg.SparseMatrix;
import org.sqp4j.linalg.Vectors;

/**
 * Minimizes |Ew - f| over w &ge; 0, where f is the last unit vector, by Lawson and Hanson's active-set method. The
 * columns that get a positive weight are linearly independent.
 */
public final class NonnegativeLeastSquares {
    /** A column of unit length that is this near to the span of the others adds nothing. */
    private static final double DEPENDENT = 1e-11;

    public final double[] weights;

    /** The columns of E, as rows, each of unit length. */
    private final SparseMatrix columns;

    private final Runnable checkpoint;
    private final int size;
    private final double[] residual;
    private final boolean[] barred;

    /** The chosen columns and their QR factorization: each one's orthonormal vector and its column of R. */
    private final List<Integer> chosen = new ArrayList<>();

    private final List<double[]> basis = new ArrayList<>();
    private final List<double[]> triangle = new ArrayList<>();
    private double work;

    public NonnegativeLeastSquares(SparseMatrix columns, Runnable checkpoint) {
        this.columns = columns;
        this.checkpoint = checkpoint;
        size = columns.pattern().columnCount();
        weights = new double[columns.pattern().rowCount()];
        barred = new boolean[weights.length];
        residual = new double[size];
        residual[size - 1] = 1;
    }

    /** Goes on until the residual is at most this long, or can be no shorter; returns false once it has spent the budget of multiplications. */
    public boolean solveTo(double goal, double budget) {
        while (Vectors.norm(residual, size) > goal) {
            checkpoint.run();
            work += columns.values().length;
            int best = steepestColumn();
            if (best < 0 || work > budget) {
                return best < 0;
            }
            barred[best] = true;
            if (append(best)) {
                reweigh(best);
            }
        }
        return true;
    }

    private int steepestColumn() {
        int best = -1;
        double steepest = DEPENDENT * Vectors.norm(residual, size);
        for (int k = 0; k < weights.length; k++) {
            double slope = barred[k] ? 0 : columns.rowDot(k, residual);
            if (slope > steepest) {
                steepest = slope;
                best = k;
            }
        }
        return best;
    }

    /** Gram-Schmidt, twice over, which keeps the basis orthogonal to working precision. */
    private boolean append(int column) {
        double[] vector = new double[size];
        columns.addRow(column, 1, vector);
        double[] coefficients = new double[basis.size() + 1];
        for (int pass = 0; pass < 2; pass++) {
            for (int k = 0; k < basis.size(); k++) {
                double overlap = Vectors.dot(basis.get(k), vector, size);
                Vectors.addScaled(-overlap, basis.get(k), vector, size);
                coefficients[k] += overlap;
            }
        }
        work += 4.0 * size * coefficients.length;
        double length = Vectors.norm(vector, size);
        if (length <= DEPENDENT) {
            return false;
        }
        for (int j = 0; j < size; j++) {
            vector[j] /= length;
        }
        coefficients[basis.size()] = length;
        chosen.add(column);
        basis.add(vector);
        triangle.add(coefficients);
        return true;
    }

    /** Moves the weights towards the least-squares solution, dropping each column whose weight reaches zero. */
    private void reweigh(int newest) {
        for (int blocking = 0; blocking >= 0; ) {
            double[] target = leastSquares();
            double share = 1;
            blocking = -1;
            for (int k = 0; k < target.length; k++) {
                double weight = weights[chosen.get(k)];
                if (target[k] <= 0 && weight <= share * (weight - target[k])) {
                    share = weight == 0 ? 0 : weight / (weight - target[k]);
                    blocking = k;
                }
            }
            for (int k = 0; k < target.length; k++) {
                weights[chosen.get(k)] += share * (target[k] - weights[chosen.get(k)]);
            }
            if (blocking >= 0) {
                // Only rounding makes the newest column leave at once, and it would then enter again for ever.
                barred[chosen.get(blocking)] = chosen.get(blocking) == newest;
                drop(blocking);
            }
        }
        Arrays.fill(residual, 0);
        residual[size - 1] = 1;
        for (int pass = 0; pass < 2; pass++) {
            for (double[] vector : basis) {
                Vectors.addScaled(-Vectors.dot(vector, residual, size), vector, residual, size);
            }
        }
    }

    private double[] leastSquares() {
        double[] solution = new double[basis.size()];
        Arrays.setAll(solution, k -> basis.get(k)[size - 1]);
        for (int k = solution.length - 1; k >= 0; k--) {
            solution[k] /= triangle.get(k)[k];
            Vectors.addScaled(-solution[k], triangle.get(k), solution, k);
        }
        return solution;
    }

    private void drop(int position) {
        weights[chosen.get(position)] = 0;
        List<Integer> later = List.copyOf(chosen.subList(position + 1, chosen.size()));
        chosen.subList(position, chosen.size()).clear();
        basis.subList(position, basis.size()).clear();
        triangle.subList(position, triangle.size()).clear();
        for (int column : later) {
            if (!append(column)) {
                weights[column] = 0;
            }
        }
    }
}
