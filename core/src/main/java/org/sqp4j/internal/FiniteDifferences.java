package org.sqp4j.internal;

/**
 * First derivatives from function values at points within the bounds.
 *
 * <p>A derivative is that of the polynomial through the point and one, two or four displaced points. They lie on both
 * sides where there is room and the functions are defined, and otherwise on one side, at the same order of accuracy.
 */
final class FiniteDifferences {
    private static final class Scheme {
        static final Scheme FORWARD = new Scheme(1.5e-8, new double[] {1}, new double[] {1}, new double[] {1});
        static final Scheme CENTRAL =
                new Scheme(3e-6, new double[] {1, -1}, new double[] {0.5, -0.5}, new double[] {2, -0.5});
        static final Scheme FIVE_POINT = new Scheme(
                3e-5, new double[] {1, -1, 2, -2}, new double[] {2 / 3.0, -2 / 3.0, -1 / 12.0, 1 / 12.0}, new double[] {
                    4, -3, 4 / 3.0, -0.25
                });

        final double relativeStep;
        final double[] offsets;
        final double[] weights;

        /** The weights for the offsets 1, 2, and so on. */
        final double[] oneSidedWeights;

        Scheme(double relativeStep, double[] offsets, double[] weights, double[] oneSidedWeights) {
            this.relativeStep = relativeStep;
            this.offsets = offsets;
            this.weights = weights;
            this.oneSidedWeights = oneSidedWeights;
        }
    }

    private enum Target {
        OBJECTIVE,
        ROWS,
        BOTH
    }

    /** The sides to try in turn: both, then above only, then below only. */
    private static final int[] SIDES = {0, 1, -1};

    private final Statement statement;
    private final Callbacks callbacks;
    private final Limits limits;
    private final ColumnGroups columns;
    private final double[] point;
    private final double[] values;
    private final double[] steps;
    private final boolean[] oneSided;
    private final double[] floors;
    private final int[] single = new int[1];
    private Scheme scheme = Scheme.FORWARD;

    FiniteDifferences(Statement statement, Callbacks callbacks, Limits limits) {
        this.statement = statement;
        this.callbacks = callbacks;
        this.limits = limits;
        columns = new ColumnGroups(statement);
        point = new double[statement.variableCount];
        values = new double[statement.rowCount];
        steps = new double[point.length];
        oneSided = new boolean[point.length];
        floors = Statement.filled(point.length, 1);
    }

    /** A step is relative to its variable's value, but not below what suits the variable's scale. */
    void useScales(double[] scales) {
        System.arraycopy(scales, 0, floors, 0, floors.length);
    }

    boolean isForward() {
        return scheme == Scheme.FORWARD;
    }

    boolean refine() {
        boolean finest = scheme == Scheme.FIVE_POINT;
        scheme = isForward() ? Scheme.CENTRAL : Scheme.FIVE_POINT;
        return !finest;
    }

    /** Fills the sample's Jacobian, and its gradient if asked. The objective may depend on every variable. */
    boolean differentiate(Sample sample, boolean withObjective) {
        System.arraycopy(sample.x, 0, point, 0, point.length);
        // Groups need points of their own, which pays only if there are far fewer groups than columns.
        boolean grouped = !withObjective || 4 * columns.groups.length <= point.length;
        for (int j = 0; withObjective && j < point.length; j++) {
            if (!statement.isFixed(j) && !differentiateColumn(sample, j, grouped ? Target.OBJECTIVE : Target.BOTH)) {
                return false;
            }
        }
        return !grouped || differentiateRows(sample);
    }

    private boolean differentiateRows(Sample sample) {
        for (int[] group : columns.groups) {
            if (!differentiateGroup(sample, group, 0, Target.ROWS)) {
                for (int j : group) {
                    if (!differentiateColumn(sample, j, Target.ROWS)) {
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
            if (differentiateGroup(sample, single, side, target)) {
                return true;
            }
        }
        return false;
    }

    private boolean differentiateGroup(Sample sample, int[] group, int side, Target target) {
        boolean withObjective = target != Target.ROWS;
        boolean withRows = target != Target.OBJECTIVE && columns.starts[group[0]] < columns.starts[group[0] + 1];
        for (int j : group) {
            if (!chooseStep(sample.x[j], j, side)) {
                return false;
            }
            clear(sample, j, withObjective);
        }
        boolean defined = true;
        for (int k = 0; defined && k < scheme.offsets.length; k++) {
            for (int j : group) {
                double moved = sample.x[j] + steps[j] * (oneSided[j] ? k + 1 : scheme.offsets[k]);
                point[j] = Math.min(statement.upper[j], Math.max(statement.lower[j], moved));
            }
            limits.countPoint();
            double objective = withObjective ? callbacks.objective(point) : 0;
            defined = !Double.isNaN(objective) && (!withRows || callbacks.constraints(point, values));
            for (int j : group) {
                point[j] = sample.x[j];
                double weight = (oneSided[j] ? scheme.oneSidedWeights[k] : scheme.weights[k]) / steps[j];
                if (withObjective) {
                    sample.gradient[j] += weight * (objective - sample.objective);
                }
                if (withRows) {
                    addColumn(sample, j, weight);
                }
            }
        }
        return defined;
    }

    /** Returns false if the side asked for has no room. */
    private boolean chooseStep(double x, int j, int side) {
        double step = scheme.relativeStep * Math.max(Math.abs(x), Math.min(1, floors[j]));
        double above = statement.upper[j] - x;
        double below = x - statement.lower[j];
        int count = scheme.offsets.length;
        oneSided[j] = side != 0 || Math.min(above, below) < step * Math.max(1, count / 2);
        if (oneSided[j]) {
            boolean up = side == 0 ? above >= below : side > 0;
            step = up ? Math.min(step, above / count) : -Math.min(step, below / count);
        }
        // The step that floating point really takes.
        steps[j] = (x + step) - x;
        return steps[j] != 0;
    }

    private void clear(Sample sample, int j, boolean withObjective) {
        if (withObjective) {
            sample.gradient[j] = 0;
        }
        for (int position = columns.starts[j]; position < columns.starts[j + 1]; position++) {
            sample.jacobian.values()[columns.entries[position]] = 0;
        }
    }

    private void addColumn(Sample sample, int j, double weight) {
        for (int position = columns.starts[j]; position < columns.starts[j + 1]; position++) {
            int row = columns.rows[position];
            sample.jacobian.values()[columns.entries[position]] += weight * (values[row] - sample.constraints[row]);
        }
    }
}
