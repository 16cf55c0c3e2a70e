package org.sqp4j.internal.derivativecheck;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.sqp4j.internal.problem.Statement;

/** A vector function sampled along one variable, on both sides of a point as far as the bounds allow. */
final class Axis {
    private static final double LONGEST_STEP = 0.1;
    private static final double SHORTEST_STEP = 1e-12;
    private static final int MAX_STEPS = 100;

    /** Not a round number, so that rounding errors and periods do not repeat from step to step. */
    private static final double STEP_RATIO = 3.7183;

    private final double[] centre;
    private final List<Side> sides = new ArrayList<>(2);

    Axis(Statement statement, double[] x, int variable, UnaryOperator<double[]> function, double[] centre) {
        this.centre = centre;
        double origin = x[variable];
        double typical = typicalSize(statement, variable);
        double longest = LONGEST_STEP * Math.max(Math.abs(origin), typical);
        for (double bound : new double[] {statement.lower[variable], statement.upper[variable]}) {
            double reach = Math.copySign(Math.min(longest, Math.abs(bound - origin) / 2), bound - origin);
            double shortest = SHORTEST_STEP * (origin == 0 ? Math.min(typical, Math.abs(reach)) : Math.abs(origin));
            double[] targets = DoubleStream.iterate(reach, step -> Math.abs(step) > shortest, step -> step / STEP_RATIO)
                    .limit(MAX_STEPS)
                    .map(step -> origin + step)
                    .toArray();
            sides.add(new Side(x, variable, targets, function));
        }
    }

    static double typicalSize(Statement statement, int variable) {
        double scale = statement.problem.variableScale(variable);
        return scale > 0 ? scale : 1;
    }

    /** Returns true if the component was the same at every sample, as most are in a sparse problem. */
    boolean isFlat(int component) {
        for (Side side : sides) {
            for (double[] values : side.values) {
                if (values[component] != centre[component]) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns the component's slope on each side where it could be estimated. */
    List<Slope> slopes(int component, double size) {
        List<Slope> slopes = new ArrayList<>(2);
        for (Side side : sides) {
            double[] changes = new double[side.steps.length];
            Arrays.setAll(changes, k -> side.values[k][component] - centre[component]);
            Slope slope = new Slope(side.steps, changes, size);
            if (slope.isKnown()) {
                slopes.add(slope);
            }
        }
        return slopes;
    }

    private static final class Side {
        final double[] steps;
        final double[][] values;

        Side(double[] x, int variable, double[] targets, UnaryOperator<double[]> function) {
            steps = new double[targets.length];
            values = new double[targets.length][];
            double[] moved = x.clone();
            for (int k = 0; k < targets.length; k++) {
                moved[variable] = targets[k];
                steps[k] = targets[k] - x[variable];
                values[k] = function.apply(moved);
            }
        }
    }
}
