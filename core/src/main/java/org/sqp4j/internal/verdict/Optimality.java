package org.sqp4j.internal.verdict;

import java.util.Arrays;
import org.sqp4j.internal.problem.Sample;
import org.sqp4j.internal.problem.Statement;

/**
 * The test of stationarity and complementarity, for a feasible point x with row multipliers y. It has two halves.
 *
 * <ol>
 *   <li>In the user's units, the residual of each component is small beside the gradient, or beside 1.
 *   <li>In no units at all, the <em>gap</em> is small beside the objective. The gap adds up what the objective might
 *       still gain from every variable and every row.
 * </ol>
 *
 * <p>The first half sees through a large constant in the objective and a distant origin, and the second through tiny
 * units, steep prices and many small errors.
 */
public final class Optimality {
    /** How cautiously the gap is estimated. */
    private enum Estimate {
        /** For comparing with the tolerance. */
        WITHIN_TOLERANCE(1e3, 0.1, 0),
        /** For comparing with noise. The test in the user's units is then waived, so no small scale is trusted. */
        WITHIN_NOISE(30, 0, 1),
        /** For telling the user. */
        LIKELY(1, 0, 0);

        /** Variables that move together gain more than each alone. The gap allows for this condition number. */
        final double condition;

        /** A narrow valley's walls say nothing of its floor, which may go on for this share of the way travelled. */
        final double valley;

        final double leastLength;

        Estimate(double condition, double valley, double leastLength) {
            this.condition = condition;
            this.valley = valley;
            this.leastLength = leastLength;
        }
    }

    /** An objective that tends to zero counts as this share of its variation. */
    private static final double VANISHED = 1e-2;

    /** Large multipliers of dependent rows cancel each other. They excuse no more than this many times the gradient. */
    private static final double CANCELLATION = 1e3;

    /** Noise or errors above this share of the objective's variation leave nothing to claim. */
    private static final double USELESS = 1e-2;

    private final Statement statement;
    private final double tolerance;
    private final Balance balance;
    private final double[] multipliers;
    private final Scales scales;
    private Sample sample;
    private double gradientSize;

    /** The objective's largest change per length of a variable. */
    private double slope;

    /** The share of the largest terms that is not due to multipliers that cancel. */
    private double credibility;

    public Optimality(Statement statement, double tolerance, Scales scales, Sample sample) {
        this.statement = statement;
        this.tolerance = tolerance;
        this.scales = scales;
        this.sample = sample;
        balance = new Balance(statement);
        multipliers = new double[statement.rowCount];
    }

    /** Takes the differentiated point that the other methods speak of. Useless multipliers are set to zero. */
    public void examine(Sample point, double[] rowMultipliers) {
        sample = point;
        gradientSize = 0;
        slope = 0;
        for (int j = 0; j < point.x.length; j++) {
            double size = statement.isFixed(j) ? 0 : Math.abs(point.gradient[j]);
            gradientSize = size > gradientSize ? size : gradientSize;
            slope = size * scales.lengths[j] > slope ? size * scales.lengths[j] : slope;
        }
        if (gradientSize == 0) {
            // Zero multipliers are then exact, and the algorithm's are noise.
            Arrays.fill(rowMultipliers, 0);
        }
        System.arraycopy(rowMultipliers, 0, multipliers, 0, multipliers.length);
        balance.measure(point, 1, multipliers, scales);
        double largest = 0;
        for (int j = 0; j < point.x.length; j++) {
            double terms = statement.isFixed(j) ? 0 : balance.terms[j] * scales.lengths[j];
            largest = terms > largest ? terms : largest;
        }
        credibility = largest > CANCELLATION * slope ? CANCELLATION * slope / largest : 1;
    }

    /** Returns the largest residual, times its distance from a side up to 1, over the larger of 1 and the gradient. */
    public double error() {
        double worst = 0;
        for (int i = 0; i < multipliers.length; i++) {
            if (!Double.isFinite(multipliers[i])) {
                return Double.POSITIVE_INFINITY;
            }
            worst = rowResidual(i, 0, worst);
        }
        for (int j = 0; j < sample.x.length; j++) {
            double room = balance.room(j, sample.x);
            double residual = room == 0 ? 0 : Math.abs(balance.residual[j]) * (room < 1 ? room : 1);
            if (!(residual <= worst)) {
                worst = Double.isNaN(residual) ? Double.POSITIVE_INFINITY : residual;
            }
        }
        return worst / Math.max(1, gradientSize);
    }

