package org.sqp4j.algorithms.parts.merit;

import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.MeritFunction;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Step;

/**
 * The differentiable merit functions of point and multipliers, as one family: a f - b y'h + c h'h/2 + e r'r/2.
 *
 * <p>A row's residual h is its distance from the nearest point, within its sides, to c(x) - y/c. That is the plain
 * residual for an equality, and for an inequality it vanishes just when the row holds and is complementary to y. In the
 * same way r is the Lagrangian's gradient projected on the bounds.
 */
final class SmoothPenalty implements MeritFunction.Merit {
    private static final double SMALLEST = 1e-3;
    private static final double LARGEST = 1e12;

    private final Nlp problem;
    private final double objectiveWeight;
    private final double multiplierWeight;
    private final double stationarityWeight;
    private final double[] gradient;
    private double penalty = 1;

    SmoothPenalty(Nlp problem, double objectiveWeight, double multiplierWeight, double stationarityWeight) {
        this.problem = problem;
        this.objectiveWeight = objectiveWeight;
        this.multiplierWeight = multiplierWeight;
        this.stationarityWeight = stationarityWeight;
        gradient = new double[problem.variableCount()];
    }

    /** Takes about the least c, down to half the last, whose slope is as steep as the curvature suggests. */
    @Override
    public double prepare(Iterate current, Step step) {
        // Newton's step takes r to zero, so r'r/2 falls at the rate r'r; for another Hessian this is an estimate.
        double fixed = objectiveWeight * Vectors.dot(current.gradient(), step.direction(), gradient.length)
                - stationarityWeight * squaredStationarity(current);
        double wanted = -0.25 * objectiveWeight * Math.abs(step.curvature());
        double before = penalty;
        for (penalty = Math.max(SMALLEST, 0.5 * before); penalty < LARGEST; penalty *= 2) {
            double slope = fixed + rowSlope(current, step);
            if (slope < wanted) {
                return slope;
            }
        }
        penalty = before;
        return fixed + rowSlope(current, step);
    }

    private double rowSlope(Iterate current, Step step) {
        double slope = 0;
        for (int i = 0; i < problem.constraintCount(); i++) {
            double multiplier = current.multipliers()[i];
            double multiplierRate = step.multipliers()[i] - multiplier;
            double residual = residual(current, i);
            double shifted = current.constraints()[i] - multiplier / penalty;
            boolean slack = shifted > problem.constraintLower()[i] && shifted < problem.constraintUpper()[i];
            double residualRate =
                    slack ? multiplierRate / penalty : step.predictedConstraints()[i] - current.constraints()[i];
            slope += penalty * residual * residualRate
                    - multiplierWeight * (multiplier * residualRate + multiplierRate * residual);
        }
        return slope;
    }

    @Override
    public double value(Iterate iterate) {
        double value = objectiveWeight * iterate.objective() + 0.5 * stationarityWeight * squaredStationarity(iterate);
        for (int i = 0; i < problem.constraintCount(); i++) {
            double residual = residual(iterate, i);
            value += residual * (0.5 * penalty * residual - multiplierWeight * iterate.multipliers()[i]);
        }
        return value;
    }

    private double residual(Iterate iterate, int row) {
        return projected(
                iterate.multipliers()[row] / penalty,
                iterate.constraints()[row],
                problem.constraintLower()[row],
                problem.constraintUpper()[row]);
    }

    private double squaredStationarity(Iterate iterate) {
        if (stationarityWeight == 0) {
            return 0;
        }
        iterate.lagrangianGradient(iterate.multipliers(), gradient);
        for (int j = 0; j < gradient.length; j++) {
            gradient[j] =
                    projected(gradient[j], iterate.x()[j], problem.variableLower()[j], problem.variableUpper()[j]);
        }
        return Vectors.dot(gradient, gradient, gradient.length);
    }

    /** Returns value - clip(value - force), without the cancellation. */
    private static double projected(double force, double value, double lower, double upper) {
        return Math.min(value - lower, Math.max(value - upper, force));
    }
}
