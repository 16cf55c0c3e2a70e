package org.sqp4j.algorithms.parts.hessian;

import com.google.auto.service.AutoService;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.HessianUpdate;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Resources;

/**
 * The {@link SquaresModel} with Marquardt's damping added to its diagonal, so that any algorithm's first steps are
 * careful. An objective without residuals has only the secant term, which then is BFGS.
 */
@AutoService(HessianUpdate.class)
public final class GaussNewton implements HessianUpdate {
    @Override
    public String id() {
        return "gauss-newton";
    }

    @Override
    public String description() {
        return "The damped J'J of a sum of squares, with a secant term for what that leaves out; the choice for fits";
    }

    @Override
    public boolean isSparse() {
        return true;
    }

    @Override
    public Estimate create(Nlp problem, Resources resources) {
        if (problem.residualCount() > 0) {
            return new Damped(problem);
        }
        int size = problem.variableCount();
        return size <= SquaresModel.FULL
                ? new BfgsEstimate(problem, true, true, resources)
                : LimitedMemoryBfgs.estimate(size);
    }

    private static final class Damped implements Estimate {
        /** The damping falls by this factor after a step that the model foresaw well, and doubles after a poor one. */
        private static final double RELIEF = 10;

        /** Keeps the matrix regular where parameters cannot be told apart. */
        private static final double LEAST = 1e-14;

        private final SquaresModel model;
        private final SymmetricMatrix matrix;
        private final double[] step;
        private final double[] work;
        private double damping;

        Damped(Nlp problem) {
            model = new SquaresModel(problem, false);
            matrix = new SymmetricMatrix(model.matrix().pattern());
            step = new double[matrix.size()];
            work = new double[matrix.size()];
        }

        @Override
        public SymmetricMatrix matrix() {
            return matrix;
        }

        /** Damps so that a step downhill is no longer than the first radius. */
        @Override
        public boolean reset(Iterate iterate) {
            if (!model.reset(iterate)) {
                return false;
            }
            iterate.lagrangianGradient(iterate.multipliers(), work);
            for (int j = 0; j < work.length; j++) {
                work[j] /= model.scales()[j];
            }
            damping = Vectors.norm(work, work.length) / model.firstRadius(iterate);
            assemble();
            return true;
        }

        @Override
        public boolean update(Iterate previous, Iterate current) {
            double agreement = agreement(previous, current);
            if (!model.update(previous, current)) {
                return false;
            }
            damping = agreement < 0.25 ? 2 * damping : damping / (agreement < 0.75 ? 2 : RELIEF);
            assemble();
            return true;
        }

        /** Returns 1 less the model's error in the Lagrangian's change, relative to that change's terms. */
        private double agreement(Iterate previous, Iterate current) {
            for (int j = 0; j < step.length; j++) {
                step[j] = current.x()[j] - previous.x()[j];
            }
            previous.lagrangianGradient(current.multipliers(), work);
            double slope = Vectors.dot(work, step, step.length);
            model.matrix().multiply(step, work);
            double bend = 0.5 * Vectors.dot(work, step, step.length);
            double change = current.objective() - previous.objective();
            for (int i = 0; i < current.multipliers().length; i++) {
                change -= current.multipliers()[i] * (current.constraints()[i] - previous.constraints()[i]);
            }
            double excess = change - slope - bend - 1e-12 * Math.abs(current.objective());
            return excess > 0 ? 1 - excess / Math.max(Math.abs(slope + bend), Math.abs(bend)) : 1;
        }

        private void assemble() {
            damping = Math.max(damping, LEAST);
            System.arraycopy(model.matrix().values(), 0, matrix.values(), 0, matrix.values().length);
            for (int j = 0; j < step.length; j++) {
                matrix.values()[matrix.pattern().end(j) - 1] += damping * model.scales()[j] * model.scales()[j];
            }
        }
    }
}
