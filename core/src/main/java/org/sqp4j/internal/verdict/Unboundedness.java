package org.sqp4j.internal.verdict;

import java.util.function.ToDoubleFunction;
import org.sqp4j.internal.problem.Sample;
import org.sqp4j.internal.problem.Statement;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.Vectors;

/**
 * The test of unboundedness. A huge objective proves nothing: some variable must be free to run, in a direction that no
 * bound and no row blocks, and the objective must keep falling until that variable or the objective is out of range.
 */
public final class Unboundedness {
    /** The growth of a variable that is taken for infinite. */
    public static final double HUGE = 1e20;

    /** A row blocks a step if it would be met within this many of them. */
    private static final double FORESIGHT = 1e6;

    /** Variables that head for a bound may supply this share of a running row's change. */
    private static final double IMMATERIAL = 1e-3;

    private final Statement statement;

    public Unboundedness(Statement statement) {
        this.statement = statement;
    }

    /** Returns true if the step that led to a differentiated point could go on for ever, to first order. */
    public boolean canContinue(Sample sample, double[] step) {
        double gain = 0;
        for (int j = 0; j < step.length; j++) {
            gain -= runs(j, sample.x[j], step[j]) ? sample.gradient[j] * step[j] : 0;
        }
        for (int i = 0; gain > 0 && i < statement.rowCount; i++) {
            if (blocks(i, sample, step)) {
                return false;
            }
        }
        return gain > 0;
    }

    private boolean isFree(int j, double step) {
        return Double.isInfinite(step > 0 ? statement.upper[j] : statement.lower[j]);
    }

    private boolean runs(int j, double x, double step) {
        return isFree(j, step) && FORESIGHT * Math.abs(step) > Math.abs(x);
    }

    private boolean blocks(int row, Sample sample, double[] step) {
        Sparsity pattern = statement.jacobianPattern;
        double change = 0;
        double running = 0;
        double bounded = 0;
        for (int entry = pattern.start(row); entry < pattern.end(row); entry++) {
            int j = pattern.column(entry);
            double term = step[j] == 0 ? 0 : sample.jacobian.values()[entry] * step[j];
            if (runs(j, sample.x[j], step[j])) {
                change += term;
                running += Math.abs(term);
            } else if (!isFree(j, step[j])) {
                bounded += Math.abs(term);
            }
        }
        double value = sample.constraints[row];
        double slack = change > 0 ? statement.rowUpper[row] - value : value - statement.rowLower[row];
        if (running == 0 || slack > FORESIGHT * Math.abs(change)) {
            return false;
        }
        // The iterates follow a row if its running terms work against each other, as they do on y = x^2.
        return bounded > IMMATERIAL * running || Math.abs(change) > (1 - IMMATERIAL) * running;
    }

    /**
     * Follows the running variables' part of the step, ten times as far each time.
     *
     * @param objective the objective at a feasible point, minus infinity if it overflows, and otherwise NaN
     * @return true if it falls until it overflows or a variable passes the horizon
     */
    public boolean fallsAlongRay(Sample sample, double[] step, double horizon, ToDoubleFunction<double[]> objective) {
        double[] trial = sample.x.clone();
        double last = sample.objective;
        for (double length = 1; Vectors.maxNorm(trial, trial.length) <= horizon; length *= 10) {
            for (int j = 0; j < trial.length; j++) {
                trial[j] = runs(j, sample.x[j], step[j]) ? sample.x[j] + length * step[j] : sample.x[j];
            }
            double value = objective.applyAsDouble(trial);
            if (!(value < last) || value == Double.NEGATIVE_INFINITY) {
                return value < last;
            }
            last = value;
        }
        return true;
    }
}
