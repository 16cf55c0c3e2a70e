package org.sqp4j.internal.evaluation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sqp4j.UndefinedException;
import org.sqp4j.internal.problem.Statement;
import org.sqp4j.linalg.Sparsity;

/**
 * The only place that calls the user's functions. Each call gets a copy of the point and a zeroed output, the
 * objective's sign is turned to minimization, and the last undefined value is noted for the result's message.
 */
public final class Callbacks {
    private enum Function {
        OBJECTIVE,
        CONSTRAINTS,
        GRADIENT,
        JACOBIAN,
        HESSIAN
    }

    private final Statement statement;
    private final double[] argument;
    private @Nullable Function failed;
    private int failedEntry;
    private @Nullable UndefinedException signal;
    private boolean feasibleOnly;
    private boolean overflowed;

    Callbacks(Statement statement) {
        this.statement = statement;
        argument = new double[statement.variableCount];
    }

    /** From now on the solver evaluates the objective only where every inequality holds exactly. */
    public void keepFeasible() {
        feasibleOnly = true;
    }

    boolean keepsFeasible() {
        return feasibleOnly;
    }

    boolean mayEvaluateObjective(double[] rows) {
        return !feasibleOnly || statement.inequalitiesHold(rows);
    }

    /** Returns true if the last objective was undefined by being infinitely good. */
    boolean hasOverflowed() {
        return overflowed;
    }

    double objective(double[] x) {
        overflowed = false;
        try {
            double value = statement.problem.objective(copy(x));
            if (Double.isFinite(value)) {
                return statement.sign * value;
            }
            overflowed = statement.sign * value == Double.NEGATIVE_INFINITY;
            fail(Function.OBJECTIVE, -1, null);
        } catch (UndefinedException e) {
            fail(Function.OBJECTIVE, -1, e);
        }
        return Double.NaN;
    }

    boolean constraints(double[] x, double[] values) {
        if (values.length == 0) {
            return true;
        }
        Arrays.fill(values, 0);
        try {
            statement.problem.constraints(copy(x), values);
        } catch (UndefinedException e) {
            Arrays.fill(values, Double.NaN);
            return fail(Function.CONSTRAINTS, -1, e);
        }
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i])) {
                return fail(Function.CONSTRAINTS, i, null);
            }
        }
        return true;
    }

    /** A fixed variable's derivative may be infinite, as that of sqrt at 0 is: no algorithm sees it. */
    boolean gradient(double[] x, double[] gradient) {
        Arrays.fill(gradient, 0);
        try {
            statement.problem.gradient(copy(x), gradient);
        } catch (UndefinedException e) {
            return fail(Function.GRADIENT, -1, e);
        }
        for (int j = 0; j < gradient.length; j++) {
            gradient[j] *= statement.sign;
            if (!Double.isFinite(gradient[j]) && !statement.isFixed(j)) {
                return fail(Function.GRADIENT, j, null);
            }
        }
        return true;
    }

    boolean jacobian(double[] x, double[] values) {
        if (values.length == 0) {
            return true;
        }
        Arrays.fill(values, 0);
        try {
            statement.problem.jacobian(copy(x), values);
        } catch (UndefinedException e) {
            return fail(Function.JACOBIAN, -1, e);
        }
        for (int entry = 0; entry < values.length; entry++) {
            if (!Double.isFinite(values[entry]) && !statement.isFixed(statement.jacobianPattern.column(entry))) {
                return fail(Function.JACOBIAN, entry, null);
            }
        }
        return true;
    }

    /** The caller checks the entries that it keeps, and calls {@link #hessianIsUndefined} for a bad one. */
    boolean hessian(double[] x, double objectiveWeight, double[] weights, double[] values) {
        Arrays.fill(values, 0);
        try {
            statement.problem.hessian(copy(x), statement.sign * objectiveWeight, weights, values);
            return true;
        } catch (UndefinedException e) {
            return fail(Function.HESSIAN, -1, e);
        }
    }

    public void hessianIsUndefined() {
        fail(Function.HESSIAN, -1, null);
    }

    /** Says what was last undefined. */
    public String lastFailure() {
        if (failed == null) {
            return "A function is undefined";
        }
        String what = switch (failed) {
            case OBJECTIVE -> "The objective";
            case CONSTRAINTS -> failedEntry < 0 ? "A constraint" : "Constraint " + rowName(failedEntry);
            case GRADIENT -> failedEntry < 0 ? "The gradient" : "The objective's derivative" + by(failedEntry);
            case JACOBIAN -> failedEntry < 0 ? "The Jacobian" : jacobianEntry();
            case HESSIAN -> "The Hessian";
        };
        return what + " is undefined" + (signal == null ? "" : " (" + signal.getMessage() + ")");
    }

    private String jacobianEntry() {
        Sparsity pattern = statement.jacobianPattern;
        int row = 0;
        while (pattern.end(row) <= failedEntry) {
            row++;
        }
        return "The derivative of constraint " + rowName(row) + by(pattern.column(failedEntry));
    }

    private String rowName(int row) {
        return statement.problem.constraintName(row);
    }

    private String by(int variable) {
        return " with respect to " + statement.problem.variableName(variable);
    }

    private boolean fail(Function function, int entry, @Nullable UndefinedException thrown) {
        failed = function;
        failedEntry = entry;
        signal = thrown;
        return false;
    }

    private double[] copy(double[] x) {
        System.arraycopy(x, 0, argument, 0, argument.length);
        return argument;
    }
}
