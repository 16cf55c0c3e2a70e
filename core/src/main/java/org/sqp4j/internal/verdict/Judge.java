package org.sqp4j.internal.verdict;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sqp4j.internal.evaluation.Evaluator;
import org.sqp4j.internal.problem.Sample;
import org.sqp4j.internal.problem.Statement;
import org.sqp4j.spi.SparseBackend;

/**
 * Decides whether a point is optimal, from the problem, the point and the noise there.
 *
 * <ol>
 *   <li>Every row holds: {@link Feasibility}.
 *   <li>The {@link BackwardError} is within the tolerance.
 *   <li>So is the gain of a {@link NewtonStep} on the {@link ActiveSet}.
 *   <li>No {@link Refutation} finds a lower point, along that step or along weak or negative curvature.
 * </ol>
 *
 * <p>The only excuse from 2 and 3 is a gain that is lost in noise. Steps 1 and 2 evaluate nothing new.
 */
public final class Judge {
    /** The tolerances, and what the judge may use. */
    public record Terms(
            double tolerance,
            double feasibilityTolerance,
            boolean usesHessian,
            @Nullable SparseBackend backend,
            Runnable checkpoint) {}

    public final Scales scales;
    public final Feasibility feasibility;

    private final Statement statement;
    private final Evaluator evaluator;
    private final Terms terms;
    private final Balance balance;
    private final BackwardError backward;

    private @Nullable Forward forward;

    public Judge(Statement statement, Evaluator evaluator, Terms terms) {
        this.statement = statement;
        this.evaluator = evaluator;
        this.terms = terms;

        scales = new Scales(statement, evaluator);
        feasibility = new Feasibility(statement, scales, terms.feasibilityTolerance);
        balance = new Balance(statement, scales, evaluator.iterate());
        backward = new BackwardError(statement, scales, balance, terms.tolerance);
    }

    public boolean isFeasible(Sample sample) {
        if (!evaluator.constraints(sample)) {
            return false;
        }
        scales.follow(sample);
        return feasibility.holds(sample.constraints);
    }

    /** Takes Step 1. The objective is recorded if it happens to be known. */
    public void examineRows(Sample sample, Point point) {
        point.moveTo(sample);
        point.feasible = isFeasible(sample);
        boolean defined = sample.constraintState == Sample.State.DEFINED;
        System.arraycopy(sample.constraints, 0, point.constraints, 0, point.constraints.length);
        point.objective = sample.objectiveState == Sample.State.DEFINED ? sample.objective : Double.NaN;
        point.violation = defined ? 0 : Double.NaN;
        for (int i = 0; i < statement.rowCount; i++) {
            double violation = statement.violation(i, sample.constraints[i]);
            point.violation = violation > point.violation ? violation : point.violation;
            point.violated[i] = defined && !point.feasible && !feasibility.holds(i, sample.constraints[i]);
        }
    }

    /**
     * Takes Steps 1 and 2, with the multipliers that the point holds.
     *
     * @return the backward error as a multiple of what tolerance and noise allow; NaN if anything is undefined
     */
    public double examine(Sample sample, Point point) {
        boolean defined = evaluator.mayEvaluateObjective(sample) && evaluator.everything(sample);
        examineRows(sample, point);
        if (!defined) {
            Arrays.fill(point.boundMultipliers, 0);
            return Double.NaN;
        }
        backward.measure(sample, point.multipliers);
        backward.boundMultipliers(point.boundMultipliers);
        point.optimality = backward.normwise;
        // With exact derivatives, most iterates are far enough away for a lower bound to settle it.
        boolean far = backward.normwise * backward.normwise > terms.tolerance
                && !evaluator.usesDifferences()
                && !evaluator.isNoisy();
        return far ? backward.normwise / terms.tolerance : backward.excess(true);
    }

    /** Takes the other steps at a point that has just passed the first two. */
    public void confirm(Sample sample, Point point) {
        test(sample, point, false);
    }

    /** Takes all steps at any point, with the best derivatives and multipliers to be had, and looks for a lower one. */
    public void decide(Sample sample, Point point) {
        evaluator.useCentralDifferences(sample);
        if (examine(sample, point) >= 0
                && (evaluator.usesDifferences() || point.violation <= Feasibility.EXCUSABLE || point.feasible)) {
            test(sample, point, true);
        }
        point.decided = true;
    }

