package org.sqp4j.algorithms.parts.hessian;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sqp4j.Option;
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
 *
 * <p>That leaves out the term c &Sigma; h<sub>i</sub> H<sub>i</sub>, for the equalities' own Hessians H<sub>i</sub>, which vanishes at a solution. {@code augmented_full} adds it.
 */
@AutoService(HessianUpdate.class)
public final class AugmentedHessian implements HessianUpdate {
    private static final Option<Boolean> FULL = Option.ofBoolean(
            "augmented_full",
            false,
            "Whether to add c h times each equality's own Hessian, for its residual h. It costs a second evaluation of the Hessian, and changes the step.");

    @Override
    public String id() {
        return "augmented";
    }

    @Override
    public String description() {
        return "The exact Hessian plus a penalty on the equalities, which convexifies it without changing the step";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(FULL);
    }

    @Override
    public boolean needsSecondDerivatives() {
        return true;
    }

    @Override
    public Estimate create(Nlp problem, Resources resources) {
        DenseBackend.requireFits(Math.max(problem.variableCount(), problem.equalityCount()), "hessian=augmented");
        return new Augmented(problem, resources.denseBackend().create(), resources.option(FULL));
    }

    private static final class Augmented implements Estimate {
        /** The values of c to try, in units of the Hessian's size over each gradient's squared length. */
        private static final double[] PENALTIES = {0, 1, 1e2, 1e4};

        private final Nlp problem;
        private final DenseBackend.Factorizations dense;
        private final int[] equalities;
        private final LagrangianHessian exact;
        private final double[] scratch;
        private final boolean full;

        /** For the full form, the entries of H, and those of the sum of h H_i / |grad h|^2 over the equalities. */
        private final double[] lagrangian;

        private final double[] residualTerm;
        private final double[] weights;

        Augmented(Nlp problem, DenseBackend.Factorizations dense, boolean full) {
            this.problem = problem;
            this.dense = dense;
            equalities = IntStream.range(0, problem.constraintCount())
                    .filter(i -> problem.constraintLower()[i] == problem.constraintUpper()[i])
                    .toArray();
            exact = new LagrangianHessian(problem, equalities.length);
            scratch = new double[problem.variableCount() * problem.variableCount()];
            this.full = full && Arrays.stream(equalities).anyMatch(i -> !problem.isLinear(i));
            lagrangian = new double[this.full ? problem.hessianSparsity().entryCount() : 0];
            residualTerm = new double[lagrangian.length];
            weights = new double[problem.constraintCount()];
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
            if (full && !evaluateResidualTerm(iterate)) {
                return false;
            }
            if (equalities.length > 0) {
                choosePenalty();
            }
            return true;
        }

        /** The term is linear in c, so one evaluation serves every c that is tried. */
        private boolean evaluateResidualTerm(Iterate iterate) {
            System.arraycopy(matrix().values(), 0, lagrangian, 0, lagrangian.length);
            for (int k = 0; k < equalities.length; k++) {
                weights[equalities[k]] = overSquaredLength(residual(iterate, k), k);
            }
            return problem.hessian(iterate.x(), 0, weights, residualTerm);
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
                matrix().termWeights()[k] = overSquaredLength(penalty, k);
            }
            for (int entry = 0; entry < lagrangian.length; entry++) {
                matrix().values()[entry] = lagrangian[entry] + penalty * residualTerm[entry];
            }
        }

        /** Divides by the squared length of an equality's gradient. One without a gradient gets no penalty. */
        private double overSquaredLength(double value, int k) {
            double squaredLength = Vectors.dot(matrix().term(k), matrix().term(k), matrix().size());
            return squaredLength > 1e-100 ? value / squaredLength : 0;
        }

        private double residual(Iterate iterate, int k) {
            return iterate.constraints()[equalities[k]] - problem.constraintLower()[equalities[k]];
        }

        @Override
        public boolean update(Iterate previous, Iterate current) {
            return reset(current);
        }

        @Override
        public void adjustGradient(Iterate iterate, double[] gradient) {
            for (int k = 0; k < equalities.length; k++) {
                Vectors.addScaled(
                        matrix().termWeights()[k] * residual(iterate, k), matrix().term(k), gradient, gradient.length);
            }
        }
    }
}
