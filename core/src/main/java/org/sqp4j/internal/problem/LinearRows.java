package org.sqp4j.internal.problem;

import org.sqp4j.Derivatives;
import org.sqp4j.linalg.Sparsity;

/**
 * Keeps the solver's own probes within the linear rows that a point meets, since a simulator may rely on them as on
 * bounds. A problem with Hessians is taken to be formulas, which need no such care.
 */
public final class LinearRows {
    private static final int MAX_SWEEPS = 200;

    /** A row is met within this share of its terms. */
    private static final double MET = 1e-9;

    private LinearRows() {}

    /**
     * Projects a probe onto each such row in turn, within the bounds, until all hold.
     *
     * @param origin a point whose rows and Jacobian are known
     * @return false if some row is still missed
     */
    public static boolean keep(Statement statement, Sample origin, double[] probe) {
        boolean moved = statement.derivatives != Derivatives.SECOND;
        for (int sweep = 0; moved && sweep < MAX_SWEEPS; sweep++) {
            moved = false;
            for (int i = 0; i < statement.rowCount; i++) {
                moved |= statement.problem.isLinear(i) && project(statement, origin, i, probe);
            }
        }
        return !moved;
    }

    /** Returns true if the probe missed a row that the origin meets. */
    private static boolean project(Statement statement, Sample origin, int row, double[] probe) {
        Sparsity pattern = statement.jacobianPattern;
        double[] slopes = origin.jacobian.values();
        double value = origin.constraints[row];
        double terms = Math.abs(value);
        double squares = 0;
        for (int entry = pattern.start(row); entry < pattern.end(row); entry++) {
            int j = pattern.column(entry);
            value += slopes[entry] * (probe[j] - origin.x[j]);
            terms += Math.abs(slopes[entry]) * (Math.abs(probe[j]) + Math.abs(origin.x[j]));
            squares += statement.isFixed(j) ? 0 : slopes[entry] * slopes[entry];
        }
        double excess = excess(statement, row, value);
        if (Math.abs(excess) <= MET * terms
                || Math.abs(excess(statement, row, origin.constraints[row])) > MET * terms) {
            return false;
        }
        for (int entry = pattern.start(row); entry < pattern.end(row); entry++) {
            int j = pattern.column(entry);
            probe[j] = statement.clip(j, probe[j] - excess * slopes[entry] / squares);
        }
        return true;
    }

    private static double excess(Statement statement, int row, double value) {
        return value - Math.max(statement.rowLower[row], Math.min(statement.rowUpper[row], value));
    }
}
