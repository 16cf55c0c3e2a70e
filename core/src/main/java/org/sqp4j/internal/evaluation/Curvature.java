package org.sqp4j.internal.evaluation;

import org.jspecify.annotations.Nullable;
import org.sqp4j.Derivatives;
import org.sqp4j.internal.problem.Curvatures;
import org.sqp4j.internal.problem.Irregular;
import org.sqp4j.internal.problem.Sample;
import org.sqp4j.internal.problem.Statement;
import org.sqp4j.linalg.Sparsity;

/** Measures each function's second derivative in each variable, by second differences or by derivatives at one more point. */
public final class Curvature {
    /** How far the extra point lies, relative to each variable's size. */
    static final double NEAR = 1e-7;

    private static final int TRIES = 4;

    /** Four standard deviations of a second difference, per unit of noise and of squared amplification. */
    private static final double VISIBLE = 20;

    private final Statement statement;
    private final Callbacks callbacks;
    private final Limits limits;
    private double @Nullable [] differenced;
    private @Nullable Sample beside;

    Curvature(Statement statement, Callbacks callbacks, Limits limits) {
        this.statement = statement;
        this.callbacks = callbacks;
        this.limits = limits;
    }

    /** Returns true if central differences have shown every function's curvature at this sample. */
    public boolean isDifferencedAt(Sample sample) {
        return !needsExtraPoint(true) && !sample.rough && sample.gradientState == Sample.State.DEFINED;
    }

    /** Returns their diagonal of the Hessian of f - y'c, with NaN where noise hides it, in an array that is used again. */
    public double[] secondDifferences(Sample sample, double[] multipliers, Noise noise) {
        double[] diagonal = differenced != null ? differenced : new double[sample.x.length];
        differenced = diagonal;
        sample.curvatures().combine(1, multipliers, diagonal);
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
    public @Nullable Curvatures curvatures(Sample sample, double[] sizes, boolean withObjective) {
        if (!needsExtraPoint(withObjective)) {
            return sample.curvatures();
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

    /** Differences show the curvatures of their own functions, and a linear row has none. */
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

    /** Takes the derivatives that the problem has of its own, at a point beside the iterate. */
    boolean differentiate(Sample point, boolean withObjective) {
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

    private Curvatures compare(Sample sample, Sample other, boolean withObjective) {
        Curvatures curvatures = other.curvatures();
        for (int j = 0; j < sample.x.length; j++) {
            double move = other.x[j] - sample.x[j];
            curvatures.objective[j] = !withObjective
                    ? 0
                    : statement.differencesObjective
                            ? sample.curvatures().objective[j]
                            : curvature(sample.gradient[j], other.gradient[j], move);
        }
        Sparsity pattern = statement.jacobianPattern;
        double[] rows = curvatures.rows.values();
        for (int i = 0; i < statement.rowCount; i++) {
            boolean differenced = statement.isDifferenced(i);
            boolean linear = statement.problem.isLinear(i);
            for (int entry = pattern.start(i); entry < pattern.end(i) && !linear; entry++) {
                double move = other.x[pattern.column(entry)] - sample.x[pattern.column(entry)];
                rows[entry] = differenced
                        ? sample.curvatures().rows.values()[entry]
                        : curvature(
                                sample.jacobian.values()[entry], other.jacobian.values()[entry], move);
            }
        }
        return curvatures;
    }

    private static double curvature(double slope, double otherSlope, double move) {
        return move == 0 ? 0 : (otherSlope - slope) / move;
    }
}
