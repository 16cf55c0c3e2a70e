package org.sqp4j.internal.evaluation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sqp4j.Derivatives;
import org.sqp4j.internal.problem.Bends;
import org.sqp4j.internal.problem.Irregular;
import org.sqp4j.internal.problem.Sample;
import org.sqp4j.internal.problem.Statement;
import org.sqp4j.linalg.Sparsity;

/**
 * Measures how sharply the functions bend in each variable, from the best source that the solve already uses: the
 * Jacobian of the residuals, the Hessian, second differences, or else first derivatives at one more point.
 */
public final class Curvature {
    /** How far the extra point lies, relative to each variable's size. */
    private static final double NEAR = 1e-7;

    private static final int TRIES = 4;

    /** The squared cosine, or the squared relative size, below which residuals count as orthogonal or as vanishing. */
    private static final double SMALL = 1e-10;

    /** Four standard deviations of a second difference, per unit of noise and of squared amplification. */
    private static final double VISIBLE = 20;

    private final Statement statement;
    private final Callbacks callbacks;
    private final Limits limits;
    private double @Nullable [] hessian;
    private double @Nullable [] weights;
    private double @Nullable [] differenced;
    private @Nullable Sample beside;

    Curvature(Statement statement, Callbacks callbacks, Limits limits) {
        this.statement = statement;
        this.callbacks = callbacks;
        this.limits = limits;
    }

    /**
     * Writes the diagonal of the Hessian of {@code objectiveWeight} f - y'c at a differentiated sample. With first
     * derivatives alone, an entry includes the variable's coupling to the others, so its sign means little and is dropped.
     *
     * @return false if it is undefined
     */
    public boolean diagonal(
            Sample sample, double objectiveWeight, double[] multipliers, double[] sizes, double[] diagonal) {
        if (objectiveWeight == 1 && fromResiduals(sample, multipliers, sizes, diagonal)) {
            return true;
        }
        if (limits.counts.hessians > 0) {
            return fromHessian(sample, objectiveWeight, multipliers, sizes, diagonal);
        }
        Bends bends = bends(sample, sizes, objectiveWeight != 0);
        if (bends != null) {
            bends.combine(objectiveWeight, multipliers, diagonal);
            for (int j = 0; needsExtraPoint(objectiveWeight != 0) && j < diagonal.length; j++) {
                diagonal[j] = Math.abs(diagonal[j]);
            }
        }
        return bends != null;
    }

    /**
     * Takes the diagonal of 2 J'J, which costs no evaluation. That misses the curvature where a column of J vanishes at
     * a minimum, so it serves only if each column is nearly orthogonal to the residuals, or these nearly vanish.
     */
    private boolean fromResiduals(Sample sample, double[] multipliers, double[] sizes, double[] diagonal) {
        if (statement.differencesObjective || !callbacks.sumsResiduals() || !sample.hasResidualJacobian()) {
            return false;
        }
        for (int i = 0; i < multipliers.length; i++) {
            if (multipliers[i] != 0 && !statement.problem.isLinear(i)) {
                return false;
            }
        }
        double[] norms = sample.residuals().columnNorms;
        for (int j = 0; j < diagonal.length; j++) {
            diagonal[j] = statement.isFixed(j) ? 0 : 2 * norms[j] * norms[j];
            boolean orthogonal = sample.gradient[j] * sample.gradient[j] < SMALL * diagonal[j] * sample.objective;
            boolean vanishing = sample.objective < SMALL * diagonal[j] * sizes[j] * sizes[j];
            if (!orthogonal && !vanishing && !statement.isFixed(j)) {
                Arrays.fill(diagonal, 0);
                return false;
            }
        }
        return true;
    }

    private boolean fromHessian(
            Sample sample, double objectiveWeight, double[] multipliers, double[] sizes, double[] diagonal) {
        Sparsity pattern = statement.hessianPattern();
        if (hessian == null || weights == null) {
            hessian = new double[pattern.entryCount()];
            weights = new double[statement.rowCount];
        }
        for (int i = 0; i < weights.length; i++) {
            weights[i] = -multipliers[i];
        }
        limits.counts.hessians++;
        if (!callbacks.hessian(sample.x, objectiveWeight, weights, hessian)) {
            return false;
        }
        for (int j = 0; j < diagonal.length; j++) {
            int last = pattern.end(j) - 1;
            boolean present = last >= pattern.start(j) && pattern.column(last) == j;
            diagonal[j] = present && Double.isFinite(hessian[last]) ? hessian[last] : 0;
        }
        if (objectiveWeight != 0) {
            addCoupling(pattern, hessian, sizes, diagonal);
        }
        return true;
    }

