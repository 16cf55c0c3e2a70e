package org.sqp4j.internal.covariance;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sqp4j.Problem;
import org.sqp4j.internal.evaluation.Allowance;
import org.sqp4j.internal.evaluation.Evaluator;
import org.sqp4j.internal.evaluation.Limits;
import org.sqp4j.internal.problem.Sample;
import org.sqp4j.internal.problem.Statement;
import org.sqp4j.internal.verdict.Point;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.Vectors;

/** A problem evaluated afresh at a solve's point, with the bounds and rows that hold the point there. */
public final class Solution {
    /** Full matrices of this order take about a minute to factor. */
    private static final int MAX_VARIABLES = 2000;

    /** An interior method leaves an active row this near its side, relative to its terms, and any other far away. */
    private static final double NEAR = 1e-5;

    /** Active rows count as dependent at this angle, which the error of differences cannot reach. */
    private static final double DEPENDENT = 1e-7;

    final Statement statement;
    final Evaluator evaluator;
    final Point point;

    /** The variables that no bound holds. All vectors and matrices of this package are over these. */
    final int[] free;

    final List<Integer> activeRows = new ArrayList<>();
    private final double[][] activeSlopes;

    public Solution(Problem problem, Point point) {
        statement = new Statement(problem.forSolve(), false);
        this.point = point;
        if (point.x.length != statement.variableCount || point.multipliers.length != statement.rowCount) {
            throw new IllegalArgumentException("the result has " + point.x.length + " variables and "
                    + point.multipliers.length + " constraints, but the problem " + statement.variableCount + " and "
                    + statement.rowCount + "; pass the problem that was solved");
        }
        if (statement.variableCount > MAX_VARIABLES) {
            throw new IllegalArgumentException("a covariance of " + statement.variableCount
                    + " variables is a full matrix above the limit of " + MAX_VARIABLES);
        }
        Limits none =
                new Limits(new Allowance(Integer.MAX_VALUE, Integer.MAX_VALUE, Double.POSITIVE_INFINITY, List.of()));
        none.finish();
        evaluator = new Evaluator(statement, none);
        evaluator.callbacks.preferResiduals();
        evaluator.useCentralDifferences(evaluator.iterate());
        Sample sample = sample();
        free = IntStream.range(0, point.x.length).filter(j -> !isHeld(j)).toArray();
        IntStream.range(0, statement.rowCount).filter(i -> isActive(sample, i)).forEach(activeRows::add);
        activeSlopes = activeRows.stream()
                .map(i -> freePart(statement.jacobianPattern, sample.jacobian.values(), i))
                .toArray(double[][]::new);
    }

    /** Returns the point with its values and first derivatives. */
    Sample sample() {
        return differentiated(point.x);
    }

    Sample differentiated(double[] x) {
        Sample sample = evaluator.at(x);
        require(evaluator.everything(sample));
        return sample;
    }

    void require(boolean defined) {
        if (!defined) {
            throw new IllegalArgumentException(
                    evaluator.callbacks.lastFailure() + " at or beside the result's point, so it has no covariance");
        }
    }

    private boolean isHeld(int j) {
        return point.x[j] <= statement.lower[j] || point.x[j] >= statement.upper[j] || point.boundMultipliers[j] != 0;
    }

    private boolean isActive(Sample sample, int i) {
        double terms = Math.abs(sample.constraints[i]) + statement.rowTerms(sample, i);
        double distance = statement.distanceToSide(i, sample.constraints[i]);
        boolean near = distance <= NEAR * Math.max(terms, NEAR * statement.rowSlope(sample, i, null));
        return statement.rowLower[i] == statement.rowUpper[i] || (point.multipliers[i] != 0 && near);
    }

    /** Returns a row of a sparse matrix in full, at the free variables. */
    double[] freePart(Sparsity pattern, double[] entries, int row) {
        double[] part = new double[free.length];
        for (int k = 0, entry = pattern.start(row); k < free.length && entry < pattern.end(row); ) {
            if (pattern.column(entry) < free[k]) {
                entry++;
            } else {
                part[k] = pattern.column(entry) == free[k] ? entries[entry] : 0;
                k++;
            }
        }
        return part;
    }

    /** Returns a basis of the moves that keep the active rows, in the variables {@code scales[k] * x[free[k]]}. */
    List<double[]> tangents(double[] scales) {
        double[][] columns = new double[free.length][activeSlopes.length];
        double[] row = new double[free.length];
        for (int i = 0; i < activeSlopes.length; i++) {
            for (int k = 0; k < row.length; k++) {
                row[k] = activeSlopes[i][k] / scales[k];
            }
            double norm = Vectors.norm(row, row.length);
            for (int k = 0; norm > 0 && k < row.length; k++) {
                columns[k][i] = row[k] / norm;
            }
        }
        return PivotedFactor.ofColumns(columns, evaluator.usesDifferences() ? DEPENDENT : 1e-4 * DEPENDENT)
                .nullBasis();
    }
}
