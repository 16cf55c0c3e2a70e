package org.sqp4j;

import org.sqp4j.linalg.SparseMatrix;
import org.sqp4j.linalg.Vectors;

/** The objective and gradient of a problem that has only residuals. A solve sums them itself, and calls neither. */
final class ResidualSums {
    private ResidualSums() {}

    static double objective(Residuals residuals, double[] x) {
        double[] values = values(residuals, x);
        return Vectors.dot(values, values, values.length);
    }

    static void gradient(Residuals residuals, double[] x, double factor, double[] gradient) {
        double[] values = values(residuals, x);
        SparseMatrix jacobian = new SparseMatrix(residuals.jacobianSparsity());
        residuals.jacobian(x, jacobian.values());
        jacobian.addTransposed(2 * factor, values, gradient);
    }

    private static double[] values(Residuals residuals, double[] x) {
        double[] values = new double[residuals.count()];
        residuals.values(x.clone(), values);
        return values;
    }
}
