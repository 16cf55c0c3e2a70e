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

    private final NewtonSystem system;
    double shift;
    double softness;
    private double lastShift;
    private boolean shiftWasTight;
    private int dependentRun;

    InertiaCorrection(NewtonSystem system) {
        this.system = system;
    }

    /** Factors with at least the given regularization; returns false if no amount of it helps. */
    boolean factor(
            BarrierPoint point, @Nullable SymmetricMatrix hessian, double mu, double leastShift, double leastSoftness) {
        double soft = Math.max(leastSoftness, T.g("dc", 1e-8) * Math.pow(Math.min(1, mu), T.g("dcp", 0.25)));
        softness = dependentRun % 8 >= 2 ? Math.max(soft, softness / 10) : leastSoftness;
        // A shift that only just sufficed will be needed again, and trying without it would waste a factorization.
        shift = Math.max(leastShift, shiftWasTight ? lastShift / T.g("dec", 3) : 0);
        int shiftsTried = 0;
        while (shift <= GREATEST_SHIFT) {
            Inertia inertia = system.factor(point, hessian, shift, softness);
            shiftsTried += shift > 0 ? 1 : 0;
            if (inertia == Inertia.CORRECT) {
                lastShift = shift > 0 ? shift : lastShift;
                shiftWasTight = shiftsTried > 1;
                dependentRun = softness > leastSoftness ? dependentRun + 1 : 0;
                return true;
            }
            if ((system.hasDependentRows() || (inertia == Inertia.FAILED && softness < soft)) && softness < 1e-2) {
                softness = Math.max(soft, 100 * softness);
                shiftsTried = 0;
            } else {
                shift = nextShift();
            }
        }
        return false;
    }

    private double nextShift() {
        if (shift > 0) {
            return shift * (lastShift == 0 ? 100 : T.g("inc", 8));
        }
        return lastShift == 0 ? FIRST_SHIFT : Math.max(LEAST_SHIFT, lastShift / T.g("dec", 3));
    }
}
