package org.sqp4j.internal.assessment;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sqp4j.Derivatives;
import org.sqp4j.internal.evaluation.Evaluator;
import org.sqp4j.internal.problem.Sample;
import org.sqp4j.internal.problem.Statement;
import org.sqp4j.internal.verdict.Feasibility;
import org.sqp4j.internal.verdict.Optimality;
import org.sqp4j.internal.verdict.Scales;
import org.sqp4j.linalg.Sparsity;

/**
 * Decides whether a point is feasible and optimal. It takes only the point and row multipliers from the algorithm, and
 * pays for curvature, noise and better differences only when the verdict depends on them.
 */
public final class Judge {
    /** Within this many times the tolerance, or their own error, forward differences are too rough to steer by. */
    private static final double NEAR_SOLUTION = 10;

    /** A parameter that has grown this many times may be on its way to infinity. */
    private static final double RUNAWAY = 1e4;

    public final Feasibility feasibility;
    private final Statement statement;
    private final Evaluator evaluator;
    private final Gauge gauge;
    private final Scales scales;
    private final Optimality optimality;
    private final double tolerance;
    private Scout.@Nullable Find find;
    private boolean excused;
    private boolean lastResort = true;

    public Judge(Statement statement, Evaluator evaluator, Gauge gauge, double tolerance, double feasibilityTolerance) {
        this.statement = statement;
        this.evaluator = evaluator;
        this.gauge = gauge;
        scales = gauge.scales;
        this.tolerance = tolerance;
        feasibility = new Feasibility(statement, feasibilityTolerance, feasibilityTolerance);
        optimality = new Optimality(statement, tolerance, scales, evaluator.iterate());
    }

    /**
     * Says whether another method waits its turn. With exact second derivatives, that is tried before noise is blamed:
     * the noise may be cancellation in a valley that leads to infinity, which another path avoids.
     */
    public void expectFallback(boolean expected) {
        lastResort = !expected || statement.derivatives != Derivatives.SECOND;
    }

    public boolean isFeasible(Sample sample) {
        if (!evaluator.constraints(sample)) {
            return false;
        }
        gauge.follow(sample);
        return feasibility.holds(sample.constraints, scales);
    }

    /** Assesses the constraints alone. The objective is recorded if it happens to be known. */
    public void assessFeasibility(Sample sample, Point point) {
        point.feasible = isFeasible(sample);
        boolean defined = sample.constraintState == Sample.State.DEFINED;
        System.arraycopy(sample.x, 0, point.x, 0, point.x.length);
        System.arraycopy(sample.constraints, 0, point.constraints, 0, point.constraints.length);
        point.objective = sample.objectiveState == Sample.State.DEFINED ? sample.objective : Double.NaN;
        double worst = defined ? 0 : Double.NaN;
        for (int i = 0; i < statement.rowCount; i++) {
            double violation = statement.violation(i, sample.constraints[i]);
            worst = violation > worst ? violation : worst;
            point.violated[i] = defined && !point.feasible && !feasibility.holds(i, sample.constraints[i], scales);
        }
        point.violation = worst;
        point.optimality = Double.NaN;
        point.objectiveError = Double.NaN;
        point.optimal = false;
    }

    /**
     * Assesses the sample with the multipliers that {@code point} already holds.
     *
     * @param best the best point so far
     * @param stuck whether progress has ceased, so that a point as good as the noise allows will do
     */
    public void assess(Sample sample, Point point, Point best, boolean stuck) {
        find = null;
        if (!examine(sample, point)) {
            return;
        }
        if (sample.rough && (stuck || isNearSolution(point))) {
            evaluator.useCentralDifferences(sample);
            if (!examine(sample, point)) {
                return;
            }
        }
        boolean passes = passes(sample, point, stuck);
        if ((passes ? evaluator.isNoisy() : stuck) && evaluator.measureNoise(sample)) {
            passes = examine(sample, point) && passes(sample, point, stuck);
        }
        if (passes) {
            point.noise = optimality.noise();
            find = scout(sample, point, best);
            point.optimal = find == null || !find.refutes();
            point.objectiveError = point.optimal ? optimality.objectiveError() : Double.NaN;
        }
    }

