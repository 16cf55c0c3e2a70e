package org.sqp4j.internal.covariance;

import java.util.Arrays;
import java.util.List;
import org.sqp4j.internal.problem.ResidualSample;
import org.sqp4j.internal.problem.Sample;
import org.sqp4j.linalg.SparseMatrix;
import org.sqp4j.linalg.Vectors;

/** Inverts J'J by way of J's triangular factor, since forming the product would lose half of the digits. */
public final class FitInformation {
    /** A unit column this near to the span of the others is in it, but for rounding. */
    private static final double DEPENDENT = 1e-11;

    /** The residuals, without those that are zero whatever the parameters, as a weight of zero makes them. */
    public final double[] residuals;

    public final Spread spread;

    public FitInformation(Solution solution) {
        if (!solution.statement.squares().whole) {
            throw new IllegalArgumentException("the objective is not known to be a sum of squares with no other terms;"
                    + " state it with minimizeSquares, or use Covariance.ofLikelihood");
        }
        Sample sample = solution.sample();
        solution.require(solution.evaluator.residualJacobian(sample));
        ResidualSample known = sample.residuals();
        SparseMatrix jacobian = known.jacobian();
        int size = solution.free.length;
        double[] scales = new double[size];
        double tolerance = DEPENDENT;
        double noise = solution.evaluator.noiseAt(sample).levels[solution.statement.rowCount];
        for (int k = 0; k < size; k++) {
            int j = solution.free[k];
            double error = solution.statement.differencesObjective ? 4 * noise * sample.amplification[j] : 0;
            // A column that is mostly its own error is scaled away, so that it does not discredit the others.
            boolean lost = !(known.columnNorms[j] > 10 * error);
            scales[k] = lost ? Math.max(1, 1e20 * error) : known.columnNorms[j];
            tolerance = Math.max(tolerance, error / scales[k]);
        }
        double[][] triangle = new double[size][size];
        double[] kept = new double[known.values.length];
        int count = 0;
        for (int i = 0; i < kept.length; i++) {
            if (known.values[i] != 0 || jacobian.rowMax(i) > 0) {
                kept[count++] = known.values[i];
                rotateInto(triangle, solution.freePart(jacobian.pattern(), jacobian.values(), i), scales);
            }
        }
        residuals = Arrays.copyOf(kept, count);
        List<double[]> tangents = solution.tangents(scales);
        double[][] columns = new double[tangents.size()][size];
        for (int k = 0; k < columns.length; k++) {
            double[] tangent = tangents.get(k);
            Arrays.setAll(columns[k], i -> Vectors.dot(triangle[i], tangent, size));
        }
        spread = new Spread(
                solution, scales, tangents, PivotedFactor.ofColumns(columns, tolerance), Math.sqrt(tolerance));
    }

    /** Adds a row to the factor by Givens rotations, so that memory does not grow with the number of rows. */
    private static void rotateInto(double[][] triangle, double[] row, double[] scales) {
        for (int k = 0; k < row.length; k++) {
            row[k] /= scales[k];
        }
        for (int k = 0; k < row.length; k++) {
            double[] target = triangle[k];
            double length = row[k] == 0 ? 0 : Math.sqrt(target[k] * target[k] + row[k] * row[k]);
            if (length > 0) {
                double cos = target[k] / length;
                double sin = row[k] / length;
                for (int j = k; j < row.length; j++) {
                    double upper = target[j];
                    target[j] = cos * upper + sin * row[j];
                    row[j] = cos * row[j] - sin * upper;
                }
            }
        }
    }
}
