package org.sqp4j.internal.evaluation;

import org.sqp4j.internal.problem.Irregular;
import org.sqp4j.internal.problem.Sample;
import org.sqp4j.internal.problem.Statement;
import org.sqp4j.linalg.Vectors;

/** Measures the noise of every function at once, along lines from a point, by a {@link DifferenceTable}. */
final class NoiseProbe {
    /** A line too short to change a function, or too long to show its noise, is tried again at this many times. */
    private static final double STRETCH = 100;

    private static final int MAX_STRETCHES = 3;
    private static final int LAST = DifferenceTable.NODES.length - 1;

    private final Statement statement;
    private final Callbacks callbacks;
    private final Limits limits;
    private final double[] units;
    private final double[] point;
    private final double[] rows;

    /** The values along the line: those of each row, then the objective's. */
    private final double[][] values;

    NoiseProbe(Statement statement, Callbacks callbacks, Limits limits) {
        this.statement = statement;
        this.callbacks = callbacks;
        this.limits = limits;
        units = new double[statement.variableCount];
        point = new double[statement.variableCount];
        rows = new double[statement.rowCount];
        values = new double[statement.rowCount + 1][LAST + 1];
    }

    /**
     * Fills in each entry of {@code noise} that is NaN: the rows', then the objective's.
     *
     * @param lengths how far the first line goes in each variable
     */
    void measure(Sample sample, double[] lengths, double[] noise) {
        for (int k = 0; k < values.length; k++) {
            values[k][0] = k < rows.length ? sample.constraints[k] : sample.objective;
        }
        double stretch = 1;
        for (int count = 0; count <= MAX_STRETCHES && !Vectors.isFinite(noise, noise.length); count++) {
            boolean tooLong = !tryLine(sample, lengths, stretch, noise);
            if (tooLong && stretch > 1) {
                break;
            }
            stretch = tooLong ? stretch / STRETCH : stretch < 1 ? STRETCH : stretch * STRETCH;
        }
        // What is left is constant, or so far from smooth that nothing can be called its noise.
        for (int k = 0; k < noise.length; k++) {
            noise[k] = Double.isNaN(noise[k]) ? 0 : noise[k];
        }
    }

    /** Returns false if the line is too long for some function. */
    private boolean tryLine(Sample sample, double[] lengths, double stretch, double[] noise) {
        for (int j = 0; j < units.length; j++) {
            double x = sample.x[j];
            double length = Math.min(stretch * lengths[j], 0.1 * Math.max(1, Math.abs(x)));
            double move = Irregular.move(statement, j, x, length);
            // A whole number of the coarsest spacing on the line, so that no point is rounded.
            double grain = Math.ulp(Math.abs(x) + Math.abs(move));
            units[j] = grain * Math.rint(move / DifferenceTable.NODES[LAST] / grain);
        }
        if (!evaluate(sample, LAST)) {
            return false;
        }
        boolean changes = false;
        for (int k = 0; k < noise.length; k++) {
            changes |= Double.isNaN(noise[k]) && values[k][LAST] != values[k][0];
        }
        for (int node = 1; changes && node < LAST; node++) {
            if (!evaluate(sample, node)) {
                return false;
            }
        }
        return !changes || estimate(noise);
    }

    private boolean estimate(double[] noise) {
        boolean complete = true;
        for (int k = 0; k < noise.length; k++) {
            if (Double.isNaN(noise[k]) && DifferenceTable.isResolved(values[k])) {
                double ceiling = DifferenceTable.ceiling(values[k]);
                boolean exact = ceiling <= Math.ulp(Vectors.maxNorm(values[k], LAST + 1));
                noise[k] = exact ? ceiling : DifferenceTable.noise(values[k]);
                complete &= !Double.isNaN(noise[k]);
            }
        }
        return complete;
    }

    private boolean evaluate(Sample sample, int node) {
        for (int j = 0; j < point.length; j++) {
            point[j] = statement.clip(j, sample.x[j] + DifferenceTable.NODES[node] * units[j]);
        }
        limits.countPoint();
        if (!callbacks.constraints(point, rows) || !callbacks.mayEvaluateObjective(rows)) {
            return false;
        }
        for (int i = 0; i < rows.length; i++) {
            values[i][node] = rows[i];
        }
        values[rows.length][node] = callbacks.objective(point);
        return !Double.isNaN(values[rows.length][node]);
    }
}
