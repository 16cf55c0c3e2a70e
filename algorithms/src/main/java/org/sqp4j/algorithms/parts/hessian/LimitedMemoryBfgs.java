package org.sqp4j.algorithms.parts.hessian;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.List;
import org.sqp4j.Option;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.HessianUpdate;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Resources;

/**
 * Damped BFGS from the last m steps only, in compact form: a multiple of the identity plus a matrix of rank 2m. The
 * small middle matrix is kept diagonal, by storing each update's own two vectors y and Bs.
 */
@AutoService(HessianUpdate.class)
public final class LimitedMemoryBfgs implements HessianUpdate {
    private static final Option<Integer> MEMORY = Option.ofInt(
            "lbfgs_memory", 8, 1, 100, "Steps that L-BFGS remembers. More take fewer, but dearer, iterations.");

    @Override
    public String id() {
        return "lbfgs";
    }

    @Override
    public String description() {
        return "Limited-memory damped BFGS in compact form, for large problems without second derivatives";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(MEMORY);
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
        return new History(problem.variableCount(), resources.option(MEMORY));
    }

    /** Returns an estimate with the default memory. */
    static Estimate estimate(int size) {
        return new History(size, MEMORY.defaultValue());
    }

    private static final class History implements Estimate {
        private final int size;
        private final SymmetricMatrix matrix;
        private final SecantPair pair;
        private final double[] product;

        /** The remembered steps, oldest first. Step k's y is term 2k of the matrix, and its Bs is term 2k + 1. */
        private final double[][] steps;

        private int count;

        History(int size, int memory) {
            this.size = size;
            matrix = new SymmetricMatrix(Sparsity.diagonal(size), 2 * memory);
            pair = new SecantPair(size);
            product = new double[size];
            steps = new double[memory][size];
        }

        @Override
        public SymmetricMatrix matrix() {
            return matrix;
        }

        @Override
        public boolean reset(Iterate iterate) {
            count = 0;
            return rebuild(1);
        }

        @Override
        public boolean update(Iterate previous, Iterate current) {
            pair.measure(previous, current);
            double predicted = apply(pair.step);
            if (!(predicted > 0 && Double.isFinite(pair.curvature()))) {
                return true;
            }
            pair.damp(product, predicted);
            remember();
            double scale = pair.curvature() / Vectors.dot(pair.step, pair.step, size);
            return rebuild(Math.min(1e12, Math.max(1e-12, scale))) || reset(current);
        }

        private void remember() {
            if (count == steps.length) {
                double[] oldest = steps[0];
                for (int k = 1; k < count; k++) {
                    steps[k - 1] = steps[k];
                    System.arraycopy(matrix.term(2 * k), 0, matrix.term(2 * k - 2), 0, size);
                }
                steps[--count] = oldest;
            }
            System.arraycopy(pair.step, 0, steps[count], 0, size);
            System.arraycopy(pair.change, 0, matrix.term(2 * count), 0, size);
            count++;
        }

        /** Replays the updates on a new multiple of the identity; returns false if rounding spoils one. */
        private boolean rebuild(double scale) {
            Arrays.fill(matrix.values(), scale);
            Arrays.fill(matrix.termWeights(), 0);
            for (int k = 0; k < count; k++) {
                double predicted = apply(steps[k]);
                double curvature = Vectors.dot(steps[k], matrix.term(2 * k), size);
                if (!(predicted > 1e-200 && curvature > 1e-200)) {
                    return false;
                }
                System.arraycopy(product, 0, matrix.term(2 * k + 1), 0, size);
                matrix.termWeights()[2 * k] = 1 / curvature;
                matrix.termWeights()[2 * k + 1] = -1 / predicted;
            }
            return true;
        }

        /** Leaves Bs in {@code product}, without the algorithm's shift, and returns s'Bs. */
        private double apply(double[] step) {
            double shift = matrix.shift();
            matrix.setShift(0);
            matrix.multiply(step, product);
            matrix.setShift(shift);
            return Vectors.dot(step, product, size);
        }
    }
}
