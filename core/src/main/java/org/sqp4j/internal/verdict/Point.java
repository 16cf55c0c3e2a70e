package org.sqp4j.internal.verdict;

import org.jspecify.annotations.Nullable;
import org.sqp4j.internal.problem.Sample;
import org.sqp4j.internal.problem.Statement;

/** A point of the user's problem as the check assessed it, in the minimizing sense. NaN marks what is unknown. */
public final class Point {
    /** Objectives that differ by less than this share may differ only because the rows do not hold exactly. */
    private static final double EQUAL = 1e-10;

    public final double[] x;
    public final double[] constraints;
    public final double[] multipliers;
    public final double[] boundMultipliers;
    public double violation = Double.NaN;
    public double optimality = Double.NaN;

    /** The gain of Newton's step, and the most that would pass. */
    public double gain = Double.NaN;

    public double allowedGain = Double.NaN;
    /** At an optimal point, an estimate of the objective's distance from the optimum, noise included. */
    public double objectiveError = Double.NaN;
    /** A feasible point that the judge found to be lower. It is never changed. */
    public double @Nullable [] lower;

    /** The judge has done all that it can here. */
    public boolean decided;
    /** The point is optimal without the excuse of noise. */
    public boolean meetsTolerances;

    public final boolean[] violated;
    public double objective = Double.NaN;
    public boolean feasible;
    public boolean optimal;

    public Point(Statement statement) {
        x = new double[statement.variableCount];
        boundMultipliers = new double[statement.variableCount];
        constraints = Statement.filled(statement.rowCount, Double.NaN);
        multipliers = new double[statement.rowCount];
        violated = new boolean[statement.rowCount];
    }

    /** Takes the sample's place, and forgets the verdict. */
    void moveTo(Sample sample) {
        System.arraycopy(sample.x, 0, x, 0, x.length);
        optimality = Double.NaN;
        gain = Double.NaN;
        allowedGain = Double.NaN;
        objectiveError = Double.NaN;
        lower = null;
        optimal = false;
        decided = false;
        meetsTolerances = false;
    }

    public void copyFrom(Point other) {
        System.arraycopy(other.x, 0, x, 0, x.length);
        System.arraycopy(other.boundMultipliers, 0, boundMultipliers, 0, x.length);
        System.arraycopy(other.constraints, 0, constraints, 0, constraints.length);
        System.arraycopy(other.multipliers, 0, multipliers, 0, constraints.length);
        System.arraycopy(other.violated, 0, violated, 0, constraints.length);
        violation = other.violation;
        optimality = other.optimality;
        objectiveError = other.objectiveError;
        gain = other.gain;
        allowedGain = other.allowedGain;
        lower = other.lower;
        decided = other.decided;
        meetsTolerances = other.meetsTolerances;
        objective = other.objective;
        feasible = other.feasible;
        optimal = other.optimal;
    }

    /** Optimal beats feasible beats infeasible. Among equals the lower objective wins, and then the lower error. */
    public boolean isBetterThan(Point other) {
        if (!feasible || !other.feasible) {
            return feasible || (!other.feasible && !Double.isNaN(violation) && !(violation > other.violation));
        }
        if (Double.isNaN(objective) || Double.isNaN(other.objective)) {
            return Double.isNaN(other.objective);
        }
        if (optimal != other.optimal) {
            return optimal;
        }
        if (Math.abs(objective - other.objective) > EQUAL * Math.abs(objective)) {
            return objective < other.objective;
        }
        return !(optimality > other.optimality) && (!Double.isNaN(optimality) || Double.isNaN(other.optimality));
    }
}
