package org.sqp4j.internal.evaluation;

import org.sqp4j.internal.problem.Irregular;
import org.sqp4j.internal.problem.Sample;
import org.sqp4j.internal.problem.Statement;
import org.sqp4j.linalg.Vectors;

/**
 * Measures the noise of every function at once, along lines from a point, by a {@link DifferenceTable}. The residuals of
 * a sum of squares are added up with irregular signs, which gives one function whose noise is the norm of theirs.
 */
final class NoiseProbe implements PointBatch.Plan {
    /** A line too short to change a function, or too long to show its noise, is tried again at this many times. */
    private static final double STRETCH = 100;

    private static final int MAX_STRETCHES = 3;
    private static final int LAST = DifferenceTable.NODES.length - 1;

    private final Statement statement;
    private final Callbacks callbacks;
    private final PointBatch batch;
    private final double[] units;
    private final double[] origin;
    private Displaced.Rows wantedRows = Displaced.Rows.ALL;
    private boolean wantsObjective;
    private int firstNode;
    private boolean defined;

    /** The values along the line: those of each row, then the objective's. */
    private final double[][] values;

    NoiseProbe(Statement statement, Callbacks callbacks, PointBatch batch) {
        this.statement = statement;
        this.callbacks = callbacks;
        this.batch = batch;
        units = new double[statement.variableCount];
        origin = new double[statement.variableCount];
        values = new double[statement.rowCount + 1][LAST + 1];
    }

    /**
     * Fills in each entry of {@code noise} that is NaN: the rows', then the objective's.
     *
     * @param lengths how far the first line goes in each variable
     */
    void measure(Sample sample, double[] lengths, double[] noise) {
        System.arraycopy(sample.x, 0, origin, 0, origin.length);
        wantsObjective = Double.isNaN(noise[statement.rowCount]);
        wantedRows = callbacks.keepsFeasible() ? Displaced.Rows.ALL : Displaced.Rows.NONE;
        for (int i = 0; i < statement.rowCount; i++) {
            values[i][0] = sample.constraints[i];
            if (Double.isNaN(noise[i]) && wantedRows != Displaced.Rows.ALL) {
                wantedRows = statement.isDifferenced(i) ? Displaced.Rows.DIFFERENCED : Displaced.Rows.ALL;
            }
        }
        values[statement.rowCount][0] = callbacks.sumsResiduals() && callbacks.residuals(sample)
                ? signedSum(sample.residuals().values)
                : sample.objective;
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
        if (!evaluate(LAST, 1)) {
            return false;
        }
        boolean changes = false;
        for (int k = 0; k < noise.length; k++) {
            changes |= Double.isNaN(noise[k]) && values[k][LAST] != values[k][0];
        }
        return !changes || (evaluate(1, LAST - 1) && estimate(noise));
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

    private boolean evaluate(int first, int count) {
        firstNode = first;
        defined = true;
        batch.evaluate(count, this);
        return defined;
    }

    @Override
    public void place(int k, Displaced point) {
        for (int j = 0; j < origin.length; j++) {
            point.x[j] = statement.clip(j, origin[j] + DifferenceTable.NODES[firstNode + k] * units[j]);
        }
        point.wantedRows = wantedRows;
        point.wantsObjective = wantsObjective;
    }

    @Override
    public void take(int k, Displaced point) {
        defined &= point.defined;
        for (int i = 0; i < statement.rowCount; i++) {
            values[i][firstNode + k] = point.rows[i];
        }
        values[statement.rowCount][firstNode + k] =
                callbacks.sumsResiduals() ? signedSum(point.residuals()) : point.objective;
    }

    private static double signedSum(double[] residuals) {
        double sum = 0;
        for (int i = 0; i < residuals.length; i++) {
            sum += (Integer.bitCount(i * 0x9E3779B9) & 1) == 0 ? residuals[i] : -residuals[i];
        }
        return sum;
    }
}
