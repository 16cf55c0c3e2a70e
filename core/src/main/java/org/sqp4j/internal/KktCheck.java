package org.sqp4j.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sqp4j.linalg.Vectors;

/**
 * The one test of optimality. It takes only a point and row multipliers from the algorithm, and everything else from
 * the user's own functions.
 *
 * <p>A point must pass twice. In the user's units, errors are relative to quantities of at least 1, so no scale taken
 * at a bad start can loosen the test. In the problem's natural units around the point there is no such floor, so a
 * tiny objective, row or variable cannot slip through.
 */
final class KktCheck {
    /** The growth, of the objective or of a variable, that is taken for unboundedness. */
    private static final double HUGE = 1e20;

    /** The relative violation that rounding can explain. */
    private static final double ROUNDING = 1e-12;

    /** The relative error of a central difference, at best. */
    private static final double DIFFERENCE_ERROR = 1e-11;

    private final Statement statement;
    private final Evaluator evaluator;
    private final double tolerance;
    private final double feasibilityTolerance;
    private final Forces forces;
    private final double[] ones;
    private final double[] sizes;
    private final double[] smallestSizes;
    private final double[] startSlopes;
    private @Nullable ObjectiveProbe probe;
    private double gradientSize;
    private double slope;
    private double steepest;
    private double objectiveHorizon;
    private double variableHorizon;
    private boolean feasibleOnly;

    KktCheck(Statement statement, Evaluator evaluator, Setup setup) {
        this.statement = statement;
        this.evaluator = evaluator;
        tolerance = setup.tolerance;
        feasibilityTolerance = setup.feasibilityTolerance;
        forces = new Forces(statement);
        ones = Statement.filled(statement.variableCount, 1);
        sizes = new double[statement.variableCount];
        smallestSizes = ones.clone();
        startSlopes = new double[statement.rowCount];
    }

    /** From now on the objective is evaluated only where every inequality holds exactly. */
    void keepFeasible() {
        feasibleOnly = true;
    }

    boolean mayEvaluateObjective(Sample sample) {
        return !feasibleOnly || (evaluator.constraints(sample) && statement.inequalitiesHold(sample.constraints));
    }

    /** Notes the sizes to fall back on where a variable or a row's gradient is near zero. */
    void useSizes(Scaling scaling, Sample start) {
        for (int j = 0; j < sizes.length; j++) {
            smallestSizes[j] = Math.min(smallestSizes[j], scaling.variables[j]);
        }
        for (int i = 0; start.jacobianState == Sample.State.DEFINED && i < startSlopes.length; i++) {
            startSlopes[i] = Math.max(startSlopes[i], Forces.rowSlope(statement, start, i, scaling.variables));
        }
    }

    /** Assesses the constraints alone. The objective is recorded if it happens to be known. */
    void assessFeasibility(Sample sample, Point point) {
        boolean defined = evaluator.constraints(sample);
        System.arraycopy(sample.x, 0, point.x, 0, point.x.length);
        System.arraycopy(sample.constraints, 0, point.constraints, 0, point.constraints.length);
        point.objective = sample.objectiveState == Sample.State.DEFINED ? sample.objective : Double.NaN;
        double worst = defined ? 0 : Double.NaN;
        for (int i = 0; defined && i < statement.rowCount; i++) {
            double violation = statement.violation(i, sample.constraints[i]);
            worst = violation > worst ? violation : worst;
        }
        point.violation = worst;
        point.feasible = worst <= feasibilityTolerance
                && (worst == 0 || isNaturallyFeasible(sample, Math.max(tolerance, feasibilityTolerance)));
        point.optimality = Double.NaN;
        point.optimal = false;
    }

    /** Assesses the sample with the multipliers that {@code point} already holds. */
    void assess(Sample sample, Point point) {
        boolean defined = mayEvaluateObjective(sample) && evaluator.everything(sample);
        assessFeasibility(sample, point);
        if (!defined) {
            Arrays.fill(point.boundMultipliers, 0);
            return;
        }
        measureGradient(sample);
        if (gradientSize == 0) {
            // Zero multipliers are then exact, and the algorithm's are noise.
            Arrays.fill(point.multipliers, 0);
        }
        forces.balance(sample, point.multipliers);
        double unit = Math.max(1, gradientSize);
        for (int j = 0; j < sizes.length; j++) {
            point.boundMultipliers[j] = evaluator.usesDifferences() && statement.isFixed(j)
                    ? Double.NaN
                    : forces.boundMultiplier(j, sample.x[j], tolerance, sizes[j], tolerance * unit);
        }
        point.optimality = forces.unheld(sample, point.multipliers, ones) / unit;
        point.optimal = point.feasible
                && point.optimality <= tolerance
                && !restsOnNoise(sample, point.multipliers, tolerance * unit)
                && isNaturallyStationary(sample, point.multipliers)
                && isStationaryInEachVariable(sample);
    }