    /** Returns a row's complementarity error, less what this noise explains, but no less than {@code least}. */
    private double rowResidual(int row, double noise, double least) {
        double size = Math.abs(multipliers[row]);
        double slack = size == 0 ? 0 : balance.slack(row, sample.constraints[row], multipliers[row]) - noise;
        if (size * slack <= least) {
            return least;
        }
        return Math.max(least, size * Math.min(slack, statement.rowSlope(sample, row, null)));
    }

    /** The first half of the test, with the tolerance and the errors of the derivatives this many times as wide. */
    public boolean isStationary(double looseness) {
        double allowed = looseness * tolerance * Math.max(1, gradientSize);
        for (int j = 0; j < sample.x.length; j++) {
            double room = balance.room(j, sample.x);
            double residual = Math.abs(balance.residual[j]) - looseness * excuse(j);
            if (room > 0 && !(residual * (room < 1 ? room : 1) <= allowed)) {
                return false;
            }
        }
        for (int i = 0; i < multipliers.length; i++) {
            if (!(rowResidual(i, Scales.explained(scales.rowNoise[i]), allowed) <= allowed)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Returns the error in a component that is beyond the solver's control: from noise in the objective, from the rows
     * unless their multipliers cancel, and because the variable cannot move by less than a unit in its last place.
     */
    private double excuse(int j) {
        double credible = credibleTerms(j);
        double ofRows = balance.error(j, scales) * (credible < balance.terms[j] ? credible / balance.terms[j] : 1);
        double ofObjective = Scales.explained(scales.amplification[j] * scales.objectiveNoise);
        return ofRows + ofObjective + curvature(j) * Math.abs(sample.x[j]) * Math.ulp(1.0);
    }

    private double credibleTerms(int j) {
        return Math.min(balance.terms[j], CANCELLATION * slope / scales.lengths[j]);
    }

    /** Returns true if some residual passes only because a bound is near, though not reached. */
    public boolean leansOnNearBound() {
        double allowed = tolerance * Math.max(1, gradientSize);
        for (int j = 0; j < sample.x.length; j++) {
            if (Math.abs(balance.residual[j]) > allowed && balance.room(j, sample.x) > 0) {
                return true;
            }
        }
        return false;
    }

    /**
     * Returns true if a near bound excuses the residual of a variable that its own curvature would stop well short of
     * that bound, such as a trace of a species. It must then be right relative to its distance from the bound.
     */
    public boolean isHeldOnlyInAppearance() {
        double allowed = tolerance * Math.max(1, gradientSize);
        for (int j = 0; j < sample.x.length; j++) {
            double residual = Math.abs(balance.residual[j]) - excuse(j);
            double room = balance.room(j, sample.x);
            double reach = room < 1 ? curvature(j) * room : 0;
            if (residual > allowed && residual < 0.5 * reach && residual > Math.sqrt(tolerance) * reach) {
                return true;
            }
        }
        return false;
    }

    /** The second half of the test. */
    public boolean hasSmallGap() {
        return gap(Estimate.WITHIN_TOLERANCE) <= tolerance * objectiveSize();
    }

    /** Returns true if what the objective might still gain is lost in its noise, whatever the tolerance. */
    public boolean isAtNoiseLevel() {
        // A sum of squares cannot gain more than its value, whatever slope the noise in its residuals gives it.
        double most =
                sample.hasResidualJacobian() && statement.squares().whole ? sample.objective : Double.POSITIVE_INFINITY;
        return Math.min(most, gap(Estimate.WITHIN_NOISE)) <= Scales.explained(noise());
    }

    /**
     * Returns true if noise is so loud that it would excuse anything. That includes its effect on dependent rows, which
     * differences make look independent, so that huge multipliers can balance any gradient.
     */
    public boolean restsOnNoise() {
        for (int j = 0; j < sample.x.length; j++) {
            if (balance.differenceError(j, scales) * scales.lengths[j] > USELESS * slope
                    && balance.room(j, sample.x) > 0) {
                return true;
            }
        }
        double noise = noise();
        return gradientSize > 0
                && noise > USELESS * Math.max(Math.abs(sample.objective), scales.objectiveRange)
                && noise > USELESS * objectiveSize();
    }

    /** Returns an estimate of the objective's distance from its local optimum. */
    public double objectiveError() {
        return gap(Estimate.LIKELY) + noise();
    }

    /** Returns the noise in the Lagrangian's value. */
    public double noise() {
        double noise = scales.objectiveNoise;
        for (int i = 0; i < multipliers.length; i++) {
            noise += credibility * Math.abs(multipliers[i]) * scales.rowNoise[i];
        }
        return noise;
    }

    /**
     * A variable gains its residual times a Newton step, which is cut short by its bound. Its own terms count as
     * curvature, because the rows that supply them tie it to other variables. A row gains its multiplier times its
     * distance from its side.
     */
    private double gap(Estimate estimate) {
        boolean excusing = estimate != Estimate.LIKELY;
        double gap = 0;
        for (int j = 0; j < sample.x.length; j++) {
            double room = balance.room(j, sample.x);
            double residual = room == 0 ? 0 : Math.abs(balance.residual[j]) - (excusing ? excuse(j) : 0);
            if (residual > 0) {
                double tied = ties(j) / Math.max(estimate.leastLength, scales.lengths[j]);
                double newton = estimate.condition * residual / (curvature(j) + tied);
                double floor = Math.min(estimate.condition * residual / tied, estimate.valley * scales.travel[j]);
                gap += residual * Math.min(room, Math.max(newton, floor));
            }
        }
        for (int i = 0; i < multipliers.length; i++) {
            if (multipliers[i] != 0) {
                double distance = Math.abs(balance.slack(i, sample.constraints[i], multipliers[i]));
                distance = Math.min(distance, scales.rowSlopes[i]);
                distance -= excusing ? Scales.explained(scales.rowNoise[i]) : 0;
                gap += distance > 0 ? credibility * Math.abs(multipliers[i]) * distance : 0;
            }
        }
        return gap;
    }

    private double stiffness(int j) {
        return curvature(j) + ties(j) / scales.lengths[j];
    }

    /** Returns the terms that change as the variable moves: all but an objective's slope that has never been steeper. */
    private double ties(int j) {
        double own = Math.abs(sample.gradient[j]);
        return Math.max(0, credibleTerms(j) - own) + Math.min(own, Math.max(0, scales.steepest[j] - own));
    }

    /** Curvature is no more credible than the multipliers that weigh it. */
    private double curvature(int j) {
        return credibility * Math.abs(scales.curvatures[j]);
    }

    /** Returns the step that each variable would take alone. */
    public double[] newtonSteps() {
        double[] steps = new double[sample.x.length];
        for (int j = 0; j < steps.length; j++) {
            steps[j] = balance.room(j, sample.x) > 0 && stiffness(j) > 0 ? -balance.residual[j] / stiffness(j) : 0;
        }
        return steps;
    }

    /** Returns the objective's size: its value, unless that is vanishing. */
    private double objectiveSize() {
        double size = Math.abs(sample.objective);
        if (size >= 1) {
            return size;
        }
        double terms = 0;
        double bending = 0;
        for (int j = 0; j < sample.x.length; j++) {
            double length = statement.isFixed(j) ? 0 : scales.sizes[j];
            terms += length == 0 ? 0 : length * credibleTerms(j);
            bending += length == 0 ? 0 : length * length * stiffness(j);
        }
        // The fall may be from a very bad start, so it counts only for an objective that is zero to the tolerance.
        double fall = size <= tolerance * bending ? scales.objectiveFall : 0;
        // The residuals of a fit seldom all vanish, so the small sum of a close one is no zero.
        double floor = statement.squares().isFit() ? tolerance : 1;
        return Math.max(size, Math.min(1, floor * VANISHED * Math.max(terms, fall)));
    }

    /** Returns the least change in the objective that counts, which a large constant in it does not raise. */
    public double leastChange() {
        return tolerance * Math.min(objectiveSize(), Math.max(1, scales.objectiveRange))
                + 2 * Scales.explained(noise());
    }

    /** Returns true if the Lagrangian shows no sign of depending on this variable. */
    public boolean isFlatIn(int j, double leastChange) {
        double length = scales.lengths[j];
        double change = length * (balance.terms[j] + length * curvature(j));
        return !statement.isFixed(j) && change <= leastChange;
    }

    /** Writes each variable's residual if its bound is near enough to be holding it, and otherwise zero. */
    public void boundMultipliers(double[] result) {
        double negligible = tolerance * Math.max(1, gradientSize);
        for (int j = 0; j < result.length; j++) {
            double room = balance.room(j, sample.x);
            double length = scales.lengths[j];
            boolean active =
                    room <= tolerance * length || (Math.abs(balance.residual[j]) > negligible && room < length);
            result[j] = active ? balance.residual[j] : 0;
        }
    }
}
