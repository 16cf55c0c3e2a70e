package org.sqp4j.algorithms.parts.hessian;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.DenseBackend;
import org.sqp4j.spi.HessianUpdate;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Resources;

/**
 * The Hessian of the augmented Lagrangian, H + c NN', where the columns of N are the equalities' gradients; the
 * subproblem's gradient gains c Nh for their residuals h.
 *
 * <p>Both terms vanish on the linearized equalities, so the Newton step is unchanged. But near a solution a large enough
 * c makes the matrix positive definite, and a convex-only QP solver then keeps the quadratic convergence that a shift
 * would cost.
 */
@AutoService(HessianUpdate.class)
public final class AugmentedHessian implements HessianUpdate {
    @Override
    public String id() {
        return "augmented";
    }

    @Override
    public String description() {
        return "The exact Hessian plus a penalty on the equalities, which convexifies it without changing the step";
    }

    @Override
    public boolean needsSecondDerivatives() {
        return true;
    }

    @Override
    public Estimate create(Nlp problem, Resources resources) {
        DenseBackend.requireFits(Math.max(problem.variableCount(), problem.equalityCount()), "hessian=augmented");
        return new Augmented(problem, resources.denseBackend().create());
    }

    private static final class Augmented implements Estimate {
        /** The values of c to try, in units of the Hessian's size over each gradient's squared length. */
        private static final double[] PENALTIES = {0, 1, 1e2, 1e4};

        private final Nlp problem;
        private final DenseBackend.Factorizations dense;
        private final int[] equalities;
        private final LagrangianHessian exact;
        private final double[] scratch;

        Augmented(Nlp problem, DenseBackend.Factorizations dense) {
            this.problem = problem;
            this.dense = dense;
            equalities = IntStream.range(0, problem.constraintCount())
                    .filter(i -> problem.constraintLower()[i] == problem.constraintUpper()[i])
                    .toArray();
            exact = new LagrangianHessian(problem, equalities.length);
            scratch = new double[problem.variableCount() * problem.variableCount()];
        }

        @Override
        public SymmetricMatrix matrix() {
            return exact.matrix();
        }

        @Override
        public boolean reset(Iterate iterate) {
            if (!exact.reset(iterate)) {
                return false;
            }
            for (int k = 0; k < equalities.length; k++) {
                Arrays.fill(matrix().term(k), 0);
                iterate.jacobian().addRow(equalities[k], 1, matrix().term(k));
            }
            if (equalities.length > 0) {
                choosePenalty();
            }
            return true;
        }

        /** Takes the least c that convexifies. If none does, a modest one leaves less for the shift to do. */
        private void choosePenalty() {
            double size = Math.max(1e-4, Vectors.maxNorm(matrix().values(), matrix().values().length));
            double shift = matrix().shift();
            matrix().setShift(0);
            boolean convex = false;
            for (int k = 0; k < PENALTIES.length && !convex; k++) {
                setPenalty(PENALTIES[k] * size);
                matrix().toDense(scratch);
                convex = dense.cholesky(scratch, matrix().size());
            }
            if (!convex) {
                setPenalty(PENALTIES[2] * size);
            }
            matrix().setShift(shift);
        }

        private void setPenalty(double penalty) {
            for (int k = 0; k < equalities.length; k++) {
                double squaredLength = Vectors.dot(matrix().term(k), matrix().term(k), matrix().size());
                matrix().termWeights()[k] = squaredLength > 1e-100 ? penalty / squaredLength : 0;
            }
        }

        @Override
        public boolean update(Iterate previous, Iterate current) {
            return reset(current);
        }

        @Override
        public void adjustGradient(Iterate iterate, double[] gradient) {
            for (int k = 0; k < equalities.length; k++) {
                double residual = iterate.constraints()[equalities[k]] - problem.constraintLower()[equalities[k]];
                Vectors.addScaled(matrix().termWeights()[k] * residual, matrix().term(k), gradient, gradient.length);
            }
        }
    }
}
