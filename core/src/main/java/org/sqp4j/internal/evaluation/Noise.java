package org.sqp4j.internal.evaluation;

import org.sqp4j.internal.problem.Sample;
import org.sqp4j.internal.problem.Statement;

/**
 * The noise in the functions' values, as a standard deviation: what the user states, or else what was last measured,
 * and never less than rounding. It has an absolute part, and a part in proportion to the function's terms.
 */
public final class Noise {
    /** Values that differ by less than this many standard deviations cannot be told apart. */
    public static final double DEVIATIONS = 4;

    private static final double ROUNDING = 0.5 * Math.ulp(1.0);

    /** Noise up to this share of a function's terms is that of a long formula in doubles. */
    private static final double QUIET = 1e3 * ROUNDING;

    /** A measurement this many times the forecast shows noise that does not shrink with the function. */
    private static final double SURPRISE = 8;

    /** Noise above this share of a function's terms cannot come from them, as where they vanish at the origin. */
    private static final double UNRELATED = 1e-2;

    /** The levels at the point last tracked: each row's, then the objective's, or the norm of its residuals'. */
    public final double[] levels;

    /** Each row's |J||x| at that point. */
    public final double[] rowTerms;

    private final Statement statement;
    private final Callbacks callbacks;
    private final NoiseProbe probe;
    private final double[] terms;
    private final double[] measured;
    private final double[] shares;
    private final double[] floors;
    private final double[] levelsThen;
    private final double[] measuredAt;
    private final double[] reach;
    private double objectiveLevel;
    private boolean everMeasured;
    private boolean sharesDue;

    Noise(Statement statement, Callbacks callbacks, PointBatch batch) {
        this.callbacks = callbacks;
        this.statement = statement;
        probe = new NoiseProbe(statement, callbacks, batch);
        levels = new double[statement.rowCount + 1];
        rowTerms = new double[statement.rowCount];
        terms = new double[levels.length];
        measured = new double[levels.length];
        shares = new double[levels.length];
        floors = new double[levels.length];
        levelsThen = new double[levels.length];
        measuredAt = new double[statement.variableCount];
        reach = new double[statement.variableCount];
    }

    public double objective() {
        return objectiveLevel;
    }

    boolean isDifferenced(int k) {
        return k < statement.rowCount ? statement.isDifferenced(k) : statement.differencesObjective;
    }

    /** Returns true if some function has been measured to be noisier than rounding explains. */
    boolean isLoud() {
        for (int k = 0; k < levels.length; k++) {
            if (shares[k] > QUIET || floors[k] > QUIET * terms[k]) {
                return true;
            }
        }
        return false;
    }

    /** Returns true if some level is no longer what it was, by more than measurements scatter. */
    boolean differsFrom(double[] before) {
        for (int k = 0; k < levels.length; k++) {
            if (levels[k] > SURPRISE * before[k] || before[k] > SURPRISE * levels[k]) {
                return true;
            }
        }
        return false;
    }

    /** Returns true if the last measurement was taken a few of its own line's lengths from here, and still holds. */
    boolean wasMeasuredNear(double[] x) {
        for (int j = 0; j < x.length; j++) {
            if (Math.abs(x[j] - measuredAt[j]) > reach[j]) {
                return false;
            }
        }
        return everMeasured && (sharesDue || !differsFrom(levelsThen));
    }

    /**
     * Measures at an evaluated point, along a line of these lengths. The levels follow at the next tracking.
     *
     * @param forSteps whether only the functions that are differenced matter
     */
    void measure(Sample sample, double[] lengths, boolean forSteps) {
        for (int k = 0; k < measured.length; k++) {
            measured[k] = stated(sample, k) > 0 || (forSteps && !isDifferenced(k)) ? 0 : Double.NaN;
        }
        probe.measure(sample, lengths, measured);
        for (int k = 0; k < measured.length; k++) {
            boolean surprising = everMeasured && measured[k] > SURPRISE * levels[k];
            floors[k] = surprising ? measured[k] : Math.min(floors[k], measured[k]);
        }
        for (int j = 0; j < reach.length; j++) {
            measuredAt[j] = sample.x[j];
            reach[j] = 4 * lengths[j];
        }
        everMeasured = true;
        sharesDue = true;
    }

    /** After a measurement, returns the least share of noise in the value of a function that is differenced, or 0. */
    double leastShare(Sample sample) {
        double least = Double.POSITIVE_INFINITY;
        double objective = callbacks.sumsResiduals() ? Math.sqrt(sample.objective) : sample.objective;
        for (int k = 0; k < measured.length; k++) {
            double level = Math.max(measured[k], stated(sample, k));
            if (isDifferenced(k) && level > 0) {
                least = Math.min(least, level / Math.abs(k < statement.rowCount ? sample.constraints[k] : objective));
            }
        }
        return Double.isFinite(least) ? least : 0;
    }

    /** Sets the levels for a sample whose values and first derivatives are in place. */
    void track(Sample sample, boolean withObjective) {
        int objective = statement.rowCount;
        for (int i = 0; i < objective; i++) {
            rowTerms[i] = statement.rowTerms(sample, i);
            terms[i] = Math.abs(sample.constraints[i]) + rowTerms[i];
        }
        boolean squares = withObjective && callbacks.sumsResiduals() && sample.hasResidualJacobian();
        if (withObjective) {
            terms[objective] = squares ? Math.sqrt(sample.objective) : Math.abs(sample.objective);
            double[] slopes = squares ? sample.residuals().columnNorms : sample.gradient;
            for (int j = 0; j < sample.x.length; j++) {
                terms[objective] += statement.isFixed(j) ? 0 : Math.abs(slopes[j] * sample.x[j]);
            }
        }
        sharesDue = sharesDue && sample.isAt(measuredAt);
        for (int k = 0; k < (withObjective ? levels.length : objective); k++) {
            if (sharesDue) {
                boolean relative = measured[k] < UNRELATED * terms[k];
                shares[k] = relative ? measured[k] / terms[k] : 0;
                floors[k] = relative ? floors[k] : measured[k];
            }
            double forecast = Math.max(floors[k], Math.max(ROUNDING, shares[k]) * terms[k]);
            levels[k] = Math.max(sharesDue ? Math.max(measured[k], forecast) : forecast, stated(sample, k));
            levelsThen[k] = sharesDue ? levels[k] : levelsThen[k];
        }
        if (withObjective) {
            objectiveLevel = squares ? ofSumOfSquares(sample.objective, levels[objective]) : levels[objective];
        }
    }

    /** Independent errors e in m residuals r change the sum of squares by 2 r'e + e'e. */
    private double ofSumOfSquares(double sum, double norm) {
        double ofResiduals = norm * (2 * Math.sqrt(sum / statement.squares().count) + norm);
        return Math.max(ofResiduals + ROUNDING * sum, statement.objectiveNoise(sum));
    }

    private double stated(Sample sample, int k) {
        return k < statement.rowCount
                ? statement.constraintNoise(k, sample.constraints[k])
                : callbacks.sumsResiduals()
                        ? statement.squares().statedNoise()
                        : statement.objectiveNoise(sample.objective);
    }
}
