package org.sqp4j.internal.problem;

/**
 * What the points seen so far say of the problem's sizes. A solution at which a variable or the objective is zero has
 * no size of its own to be measured by.
 */
public final class History {
    /** The largest magnitude that each variable has had. */
    public final double[] largest;

    /** Each variable's value at the first point. */
    public final double[] first;

    /** The objective's steepest slope in each variable, and the variable's value where it was met. */
    public final double[] steepest;

    public final double[] steepestAt;

    /** The largest sum of terms that each row has had. */
    public final double[] rowTerms;

    /** Each row's value and the objective at the first point; NaN before it. */
    public final double[] firstRows;

    public double firstObjective = Double.NaN;

    public double highestObjective = Double.NEGATIVE_INFINITY;

    public History(Statement statement) {
        largest = new double[statement.variableCount];
        first = new double[statement.variableCount];
        steepest = new double[statement.variableCount];
        steepestAt = new double[statement.variableCount];
        rowTerms = new double[statement.rowCount];
        firstRows = Statement.filled(statement.rowCount, Double.NaN);
    }

    /** Takes over the history of a solve that this one continues. */
    public void adopt(History earlier) {
        if (earlier.rowTerms.length != rowTerms.length || earlier.largest.length != largest.length) {
            return;
        }
        System.arraycopy(earlier.largest, 0, largest, 0, largest.length);
        System.arraycopy(earlier.first, 0, first, 0, largest.length);
        System.arraycopy(earlier.steepest, 0, steepest, 0, largest.length);
        System.arraycopy(earlier.steepestAt, 0, steepestAt, 0, largest.length);
        System.arraycopy(earlier.rowTerms, 0, rowTerms, 0, rowTerms.length);
        System.arraycopy(earlier.firstRows, 0, firstRows, 0, rowTerms.length);
        firstObjective = earlier.firstObjective;
        highestObjective = earlier.highestObjective;
    }

    /** Notes a sample whose objective and gradient are known. */
    public void note(Sample sample) {
        highestObjective = sample.objective > highestObjective ? sample.objective : highestObjective;
        if (Double.isNaN(firstObjective)) {
            firstObjective = sample.objective;
            System.arraycopy(sample.x, 0, first, 0, first.length);
            System.arraycopy(sample.constraints, 0, firstRows, 0, firstRows.length);
        }
        for (int j = 0; j < largest.length; j++) {
            double size = Math.abs(sample.x[j]);
            largest[j] = size > largest[j] ? size : largest[j];
            double slope = Math.abs(sample.gradient[j]);
            if (slope > steepest[j]) {
                steepest[j] = slope;
                steepestAt[j] = sample.x[j];
            }
        }
    }
}
