package org.sqp4j.cli.picture;

import java.util.Arrays;
import java.util.function.BiConsumer;
import org.sqp4j.Problem;

/** The lower and upper sides of a problem's variables or constraints. */
public final class Sides {
    private final double[] lower;
    private final double[] upper;

    private Sides(int count, BiConsumer<double[], double[]> writer) {
        lower = new double[count];
        upper = new double[count];
        Arrays.fill(lower, Double.NEGATIVE_INFINITY);
        Arrays.fill(upper, Double.POSITIVE_INFINITY);
        writer.accept(lower, upper);
    }

    public static Sides ofVariables(Problem problem) {
        return new Sides(problem.variableCount(), problem::variableBounds);
    }

    public static Sides ofConstraints(Problem problem) {
        return new Sides(problem.constraintCount(), problem::constraintBounds);
    }

    public double lower(int index) {
        return lower[index];
    }

    public double upper(int index) {
        return upper[index];
    }

    public boolean isEquality(int index) {
        return lower[index] == upper[index];
    }

    /** Returns how far the value lies outside its sides, which is negative between them. */
    public double excess(int index, double value) {
        return Math.max(lower[index] - value, value - upper[index]);
    }
}
