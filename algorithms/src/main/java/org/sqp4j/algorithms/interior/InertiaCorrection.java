package org.sqp4j.algorithms.interior;

import org.jspecify.annotations.Nullable;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.spi.KktSystem.Inertia;

/**
 * Regularizes Newton's equations until their solution is a descent direction: it shifts the Hessian against negative
 * curvature and softens the rows against dependence. It remembers what the last iterations needed.
 */
final class InertiaCorrection {
    private static final double FIRST_SHIFT = 1e-4;
    private static final double LEAST_SHIFT = 1e-20;
    private static final double GREATEST_SHIFT = 1e30;
    private static final double SHIFT_FALL = 4;
    private static final double SHIFT_RISE = 6;
    private static final double FIRST_SOFTNESS = 1e-8;
    private static final double GREATEST_SOFTNESS = 1e-2;
    /** Rows that keep proving dependent are tried without softening only twice in this many iterations. */
    private static final int RETRY_PERIOD = 8;

    private final NewtonSystem system;
    private double shift;
    private double lastShift;
    private boolean shiftWasTight;
    private double softness;
    private int softenedIterations;

    InertiaCorrection(NewtonSystem system) {
        this.system = system;
    }

    double shift() {
        return shift;
    }

    /**
     * Returns the least shift for the next iteration. As in Levenberg and Marquardt's method, a step that had to be cut
     * down calls for more: a matrix that is only just definite sends the step far along its flattest direction.
     */
    double shiftAfter(LastStep step) {
        if (shift > 0) {
            return step.halvings >= 2 ? 2 * shift : 0;
        }
        return step.halvings >= 4 ? nextShift() : 0;
    }

    /** Factors with at least the given regularization; returns false if no amount of it helps. */
    boolean factor(
            BarrierPoint point, @Nullable SymmetricMatrix hessian, double mu, double leastShift, double leastSoftness) {
        double soft = Math.max(leastSoftness, FIRST_SOFTNESS * Math.sqrt(Math.sqrt(Math.min(1, mu))));
        softness = softenedIterations % RETRY_PERIOD >= 2 ? Math.max(soft, softness / 10) : leastSoftness;
        // A shift that only just sufficed will be needed again, and trying without it would waste a factorization.
        shift = Math.max(leastShift, shiftWasTight ? lastShift / SHIFT_FALL : 0);
        int shiftsTried = 0;
        while (shift <= GREATEST_SHIFT) {
            Inertia inertia = system.factor(point, hessian, shift, softness);
            shiftsTried += shift > 0 ? 1 : 0;
            if (inertia == Inertia.CORRECT) {
                lastShift = shift > 0 ? shift : lastShift;
                shiftWasTight = shiftsTried > 1;
                softenedIterations = softness > leastSoftness ? softenedIterations + 1 : 0;
                return true;
            }
            boolean rowsAtFault = system.hasDependentRows() || (inertia == Inertia.FAILED && softness < soft);
            if (rowsAtFault && softness < GREATEST_SOFTNESS) {
                softness = Math.max(soft, 100 * softness);
                shiftsTried = 0;
            } else {
                shift = nextShift();
            }
        }
        return false;
    }

    double nextShift() {
        if (shift > 0) {
            return shift * (lastShift == 0 ? 100 : SHIFT_RISE);
        }
        return lastShift == 0 ? FIRST_SHIFT : Math.max(LEAST_SHIFT, lastShift / SHIFT_FALL);
    }
}
