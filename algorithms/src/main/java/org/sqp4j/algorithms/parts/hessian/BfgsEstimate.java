package org.sqp4j.algorithms.parts.hessian;

import org.sqp4j.Option;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.DenseBackend;
import org.sqp4j.spi.HessianUpdate;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Resources;

/** The dense BFGS update from the identity, with or without Powell's damping. */
final class BfgsEstimate implements HessianUpdate.Estimate {
    static final Option<Boolean> RESCALE = Option.ofBoolean(
            "bfgs_rescale",
            true,
            "Whether BFGS scales its whole matrix to the curvature it meets. Off gives the textbook update.");

    private final Nlp problem;
    private final Resources resources;
    private final boolean damped;
    private final boolean rescales;
    private final FactoredMatrix estimate;
    private final SecantPair pair;
    private final double[] predictedChange;
    private final double[] diagonal;
    private boolean fresh;

    BfgsEstimate(Nlp problem, boolean damped, boolean rescales, Resources resources) {
        int size = problem.variableCount();
        DenseBackend.requireFits(size, damped ? "hessian=damped-bfgs" : "hessian=bfgs");
        this.problem = problem;
        this.resources = resources;
        this.damped = damped;
        this.rescales = rescales;
        estimate = new FactoredMatrix(size);
        pair = new SecantPair(size);
        predictedChange = new double[size];
        diagonal = new double[size];
    }

    @Override
    public SymmetricMatrix matrix() {
        return estimate.matrix;
    }

    @Override
    public boolean reset(Iterate iterate) {
        estimate.setIdentity();
        fresh = true;
        followSecondDifferences(iterate);
        if (!estimate.isUsable()) {
            estimate.setIdentity();
        }
        return true;
    }

    @Override
    public void adopt(SymmetricMatrix earlier) {
        double[] lower = new double[earlier.size() * earlier.size()];
        earlier.toDense(lower);
        if (resources.denseBackend().create().cholesky(lower, earlier.size())) {
            estimate.setFromLowerFactor(lower);
            fresh = false;
        }
    }

    @Override
    public boolean update(Iterate previous, Iterate current) {
        followSecondDifferences(current);
        pair.measure(previous, current);
        double predicted = estimate.apply(pair.step, predictedChange);
        if (!(predicted > 0 && Double.isFinite(pair.curvature()))) {
            return estimate.isUsable() || reset(current);
        }
        double multiple = rescales ? rescaling(pair.curvature() / predicted) : 1;
        if (multiple != 1) {
            estimate.scale(multiple);
            predicted = estimate.apply(pair.step, predictedChange);
        }
        if (damped) {
            pair.damp(predictedChange, predicted);
        }
        int size = predictedChange.length;
        double curvature = pair.curvature();
        if (curvature > (damped ? 0 : 1e-8 * Vectors.norm(pair.step, size) * Vectors.norm(pair.change, size))) {
            estimate.update(pair.change, curvature, predictedChange, predicted);
            fresh = false;
        }
        return estimate.isUsable() || reset(current);
    }

    /** Central differences measure the Hessian's diagonal for free, which BFGS would take n steps to learn. */
    private void followSecondDifferences(Iterate iterate) {
        if (rescales && problem.secondDifferences(iterate.x(), iterate.multipliers(), diagonal)) {
            estimate.scaleToDiagonal(diagonal);
        }
    }

    /**
     * BFGS soon corrects a matrix that is too small, but only slowly one that is too large. So the whole matrix shrinks
     * by the ratio s'y/s'Bs when that is below 1 (Al-Baali's self-scaling).
     */
    private double rescaling(double ratio) {
        return ratio > 0 && ratio < 1 ? Math.max(ratio, fresh ? 1e-4 : 0.2) : 1;
    }
}
