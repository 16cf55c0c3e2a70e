package org.sqp4j.algorithms.shared.onesided;

import org.sqp4j.RefusedException;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.Configuration;
import org.sqp4j.spi.DenseBackend;
import org.sqp4j.spi.HessianUpdate;
import org.sqp4j.spi.ProblemShape;
import org.sqp4j.toolkit.Convexification;

/** The positive definite matrix H of a method's subproblems: the chosen Hessian update, shifted where it needs that. */
public final class DefiniteHessian {

    /** Rounding lets some singular matrices through a Cholesky factorization, with a condition above this. */
    private static final double NEARLY_SINGULAR = 1e14;

    private final OneSidedIterate iterate;
    private final boolean needsShift;
    private final HessianUpdate.Estimate estimate;
    private final DenseBackend.Factorizations backend;
    private final int size;
    private final double[] lower;
    private final double[] product;
    private final Convexification convexification = new Convexification();
    private boolean defined;
    private boolean factored;
    private boolean justReset;

    public DefiniteHessian(HessianUpdate update, OneSidedIterate iterate) {
        this.iterate = iterate;
        needsShift = !update.isPositiveDefinite();
        estimate = update.create(iterate.problem(), iterate.resources());
        backend = iterate.resources().denseBackend().create();
        size = iterate.variableCount();
        lower = new double[size * size];
        product = new double[size];
        reset();
    }

    /** Returns the user's update, or else Powell's damped BFGS from the identity. */
    public static HessianUpdate choose(Configuration configuration) {
        return configuration.withDefault("bfgs_rescale", "false").component(ComponentKind.HESSIAN, "damped-bfgs");
    }

    /** Refuses a problem that lacks the derivatives which the update needs. */
    public static void requireDerivatives(HessianUpdate update, ProblemShape shape) {
        if (update.needsSecondDerivatives() && !shape.hasHessian()) {
            throw new RefusedException("hessian=" + update.id()
                    + " needs second derivatives, which the problem does not offer; use hessian=damped-bfgs");
        }
    }

    public SymmetricMatrix matrix() {
        return estimate.matrix();
    }

    /** Returns false if the matrix could not be evaluated at the current point. */
    public boolean isDefined() {
        return defined;
    }

    /** Updates the estimate for the step that the iterate has just taken. */
    public void update() {
        justReset = false;
        afterChange(estimate.update(iterate.trial(), iterate.current()));
    }

    /** Resets the estimate; returns false if it has had no update since the last reset. */
    public boolean reset() {
        if (justReset) {
            return false;
        }
        justReset = true;
        afterChange(estimate.reset(iterate.current()));
        return true;
    }

    /** Resets the estimate if it is too ill-conditioned for subproblems to be solved accurately. */
    public void resetIfNearlySingular() {
        if (condition() > NEARLY_SINGULAR) {
            reset();
        }
    }

    /** Returns d'Hd. */
    public double quadraticForm(double[] direction) {
        matrix().multiply(direction, product);
        return Vectors.dot(direction, product, size);
    }

    /** Returns the length of Hd. */
    public double productNorm(double[] direction) {
        matrix().multiply(direction, product);
        return Vectors.norm(product, size);
    }

    /** Brings {@link #lowerFactor} up to date; returns false if H has no Cholesky factor. */
    public boolean factor() {
        if (factored || !defined) {
            return factored;
        }
        double[] upper = matrix().factor();
        if (upper == null) {
            matrix().toDense(lower);
            factored = backend.cholesky(lower, size);
            return factored;
        }
        for (int row = 0; row < size; row++) {
            for (int column = 0; column <= row; column++) {
                lower[row * size + column] = upper[column * size + row];
            }
        }
        factored = true;
        return true;
    }

    /** Returns L with LL' = H, row by row. Only its lower triangle means anything. */
    public double[] lowerFactor() {
        return lower;
    }

    /** Returns a lower bound on the condition number of H, from its factor's diagonal. */
    private double condition() {
        if (!factor()) {
            return Double.POSITIVE_INFINITY;
        }
        double least = Double.POSITIVE_INFINITY;
        double largest = 0;
        for (int i = 0; i < size; i++) {
            least = Math.min(least, Math.abs(lower[i * size + i]));
            largest = Math.max(largest, Math.abs(lower[i * size + i]));
        }
        return (largest / least) * (largest / least);
    }

    private void afterChange(boolean evaluated) {
        defined = evaluated;
        factored = false;
        if (needsShift && defined) {
            shiftUntilDefinite();
        }
    }

    /** A shift that barely suffices leaves H nearly singular, so the one that first works is doubled. */
    private void shiftUntilDefinite() {
        SymmetricMatrix matrix = matrix();
        matrix.setShift(0);
        convexification.begin(0);
        for (boolean more = true; more; more = !(condition() <= NEARLY_SINGULAR) && convexification.increase()) {
            iterate.resources().checkpoint();
            factored = false;
            Convexification.shift(matrix, 1, convexification.strength(), product);
            matrix.setShift(product[0]);
        }
        convexification.succeed();
        defined = factored;
        factored = matrix.shift() == 0;
        matrix.setShift(2 * matrix.shift());
    }
}
