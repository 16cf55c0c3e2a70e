package org.sqp4j.algorithms.parts.merit;

import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.MeritFunction;
import org.sqp4j.spi.Step;

/**
 * f + c P, where P is a norm of the violations. The SQP step descends on it once c exceeds the multipliers' dual norm,
 * and its minimizers are then the problem's own.
 */
abstract class ExactPenalty implements MeritFunction.Merit {
    private static final double MARGIN = 1.2;
    private static final double KEEP = 0.5;

    private double penalty;

    /** Returns P for these row values. */
    abstract double violation(Iterate iterate, double[] rows);

    abstract double dualNorm(double[] multipliers);

    @Override
    public double prepare(Iterate current, Step step) {
        double slope = Vectors.dot(current.gradient(), step.direction(), current.x().length);
        double gain = violation(current, current.constraints()) - violation(current, step.predictedConstraints());
        double needed = MARGIN * dualNorm(step.multipliers());
        if (gain > 0) {
            // With negative curvature, or with no objective at all, the multipliers are too small a guide.
            needed = Math.max(needed, slope >= needed * gain ? 2 * slope / gain + 1e-6 : 0);
        }
        // Powell's rule lets c fall again, so that one early, wild multiplier does not shorten every later step.
        penalty = Math.max(needed, needed + KEEP * (penalty - needed));
        return slope - penalty * gain;
    }

    @Override
    public double value(Iterate iterate) {
        return iterate.objective() + penalty * violation(iterate, iterate.constraints());
    }
}
