package org.sqp4j.internal.verdict;

import org.sqp4j.internal.evaluation.Evaluator;
import org.sqp4j.internal.evaluation.Noise;
import org.sqp4j.internal.problem.Sample;
import org.sqp4j.internal.problem.Statement;

/** The sizes against which a point's errors are measured, in the user's units. They come from that point alone. */
public final class Scales {
    /** Each variable's magnitude, but no less than its {@link Statement#unit unit}. */
    public final double[] lengths;

    final double[] units;
    private final Statement statement;
    private final Evaluator evaluator;
    private final Noise noise;
    private Sample sample;
    /** The largest variable in any row; NaN until it is needed. */
    private double largest = Double.NaN;

    Scales(Statement statement, Evaluator evaluator) {
        this.statement = statement;
        this.evaluator = evaluator;
        noise = evaluator.noise();
        sample = evaluator.iterate();
        units = new double[statement.variableCount];
        for (int j = 0; j < units.length; j++) {
            units[j] = statement.unit(j);
        }
        lengths = units.clone();
    }

    /** Moves to a sample if it is differentiated. Otherwise the last one's sizes serve. */
    public void follow(Sample next) {
        if (next.jacobianState == Sample.State.DEFINED) {
            sample = next;
            evaluator.noiseAt(next);
            largest = Double.NaN;
            for (int j = 0; j < lengths.length; j++) {
                double size = Math.abs(next.x[j]);
                lengths[j] = size > units[j] ? size : units[j];
            }
        }
    }

    /** Returns |J||x| for a row. */
    double rowTerms(int row) {
        return noise.rowTerms[row];
    }

    /** Returns a row's largest change per length of a variable. */
    double rowSlope(int row) {
        return statement.rowSlope(sample, row, lengths);
    }

    /** Returns the same per unit. */
    double slopePerUnit(int row) {
        return statement.rowSlope(sample, row, units);
    }

    /** Returns what rounding the largest variable of any row would do to this one, to which elimination may pass it on. */
    double roundingOfOthers(int row) {
        if (Double.isNaN(largest)) {
            largest = 0;
            double[] slopes = sample.jacobian.values();
            for (int entry = 0; entry < slopes.length; entry++) {
                double size = Math.abs(sample.x[statement.jacobianPattern.column(entry)]);
                largest = slopes[entry] != 0 && size > largest ? size : largest;
            }
        }
        return Noise.DEVIATIONS * Math.ulp(largest) * statement.rowSlope(sample, row, null);
    }

    /** Returns the error in a row's value that noise and rounding can explain. */
    double rowNoise(int row) {
        return Noise.DEVIATIONS * noise.levels[row];
    }

    /** Returns the same for the objective. */
    public double objectiveNoise() {
        return Noise.DEVIATIONS * noise.objective();
    }
}
