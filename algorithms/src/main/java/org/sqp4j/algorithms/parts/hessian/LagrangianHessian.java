package org.sqp4j.algorithms.parts.hessian;

import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.spi.HessianUpdate;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;

/** Evaluates the Hessian of f - y'c at each iterate, or once if it cannot change. */
final class LagrangianHessian implements HessianUpdate.Estimate {
    private final Nlp problem;
    private final SymmetricMatrix matrix;
    private final double[] weights;
    private final boolean constant;
    private boolean known;

    LagrangianHessian(Nlp problem, int termCount) {
        this.problem = problem;
        matrix = new SymmetricMatrix(problem.hessianSparsity(), termCount);
        weights = new double[problem.constraintCount()];
        constant = problem.isQuadraticProgram();
    }

    @Override
    public SymmetricMatrix matrix() {
        return matrix;
    }

    @Override
    public boolean reset(Iterate iterate) {
        if (!(constant && known)) {
            for (int i = 0; i < weights.length; i++) {
                weights[i] = -iterate.multipliers()[i];
            }
            known = problem.hessian(iterate.x(), 1, weights, matrix.values());
        }
        return known;
    }

    @Override
    public boolean update(Iterate previous, Iterate current) {
        return reset(current);
    }
}
