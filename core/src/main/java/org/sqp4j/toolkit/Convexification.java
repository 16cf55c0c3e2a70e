package org.sqp4j.toolkit;

import java.util.Arrays;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.Regularization;

/**
 * Finds the strength at which a {@link Regularization} makes a Hessian convex enough (after Wächter and Biegler, 2006).
 * Each iteration tries none first, which keeps Newton's convergence, and then starts from a share of the last strength.
 */
public final class Convexification {
    private static final double FIRST = 1e-4;
    private static final double FALL = 4;
    private static final double RISE = 6;
    /** Beyond this strength or its inverse, one of H and E is lost in the other's rounding, even squared. */
    private static final double GREATEST = 1e30;

    private double strength;
    private double lastStrength;
    private int tries;
    private boolean wasTight;

    /** Begins with no memory. */
    public Convexification() {}

    /** Writes the E of {@code regularization=shift}: the strength times the largest entry of H, in every place. */
    public static void shift(SymmetricMatrix hessian, double leastCurvature, double strength, double[] diagonal) {
        double largest = Vectors.maxNorm(hessian.values(), hessian.values().length);
        Arrays.fill(diagonal, 0, hessian.size(), strength * Math.max(largest, leastCurvature));
    }

    /** Turns to another matrix, with at least this strength. One that only just sufficed will be needed again. */
    public void begin(double least) {
        strength = Math.max(least, wasTight ? lastStrength / FALL : 0);
        tries = strength > 0 ? 1 : 0;
    }

    /** Returns the strength to try, which is zero for H alone. */
    public double strength() {
        return strength;
    }

    /** Returns the strength that {@link #increase} would go on to. */
    public double next() {
        if (strength > 0) {
            return strength * (lastStrength == 0 ? 100 : RISE);
        }
        return lastStrength == 0 ? FIRST : Math.max(1 / GREATEST, lastStrength / FALL);
    }

    /** Goes on to a greater strength; returns false once no strength can help. */
    public boolean increase() {
        strength = next();
        tries++;
        return strength <= GREATEST;
    }

    /** Notes that the strength has sufficed. */
    public void succeed() {
        lastStrength = strength > 0 ? strength : lastStrength;
        wasTight = tries > 1;
    }
}
