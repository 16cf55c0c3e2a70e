package org.sqp4j.internal.verdict;

import org.sqp4j.internal.problem.Statement;

/** The sizes against which a point's errors are measured, all in the user's units. */
public final class Scales {
    /** Each variable's size, as far as the solve has shown it: zero for one that has never left zero. */
    public final double[] sizes;

    /** The same, but no less than the variable's scale, and so never zero. */
    public final double[] lengths;

    /** How far each variable is from its start, or from zero if that is nearer. */
    public final double[] travel;

    /** The objective's steepest slope so far in each variable. */
    public final double[] steepest;

    /** The Lagrangian's second derivative in each variable; zero if unknown. */
    public final double[] curvatures;

    /** The noise in each variable's derivatives per unit of noise in the values; zero for exact derivatives. */
    public final double[] amplification;

    /** The sum of the sizes of each row's linear terms at the point, and the largest that it has been. */
    public final double[] rowTerms;

    public final double[] largestRowTerms;

    /** Each row's largest change per length of a variable. */
    public final double[] rowSlopes;

    /** Each row's value at the start. */
    public final double[] rowStarts;

    /** The noise in each row's value, rounding included. */
    public final double[] rowNoise;

    public double objectiveNoise;

    /** How far the objective has moved since the start. */
    public double objectiveRange;

    /** How far the objective is below the highest value that it has had. */
    public double objectiveFall;

    public Scales(Statement statement) {
        int n = statement.variableCount;
        sizes = new double[n];
        lengths = Statement.filled(n, 1);
        travel = new double[n];
        steepest = new double[n];
        curvatures = new double[n];
        amplification = new double[n];
        rowTerms = new double[statement.rowCount];
        largestRowTerms = new double[statement.rowCount];
        rowStarts = new double[statement.rowCount];
        rowSlopes = new double[statement.rowCount];
        rowNoise = new double[statement.rowCount];
    }

    /** Returns the error that noise of this standard deviation can explain. */
    static double explained(double noise) {
        return 4 * noise;
    }
}
