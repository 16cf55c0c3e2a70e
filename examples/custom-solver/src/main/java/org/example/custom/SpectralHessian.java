package org.example.custom;

import java.util.Arrays;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.spi.HessianUpdate;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Resources;

/**
 * Barzilai and Borwein's estimate: the identity times the Lagrangian's curvature along the last step. It stores one
 * number and needs no second derivatives, at the price of more iterations than BFGS.
 */
final class SpectralHessian implements HessianUpdate {
    @Override
    public String id() {
        return "spectral";
    }

    @Override
    public String description() {
        return "A multiple of the identity with the curvature of the last step";
    }

    @Override
    public boolean isPositiveDefinite() {
        return true;
    }

    @Override
    public boolean isSparse() {
        return true;
    }

    @Override
    public Estimate create(Nlp problem, Resources resources) {
        return new Multiple(problem.variableCount());
    }

    private static final class Multiple implements Estimate {
        private final SymmetricMatrix matrix;
        private final double[] before;
        private final double[] after;

        Multiple(int size) {
            matrix = new SymmetricMatrix(Sparsity.diagonal(size));
            before = new double[size];
            after = new double[size];
        }

        @Override
        public SymmetricMatrix matrix() {
            return matrix;
        }

        @Override
        public boolean reset(Iterate iterate) {
            Arrays.fill(matrix.values(), 1);
            return true;
        }

        @Override
        public boolean update(Iterate previous, Iterate current) {
            previous.lagrangianGradient(current.multipliers(), before);
            current.lagrangianGradient(current.multipliers(), after);
            double curvature = 0;
            double squaredLength = 0;
            for (int j = 0; j < after.length; j++) {
                double step = current.x()[j] - previous.x()[j];
                curvature += step * (after[j] - before[j]);
                squaredLength += step * step;
            }
            if (curvature > 0) {
                Arrays.fill(matrix.values(), Math.max(1e-6, Math.min(1e6, curvature / squaredLength)));
            }
            return true;
        }
    }
}
