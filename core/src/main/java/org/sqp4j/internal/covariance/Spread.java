package org.sqp4j.internal.covariance;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sqp4j.linalg.Vectors;

/** The inverse of an information matrix along the active constraints, and the parameters for which there is none. */
public final class Spread {
    /** Over all of the problem's variables. */
    public final double[][] inverse;

    /** The number of directions that the information determines. */
    public final int rank;

    public final List<Integer> unidentified;
    public final List<Integer> held;
    public final List<String> activeRows;

    /**
     * @param factor of the information along the tangents, in the scaled free variables
     * @param blur the share of a direction of no information that is its own error
     */
    Spread(Solution solution, double[] scales, List<double[]> tangents, PivotedFactor factor, double blur) {
        int[] free = solution.free;
        int size = solution.statement.variableCount;
        inverse = new double[size][size];
        List<double[]> columns = factor.inverseColumns();
        rank = columns.size();
        double[] column = new double[size];
        for (double[] weights : columns) {
            double[] scaled = combine(tangents, weights, free.length);
            for (int k = 0; k < free.length; k++) {
                column[free[k]] = scaled[k] / scales[k];
            }
            for (int j : free) {
                Vectors.addScaled(column[j], column, inverse[j], size);
            }
        }
        boolean[] lost = new boolean[size];
        for (double[] weights : factor.nullBasis()) {
            double[] direction = combine(tangents, weights, free.length);
            double largest = Vectors.maxNorm(direction, free.length);
            for (int k = 0; k < free.length; k++) {
                lost[free[k]] |= Math.abs(direction[k]) > blur * largest;
            }
        }
        unidentified = IntStream.range(0, size).filter(j -> lost[j]).boxed().toList();
        held = IntStream.range(0, size)
                .filter(j -> Arrays.binarySearch(free, j) < 0)
                .boxed()
                .toList();
        activeRows = solution.activeRows.stream()
                .map(solution.statement.problem::constraintName)
                .toList();
    }

    static double[] combine(List<double[]> vectors, double[] weights, int length) {
        double[] sum = new double[length];
        for (int k = 0; k < weights.length; k++) {
            if (weights[k] != 0) {
                Vectors.addScaled(weights[k], vectors.get(k), sum, length);
            }
        }
        return sum;
    }
}
