package org.sqp4j.toolkit;

import org.jspecify.annotations.Nullable;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Regularization.Regularizer;

/** The matrix H + E that a QP solver gets. A shift is set in H itself, and any other E is added to a copy. */
final class RegularizedHessian {
    final SymmetricMatrix matrix;

    private final SymmetricMatrix hessian;
    private final @Nullable Regularizer regularizer;
    private double[] diagonal = {};

    /** @param regularizer null for a shift */
    RegularizedHessian(SymmetricMatrix hessian, @Nullable Regularizer regularizer) {
        this.hessian = hessian;
        this.regularizer = regularizer;
        matrix = regularizer == null
                ? hessian
                : new SymmetricMatrix(withDiagonal(hessian.pattern()), hessian.termCount());
    }

    private static Sparsity withDiagonal(Sparsity pattern) {
        int size = pattern.rowCount();
        int[] starts = new int[size + 1];
        int[] columns = new int[pattern.entryCount() + size];
        int count = 0;
        for (int j = 0; j < size; j++) {
            for (int entry = pattern.start(j); entry < pattern.end(j) && pattern.column(entry) < j; entry++) {
                columns[count++] = pattern.column(entry);
            }
            columns[count++] = j;
            starts[j + 1] = count;
        }
        return Sparsity.compressed(size, starts, columns);
    }

    void set(double strength, Iterate at) {
        int size = hessian.size();
        hessian.setShift(0);
        if (strength > 0) {
            diagonal = diagonal.length == size ? diagonal : new double[size];
            // With this curvature, a step along the gradient is as long as the point is large.
            double slope = Vectors.maxNorm(at.gradient(), size) / (1 + Vectors.maxNorm(at.x(), size));
            Regularizer chosen = regularizer != null ? regularizer : Convexification::shift;
            chosen.write(hessian, slope > 0 ? slope : 1, strength, diagonal);
        }
        if (regularizer != null) {
            copy(strength > 0);
        } else if (strength > 0) {
            hessian.setShift(diagonal[0]);
        }
    }

    private void copy(boolean regularized) {
        Sparsity from = hessian.pattern();
        Sparsity to = matrix.pattern();
        for (int j = 0; j < hessian.size(); j++) {
            matrix.values()[to.end(j) - 1] = 0;
            System.arraycopy(
                    hessian.values(), from.start(j), matrix.values(), to.start(j), from.end(j) - from.start(j));
            matrix.values()[to.end(j) - 1] += regularized ? diagonal[j] : 0;
        }
        for (int k = 0; k < hessian.termCount(); k++) {
            System.arraycopy(hessian.term(k), 0, matrix.term(k), 0, hessian.size());
            matrix.termWeights()[k] = hessian.termWeights()[k];
        }
        matrix.setFactor(regularized ? null : hessian.factor());
    }
}
