package org.sqp4j.testproblems;

import static org.sqp4j.model.Functions.sum;

import java.util.function.IntFunction;
import org.sqp4j.model.Expression;

/**
 * The data of problem 86, to minimize e'x + x'Cx + d'x^3 subject to Ax &ge; b, and of its dual, problem 117. Variables
 * are given by their number, from 1 to 5.
 */
final class Colville {
    static final double[][] A = {
        {-16, 2, 0, 1, 0},
        {0, -2, 0, 0.4, 2},
        {-3.5, 0, 2, 0, 0},
        {0, -2, 0, -4, -1},
        {0, -9, -2, 1, -2.8},
        {2, 0, -4, 0, 0},
        {-1, -1, -1, -1, -1},
        {-1, -2, -3, -2, -1},
        {1, 2, 3, 4, 5},
        {1, 1, 1, 1, 1}
    };
    static final double[] B = {-40, -2, -0.25, -4, -4, -1, -40, -60, 5, 1};
    private static final double[][] C = {
        {30, -20, -10, 32, -10},
        {-20, 39, -6, -31, 32},
        {-10, -6, 10, -6, -10},
        {32, -31, -6, 39, -20},
        {-10, 32, -10, -20, 30}
    };
    static final double[] D = {4, 8, 10, 6, 2};
    static final double[] E = {-15, -27, -36, -18, -12};

    private Colville() {}

    /** Returns an entry of Cx, counted from zero. */
    static Expression row(int i, IntFunction<Expression> x) {
        return sum(0, 5, j -> x.apply(j + 1).times(C[i][j]));
    }

    static Expression quadratic(IntFunction<Expression> x) {
        return sum(0, 5, i -> x.apply(i + 1).times(row(i, x)));
    }

    static Expression cubic(IntFunction<Expression> x) {
        return sum(0, 5, j -> x.apply(j + 1).pow(3).times(D[j]));
    }
}