    /** The noise is measured at the point if the verdict may depend on it. */
    private void test(Sample sample, Point point, boolean thorough) {
        if ((evaluator.usesDifferences() || evaluator.isNoisy()) && evaluator.measureNoise(sample)) {
            examine(sample, point);
        }
        lookAhead(sample, point, thorough);
        boolean doubtful = point.lower == null
                ? thorough && !point.optimal
                : forward().refutation.fall * terms.tolerance < forward().noise;
        if (doubtful && evaluator.measureNoise(sample)) {
            examine(sample, point);
            lookAhead(sample, point, thorough);
        }
    }

    /**
     * Takes Steps 3 and 4.
     *
     * @param thorough whether to fit the multipliers first, and to look for a lower point even if this one fails
     */
    private void lookAhead(Sample sample, Point point, boolean thorough) {
        if (!point.feasible || Double.isNaN(point.optimality) || !prepareMultipliers(sample, point, thorough)) {
            return;
        }
        Forward ahead = forward();
        double gain = ahead.estimate();
        double[] curvatures = ahead.lagrangian.diagonal;
        boolean stationary = backward.holdsWith(curvatures);
        boolean small = !sample.unresolved && gain <= (stationary ? ahead.allowed : 0) + ahead.noise;
        if (small && !stationary && !thorough) {
            // The step is blind to what wrong multipliers hold, so noise excuses only fitted ones.
            lookAhead(sample, point, true);
            return;
        }
        if (small
                && (stationary
                        || ahead.lagrangian.isSlopeInDoubt(backward.unbalancedSteps(curvatures), balance.residual))) {
            point.optimal = ahead.valuesAgree(!stationary) && !ahead.fallsAlongWeakest(0) && !ahead.fallsOutwards();
        } else if (thorough && gain > 0) {
            ahead.seekLowerPoint();
        }
        record(point, gain, ahead);
    }

    private void record(Point point, double gain, Forward ahead) {
        point.lower = ahead.refutation.lower;
        point.gain = point.lower != null && ahead.refutation.fall > gain ? ahead.refutation.fall : gain;
        point.allowedGain = ahead.allowed + ahead.noise;
        point.objectiveError = point.optimal && ahead.step.complete ? gain + ahead.noise : Double.NaN;
        point.meetsTolerances = point.optimal
                && backward.excess(false) <= 1
                && point.violation <= terms.feasibilityTolerance
                && gain <= ahead.allowed + Math.ulp(point.objective)
                && ahead.noise <= terms.tolerance * Math.max(1, Math.abs(point.objective));
    }

    /** Fits the multipliers if asked, and suits the differences to them; returns false if those are then undefined. */
    private boolean prepareMultipliers(Sample sample, Point point, boolean fit) {
        if (fit && statement.rowCount > 0) {
            fitMultipliers(sample, point);
        }
        if (evaluator.suitSteps(sample, point.multipliers)) {
            if (Double.isNaN(examine(sample, point))) {
                return false;
            }
            fitMultipliers(sample, point);
        }
        return true;
    }

    private void fitMultipliers(Sample sample, Point point) {
        forward().multipliers.fit(sample, point.multipliers);
        examine(sample, point);
    }

    /** Writes each variable's and each row's share in the failure of the feasible point last decided. */
    public void blame(Point point, double[] variables, double[] rows) {
        boolean unbalanced = backward.excess(true) > 1;
        for (int j = 0; j < variables.length; j++) {
            double move = point.lower != null ? point.lower[j] - point.x[j] : 0;
            variables[j] = unbalanced ? backward.excessOfVariable(j) - 1 : Math.abs(move) / scales.lengths[j];
        }
        Arrays.setAll(rows, i -> backward.excessOfRow(i) - 1);
    }

    /**
     * Returns the certificate that these weights of the rows make at a differentiated point, or null if they make none.
     */
    public @Nullable Certificate certify(Sample sample, double[] weights) {
        balance.measure(sample, 0, weights);
        return new Infeasibility(statement, scales, feasibility, balance)
                .check(() -> forward().curvatures());
    }

    /** Returns a point near the sample at which the certificate's weighted violation is clearly lower, or null. */
    public double @Nullable [] lowerViolation(Sample sample, Certificate certificate) {
        balance.measure(sample, 0, certificate.weights());
        Forward ahead = forward();
        boolean falls =
                ahead.estimate() >= 0 && ahead.fallsAlongWeakest(Infeasibility.REMOVABLE * certificate.violation());
        return falls ? ahead.refutation.lower : null;
    }

    private Forward forward() {
        if (forward == null) {
            forward = new Forward(statement, evaluator, scales, feasibility, balance, terms);
        }
        return forward;
    }
}
