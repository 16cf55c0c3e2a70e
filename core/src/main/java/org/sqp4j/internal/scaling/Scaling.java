package org.sqp4j.internal.scaling;

import org.jspecify.annotations.Nullable;
import org.sqp4j.internal.evaluation.Curvature;
import org.sqp4j.internal.evaluation.Evaluator;
import org.sqp4j.internal.problem.Curvatures;
import org.sqp4j.internal.problem.KeptScales;
import org.sqp4j.internal.problem.Sample;
import org.sqp4j.internal.problem.Statement;

/**
 * The factors between the user's problem and the algorithm's: x = variables * scaled x, scaled f = objective * f and
 * scaled c = rows * c. All are powers of two, so scaling changes no digit and bounds hold exactly.
 */
public final class Scaling {
    /** Slopes between these are left alone: a model in sensible units knows its own balance best. */
    private static final double SMALL_SLOPE = 1;

    private static final double LARGE_SLOPE = 1e2;

    public final double[] variables;
    public final double[] rows;
    public double objective;
    private final Statement statement;

    /** Starts from the scales that the problem states. */
    public Scaling(Statement statement) {
        this.statement = statement;
        variables = new double[statement.variableCount];
        rows = new double[statement.rowCount];
        for (int j = 0; j < variables.length; j++) {
            variables[j] = stated(statement.problem.variableScale(j), "scale of variable", j);
        }
        for (int i = 0; i < rows.length; i++) {
            rows[i] = 1 / stated(statement.problem.constraintScale(i), "scale of constraint", i);
        }
        objective = 1 / stated(statement.problem.objectiveScale(), "scale of the objective", -1);
    }

    /** Takes an earlier solve's factors, where the problem states none; returns false if there are none that fit. */
    public boolean adopt(@Nullable KeptScales kept) {
        if (kept == null || !kept.fit(statement)) {
            return false;
        }
        for (int j = 0; j < variables.length; j++) {
            variables[j] = statement.problem.variableScale(j) == 0 ? kept.variables()[j] : variables[j];
        }
        for (int i = 0; i < rows.length; i++) {
            rows[i] = statement.problem.constraintScale(i) == 0 ? kept.rows()[i] : rows[i];
        }
        objective = statement.problem.objectiveScale() == 0 ? kept.objective() : objective;
        return true;
    }

    public KeptScales kept() {
        return new KeptScales(variables, rows, objective);
    }

    /** Takes each variable's size from its start, or from its bounds where the start says nothing. */
    public void guessVariables(double[] start) {
        new VariableScales(statement, variables).guess(start);
    }

    /** Takes those guesses at a differentiated start, corrects them by what the functions do there, and scales the functions themselves. */
    public void fitTo(Sample given, Evaluator evaluator) {
        Sample start = Residues.removeFrom(given, statement, evaluator);
        Curvature curvature = evaluator.curvature;
        guessVariables(start.x);
        new VariableScales(statement, variables).correct(start, curvature);
        scaleRows(start);
        scaleObjective(objectiveSlope(start, curvature));
    }

    /** Returns true if some factor is so far from the other scaling's that a method may act differently. */
    public boolean differsFrom(Scaling other) {
        boolean differs = isFar(objective, other.objective);
        for (int j = 0; j < variables.length; j++) {
            differs |= isFar(variables[j], other.variables[j]);
        }
        for (int i = 0; i < rows.length; i++) {
            differs |= isFar(rows[i], other.rows[i]);
        }
        return differs;
    }

    private static boolean isFar(double factor, double other) {
        return Math.max(factor, other) > 10 * Math.min(factor, other);
    }

    private double objectiveSlope(Sample start, Curvature curvature) {
        double slope = 0;
        for (int j = 0; j < variables.length; j++) {
            slope = statement.isFixed(j) ? slope : Math.max(slope, Math.abs(start.gradient[j]) * variables[j]);
        }
        // The start may be nearly stationary, and its gradient no guide to the objective's size.
        Curvatures curvatures = slope < SMALL_SLOPE ? curvature.curvatures(start, variables, true) : null;
        for (int j = 0; curvatures != null && j < variables.length; j++) {
            slope = Math.max(
                    slope, Math.min(SMALL_SLOPE, Math.abs(curvatures.objective[j]) * variables[j] * variables[j]));
        }
        return slope;
    }

    /** Brings the objective's largest slope, in the scaled variables, to a moderate size. */
    private void scaleObjective(double slope) {
        if (statement.problem.objectiveScale() == 0) {
            objective = moderate(slope);
        }
    }

    private void scaleRows(Sample start) {
        for (int i = 0; i < rows.length; i++) {
            if (statement.problem.constraintScale(i) == 0) {
                double slope = statement.rowSlope(start, i, variables);
                // A row that is flat at the start is small only if its distance from its side is small too.
                rows[i] = moderate(
                        slope < SMALL_SLOPE
                                ? Math.min(
                                        SMALL_SLOPE, Math.max(slope, statement.distanceToSide(i, start.constraints[i])))
                                : slope);
            }
        }
    }

    private static double moderate(double slope) {
        if (slope > LARGE_SLOPE) {
            return powerOfTwo(LARGE_SLOPE / slope);
        }
        return slope < SMALL_SLOPE && slope > 0 ? powerOfTwo(SMALL_SLOPE / slope) : 1;
    }

    private static double stated(double size, String what, int index) {
        return Statement.stated(size, what, index) == 0 ? 1 : powerOfTwo(size);
    }

    static double powerOfTwo(double size) {
        return Math.scalb(1.0, Math.max(-200, Math.min(200, Math.getExponent(size))));
    }
}
