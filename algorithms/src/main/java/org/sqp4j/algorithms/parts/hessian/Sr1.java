package org.sqp4j.algorithms.parts.hessian;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.DenseBackend;
import org.sqp4j.spi.HessianUpdate;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Resources;

/** The symmetric rank-one update, B + vv'/v's with v = y - Bs. It can learn negative curvature. */
@AutoService(HessianUpdate.class)
public final class Sr1 implements HessianUpdate {
    @Override
    public String id() {
        return "sr1";
    }

    @Override
    public String description() {
        return "Dense symmetric rank-one update; may be indefinite, and suits a trust region";
    }

    @Override
    public Estimate create(Nlp problem, Resources resources) {
        DenseBackend.requireFits(problem.variableCount(), "hessian=sr1");
        return new RankOne(problem.variableCount());
    }

    private static final class RankOne implements Estimate {
        private final int size;
        private final SymmetricMatrix matrix;
        private final SecantPair pair;
        private final double[] error;

        RankOne(int size) {
            this.size = size;
            matrix = new SymmetricMatrix(Sparsity.lowerTriangle(size));
            pair = new SecantPair(size);
            error = new double[size];
        }

        @Override
        public SymmetricMatrix matrix() {
            return matrix;
        }

        @Override
        public boolean reset(Iterate iterate) {
            Arrays.fill(matrix.values(), 0);
            for (int j = 0; j < size; j++) {
                matrix.values()[matrix.pattern().end(j) - 1] = 1;
            }
            return true;
        }

        @Override
        public void adopt(SymmetricMatrix earlier) {
            double[] dense = new double[size * size];
            earlier.toDense(dense);
            for (int i = 0; i < size; i++) {
                System.arraycopy(
                        dense, i * size, matrix.values(), matrix.pattern().start(i), i + 1);
            }
        }

        @Override
        public boolean update(Iterate previous, Iterate current) {
            pair.measure(previous, current);
            matrix.multiply(pair.step, error);
            for (int j = 0; j < size; j++) {
                error[j] = pair.change[j] - (error[j] - matrix.shift() * pair.step[j]);
            }
            double denominator = Vectors.dot(error, pair.step, size);
            // A nearly orthogonal pair would add a huge term that rests on rounding errors.
            if (Math.abs(denominator) > 1e-8 * Vectors.norm(error, size) * Vectors.norm(pair.step, size)) {
                for (int i = 0, entry = 0; i < size; i++) {
                    double weight = error[i] / denominator;
                    for (int j = 0; j <= i; j++) {
                        matrix.values()[entry++] += weight * error[j];
                    }
                }
            }
            return Vectors.isFinite(matrix.values(), matrix.values().length) || reset(current);
        }
    }
}