    /** Far out, rounding alone breaks the user's units, so feasibility is judged in the natural ones only. */
    boolean isUnbounded(Sample sample, Point point) {
        if (point.optimal || Double.isNaN(point.objective)) {
            return false;
        }
        double size = Vectors.maxNorm(point.x, point.x.length);
        if (objectiveHorizon == 0) {
            objectiveHorizon = HUGE * Math.max(1, Math.max(Math.abs(point.objective), steepest));
            variableHorizon = HUGE * Math.max(1, size);
        }
        boolean far = point.objective < -objectiveHorizon || size > variableHorizon;
        return far && (point.feasible || isNaturallyFeasible(sample, ROUNDING));
    }

    ObjectiveProbe probeNear(Sample sample, double[] variableSizes) {
        if (probe == null) {
            probe = new ObjectiveProbe(statement, evaluator);
        }
        probe.lookNear(sample, variableSizes, feasibleOnly);
        return probe;
    }

    private void measureSizes(double[] x) {
        for (int j = 0; j < sizes.length; j++) {
            double size = Math.abs(x[j]);
            sizes[j] = size > smallestSizes[j] ? size : smallestSizes[j];
        }
    }

    private void measureGradient(Sample sample) {
        measureSizes(sample.x);
        gradientSize = 0;
        slope = 0;
        for (int j = 0; j < sizes.length; j++) {
            double size = statement.isFixed(j) ? 0 : Math.abs(sample.gradient[j]);
            gradientSize = size > gradientSize ? size : gradientSize;
            size *= sizes[j];
            steepest = size > steepest ? size : steepest;
            // A steep price on a variable that rests on its bound must not excuse errors in the others.
            size *= statement.isOnBound(j, sample.x[j], sizes[j]) ? 1e-4 : 1;
            slope = size > slope ? size : slope;
        }
    }

    private boolean isNaturallyFeasible(Sample sample, double allowed) {
        measureSizes(sample.x);
        for (int i = 0; i < statement.rowCount; i++) {
            double value = sample.constraints[i];
            double side = value < statement.rowLower[i] ? statement.rowLower[i] : statement.rowUpper[i];
            double excess = value < statement.rowLower[i] ? side - value : value - side;
            double unit = Math.max(Math.abs(side), startSlopes[i]);
            if (excess > allowed * unit) {
                if (sample.jacobianState == Sample.State.DEFINED) {
                    unit = Math.max(unit, Forces.rowSlope(statement, sample, i, sizes));
                }
                if (unit > 0 && excess > allowed * unit) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Differences make dependent rows look independent, and huge multipliers can then balance any gradient. */
    private boolean restsOnNoise(Sample sample, double[] multipliers, double allowed) {
        for (int i = 0; evaluator.usesDifferences() && i < multipliers.length; i++) {
            if (DIFFERENCE_ERROR * Math.abs(multipliers[i]) * Forces.rowSlope(statement, sample, i, ones) > allowed) {
                return true;
            }
        }
        return false;
    }

    private boolean isNaturallyStationary(Sample sample, double[] multipliers) {
        double force = forces.unheld(sample, multipliers, sizes);
        if (force <= tolerance * slope) {
            return true;
        }
        double nearby = probeNear(sample, sizes).slope();
        nearby = nearby > 0 ? nearby : steepest;
        // The steepest direction overstates an ill-conditioned objective's size, so its value has a say too.
        return force <= tolerance * Math.min(nearby, Math.max(Math.abs(sample.objective), 0.01 * nearby));
    }

    /**
     * A variable in tiny units has a tiny derivative, which the others hide. So each is also held, more loosely, to its
     * own derivative's size around the point, unless it cannot matter to the objective's value.
     */
    private boolean isStationaryInEachVariable(Sample sample) {
        double loose = Math.sqrt(tolerance);
        double immaterial = 1e-4 * tolerance * Math.abs(sample.objective) + 1e-24 * steepest;
        for (int j = 0; j < sizes.length && !evaluator.usesDifferences(); j++) {
            double force = forces.unheldOn(j, sample.x[j], sizes[j]);
            double own = Math.abs(sample.gradient[j]) * sizes[j];
            if (own > 0
                    && force > immaterial
                    && force > loose * own
                    && force > loose * probeNear(sample, sizes).slope(j)) {
                return false;
            }
        }
        return true;
    }
}
