package org.sqp4j.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.Vectors;

/**
 * The one test of optimality. It takes only a point and row multipliers from the algorithm, and everything else from
 * the user's own functions.
 *
 * <p>A point must pass twice. In the user's units, errors are relative to quantities of at least 1, so no scale taken
 * at a bad start can loosen the test. In the problem's natural units around the point there is no such floor, so a
 * tiny objective, row or variable cannot slip through.
 *
 * <p>A multiplier's force is unheld as far as its side is not active: it counts times the distance to that side,
 * capped at one unit. The bound multipliers are whatever is left of the gradient.
 */
final class KktCheck {
    private static final double HUGE = 1e20;

    /** The relative error of a central difference, at best. */
    private static final double DIFFERENCE_ERROR = 1e-11;


    private final Statement statement;
    private final Evaluator evaluator;
    private final double tolerance;
    private final double feasibilityTolerance;
    private final double[] residual;
    private final double[] sizes;
    private final double[] smallestSizes;
    private final double[] startSlopes;
    private @Nullable ObjectiveProbe probe;
    private double steepest;
    private double objectiveHorizon;
    private double variableHorizon;
    private boolean feasibleOnly;

    KktCheck(Statement statement, Evaluator evaluator, Setup setup) {
        this.statement = statement;
        this.evaluator = evaluator;
        tolerance = setup.tolerance;
        feasibilityTolerance = setup.feasibilityTolerance;
        residual = new double[statement.variableCount];
        sizes = new double[statement.variableCount];
        smallestSizes = Statement.filled(statement.variableCount, 1);
        startSlopes = new double[statement.rowCount];
    }

    /** From now on the objective is evaluated only where every inequality holds exactly. */
    void keepFeasible() {
        feasibleOnly = true;
    }

    boolean mayEvaluateObjective(Sample sample) {
        return !feasibleOnly || (evaluator.constraints(sample) && holdsExactly(statement, sample.constraints));
    }

    /** Notes the sizes to fall back on where a variable or a row's gradient is near zero. */
    void useSizes(Scaling scaling, Sample start) {
        for (int j = 0; j < sizes.length; j++) {
            smallestSizes[j] = Math.min(smallestSizes[j], scaling.variables[j]);
        }
        for (int i = 0; start.jacobianState == Sample.State.DEFINED && i < startSlopes.length; i++) {
            startSlopes[i] = Math.max(startSlopes[i], scaling.rowSlope(start, i));
        }
    }

    /** Assesses the constraints alone. The objective is recorded if it happens to be known. */
    void assessFeasibility(Sample sample, Point point) {
        boolean defined = evaluator.constraints(sample);
        System.arraycopy(sample.x, 0, point.x, 0, point.x.length);
        System.arraycopy(sample.constraints, 0, point.constraints, 0, point.constraints.length);
        point.objective = sample.objectiveState == Sample.State.DEFINED ? sample.objective : Double.NaN;
        point.violation = defined ? 0 : Double.NaN;
        for (int i = 0; defined && i < statement.rowCount; i++) {
            double violation = violation(sample.constraints[i], i);
            point.violation = violation > point.violation ? violation : point.violation;
        }
        point.feasible =
                point.violation <= feasibilityTolerance && (point.violation == 0 || isNaturallyFeasible(sample));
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
        double gradientSize = 0;
        double slope = 0;
        measureSizes(sample.x);
        for (int j = 0; j < sizes.length; j++) {
            double size = statement.isFixed(j) ? 0 : Math.abs(sample.gradient[j]);
            gradientSize = size > gradientSize ? size : gradientSize;
            slope = size * sizes[j] > slope ? size * sizes[j] : slope;
        }
        steepest = slope > steepest ? slope : steepest;
        if (gradientSize == 0) {
            // Zero multipliers are then exact, and the algorithm's are noise.
            Arrays.fill(point.multipliers, 0);
        }
        System.arraycopy(sample.gradient, 0, residual, 0, residual.length);
        sample.jacobian.addTransposed(-1, point.multipliers, residual);
        double unit = Math.max(1, gradientSize);
        point.optimality = unheldForce(sample, point.multipliers, false) / unit;
        estimateBoundMultipliers(sample.x, point.boundMultipliers, tolerance * unit);
        point.optimal = point.feasible
                && point.optimality <= tolerance
                && !restsOnNoise(sample, point.multipliers, tolerance * unit)
                && isNaturallyStationary(sample, point, slope);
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
        return far && (point.feasible || isNaturallyFeasible(sample));
    }

    double violation(double value, int row) {
        double lower = statement.rowLower[row];
        double upper = statement.rowUpper[row];
        if (value < lower) {
            return (lower - value) / Math.max(1, Math.abs(lower));
        }
        return value > upper ? (value - upper) / Math.max(1, Math.abs(upper)) : 0;
    }

