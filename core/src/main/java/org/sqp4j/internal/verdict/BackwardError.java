package org.sqp4j.internal.verdict;

import org.sqp4j.internal.problem.Sample;
import org.sqp4j.internal.problem.Statement;

/**
 * The backward error of a point and its multipliers: each component of g - J'y, times its distance from a bound up to
 * 1, against that component's own terms (Oettli and Prager, 1964), and each multiplier times its row's slack.
 */
final class BackwardError {
    /** The largest residual over the larger of 1 and the gradient, which is what a result reports. */
    double normwise;

    private final Statement statement;
    private final Scales scales;
    private final Balance balance;
    private final double tolerance;
    private double gradientSize;

    BackwardError(Statement statement, Scales scales, Balance balance, double tolerance) {
        this.statement = statement;
        this.scales = scales;
        this.balance = balance;
        this.tolerance = tolerance;
    }

    /** Measures a differentiated point. Multipliers that can hold nothing are set to zero. */
    void measure(Sample sample, double[] multipliers) {
        gradientSize = 0;
        for (int j = 0; j < sample.x.length; j++) {
            double size = Math.abs(sample.gradient[j]);
            gradientSize = size > gradientSize && !statement.isFixed(j) ? size : gradientSize;
        }
        for (int i = 0; i < multipliers.length; i++) {
            double side = multipliers[i] > 0 ? statement.rowLower[i] : statement.rowUpper[i];
            // Where the gradient vanishes, zero multipliers are exact.
            boolean idle = gradientSize == 0 || Double.isInfinite(side) || !Double.isFinite(multipliers[i]);
            multipliers[i] = idle ? 0 : multipliers[i];
        }
        balance.measure(sample, 1, multipliers);
        normwise = 0;
        for (int j = 0; j < sample.x.length; j++) {
            normwise = Math.max(normwise, residualOfVariable(j));
        }
        for (int i = 0; i < multipliers.length; i++) {
            normwise = Math.max(normwise, residualOfRow(i));
        }
        normwise /= Math.max(1, gradientSize);
    }

    /** Returns the largest residual as a multiple of what the tolerance, and if asked the noise, allow it. */
    double excess(boolean withNoise) {
        double excess = 0;
        for (int j = 0; j < balance.residual.length; j++) {
            excess = Math.max(excess, withNoise ? excessOfVariable(j) : residualOfVariable(j) / allowed(j));
        }
        for (int i = 0; i < statement.rowCount; i++) {
            excess = Math.max(excess, withNoise ? excessOfRow(i) : residualOfRow(i) / allowedOfRows());
        }
        return excess;
    }

    private double allowedOfRows() {
        return tolerance * Math.max(1, gradientSize);
    }

    /** Terms that cancel leave a residual that is uncertain by their last place. */
    private double residualOfVariable(int j) {
        double room = balance.room(j);
        return room == 0
                ? 0
                : (Math.abs(balance.residual[j]) + Math.ulp(1.0) * balance.terms[j]) * (room < 1 ? room : 1);
    }

    double excessOfVariable(int j) {
        return residualOfVariable(j) / (allowed(j) + balance.errors[j] * Math.min(1, balance.room(j)));
    }

    private double residualOfRow(int i) {
        double size = Math.abs(balance.multipliers[i]);
        double slack = size == 0 ? 0 : balance.slack(i);
        return slack > 0 ? size * Math.min(slack, statement.rowSlope(balance.sample, i, null)) : 0;
    }

    double excessOfRow(int i) {
        return residualOfRow(i) / (allowedOfRows() + Math.abs(balance.multipliers[i]) * scales.rowNoise(i));
    }

    /** Terms beyond the gradient's size are those of multipliers that cancel, and allow nothing. */
    private double allowed(int j) {
        return tolerance * Math.max(1, Math.min(gradientSize, balance.terms[j]));
    }

    /**
     * Returns true if the test holds in the problem's own units too, which take the place of the 1 in it. A small
     * objective is measured by its largest slope within the variables' lengths. A trace that its own curvature stops well
     * short of a bound gets no credit for that bound until it is right to the root of the tolerance.
     */
    boolean holdsWith(double[] curvatures) {
        double unit = 0;
        for (int j = 0; j < curvatures.length; j++) {
            unit = statement.isFixed(j) ? unit : Math.max(unit, balance.terms[j] + curvatures[j] * scales.lengths[j]);
        }
        for (int j = 0; j < curvatures.length; j++) {
            double residual = Math.abs(balance.residual[j]) - balance.errors[j];
            double reach = curvatures[j] * balance.room(j);
            boolean trace = residual > allowed(j) && residual < reach / 2 && residual > Math.sqrt(tolerance) * reach;
            if (trace || residual * Math.min(1, balance.room(j)) > tolerance * unit) {
                return false;
            }
        }
        return excess(true) <= 1;
    }

    /** Returns the step of each variable whose residual is too large, if it moved alone. */
    double[] unbalancedSteps(double[] curvatures) {
        double[] steps = new double[curvatures.length];
        for (int j = 0; j < steps.length; j++) {
            boolean large = excessOfVariable(j) > 1;
            steps[j] = large && curvatures[j] > 0 ? -balance.residual[j] / curvatures[j] : 0;
        }
        return steps;
    }

    /** Writes each variable's residual if its bound is near enough to be holding it, and otherwise zero. */
    void boundMultipliers(double[] result) {
        for (int j = 0; j < result.length; j++) {
            double room = balance.room(j) / scales.lengths[j];
            boolean held = room <= tolerance || (room < 1 && Math.abs(balance.residual[j]) > allowed(j));
            // Differences cannot move a fixed variable.
            boolean unknown = balance.sample.amplification.length > 0 && statement.isFixed(j);
            result[j] = unknown ? Double.NaN : held ? balance.residual[j] : 0;
        }
    }
}
