package org.sqp4j.algorithms.steps.barrier;

import java.util.Arrays;
import org.sqp4j.spi.ProblemShape;

/**
 * The elastic variables e &ge; 0, which let a row miss its sides at a price: it then reads c(x) + sign * e - s = 0.
 * They follow the variables and the slacks among the primal unknowns. Outside {@link ElasticSteps} there are none.
 */
final class Elastics {
    final int first;
    final int count;
    final int[] row;
    /** 1 for one that makes up a lower side, and -1 for an upper side. */
    final double[] sign;

    double price;

    private Elastics(ProblemShape problem, int[] row, double[] sign) {
        first = problem.variableCount() + problem.constraintCount();
        count = row.length;
        this.row = row;
        this.sign = sign;
    }

    static Elastics none(ProblemShape problem) {
        return new Elastics(problem, new int[0], new double[0]);
    }

    /** Returns one for each finite side of each nonlinear row. Linear rows stay hard, since Newton steps meet them. */
    static Elastics forNonlinearRows(ProblemShape problem) {
        int[] row = new int[2 * problem.constraintCount()];
        double[] sign = new double[row.length];
        int count = 0;
        for (int k = 0; k < row.length; k++) {
            int i = k / 2;
            double side = k % 2 == 0 ? problem.constraintLower()[i] : problem.constraintUpper()[i];
            if (!problem.isLinear(i) && Double.isFinite(side)) {
                row[count] = i;
                sign[count++] = k % 2 == 0 ? 1 : -1;
            }
        }
        return new Elastics(problem, Arrays.copyOf(row, count), Arrays.copyOf(sign, count));
    }

    /** Adds each one to its row's value. */
    void relax(double[] primal, double[] rowValues) {
        for (int e = 0; e < count; e++) {
            rowValues[row[e]] += sign[e] * primal[first + e];
        }
    }

    /** Returns what they add to the objective at a point, or to its slope along a direction. */
    double cost(double[] primal) {
        double sum = 0;
        for (int e = 0; e < count; e++) {
            sum += primal[first + e];
        }
        return price * sum;
    }

    /** Returns the Lagrangian's derivative in one of them, without its bound's dual. */
    double gradient(int e, double[] multipliers) {
        return price - sign[e] * multipliers[row[e]];
    }
}
