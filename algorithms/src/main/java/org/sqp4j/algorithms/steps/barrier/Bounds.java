package org.sqp4j.algorithms.steps.barrier;

import java.util.Arrays;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;

/**
 * The bounds on the primal unknowns, which are the variables, one slack for each row and any {@link Elastics}, and a
 * list of those that the barrier guards: all finite ones but the sides of equalities, whose slacks never move.
 */
final class Bounds {
    /** A weak pull towards a lone bound, without which its barrier term would drive the unknown to infinity. */
    private static final double DAMPING = 1e-5;

    /** A variable settles at the inverse of its pull. Among nonlinear rows it may never return from far away. */
    private static final double NONLINEAR_DAMPING = 1e-2;

    final Elastics elastics;
    final int variableCount;
    final int rowCount;
    final boolean linearRows;
    final boolean nonlinearEqualities;
    final double[] lower;
    final double[] upper;

    final int count;
    final int[] unknown;
    /** 1 for a lower bound and -1 for an upper one. */
    final double[] sign;
    /** Where the barrier is infinite: a rounding error beyond the bound, so that no gap is ever zero. */
    final double[] wall;

    final double[] damping;

    Bounds(Nlp problem, Iterate start, Elastics elastics) {
        this.elastics = elastics;
        variableCount = problem.variableCount();
        rowCount = problem.constraintCount();
        lower = join(problem.variableLower(), problem.constraintLower(), 0);
        upper = join(problem.variableUpper(), problem.constraintUpper(), Double.POSITIVE_INFINITY);
        linearRows = problem.hasOnlyLinearRows();
        boolean curved = false;
        for (int i = 0; i < rowCount; i++) {
            curved |= isEquality(i) && !problem.isLinear(i);
        }
        nonlinearEqualities = curved;

        boolean[] pinned = pinned(problem, start);
        int finite = 0;
        for (int j = 0; j < lower.length; j++) {
            if (!pinned[j]) {
                finite += (Double.isFinite(lower[j]) ? 1 : 0) + (Double.isFinite(upper[j]) ? 1 : 0);
            }
        }
        count = finite;
        unknown = new int[count];
        sign = new double[count];
        wall = new double[count];
        damping = new double[count];
        int k = 0;
        for (int j = 0; j < lower.length; j++) {
            if (!pinned[j] && Double.isFinite(lower[j])) {
                guard(k++, j, 1, lower[j]);
            }
            if (!pinned[j] && Double.isFinite(upper[j])) {
                guard(k++, j, -1, upper[j]);
            }
        }
    }

    /**
     * Marks the unknowns that need no barrier. A row such as x = 0 beside the bound x &ge; 0, which is how models state
     * initial conditions, leaves no interior, and it keeps x within the bound unaided, unless its coefficient is zero.
     */
    private boolean[] pinned(Nlp problem, Iterate start) {
        boolean[] pinned = new boolean[lower.length];
        Sparsity pattern = problem.jacobianSparsity();
        double[] slopes = start.jacobian().values();
        for (int i = 0; i < rowCount; i++) {
            pinned[variableCount + i] = isEquality(i);
            int entry = pattern.start(i);
            if (isEquality(i) && problem.isLinear(i) && pattern.end(i) == entry + 1 && slopes[entry] != 0) {
                pinned[pattern.column(entry)] = true;
            }
        }
        return pinned;
    }

    private void guard(int k, int j, double direction, double side) {
        unknown[k] = j;
        sign[k] = direction;
        wall[k] = side - direction * (4 * Math.ulp(side) + 1e-40);
        if (Double.isInfinite(upper[j] - lower[j])) {
            damping[k] = linearRows || j >= variableCount ? DAMPING : NONLINEAR_DAMPING;
        }
    }

    private double[] join(double[] variables, double[] rows, double elasticBound) {
        double[] all = Arrays.copyOf(variables, elastics.first + elastics.count);
        System.arraycopy(rows, 0, all, variableCount, rowCount);
        Arrays.fill(all, elastics.first, all.length, elasticBound);
        return all;
    }

    int unknownCount() {
        return lower.length;
    }

    boolean isFixed(int j) {
        return lower[j] == upper[j];
    }

    boolean isEquality(int row) {
        return isFixed(variableCount + row);
    }

    double clip(int j, double value) {
        return value < lower[j] ? lower[j] : value > upper[j] ? upper[j] : value;
    }

    /** Like {@link #inside}, for a margin relative to the value's size. */
    double pushed(int j, double value, double push) {
        return inside(j, value, push * Math.max(1, Math.abs(clip(j, value))), push);
    }

    /** Returns the nearest value that is at least the margin inside the bounds, or that share of the way between. */
    double inside(int j, double value, double margin, double share) {
        double distance = Math.min(margin, share * (upper[j] - lower[j]));
        return Math.min(upper[j] - distance, Math.max(lower[j] + distance, value));
    }
}
