package org.sqp4j.internal.assessment;

import org.sqp4j.internal.problem.Statement;

/** A point of the user's problem as the check assessed it, in the minimizing sense. NaN marks what is unknown. */
public final class Point {
    public final double[] x;
    public final double[] constraints;
    public final double[] multipliers;
    public final double[] boundMultipliers;
    public double violation = Double.NaN;
    public double optimality = Double.NaN;

    /** At an optimal point, an estimate of the objective's distance from the optimum, and the noise in it. */
    public double objectiveError = Double.NaN;

    public double noise;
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

    public void copyFrom(Point other) {
        System.arraycopy(other.x, 0, x, 0, x.length);
        System.arraycopy(other.boundMultipliers, 0, boundMultipliers, 0, x.length);
        System.arraycopy(other.constraints, 0, constraints, 0, constraints.length);
        System.arraycopy(other.multipliers, 0, multipliers, 0, constraints.length);
        System.arraycopy(other.violated, 0, violated, 0, constraints.length);
        violation = other.violation;
        optimality = other.optimality;
        objectiveError = other.objectiveError;
        noise = other.noise;
        objective = other.objective;
        feasible = other.feasible;
        optimal = other.optimal;
    }

    /** Optimal beats feasible beats infeasible, except that a clearly lower feasible point unseats a saddle. */
    public boolean isBetterThan(Point other) {
        if (!feasible || !other.feasible) {
            return feasible || (!other.feasible && !Double.isNaN(violation) && !(violation > other.violation));
        }
        if (Double.isNaN(objective) || Double.isNaN(other.objective)) {
            return Double.isNaN(other.objective);
        }
        double margin = 1e-10 * Math.abs(objective);
        if (optimal != other.optimal) {
            return optimal || objective < other.objective - 1e-4 * Math.max(1, Math.abs(objective));
        }
        if (Math.abs(objective - other.objective) > margin) {
            return objective < other.objective || (optimal && optimality < other.optimality && isBeside(other));
        }
        return !(optimality > other.optimality) && (!Double.isNaN(optimality) || Double.isNaN(other.optimality));
    }

    private boolean isBeside(Point other) {
        return objective - other.objective <= 1e-6 * Math.max(1, Math.abs(objective));
    }
}