    /** A factor of a product has no curvature of its own, and its slope changes with the other factors. */
    private static void addCoupling(Sparsity pattern, double[] hessian, double[] sizes, double[] diagonal) {
        double[] coupling = new double[diagonal.length];
        for (int j = 0; j < diagonal.length; j++) {
            for (int entry = pattern.start(j), end = pattern.end(j); entry < end; entry++) {
                int k = pattern.column(entry);
                double size = Double.isFinite(hessian[entry]) ? Math.abs(hessian[entry]) : 0;
                coupling[j] += size * sizes[k];
                coupling[k] += size * sizes[j];
            }
        }
        for (int j = 0; j < diagonal.length; j++) {
            diagonal[j] = diagonal[j] == 0 && sizes[j] > 0 ? coupling[j] / sizes[j] : diagonal[j];
        }
    }

    /** Returns true if central differences have shown how every function bends at this sample. */
    public boolean isDifferencedAt(Sample sample) {
        return !needsExtraPoint(true) && !sample.rough && sample.gradientState == Sample.State.DEFINED;
    }

    /** Returns their diagonal of the Hessian of f - y'c, with NaN where noise hides it, in an array that is used again. */
    public double[] secondDifferences(Sample sample, double[] multipliers, Noise noise) {
        double[] diagonal = differenced != null ? differenced : new double[sample.x.length];
        differenced = diagonal;
        sample.bends().combine(1, multipliers, diagonal);
        double level = noise.objective();
        for (int i = 0; i < multipliers.length; i++) {
            level += Math.abs(multipliers[i]) * noise.levels[i];
        }
        for (int j = 0; j < diagonal.length; j++) {
            double blur = level * sample.amplification[j] * sample.amplification[j];
            diagonal[j] = Math.abs(diagonal[j]) > VISIBLE * blur ? diagonal[j] : Double.NaN;
        }
        return diagonal;
    }

    /** Returns each function's own second derivatives, or null if no point beside the sample can be differentiated. */
    public @Nullable Bends bends(Sample sample, double[] sizes, boolean withObjective) {
        if (!needsExtraPoint(withObjective)) {
            return sample.bends();
        }
        if (beside == null) {
            beside = new Sample(statement);
        }
        double reach = NEAR;
        for (int attempt = 0; attempt < TRIES; attempt++) {
            beside.moveTo(sample.x);
            for (int j = 0; j < sizes.length; j++) {
                beside.x[j] = sample.x[j] + Irregular.move(statement, j, sample.x[j], reach * sizes[j]);
            }
            if (differentiate(beside, withObjective && !statement.differencesObjective)) {
                return compare(sample, beside, withObjective);
            }
            reach *= attempt % 2 == 0 ? -1 : -1e-3;
        }
        return null;
    }

    /** Differences show the bends of their own functions, and a linear row has none. */
    private boolean needsExtraPoint(boolean withObjective) {
        return statement.derivatives != Derivatives.NONE
                || (withObjective && !statement.differencesObjective)
                || hasCurvedExactRow();
    }

    private boolean hasCurvedExactRow() {
        for (int i = 0; i < statement.rowCount; i++) {
            if (!statement.isDifferenced(i) && !statement.problem.isLinear(i)) {
                return true;
            }
        }
        return false;
    }

    private boolean differentiate(Sample point, boolean withObjective) {
        if (withObjective && callbacks.keepsFeasible() && point.constraints.length > 0) {
            limits.countPoint();
            if (!callbacks.constraints(point.x, point.constraints)
                    || !callbacks.mayEvaluateObjective(point.constraints)) {
                return false;
            }
        }
        if (withObjective && callbacks.sumsResiduals()) {
            limits.countPoint();
        }
        limits.counts.gradients++;
        return (!withObjective || callbacks.gradient(point))
                && ((statement.derivatives == Derivatives.NONE && !hasCurvedExactRow())
                        || callbacks.jacobian(point.x, point.jacobian.values()));
    }

    private Bends compare(Sample sample, Sample other, boolean withObjective) {
        Bends bends = other.bends();
        for (int j = 0; j < sample.x.length; j++) {
            double move = other.x[j] - sample.x[j];
            bends.objective[j] = !withObjective
                    ? 0
                    : statement.differencesObjective
                            ? sample.bends().objective[j]
                            : bend(sample.gradient[j], other.gradient[j], move);
        }
        Sparsity pattern = statement.jacobianPattern;
        double[] rows = bends.rows.values();
        for (int i = 0; i < statement.rowCount; i++) {
            boolean differenced = statement.isDifferenced(i);
            boolean linear = statement.problem.isLinear(i);
            for (int entry = pattern.start(i); entry < pattern.end(i) && !linear; entry++) {
                double move = other.x[pattern.column(entry)] - sample.x[pattern.column(entry)];
                rows[entry] = differenced
                        ? sample.bends().rows.values()[entry]
                        : bend(sample.jacobian.values()[entry], other.jacobian.values()[entry], move);
            }
        }
        return bends;
    }

    private static double bend(double slope, double otherSlope, double move) {
        return move == 0 ? 0 : (otherSlope - slope) / move;
    }
}
