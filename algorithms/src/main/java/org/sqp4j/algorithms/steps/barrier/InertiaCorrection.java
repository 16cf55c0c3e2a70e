package org.sqp4j.algorithms.steps.barrier;

import org.jspecify.annotations.Nullable;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.spi.KktSystem.Inertia;
import org.sqp4j.toolkit.Convexification;

/**
 * Regularizes Newton's equations until their solution is a descent direction: the Hessian against negative curvature,
 * and the rows, by a dual shift, against dependence. It remembers what the last iterations needed.
 */
final class InertiaCorrection {
    private static final double FIRST_DUAL_SHIFT = 1e-8;
    private static final double GREATEST_DUAL_SHIFT = 1e-2;
    /** Rows that keep proving dependent are tried without a dual shift only twice in this many iterations. */
    private static final int RETRY_PERIOD = 8;

    /** A step that the search cut to this share was far too long. */
    private static final double CUT = 0.25;

    private final NewtonSystem system;
    private final Convexification convexification = new Convexification();
    private double dualShift;
    private int dualShiftedIterations;

    InertiaCorrection(NewtonSystem system) {
        this.system = system;
    }

    double strength() {
        return convexification.strength();
    }

    /**
     * Returns the least strength for the next iteration. As in Levenberg and Marquardt's method, a step that had to be cut
     * down calls for more: a matrix that is only just definite sends the step far along its flattest direction.
     */
    double strengthAfter(LastStep step) {
        if (strength() > 0) {
            return step.cut <= CUT ? 2 * strength() : 0;
        }
        return step.cut <= CUT * CUT ? convexification.next() : 0;
    }

    /** Factors with at least the given regularization; returns false if no amount of it helps. */
    boolean factor(
            BarrierPoint point,
            @Nullable SymmetricMatrix hessian,
            double mu,
            double leastStrength,
            double leastDualShift) {
        double firstDualShift = Math.max(leastDualShift, FIRST_DUAL_SHIFT * Math.sqrt(Math.sqrt(Math.min(1, mu))));
        dualShift =
                dualShiftedIterations % RETRY_PERIOD >= 2 ? Math.max(firstDualShift, dualShift / 10) : leastDualShift;
        convexification.begin(leastStrength);
        while (true) {
            Inertia inertia = system.factor(point, hessian, strength(), dualShift);
            if (inertia == Inertia.CORRECT) {
                convexification.succeed();
                dualShiftedIterations = dualShift > leastDualShift ? dualShiftedIterations + 1 : 0;
                return true;
            }
            boolean rowsAtFault =
                    system.hasDependentRows() || (inertia == Inertia.FAILED && dualShift < firstDualShift);
            if (rowsAtFault && dualShift < GREATEST_DUAL_SHIFT) {
                dualShift = Math.max(firstDualShift, 100 * dualShift);
                convexification.begin(strength());
            } else if (!convexification.increase()) {
                return false;
            }
        }
    }
}
