package org.sqp4j.algorithms.parts.hessian;

import java.util.Arrays;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.linalg.Vectors;

/** An estimate S of what the Gauss-Newton matrix leaves out, by the update of Dennis, Gay and Welsch (1981). */
final class SecantTerm {
    final SymmetricMatrix matrix;
    private final double[] error;

    SecantTerm(Sparsity fullTriangle) {
        matrix = new SymmetricMatrix(fullTriangle);
        error = new double[matrix.size()];
    }

    void clear() {
        Arrays.fill(matrix.values(), 0);
    }

    /**
     * Makes S map the step to the part of the gradient's change that is its own.
     *
     * @param metric the vector along which S is changed; its product with the step is positive
     */
    void update(double[] step, double[] ownChange, double[] metric) {
        int size = error.length;
        matrix.multiply(step, error);
        // S shrinks with the residuals, which an update of rank two could not follow.
        double predicted = Math.abs(Vectors.dot(step, error, size));
        double seen = Math.abs(Vectors.dot(step, ownChange, size));
        double sizing = seen < predicted ? seen / predicted : 1;
        double curvature = Vectors.dot(step, metric, size);
        for (int j = 0; j < size; j++) {
            error[j] = (ownChange[j] - sizing * error[j]) / curvature;
        }
        double along = Vectors.dot(step, error, size) / curvature;
        double[] values = matrix.values();
        for (int i = 0, entry = 0; i < size; i++) {
            for (int j = 0; j <= i; j++, entry++) {
                values[entry] =
                        sizing * values[entry] + error[i] * metric[j] + metric[i] * (error[j] - along * metric[j]);
            }
        }
        if (!Vectors.isFinite(values, values.length)) {
            clear();
        }
    }
}
