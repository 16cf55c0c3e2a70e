package org.sqp4j.linalg;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A symmetric matrix S + shift I + the sum of w<sub>k</sub> u<sub>k</sub> u<sub>k</sub>', changed in place.
 *
 * <p>S is stored as its lower triangle, in a fixed pattern that may be full. The shift convexifies it, and the rank-one
 * terms hold a limited-memory approximation without filling it in.
 */
public final class SymmetricMatrix {
    private final Sparsity pattern;
    private final double[] values;
    private final double[][] terms;
    private final double[] termWeights;
    private double shift;
    private double @Nullable [] factor;

    /** Creates a zero matrix with the given lower triangle and no rank-one terms. */
    public SymmetricMatrix(Sparsity lowerTriangle) {
        this(lowerTriangle, 0);
    }

    /** Creates a zero matrix with the given lower triangle and number of rank-one terms. */
    public SymmetricMatrix(Sparsity lowerTriangle, int termCount) {
        this.pattern = lowerTriangle;
        this.values = new double[lowerTriangle.entryCount()];
        this.terms = new double[termCount][];
        for (int k = 0; k < termCount; k++) {
            terms[k] = new double[lowerTriangle.rowCount()];
        }
        this.termWeights = new double[termCount];
    }

    /** Returns the number of rows and columns. */
    public int size() {
        return pattern.rowCount();
    }

    /** Returns the pattern of the lower triangle of S. Diagonal entries may be missing from it. */
    public Sparsity pattern() {
        return pattern;
    }

    /** Returns the values of S themselves, not a copy, in the pattern's order. */
    public double[] values() {
        return values;
    }

    /** Returns the multiple of the identity that is added to S. */
    public double shift() {
        return shift;
    }

    /** Sets the multiple of the identity that is added to S. */
    public void setShift(double shift) {
        this.shift = shift;
    }

    /** Returns the number of rank-one terms, counting those of weight zero. */
    public int termCount() {
        return terms.length;
    }

    /** Returns the vector of a rank-one term itself, not a copy. */
    public double[] term(int k) {
        return terms[k];
    }

    /** Returns the weights of the rank-one terms themselves, not a copy. They may have either sign. */
    public double[] termWeights() {
        return termWeights;
    }

    /**
     * Returns the upper triangular R with R'R equal to this matrix, stored in full, row by row, or null if none is
     * known. A solver that finds one need not factor the matrix, and must not change it.
     */
    public double @Nullable [] factor() {
        return shift == 0 ? factor : null;
    }

    /** Offers a {@link #factor()} of the unshifted matrix, which the caller keeps up to date, or withdraws it. */
    public void setFactor(double @Nullable [] factor) {
        this.factor = factor;
    }

    /** Writes this matrix times a vector. */
    public void multiply(double[] vector, double[] product) {
        int size = size();
        int[] columns = pattern.columns;
        for (int row = 0; row < size; row++) {
            double own = vector[row];
            double sum = shift * own;
            int end = pattern.end(row);
            int start = pattern.start(row);
            if (end > start && columns[end - 1] == row) {
                sum += values[--end] * own;
            }
            for (int entry = start; entry < end; entry++) {
                sum += values[entry] * vector[columns[entry]];
                product[columns[entry]] += values[entry] * own;
            }
            product[row] = sum;
        }
        for (int k = 0; k < terms.length; k++) {
            if (termWeights[k] != 0) {
                Vectors.addScaled(termWeights[k] * Vectors.dot(terms[k], vector, size), terms[k], product, size);
            }
        }
    }

    /** Writes the matrix in full, both triangles, row by row, at the start of {@code dense}. */
    public void toDense(double[] dense) {
        int size = size();
        Arrays.fill(dense, 0, size * size, 0);
        for (int row = 0; row < size; row++) {
            for (int entry = pattern.start(row), end = pattern.end(row); entry < end; entry++) {
                int column = pattern.column(entry);
                dense[row * size + column] = values[entry];
                dense[column * size + row] = values[entry];
            }
            dense[row * size + row] += shift;
        }
        for (int k = 0; k < terms.length; k++) {
            double[] term = terms[k];
            for (int row = 0; termWeights[k] != 0 && row < size; row++) {
                for (int column = 0; column < size; column++) {
                    dense[row * size + column] += termWeights[k] * (term[row] * term[column]);
                }
            }
        }
    }
}
