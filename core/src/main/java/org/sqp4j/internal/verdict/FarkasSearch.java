package org.sqp4j.internal.verdict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sqp4j.internal.algebra.NonnegativeLeastSquares;
import org.sqp4j.internal.problem.Sample;
import org.sqp4j.internal.problem.Statement;
import org.sqp4j.linalg.SparseMatrix;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.Vectors;

/**
 * Finds weights under which the linearized rows and the bounds contradict each other, or come nearest to it.
 *
 * <p>With each side written as a'd &ge; b, it seeks w &ge; 0 with sum w a = 0 and sum w b = 1. The sides that {@link
 * NonnegativeLeastSquares} chooses are independent, so w is a vertex of that set, and they form an irreducible
 * infeasible subsystem (Gleeson and Ryan, 1990).
 */
public final class FarkasSearch {
    /** A side of a nonlinear conflict is violated, or within this share of a variable's length of being so. */
    private static final double NEAR = 1e-3;

    /** Weights below this share of the largest are rounding errors. */
    private static final double NEGLIGIBLE = 1e-12;

    /** A side {@code sign * (value of row or variable) >= ...}, missed by {@code excess}. */
    private record Side(int index, boolean isRow, double sign, double excess) {}

    private final Statement statement;
    private final Sample sample;
    private final List<Side> sides = new ArrayList<>();
    private final double[] units;
    private final double[] norms;
    private final NonnegativeLeastSquares search;

    /** @param linearOnly whether to take all linear rows and all bounds, or else all sides that are near the point */
    public FarkasSearch(
            Statement statement,
            Sample sample,
            Scales scales,
            Feasibility feasibility,
            boolean linearOnly,
            Runnable checkpoint) {
        this.statement = statement;
        this.sample = sample;
        for (int i = 0; i < statement.rowCount; i++) {
            if (!linearOnly || statement.problem.isLinear(i)) {
                double near = linearOnly ? Double.MAX_VALUE : NEAR * scales.rowSlope(i);
                double lower = statement.rowLower[i];
                double upper = statement.rowUpper[i];
                double value = sample.constraints[i];
                add(new Side(i, true, 1, lower - value - feasibility.allowance(i, lower)), near);
                add(new Side(i, true, -1, value - upper - feasibility.allowance(i, upper)), near);
            }
        }
        units = linearOnly ? equilibrate(scales.lengths) : scales.lengths;
        for (int j = 0; j < units.length; j++) {
            double near = linearOnly ? Double.MAX_VALUE : NEAR * scales.lengths[j];
            if (!statement.isFixed(j)) {
                add(new Side(j, false, 1, statement.lower[j] - sample.x[j]), near);
                add(new Side(j, false, -1, sample.x[j] - statement.upper[j]), near);
            }
        }
        norms = new double[sides.size()];
        search = new NonnegativeLeastSquares(columns(), checkpoint);
    }

    private void add(Side side, double near) {
        if (side.excess >= -near) {
            sides.add(side);
        }
    }

    /** Returns units in which no variable's coefficients are all tiny beside the others in their rows. */
    private double[] equilibrate(double[] lengths) {
        Sparsity pattern = statement.jacobianPattern;
        double[] largest = new double[lengths.length];
        for (Side side : sides) {
            double slope = statement.rowSlope(sample, side.index, lengths);
            for (int entry = pattern.start(side.index); slope > 0 && entry < pattern.end(side.index); entry++) {
                int j = pattern.column(entry);
                largest[j] = Math.max(largest[j], Math.abs(sample.jacobian.values()[entry]) / slope);
            }
        }
        Arrays.setAll(largest, j -> largest[j] > 0 && !statement.isFixed(j) ? 1 / largest[j] : lengths[j]);
        return largest;
    }

    /** Builds each side's (a, b), with b in units of the largest distance to a violated side. */
    private SparseMatrix columns() {
        Sparsity pattern = statement.jacobianPattern;
        int last = statement.variableCount;
        int[] starts = new int[sides.size() + 1];
        double distance = 0;
        for (int k = 0; k < sides.size(); k++) {
            Side side = sides.get(k);
            starts[k + 1] = starts[k] + 1 + (side.isRow ? pattern.end(side.index) - pattern.start(side.index) : 1);
            double slope = side.isRow ? statement.rowSlope(sample, side.index, units) : 0;
            distance = slope > 0 ? Math.max(distance, side.excess / slope) : distance;
        }
        int[] indices = new int[starts[sides.size()]];
        double[] values = new double[indices.length];
        for (int k = 0; k < sides.size(); k++) {
            Side side = sides.get(k);
            int end = starts[k + 1] - 1;
            for (int position = starts[k]; position < end; position++) {
                int entry = side.isRow ? pattern.start(side.index) + position - starts[k] : -1;
                int j = side.isRow ? pattern.column(entry) : side.index;
                double coefficient = side.isRow ? sample.jacobian.values()[entry] : 1;
                indices[position] = j;
                values[position] = statement.isFixed(j) ? 0 : side.sign * coefficient * units[j];
            }
            indices[end] = last;
            values[end] = side.excess / (distance > 0 ? distance : 1);
            norms[k] = normalize(values, starts[k], end + 1);
        }
        SparseMatrix columns = new SparseMatrix(Sparsity.compressed(last + 1, starts, indices));
        System.arraycopy(values, 0, columns.values(), 0, values.length);
        return columns;
    }

    private static double normalize(double[] values, int from, int to) {
        double norm = 0;
        for (int k = from; k < to; k++) {
            norm = Math.hypot(norm, values[k]);
        }
        for (int k = from; norm > 0 && k < to; k++) {
            values[k] /= norm;
        }
        return norm;
    }

    /**
     * Searches on until the sides contradict each other to this accuracy, or can do so no better.
     *
     * @param budget the multiplications that it may spend in all
     * @return the rows' weights, signed like multipliers; null if the conflict is too large to search for
     */
    public double @Nullable [] weights(double accuracy, double budget) {
        if (!search.solveTo(accuracy, budget)) {
            return null;
        }
        double[] weights = new double[statement.rowCount];
        double negligible = NEGLIGIBLE * Vectors.maxNorm(search.weights, sides.size());
        for (int k = 0; k < sides.size(); k++) {
            if (sides.get(k).isRow && search.weights[k] > negligible) {
                weights[sides.get(k).index] += sides.get(k).sign * search.weights[k] / norms[k];
            }
        }
        return weights;
    }
}
