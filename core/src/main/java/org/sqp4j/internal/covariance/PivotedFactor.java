package org.sqp4j.internal.covariance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sqp4j.linalg.Vectors;

/**
 * A factor R with R'R = A'A, or R'R = H, that is triangular in the order of its pivots and has as many rows as the rank.
 * No dense backend reveals rank, which is what tells the parameters that cannot be identified.
 */
final class PivotedFactor {
    private final int size;
    private final List<double[]> rows = new ArrayList<>();
    private final int[] pivots;
    private final boolean[] isPivot;

    private PivotedFactor(int size) {
        this.size = size;
        pivots = new int[size];
        isPivot = new boolean[size];
    }

    /** Factors A by Gram-Schmidt, until no column has more than this norm left. The columns are overwritten. */
    static PivotedFactor ofColumns(double[][] columns, double tolerance) {
        PivotedFactor factor = new PivotedFactor(columns.length);
        double[] norms = new double[columns.length];
        while (true) {
            Arrays.setAll(norms, j -> Vectors.norm(columns[j], columns[j].length));
            int pivot = factor.largest(norms, tolerance);
            if (pivot < 0) {
                return factor;
            }
            double[] row = factor.addRow(pivot, norms[pivot]);
            for (int j = 0; j < row.length; j++) {
                if (!factor.isPivot[j]) {
                    row[j] = Vectors.dot(columns[pivot], columns[j], columns[j].length) / norms[pivot];
                    Vectors.addScaled(-row[j] / norms[pivot], columns[pivot], columns[j], columns[j].length);
                }
            }
        }
    }

    /** Factors H by Cholesky, until no diagonal entry above the tolerance is left. The matrix is overwritten. */
    static PivotedFactor ofSymmetric(double[][] matrix, double tolerance) {
        PivotedFactor factor = new PivotedFactor(matrix.length);
        double[] diagonal = new double[matrix.length];
        while (true) {
            Arrays.setAll(diagonal, j -> matrix[j][j]);
            int pivot = factor.largest(diagonal, tolerance);
            if (pivot < 0) {
                return factor;
            }
            double[] row = factor.addRow(pivot, Math.sqrt(diagonal[pivot]));
            for (int j = 0; j < row.length; j++) {
                row[j] = factor.isPivot[j] ? row[j] : matrix[pivot][j] / row[pivot];
            }
            for (int j = 0; j < row.length; j++) {
                Vectors.addScaled(-row[j], row, matrix[j], row.length);
            }
        }
    }

    private int largest(double[] sizes, double tolerance) {
        int best = -1;
        for (int j = 0; j < size; j++) {
            best = !isPivot[j] && sizes[j] > (best < 0 ? tolerance : sizes[best]) ? j : best;
        }
        return best;
    }

    private double[] addRow(int pivot, double diagonal) {
        double[] row = new double[size];
        row[pivot] = diagonal;
        pivots[rows.size()] = pivot;
        isPivot[pivot] = true;
        rows.add(row);
        return row;
    }

    /** Returns a basis of the vectors that R maps to zero. */
    List<double[]> nullBasis() {
        List<double[]> basis = new ArrayList<>();
        for (int j = 0; j < size; j++) {
            if (!isPivot[j]) {
                double[] vector = new double[size];
                vector[j] = 1;
                basis.add(substitute(vector, rows.size()));
            }
        }
        return basis;
    }

    /** Returns the vectors w with R w a unit vector. The sum of their w w' is a generalized inverse of R'R. */
    List<double[]> inverseColumns() {
        List<double[]> columns = new ArrayList<>();
        for (int k = 0; k < rows.size(); k++) {
            double[] vector = new double[size];
            vector[pivots[k]] = 1 / rows.get(k)[pivots[k]];
            columns.add(substitute(vector, k));
        }
        return columns;
    }

    /** Sets the entries at the first pivots so that their rows give zero. */
    private double[] substitute(double[] vector, int count) {
        for (int k = count - 1; k >= 0; k--) {
            vector[pivots[k]] = -Vectors.dot(rows.get(k), vector, size) / rows.get(k)[pivots[k]];
        }
        return vector;
    }
}