    /** After an assessment, returns a lower point that it came upon, or null. */
    public Scout.@Nullable Find find() {
        return find;
    }

    private boolean examine(Sample sample, Point point) {
        boolean defined = evaluator.mayEvaluateObjective(sample) && evaluator.everything(sample);
        assessFeasibility(sample, point);
        if (!defined) {
            Arrays.fill(point.boundMultipliers, 0);
            return false;
        }
        optimality.examine(sample, point.multipliers);
        optimality.boundMultipliers(point.boundMultipliers);
        for (int j = 0; evaluator.usesDifferences() && j < point.x.length; j++) {
            point.boundMultipliers[j] = statement.isFixed(j) ? Double.NaN : point.boundMultipliers[j];
        }
        point.optimality = optimality.error();
        return Double.isFinite(point.optimality);
    }

    private boolean isNearSolution(Point point) {
        return (point.feasible || point.violation <= 1e3 * tolerance) && optimality.isStationary(NEAR_SOLUTION);
    }

    private boolean passes(Sample sample, Point point, boolean stuck) {
        if (!point.feasible || sample.rough || sample.unresolved) {
            return false;
        }
        excused = false;
        boolean stationary = optimality.isStationary(1);
        if (!(stationary || stuck) || optimality.restsOnNoise()) {
            return false;
        }
        // Curvature can only shrink the gap, and at a vertex there is none to shrink.
        if (stationary
                && optimality.hasSmallGap()
                && !hasFlatVariable()
                && !(evaluator.usesHessian() && optimality.leansOnNearBound())) {
            return true;
        }
        gauge.measureCurvature(sample, 1, point.multipliers, stuck);
        excused = !(stationary && optimality.hasSmallGap() && (stuck || !optimality.isHeldOnlyInAppearance()));
        return !excused || (stuck && (lastResort || isSettledFit(sample)) && optimality.isAtNoiseLevel());
    }

    /** A fit's residuals cancel against its data, so their rounding is the same on any path that has not run away. */
    private boolean isSettledFit(Sample sample) {
        for (int j = 0; j < sample.x.length; j++) {
            double first = Math.abs(gauge.history.first[j]);
            if (first > 0 && Math.abs(sample.x[j]) > RUNAWAY * first) {
                return false;
            }
        }
        return sample.hasResidualJacobian() && statement.squares().isFit();
    }

    private boolean hasFlatVariable() {
        double leastChange = optimality.leastChange();
        for (int j = 0; j < statement.variableCount; j++) {
            if (optimality.isFlatIn(j, leastChange)) {
                return true;
            }
        }
        return false;
    }

    private Scout.@Nullable Find scout(Sample sample, Point point, Point best) {
        boolean[] flat = hasFlatVariable() ? flatVariables(point) : null;
        if (flat == null && !excused) {
            return null;
        }
        Scout scout = new Scout(statement, evaluator, gauge, feasibility, sample, point, optimality.leastChange());
        Scout.Find found = excused ? scout.downhill(optimality.newtonSteps(), best) : null;
        return found != null || flat == null ? found : scout.beyondPlateau(flat, best);
    }

    /** Leaves out the variables in which the Lagrangian is known to be quadratic, so that the Hessian tells all. */
    private boolean[] flatVariables(Point point) {
        boolean[] flat = new boolean[statement.variableCount];
        Arrays.fill(flat, !(evaluator.usesHessian() && statement.problem.hasQuadraticObjective()));
        Sparsity pattern = statement.jacobianPattern;
        for (int i = 0; i < statement.rowCount; i++) {
            boolean curved = point.multipliers[i] != 0 && !statement.problem.isLinear(i);
            for (int entry = pattern.start(i); curved && entry < pattern.end(i); entry++) {
                flat[pattern.column(entry)] = true;
            }
        }
        double leastChange = optimality.leastChange();
        for (int j = 0; j < flat.length; j++) {
            flat[j] &= optimality.isFlatIn(j, leastChange);
        }
        return flat;
    }
}