    /** Returns true if every inequality holds with no tolerance, as no equality can be expected to. */
    static boolean holdsExactly(Statement statement, double[] rows) {
        for (int i = 0; i < rows.length; i++) {
            boolean inequality = statement.rowLower[i] < statement.rowUpper[i];
            if (inequality && !(rows[i] >= statement.rowLower[i] && rows[i] <= statement.rowUpper[i])) {
                return false;
            }
        }
        return true;
    }

    /** Returns the objective's slope around the sample, in the given sizes of the variables, or NaN. */
    double slopeNear(Sample sample, double[] variableSizes) {
        if (probe == null) {
            probe = new ObjectiveProbe(statement, evaluator);
        }
        return probe.slopeNear(sample, variableSizes, feasibleOnly);
    }

    private boolean isNaturallyFeasible(Sample sample) {
        measureSizes(sample.x);
        for (int i = 0; i < statement.rowCount; i++) {
            double value = sample.constraints[i];
            double side = value < statement.rowLower[i] ? statement.rowLower[i] : statement.rowUpper[i];
            if (value < statement.rowLower[i] || value > statement.rowUpper[i]) {
                double unit = Math.max(Math.abs(side), startSlopes[i]);
                if (sample.jacobianState == Sample.State.DEFINED) {
                    unit = Math.max(unit, normal(sample, i, true));
                }
                if (unit > 0 && Math.abs(value - side) > Math.max(tolerance, feasibilityTolerance) * unit) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Differences make dependent rows look independent, and huge multipliers can then balance any gradient. */
    private boolean restsOnNoise(Sample sample, double[] multipliers, double allowed) {
        for (int i = 0; evaluator.usesDifferences() && i < multipliers.length; i++) {
            if (DIFFERENCE_ERROR * Math.abs(multipliers[i]) * normal(sample, i, false) > allowed) {
                return true;
            }
        }
        return false;
    }

    private boolean isNaturallyStationary(Sample sample, Point point, double slope) {
        double force = unheldForce(sample, point.multipliers, true);
        if (force <= tolerance * slope) {
            return true;
        }
        double nearby = slopeNear(sample, sizes);
        nearby = nearby > 0 ? nearby : steepest;
        // The steepest direction overstates an ill-conditioned objective's size, so its value has a say too.
        return force <= tolerance * Math.min(nearby, Math.max(Math.abs(sample.objective), 0.01 * nearby));
    }

    private void measureSizes(double[] x) {
        for (int j = 0; j < sizes.length; j++) {
            double size = Math.abs(x[j]);
            sizes[j] = size > smallestSizes[j] ? size : smallestSizes[j];
        }
    }

    private double unheldForce(Sample sample, double[] multipliers, boolean natural) {
        double worst = 0;
        for (int i = 0; i < multipliers.length; i++) {
            double multiplier = multipliers[i];
            if (!Double.isFinite(multiplier)) {
                return Double.POSITIVE_INFINITY;
            }
            double value = sample.constraints[i];
            double slack = multiplier > 0 ? value - statement.rowLower[i] : statement.rowUpper[i] - value;
            if (multiplier != 0 && Math.abs(multiplier) * slack > worst) {
                worst = Math.max(worst, Math.abs(multiplier) * Math.min(slack, normal(sample, i, natural)));
            }
        }
        for (int j = 0; j < residual.length; j++) {
            double slack = boundSlack(sample.x, j);
            double cap = natural ? sizes[j] : 1;
            double force = slack == 0 ? 0 : Math.abs(residual[j]) * (slack < cap ? slack : cap);
            if (!(force <= worst)) {
                worst = Double.isNaN(force) ? Double.POSITIVE_INFINITY : force;
            }
        }
        return worst;
    }

    /** The distance to the bound that would have to hold what is left of the gradient. */
    private double boundSlack(double[] x, int j) {
        return residual[j] > 0 ? x[j] - statement.lower[j] : statement.upper[j] - x[j];
    }

    private double normal(Sample sample, int row, boolean natural) {
        Sparsity pattern = statement.jacobianPattern;
        double largest = 0;
        for (int entry = pattern.start(row); entry < pattern.end(row); entry++) {
            int j = pattern.column(entry);
            double size = Math.abs(sample.jacobian.values()[entry]) * (natural ? sizes[j] : 1);
            largest = size > largest && Double.isFinite(size) ? size : largest;
        }
        return largest;
    }

    private void estimateBoundMultipliers(double[] x, double[] boundMultipliers, double negligible) {
        for (int j = 0; j < x.length; j++) {
            double slack = boundSlack(x, j);
            boolean active = slack <= tolerance * sizes[j] || (Math.abs(residual[j]) > negligible && slack < sizes[j]);
            boolean unknown = statement.isFixed(j) && evaluator.usesDifferences();
            boundMultipliers[j] = unknown ? Double.NaN : active ? residual[j] : 0;
        }
    }
}
