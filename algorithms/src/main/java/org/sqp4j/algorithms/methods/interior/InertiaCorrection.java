package org.sqp4j.algorithms.methods.interior;

import org.jspecify.annotations.Nullable;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.spi.KktSystem.Inertia;

/**
 * Regularizes Newton's equations until their solution is a descent direction: it shifts the Hessian against negative
 * curvature and adds a dual shift against dependent rows. It remembers what the last iterations needed.
 */
final class InertiaCorrection {
    private static final double FIRST_SHIFT = 1e-4;
    private static final double LEAST_SHIFT = 1e-20;
    private static final double GREATEST_SHIFT = 1e30;
    private static final double SHIFT_FALL = 4;
    private static final double SHIFT_RISE = 6;
    private static final double FIRST_DUAL_SHIFT = 1e-8;
    private static final double GREATEST_DUAL_SHIFT = 1e-2;
    /** Rows that keep proving dependent are tried without a dual shift only twice in this many iterations. */
    private static final int RETRY_PERIOD = 8;

    private final NewtonSystem system;
    private double shift;
    private double lastShift;
    private boolean shiftWasTight;
    private double dualShift;
    private int dualShiftedIterations;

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
            BarrierPoint point,
            @Nullable SymmetricMatrix hessian,
            double mu,
            double leastShift,
            double leastDualShift) {
        double firstDualShift = Math.max(leastDualShift, FIRST_DUAL_SHIFT * Math.sqrt(Math.sqrt(Math.min(1, mu))));
        dualShift =
                dualShiftedIterations % RETRY_PERIOD >= 2 ? Math.max(firstDualShift, dualShift / 10) : leastDualShift;
        // A shift that only just sufficed will be needed again, and trying without it would waste a factorization.
        shift = Math.max(leastShift, shiftWasTight ? lastShift / SHIFT_FALL : 0);
        int shiftsTried = 0;
        while (shift <= GREATEST_SHIFT) {
            Inertia inertia = system.factor(point, hessian, shift, dualShift);
            shiftsTried += shift > 0 ? 1 : 0;
            if (inertia == Inertia.CORRECT) {
                lastShift = shift > 0 ? shift : lastShift;
                shiftWasTight = shiftsTried > 1;
                dualShiftedIterations = dualShift > leastDualShift ? dualShiftedIterations + 1 : 0;
                return true;
            }
            boolean rowsAtFault =
                    system.hasDependentRows() || (inertia == Inertia.FAILED && dualShift < firstDualShift);
            if (rowsAtFault && dualShift < GREATEST_DUAL_SHIFT) {
                dualShift = Math.max(firstDualShift, 100 * dualShift);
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
