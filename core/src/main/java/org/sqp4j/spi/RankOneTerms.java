package org.sqp4j.spi;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.linalg.Vectors;

/**
 * Adds the Hessian's terms w u u' to a factored {@link KktMatrix} by the Woodbury formula, one term at a time.
 *
 * <p>With K the matrix so far, the term's image is K<sup>-1</sup>u and its pivot 1/w + u'K<sup>-1</sup>u. The term
 * multiplies the determinant by w times the pivot, so one eigenvalue changes sign exactly when that is negative.
 * Positive terms go first: if the inertia is correct at both ends, it is then correct all the way.
 */
final class RankOneTerms {
    private final KktMatrix matrix;
    private final SparseBackend.Factorization factorization;
    private final Runnable checkpoint;
    private final int size;
    private double[][] vectors = new double[0][];
    private double[][] images = new double[0][];
    private double[] weights = new double[0];
    private double[] pivots = new double[0];
    private int length;
    private int count;
    private int addedNegatives;

    RankOneTerms(KktMatrix matrix, SparseBackend.Factorization factorization, Runnable checkpoint) {
        this.matrix = matrix;
        this.factorization = factorization;
        this.checkpoint = checkpoint;
        this.size = matrix.pattern().rowCount();
    }

    void load(@Nullable SymmetricMatrix hessian) {
        count = 0;
        if (hessian == null) {
            return;
        }
        length = hessian.size();
        int capacity = hessian.termCount();
        if (vectors.length < capacity) {
            vectors = new double[capacity][size];
            images = new double[capacity][size];
            weights = new double[capacity];
            pivots = new double[capacity];
        }
        for (int sign = 1; sign >= -1; sign -= 2) {
            for (int k = 0; k < capacity; k++) {
                if (sign * hessian.termWeights()[k] > 0) {
                    System.arraycopy(hessian.term(k), 0, vectors[count], 0, length);
                    Arrays.fill(vectors[count], length, size, 0);
                    matrix.clearRemoved(vectors[count]);
                    weights[count++] = hessian.termWeights()[k];
                }
            }
        }
    }

    /** Returns false if a term makes the matrix singular. */
    boolean factor() {
        addedNegatives = 0;
        for (int k = 0; k < count; k++) {
            checkpoint.run();
            System.arraycopy(vectors[k], 0, images[k], 0, size);
            factorization.solve(images[k]);
            correct(images[k], k);
            pivots[k] = 1 / weights[k] + Vectors.dot(vectors[k], images[k], length);
            if (pivots[k] == 0 || !Double.isFinite(pivots[k])) {
                return false;
            }
            if (weights[k] * pivots[k] < 0) {
                addedNegatives += weights[k] < 0 ? 1 : -1;
            }
        }
        return true;
    }

    int addedNegatives() {
        return addedNegatives;
    }

    /** Turns a solution for the sparse part into one for the whole matrix. */
    void correct(double[] solution) {
        correct(solution, count);
    }

    private void correct(double[] solution, int termCount) {
        for (int k = 0; k < termCount; k++) {
            Vectors.addScaled(-Vectors.dot(vectors[k], solution, length) / pivots[k], images[k], solution, size);
        }
    }

    void subtractProduct(double[] solution, double[] residual) {
        double[] termSizes = matrix.termSizes();
        for (int k = 0; k < count; k++) {
            double[] vector = vectors[k];
            double factor = weights[k] * Vectors.dot(vector, solution, length);
            for (int i = 0; i < length; i++) {
                residual[i] -= factor * vector[i];
                termSizes[i] += Math.abs(factor * vector[i]);
            }
        }
    }
}
