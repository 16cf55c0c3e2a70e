package org.sqp4j.benchmarks;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.sqp4j.Problem;

/** The lower and upper sides of a problem's variables or of its rows. */
final class Sides {
    final double[] lower;
    final double[] upper;

    private Sides(int count, BiConsumer<double[], double[]> source) {
        lower = new double[count];
        upper = new double[count];
        Arrays.fill(lower, Double.NEGATIVE_INFINITY);
        Arrays.fill(upper, Double.POSITIVE_INFINITY);
        source.accept(lower, upper);
    }

    static Sides ofVariables(Problem problem) {
        return new Sides(problem.variableCount(), problem::variableBounds);
    }

    static Sides ofRows(Problem problem) {
        return new Sides(problem.constraintCount(), problem::constraintBounds);
    }

    /** Returns the problem's start, moved into its bounds. */
    static double[] start(Problem problem) {
        double[] x = new double[problem.variableCount()];
        problem.start(x);
        return ofVariables(problem).nearest(x);
    }

    double[] nearest(double[] values) {
        double[] inside = new double[values.length];
        Arrays.setAll(inside, i -> Math.max(lower[i], Math.min(upper[i], values[i])));
        return inside;
    }

    /** Returns true if no value passes a side by more than the tolerance times the larger of 1 and that side's size. */
    boolean hold(double[] values, double tolerance) {
        double[] inside = nearest(values);
        return IntStream.range(0, values.length)
                .allMatch(i -> Math.abs(values[i] - inside[i]) <= tolerance * Math.max(1, Math.abs(inside[i])));
    }
}
