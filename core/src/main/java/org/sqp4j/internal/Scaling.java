package org.sqp4j.internal;

import org.sqp4j.linalg.Sparsity;

/**
 * The factors between the user's problem and the algorithm's: x = variables * scaled x, scaled f = objective * f and
 * scaled c = rows * c. All are powers of two, so scaling changes no digit and bounds hold exactly.
 */
final class Scaling {
    /** Sizes between these are left alone: a model in sensible units knows its own balance best. */
    private static final double SMALL_VARIABLE = 1e-2;

    private static final double LARGE_VARIABLE = 1e2;
    private static final double SMALL_SLOPE = 1;
    private static final double LARGE_SLOPE = 1e2;

    final double[] variables;
    final double[] rows;
    double objective;
    private final Statement statement;

    /** Starts from the scales that the problem states. */
    Scaling(Statement statement) {
        this.statement = statement;
        variables = new double[statement.variableCount];
        rows = new double[statement.rowCount];
        for (int j = 0; j < variables.length; j++) {
            variables[j] = stated(statement.problem.variableScale(j), "variable", j);
        }
        for (int i = 0; i < rows.length; i++) {
            rows[i] = 1 / stated(statement.problem.constraintScale(i), "constraint", i);
        }
        objective = 1 / stated(statement.problem.objectiveScale(), "objective", 0);
    }

    /** Takes each variable's size from its start, or from its bounds where the start says nothing. */
    void scaleVariables(double[] start) {
        for (int j = 0; j < variables.length; j++) {
            if (statement.problem.variableScale(j) != 0 || statement.isFixed(j)) {
                continue;
            }
            double size = Math.abs(start[j]);
            double reach = Math.max(Math.abs(statement.lower[j]), Math.abs(statement.upper[j]));
            if (size > LARGE_VARIABLE) {
                variables[j] = powerOfTwo(size);
            } else if (reach < SMALL_VARIABLE) {
                variables[j] = powerOfTwo(reach);
            } else if (size < SMALL_VARIABLE && size > 0) {
                variables[j] = powerOfTwo(size);
            }
        }
    }

    /** A small start proves little: the variable keeps a small scale only as far as the functions are steep in it. */
    void confirmSmallVariables(Sample start) {
        boolean any = false;
        for (double scale : variables) {
            any |= scale < 1;
        }
        if (!any) {
            return;
        }
        double[] steepness = new double[variables.length];
        Sparsity pattern = statement.jacobianPattern;
        double unit = Math.abs(start.objective);
        for (int j = 0; j < variables.length; j++) {
            unit = statement.isFixed(j) ? unit : Math.max(unit, Math.abs(start.gradient[j]) * variables[j]);
        }
        for (int j = 0; unit > 0 && j < variables.length; j++) {
            steepness[j] = Math.abs(start.gradient[j]) / unit;
        }
        for (int i = 0; i < rows.length; i++) {
            unit = Math.max(Forces.rowSlope(statement, start, i, variables), Math.abs(start.constraints[i]));
            for (int entry = pattern.start(i); unit > 0 && entry < pattern.end(i); entry++) {
                int j = pattern.column(entry);
                steepness[j] = Math.max(steepness[j], Math.abs(start.jacobian.values()[entry]) / unit);
            }
        }
        for (int j = 0; j < variables.length; j++) {
            if (variables[j] < 1 && statement.problem.variableScale(j) == 0) {
                double scale = Math.max(variables[j], 1 / steepness[j]);
                variables[j] = scale < SMALL_VARIABLE ? powerOfTwo(scale) : 1;
            }
        }
    }

    /** Brings the objective's largest slope, in the scaled variables, to a moderate size. */
    void scaleObjective(double slope) {
        if (statement.problem.objectiveScale() == 0) {
            objective = moderate(slope);
        }
    }

    void scaleRows(Sample start) {
        for (int i = 0; i < rows.length; i++) {
            if (statement.problem.constraintScale(i) == 0) {
                double slope = Forces.rowSlope(statement, start, i, variables);
                // A row that is flat at the start is small only if its distance from its side is small too.
                rows[i] = moderate(slope < SMALL_SLOPE ? Math.min(SMALL_SLOPE, Math.max(slope, gap(start, i))) : slope);
            }
        }
    }

    private double gap(Sample start, int row) {
        double value = start.constraints[row];
        return Math.min(Math.abs(value - statement.rowLower[row]), Math.abs(value - statement.rowUpper[row]));
    }

    private static double moderate(double slope) {
        if (slope > LARGE_SLOPE) {
            return powerOfTwo(LARGE_SLOPE / slope);
        }
        return slope < SMALL_SLOPE && slope > 0 ? powerOfTwo(SMALL_SLOPE / slope) : 1;
    }

    private static double stated(double size, String what, int index) {
        if (!(size >= 0 && size < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("the scale of " + what + " " + index + " is " + size
                    + "; it must be positive and finite, or 0 for automatic");
        }
        return size == 0 ? 1 : powerOfTwo(size);
    }

    private static double powerOfTwo(double size) {
        return Math.scalb(1.0, Math.max(-200, Math.min(200, Math.getExponent(size))));
    }
}
