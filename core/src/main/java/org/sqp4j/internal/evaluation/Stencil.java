package org.sqp4j.internal.evaluation;

import java.util.Arrays;
import org.sqp4j.internal.problem.Sample;
import org.sqp4j.internal.problem.Statement;
import org.sqp4j.linalg.Vectors;

/**
 * Differences the functions at given steps, at points within the bounds.
 *
 * <p>A forward difference takes one displaced point. A central one takes two, and gives the second derivative too. They
 * lie on both sides where there is room and the functions are defined, and otherwise on one side, at the same order.
 */
final class Stencil {
    private enum Scheme {
        FORWARD(new double[] {1}, new double[] {1}, new double[] {0}),
        CENTRAL(new double[] {1, -1}, new double[] {0.5, -0.5}, new double[] {1, 1}),
        ONE_SIDED(new double[] {1, 2}, new double[] {2, -0.5}, new double[] {-2, 1});
        @SuppressWarnings("ImmutableEnumChecker") // Never written.
        final double[] offsets, slopeWeights, bendWeights;

        /** The noise in the slope, per unit of noise in the values and at a step of 1. */
        final double amplification;

        Scheme(double[] offsets, double[] slopeWeights, double[] bendWeights) {
            this.offsets = offsets;
            this.slopeWeights = slopeWeights;
            this.bendWeights = bendWeights;
            double centre = Arrays.stream(slopeWeights).sum();
            amplification = Math.hypot(centre, Vectors.norm(slopeWeights, slopeWeights.length));
        }
    }

    private enum Target {
        OBJECTIVE,
        ROWS,
        BOTH
    }

    /** The sides to try in turn: both, then above only, then below only. */
    private static final int[] SIDES = {0, 1, -1};

    final ColumnGroups columns;

    /** The step that each variable last took, with its sign. */
    final double[] taken;

    private final Statement statement;
    private final Callbacks callbacks;
    private final Limits limits;
    private final double[] point;
    private final double[] values;
    private final Scheme[] schemes;
    private final int[] members;
    private final int[] single = new int[1];
    private double[] steps;
    private boolean forward;

    Stencil(Statement statement, Callbacks callbacks, Limits limits) {
        this.statement = statement;
        this.callbacks = callbacks;
        this.limits = limits;
        columns = new ColumnGroups(statement);
        point = new double[statement.variableCount];
        values = new double[statement.rowCount];
        taken = new double[point.length];
        schemes = new Scheme[point.length];
        members = new int[point.length];
        steps = taken;
    }

    /**
     * Fills the sample's Jacobian, and its gradient if asked, in the variables whose step is not zero. The objective
     * may depend on every variable.
     */
    boolean apply(Sample sample, double[] wantedSteps, boolean isForward, boolean withObjective) {
        steps = wantedSteps;
        forward = isForward;
        System.arraycopy(sample.x, 0, point, 0, point.length);
        // Groups need points of their own, which pays only if there are far fewer groups than columns.
        boolean grouped = !withObjective || 4 * columns.groups.length <= point.length;
        for (int j = 0; withObjective && j < point.length; j++) {
            if (steps[j] != 0 && !differentiateColumn(sample, j, grouped ? Target.OBJECTIVE : Target.BOTH)) {
                return false;
            }
        }
        return !grouped || differentiateRows(sample);
    }

    private boolean differentiateRows(Sample sample) {
        for (int[] group : columns.groups) {
            int count = 0;
            for (int j : group) {
                members[count] = j;
                count += steps[j] != 0 ? 1 : 0;
            }
            if (count > 0 && !differentiateGroup(sample, members, count, 0, Target.ROWS)) {
                for (int k = 0; k < count; k++) {
                    if (!differentiateColumn(sample, members[k], Target.ROWS)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private boolean differentiateColumn(Sample sample, int column, Target target) {
        single[0] = column;
        for (int side : SIDES) {
            if (differentiateGroup(sample, single, 1, side, target)) {
                return true;
            }
        }
        return false;
    }

    private boolean differentiateGroup(Sample sample, int[] group, int count, int side, Target target) {
        boolean withObjective = target != Target.ROWS;
        boolean withRows = target != Target.OBJECTIVE && columns.starts[group[0]] < columns.starts[group[0] + 1];
        for (int k = 0; k < count; k++) {
            if (!place(sample, group[k], side)) {
                return false;
            }
            clear(sample, group[k], withObjective, withRows);
        }
        boolean defined = true;
        for (int node = 0; defined && node < (forward ? 1 : 2); node++) {
            for (int k = 0; k < count; k++) {
                int j = group[k];
                point[j] = statement.clip(j, sample.x[j] + taken[j] * schemes[j].offsets[node]);
            }
            limits.countPoint();
            double objective = withObjective ? callbacks.objective(point) : 0;
            defined = !Double.isNaN(objective) && (!withRows || callbacks.constraints(point, values));
            for (int k = 0; k < count; k++) {
                point[group[k]] = sample.x[group[k]];
                add(sample, group[k], node, withObjective ? objective - sample.objective : 0, withRows);
            }
        }
        return defined;
    }

    /** Chooses the scheme and the step that fit within the bounds; returns false if the side asked for has no room. */
    private boolean place(Sample sample, int j, int side) {
        double x = sample.x[j];
        double step = steps[j];
        double above = statement.upper[j] - x;
        double below = x - statement.lower[j];
        boolean oneSided = side != 0 || Math.min(above, below) < step;
        schemes[j] = forward ? Scheme.FORWARD : oneSided ? Scheme.ONE_SIDED : Scheme.CENTRAL;
        if (oneSided) {
            int count = schemes[j].offsets.length;
            boolean up = side == 0 ? above >= below : side > 0;
            step = up ? Math.min(step, above / count) : -Math.min(step, below / count);
        }
        // The step that floating point really takes.
        taken[j] = (x + step) - x;
        sample.amplification[j] = schemes[j].amplification / Math.abs(taken[j]);
        return taken[j] != 0;
    }

    private void clear(Sample sample, int j, boolean withObjective, boolean withRows) {
        if (withObjective) {
            sample.gradient[j] = 0;
            sample.bends().objective[j] = 0;
        }
        for (int position = columns.starts[j]; withRows && position < columns.starts[j + 1]; position++) {
            sample.jacobian.values()[columns.entries[position]] = 0;
            sample.bends().rows.values()[columns.entries[position]] = 0;
        }
    }

    private void add(Sample sample, int j, int node, double objectiveChange, boolean withRows) {
        double slopeWeight = schemes[j].slopeWeights[node] / taken[j];
        double bendWeight = schemes[j].bendWeights[node] / taken[j] / taken[j];
        sample.gradient[j] += slopeWeight * objectiveChange;
        sample.bends().objective[j] += bendWeight * objectiveChange;
        for (int position = columns.starts[j]; withRows && position < columns.starts[j + 1]; position++) {
            double change = values[columns.rows[position]] - sample.constraints[columns.rows[position]];
            sample.jacobian.values()[columns.entries[position]] += slopeWeight * change;
            sample.bends().rows.values()[columns.entries[position]] += bendWeight * change;
        }
    }
}
