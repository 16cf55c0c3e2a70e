package org.sqp4j.algorithms.parts.regularization;

import com.google.auto.service.AutoService;
import org.sqp4j.BuiltIn;
import org.sqp4j.spi.DenseBackend;
import org.sqp4j.spi.Regularization;
import org.sqp4j.spi.Resources;
import org.sqp4j.toolkit.Convexification;

/** The modified Cholesky factorization of Gill and Murray (1974): H + E = LDL', where each pivot is raised until it is
 * positive and the entries of L D^(1/2) below it are bounded. The strength adds a shift, which keeps H + E from being
 * nearly singular. Neither dense library has this factorization. */
@AutoService(Regularization.class)
public final class ModifiedCholesky implements Regularization {
    @Override
    public String id() {
        return BuiltIn.Regularizations.MODIFIED_CHOLESKY;
    }

    @Override
    public String description() {
        return "Raises just the pivots that a Cholesky factorization finds too small; dense";
    }

    @Override
    public Regularizer create(int size, Resources resources) {
        DenseBackend.requireFits(size, "regularization=" + id());
        double[] factor = new double[size * size];
        return (hessian, leastCurvature, strength, diagonal) -> {
            Convexification.shift(hessian, leastCurvature, strength, diagonal);
            hessian.toDense(factor);
            raisePivots(factor, size, diagonal, resources);
        };
    }

    /** Eliminates in the upper triangle. On entry the diagonal holds the least pivots, and each raise is added to it. */
    private static void raisePivots(double[] matrix, int size, double[] diagonal, Resources resources) {
        double bound = squaredBound(matrix, size);
        for (int j = 0; j < size; j++) {
            resources.checkpoint();
            double largest = 0;
            for (int k = j + 1; k < size; k++) {
                largest = Math.max(largest, Math.abs(matrix[j * size + k]));
            }
            double own = matrix[j * size + j];
            double pivot = Math.max(Math.abs(own), largest > 0 ? largest * (largest / bound) : 0) + diagonal[j];
            diagonal[j] += pivot - diagonal[j] - own;
            for (int i = j + 1; i < size; i++) {
                double multiple = matrix[j * size + i] / pivot;
                for (int k = i; k < size && multiple != 0; k++) {
                    matrix[i * size + k] -= multiple * matrix[j * size + k];
                }
            }
        }
    }

    /** Returns the beta^2 that minimizes the bound on E, and yet leaves a positive definite matrix as it is. */
    private static double squaredBound(double[] matrix, int size) {
        double offDiagonalWeight = 1 / Math.sqrt(Math.max(1, size * (double) size - 1));
        double bound = 0;
        for (int entry = 0; entry < matrix.length; entry++) {
            bound = Math.max(bound, Math.abs(matrix[entry]) * (entry % (size + 1) == 0 ? 1 : offDiagonalWeight));
        }
        return bound;
    }
}
