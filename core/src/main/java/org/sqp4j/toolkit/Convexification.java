package org.sqp4j.toolkit;

import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.QpSolver.Verdict;

/**
 * Finds a multiple of the identity that makes a Hessian convex enough. Each iteration tries none first, which keeps
 * Newton's convergence, and then starts from a fraction of the shift that worked last.
 */
final class Convexification {
    /** The first shift ever tried, relative to the Hessian, and the factor between shifts. */
    private static final double FIRST = 1e-6;

    private static final double FACTOR = 4;

    private final SymmetricMatrix hessian;
    private double lastShift;
    private int failures;

    Convexification(SymmetricMatrix hessian) {
        this.hessian = hessian;
    }

    void begin() {
        hessian.setShift(0);
        failures = 0;
    }

    /** A solver's breakdown may come from ill-conditioning, but is dear to repeat. */
    boolean increaseAfter(Verdict verdict, Iterate at) {
        return (verdict != Verdict.FAILED || ++failures <= 2) && increase(at);
    }

    /** Returns false once the shift dwarfs the Hessian. */
    boolean increase(Iterate at) {
        int size = hessian.size();
        double gradientScale = Vectors.maxNorm(at.gradient(), size) / (1 + Vectors.maxNorm(at.x(), size));
        double scale = Math.max(Vectors.maxNorm(hessian.values(), hessian.values().length), gradientScale);
        scale = scale > 0 ? scale : 1;
        double shift;
        if (hessian.shift() > 0) {
            shift = FACTOR * hessian.shift();
        } else {
            shift = lastShift > 0 ? Math.min(scale, Math.max(lastShift / FACTOR, 1e-30 * scale)) : FIRST * scale;
        }
        hessian.setShift(shift);
        lastShift = shift;
        return shift < 1e10 * scale;
    }
}
