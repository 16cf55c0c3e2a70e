package org.sqp4j.internal.verdict;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.sqp4j.internal.problem.History;
import org.sqp4j.internal.problem.Irregular;
import org.sqp4j.internal.problem.Sample;
import org.sqp4j.internal.problem.Statement;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.Vectors;

/**
 * Looks for a lower point by function values, where derivatives cannot be trusted to show one. In a variable with
 * neither slope nor curvature a point is stationary for no good reason: a function has levelled off, or is a product of
 * zeros. And beside a pole, curvature hides any slope.
 */
public final class Plateau {
    private static final int BISECTIONS = 7;

    private static final double BOWL = 0.1;

    /** How far a variable that never had any effect is moved, relative to its length. */
    private static final double NUDGE = 0.1;

    /** A variable that has come less far than this, relative to its length, is still where it started. */
    private static final double UNMOVED = 1e-6;

    /** A step downhill is tried at this many lengths, each a hundred times the last. */
    private static final int STRETCHES = 5;

    private static final int SWEEPS = 4;

    private final Statement statement;
    private final Sample sample;
    private final double[] x;
    private final ToDoubleFunction<double[]> rise;
    private final double margin;

    /**
     * @param rise how much higher another point is than the sample; NaN if undefined
     * @param margin the least change that counts
     */
    public Plateau(Statement statement, Sample sample, ToDoubleFunction<double[]> rise, double margin) {
        this.statement = statement;
        this.sample = sample;
        x = sample.x;
        this.rise = rise;
        this.margin = margin;
    }

    /** Returns x with each flat variable that once mattered put back where it mattered most; null if there is none. */
    public double @Nullable [] wayBack(boolean[] flat, History history, Scales scales) {
        double[] back = x.clone();
        for (int j = 0; j < flat.length; j++) {
            double distance = Math.abs(history.steepestAt[j] - x[j]);
            // The bottom of a bowl is no plateau: its curvature accounts for the slope that was met on the way down.
            boolean bowl = scales.curvatures[j] * distance > BOWL * history.steepest[j];
            if (flat[j] && !bowl && history.steepest[j] * distance > margin) {
                back[j] = statement.clip(j, history.steepestAt[j]);
            }
        }
        return Arrays.equals(back, x) ? null : back;
    }

    /** Bisects for the plateau's edge on the way back, and returns a lower point if it meets one. */
    public double @Nullable [] searchBack(double[] back) {
        double[] step = back.clone();
        Vectors.addScaled(-1, x, step, x.length);
        double level = 0;
        double higher = 1;
        for (int count = 0; count < BISECTIONS; count++) {
            double share = 0.5 * (level + higher);
            double[] trial = withRowsKept(along(step, share));
            double change = rise.applyAsDouble(trial);
            if (change < -margin) {
                return trial;
            } else if (change <= margin) {
                level = share;
            } else {
                higher = share;
            }
            if (level == 0 && count == 1) {
                // No plateau reaches even a quarter of the way back.
                return null;
            }
        }
        return null;
    }

    /**
     * Moves the flat variables that never had any effect, and returns the point if it is lower. If they have all moved
     * already, the iterates have made this experiment.
     */
    public double @Nullable [] searchAside(boolean[] flat, History history, Scales scales) {
        double[] step = new double[x.length];
        int turnable = -1;
        boolean untried = false;
        for (int j = 0; j < flat.length; j++) {
            if (flat[j] && history.steepest[j] * scales.lengths[j] <= margin) {
                step[j] = Irregular.move(statement, j, x[j], NUDGE * scales.lengths[j]);
                turnable = statement.clip(j, x[j] - step[j]) == x[j] - step[j] ? j : turnable;
                untried |= Math.abs(x[j] - history.first[j]) <= UNMOVED * scales.lengths[j];
            }
        }
        if (!untried) {
            return null;
        }
        double[] trial = withRowsKept(along(step, 1));
        double change = rise.applyAsDouble(trial);
        if (change > margin && turnable >= 0) {
            // A product changes sign with one of its factors.
            step[turnable] = -step[turnable];
            trial = withRowsKept(along(step, 1));
            change = rise.applyAsDouble(trial);
        }
        return change < -margin ? trial : null;
    }

    /** Follows a step downhill, ever further until the way leads up, and returns a lower point if it meets one. */
    public double @Nullable [] searchDownhill(double[] step) {
        double length = 10;
        for (int count = 0; count < STRETCHES && Vectors.maxNorm(step, x.length) > 0; count++, length *= 100) {
            double[] trial = along(step, length);
            double change = rise.applyAsDouble(trial);
            if (!(Math.abs(change) <= margin)) {
                return change < 0 ? trial : null;
            }
        }
        return null;
    }

    /** Lets the variables that have not moved make up for those that have, by projections on the linearized rows. */
    private double[] withRowsKept(double[] trial) {
        double[] step = trial.clone();
        Vectors.addScaled(-1, x, step, x.length);
        boolean[] moved = new boolean[x.length];
        for (int j = 0; j < x.length; j++) {
            moved[j] = step[j] != 0 || statement.isFixed(j);
        }
        Sparsity pattern = statement.jacobianPattern;
        double[] slopes = sample.jacobian.values();
        for (int count = 0; count < SWEEPS * statement.rowCount; count++) {
            int i = count % statement.rowCount;
            double value = sample.constraints[i];
            double squares = 0;
            for (int entry = pattern.start(i); entry < pattern.end(i); entry++) {
                int j = pattern.column(entry);
                value += step[j] == 0 ? 0 : slopes[entry] * step[j];
                squares += moved[j] ? 0 : slopes[entry] * slopes[entry];
            }
            double excess = value - Math.max(statement.rowLower[i], Math.min(statement.rowUpper[i], value));
            for (int entry = pattern.start(i); excess != 0 && squares > 0 && entry < pattern.end(i); entry++) {
                int j = pattern.column(entry);
                if (!moved[j]) {
                    trial[j] = statement.clip(j, trial[j] - excess * slopes[entry] / squares);
                    step[j] = trial[j] - x[j];
                }
            }
        }
        return trial;
    }

    private double[] along(double[] step, double length) {
        double[] trial = new double[x.length];
        Arrays.setAll(trial, j -> statement.clip(j, x[j] + length * step[j]));
        return trial;
    }
}
