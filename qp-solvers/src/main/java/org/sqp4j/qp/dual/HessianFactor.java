package org.sqp4j.qp.dual;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.spi.DenseBackend;
import org.sqp4j.spi.Resources;

/** The upper triangular R with R'R = H: the one the Hessian offers, or else the backend's. */
final class HessianFactor {
    private final SymmetricMatrix hessian;
    private final Resources resources;
    private final int size;
    private DenseBackend.@Nullable Factorizations backend;
    private double[] own = {};
    private double[] factor = own;

    HessianFactor(SymmetricMatrix hessian, Resources resources) {
        this.hessian = hessian;
        this.resources = resources;
        this.size = hessian.size();
    }

    /** Follows the Hessian's present values; returns false if it is not positive definite. */
    boolean update() {
        double[] offered = hessian.factor();
        if (offered == null) {
            return compute();
        }
        factor = offered;
        for (int i = 0; i < size; i++) {
            if (factor[i * size + i] == 0) {
                return false;
            }
        }
        return true;
    }

    private boolean compute() {
        if (backend == null) {
            backend = resources.denseBackend().create();
            own = new double[size * size];
        }
        factor = own;
        hessian.toDense(own);
        if (!backend.cholesky(own, size)) {
            return false;
        }
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                own[j * size + i] = own[i * size + j];
            }
        }
        return true;
    }

    /** Writes R'Rv. An offered factor can be more accurate than the Hessian's own entries. */
    void multiply(double[] vector, double[] product) {
        double[] r = factor;
        Arrays.fill(product, 0);
        for (int i = 0; i < size; i++) {
            int row = i * size;
            double sum = 0;
            for (int j = i; j < size; j++) {
                sum += r[row + j] * vector[j];
            }
            for (int j = i; j < size; j++) {
                product[j] += sum * r[row + j];
            }
        }
    }

    /** Overwrites v with the solution of R'y = v. Leading zeros, as in a bound's normal, cost nothing. */
    void solveTransposed(double[] vector) {
        double[] r = factor;
        int i = 0;
        // Two rows at a time halve the loads and stores of the vector.
        for (; i + 1 < size; i += 2) {
            if (vector[i] != 0 || vector[i + 1] != 0) {
                int row = i * size;
                int next = row + size;
                double first = vector[i] / r[row + i];
                double second = (vector[i + 1] - first * r[row + i + 1]) / r[next + i + 1];
                vector[i] = first;
                vector[i + 1] = second;
                for (int j = i + 2; j < size; j++) {
                    vector[j] -= first * r[row + j] + second * r[next + j];
                }
            }
        }
        if (i < size) {
            vector[i] /= r[i * size + i];
        }
    }

    /** Overwrites v with the solution of Ry = v. */
    void solve(double[] vector) {
        double[] r = factor;
        for (int i = size - 1; i >= 0; i--) {
            int row = i * size;
            double even = vector[i];
            double odd = 0;
            int j = size - 1;
            for (; j > i + 1; j -= 2) {
                even -= r[row + j] * vector[j];
                odd -= r[row + j - 1] * vector[j - 1];
            }
            if (j > i) {
                odd -= r[row + j] * vector[j];
            }
            vector[i] = (even + odd) / r[row + i];
        }
    }
}
