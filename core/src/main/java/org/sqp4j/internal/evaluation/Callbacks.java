package org.sqp4j.internal.evaluation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sqp4j.Derivatives;
import org.sqp4j.Problem;
import org.sqp4j.RefusedException;
import org.sqp4j.Residuals;
import org.sqp4j.UndefinedException;
import org.sqp4j.internal.problem.ResidualSample;
import org.sqp4j.internal.problem.Sample;
import org.sqp4j.internal.problem.Sample.State;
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
        HESSIAN,
        RESIDUALS,
        RESIDUAL_JACOBIAN
    }

    private static final int BLOCK = 256;

    private final Statement statement;
    private final Problem problem;
    private final double[] argument;
    private @Nullable Residuals source;
    private @Nullable Function failed;
    private int failedEntry;
    private @Nullable UndefinedException signal;
    private boolean feasibleOnly;
    private boolean overflowed;
    private boolean fromResiduals;
    private double @Nullable [] residuals;

    Callbacks(Statement statement) {
        this(statement, statement.problem);
        if (statement.derivatives != Derivatives.SECOND) {
            preferResiduals();
        }
    }

    private Callbacks(Statement statement, Problem problem) {
        this.statement = statement;
        this.problem = problem;
        argument = new double[statement.variableCount];
    }

    /** Returns callbacks that share no memory with these. */
    Callbacks forAnotherThread() {
        return new Callbacks(statement, problem.forSolve());
    }

    /** Evaluates from now on as the other callbacks do. */
    void follow(Callbacks other) {
        feasibleOnly = other.feasibleOnly;
        fromResiduals = other.fromResiduals;
    }

    void adoptFailure(Callbacks other) {
        failed = other.failed;
        failedEntry = other.failedEntry;
        signal = other.signal;
    }

    /** From now on an objective that is a sum of squares is computed from its residuals, as is its gradient. */
    public void preferResiduals() {
        fromResiduals = statement.squares().whole;
    }

    boolean sumsResiduals() {
        return fromResiduals;
    }

    /** From now on the solver evaluates the objective only where every inequality holds exactly. */
    public void keepFeasible() {
        feasibleOnly = true;
    }

    public boolean keepsFeasible() {
        return feasibleOnly;
    }

    boolean mayEvaluateObjective(double[] rows) {
        return !feasibleOnly || statement.inequalitiesHold(rows);
    }

    /** Returns true if the last objective was undefined by being infinitely good. */
    boolean hasOverflowed() {
        return overflowed;
    }

    /** Returns the objective at a sample, which keeps the residuals that went into it. */
    double objective(Sample sample) {
        if (!fromResiduals) {
            return objective(sample.x);
        }
        return residuals(sample) ? sumOfSquares(sample.residuals().values) : Double.NaN;
    }

    double objective(double[] x) {
        overflowed = false;
        if (fromResiduals) {
            return residuals(x, lastResiduals()) ? sumOfSquares(lastResiduals()) : Double.NaN;
        }
        try {
            double value = problem.objective(copy(x));
            if (Double.isFinite(value)) {
                return statement.sign * value;
            }
            overflowed = statement.sign * value == Double.NEGATIVE_INFINITY;
            fail(Function.OBJECTIVE, -1, null);
        } catch (UndefinedException e) {
            fail(Function.OBJECTIVE, -1, e);
        } catch (RefusedException e) {
            throw new UsersRefusal(e);
        }
        return Double.NaN;
    }

    /** Returns the residuals behind the last objective that was evaluated at a bare point. */
    double[] lastResiduals() {
        if (residuals == null) {
            residuals = new double[statement.squares().count];
        }
        return residuals;
    }

    private Residuals source() {
        if (source == null) {
            source = problem.residuals().orElseThrow();
        }
        return source;
    }

    /** Sums in blocks, so that the rounding error hardly grows with the number of residuals. */
    private double sumOfSquares(double[] values) {
        double sum = 0;
        for (int first = 0; first < values.length; first += BLOCK) {
            double block = 0;
            for (int i = first, end = Math.min(values.length, first + BLOCK); i < end; i++) {
                block += values[i] * values[i];
            }
            sum += block;
        }
        return Double.isFinite(sum) || fail(Function.OBJECTIVE, -1, null) ? sum : Double.NaN;
    }

    /** Evaluates a sample's residuals unless they are known. */
    boolean residuals(Sample sample) {
        ResidualSample known = sample.residuals();
        if (known.valueState == State.UNKNOWN) {
            known.valueState = State.of(residuals(sample.x, known.values));
        }
        return known.valueState == State.DEFINED;
    }

    private boolean residuals(double[] x, double[] values) {
        if (values.length == 0) {
            return true;
        }
        Arrays.fill(values, 0);
        try {
            source().values(copy(x), values);
        } catch (UndefinedException e) {
            return fail(Function.RESIDUALS, -1, e);
        } catch (RefusedException e) {
            throw new UsersRefusal(e);
        }
        return areFinite(Function.RESIDUALS, values);
    }

    /** Evaluates a sample's residual Jacobian unless it is known. */
    boolean residualJacobian(Sample sample) {
        ResidualSample known = sample.residuals();
        if (known.jacobianState == State.UNKNOWN) {
            known.jacobianState =
                    State.of(residualJacobian(sample.x, known.jacobian().values()));
            known.measureColumns();
        }
        return known.jacobianState == State.DEFINED;
    }

    private boolean residualJacobian(double[] x, double[] values) {
        if (values.length == 0) {
            return true;
        }
        Arrays.fill(values, 0);
        try {
            source().jacobian(copy(x), values);
        } catch (UndefinedException e) {
            return fail(Function.RESIDUAL_JACOBIAN, -1, e);
        } catch (RefusedException e) {
            throw new UsersRefusal(e);
        }
        return areFinite(Function.RESIDUAL_JACOBIAN, values, statement.squares().pattern());
    }

    boolean constraints(double[] x, double[] values) {
        return constraints(x, values, false);
    }

    /** Writes at least the rows that are differenced. */
    boolean differencedConstraints(double[] x, double[] values) {
        return constraints(x, values, !statement.forcesDifferences);
    }

    private boolean constraints(double[] x, double[] values, boolean partly) {
        if (values.length == 0) {
            return true;
        }
        Arrays.fill(values, 0);
        try {
            if (partly) {
                problem.differencedConstraints(copy(x), values);
            } else {
                problem.constraints(copy(x), values);
            }
        } catch (UndefinedException e) {
            Arrays.fill(values, Double.NaN);
            return fail(Function.CONSTRAINTS, -1, e);
        } catch (RefusedException e) {
            throw new UsersRefusal(e);
        }
        return areFinite(Function.CONSTRAINTS, values);
    }

    /** Writes a sample's gradient. */
    boolean gradient(Sample sample) {
        if (!fromResiduals) {
            return gradient(sample.x, sample.gradient);
        }
        return residuals(sample) && residualJacobian(sample) && gradientFromResiduals(sample);
    }

    boolean gradientFromResiduals(Sample sample) {
        Arrays.fill(sample.gradient, 0);
        sample.residuals().jacobian().addTransposed(2, sample.residuals().values, sample.gradient);
        return isFinite(sample.gradient);
    }

    private boolean gradient(double[] x, double[] gradient) {
        Arrays.fill(gradient, 0);
        try {
            problem.gradient(copy(x), gradient);
        } catch (UndefinedException e) {
            return fail(Function.GRADIENT, -1, e);
        } catch (RefusedException e) {
            throw new UsersRefusal(e);
        }
        for (int j = 0; j < gradient.length; j++) {
            gradient[j] *= statement.sign;
        }
        return isFinite(gradient);
    }

    /** A fixed variable's derivative may be infinite, as that of sqrt at 0 is: no algorithm sees it. */
    private boolean isFinite(double[] gradient) {
        for (int j = 0; j < gradient.length; j++) {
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
            problem.jacobian(copy(x), values);
        } catch (UndefinedException e) {
            return fail(Function.JACOBIAN, -1, e);
        } catch (RefusedException e) {
            throw new UsersRefusal(e);
        }
        return areFinite(Function.JACOBIAN, values, statement.jacobianPattern);
    }

    private boolean areFinite(Function function, double[] values) {
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i])) {
                return fail(function, i, null);
            }
        }
        return true;
    }

    private boolean areFinite(Function function, double[] entries, Sparsity pattern) {
        for (int entry = 0; entry < entries.length; entry++) {
            if (!Double.isFinite(entries[entry]) && !statement.isFixed(pattern.column(entry))) {
                return fail(function, entry, null);
            }
        }
        return true;
    }

    /** The caller checks the entries that it keeps, and calls {@link #hessianIsUndefined} for a bad one. */
    boolean hessian(double[] x, double objectiveWeight, double[] weights, double[] values) {
        Arrays.fill(values, 0);
        try {
            problem.hessian(copy(x), statement.sign * objectiveWeight, weights, values);
            return true;
        } catch (UndefinedException e) {
            return fail(Function.HESSIAN, -1, e);
        } catch (RefusedException e) {
            throw new UsersRefusal(e);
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
            case RESIDUALS -> failedEntry < 0 ? "A residual" : "Residual " + failedEntry;
            case RESIDUAL_JACOBIAN -> failedEntry < 0 ? "The residuals' Jacobian" : residualEntry();
        };
        return what + " is undefined" + (signal == null ? "" : " (" + signal.getMessage() + ")");
    }

    private String jacobianEntry() {
        Sparsity pattern = statement.jacobianPattern;
        return "The derivative of constraint " + rowName(failedRow(pattern)) + by(pattern.column(failedEntry));
    }

    private String residualEntry() {
        Sparsity pattern = statement.squares().pattern();
        return "The derivative of residual " + failedRow(pattern) + by(pattern.column(failedEntry));
    }

    private int failedRow(Sparsity pattern) {
        int row = 0;
        while (pattern.end(row) <= failedEntry) {
            row++;
        }
        return row;
    }

    private String rowName(int row) {
        return problem.constraintName(row);
    }

    private String by(int variable) {
        return " with respect to " + problem.variableName(variable);
    }

    private boolean fail(Function function, int entry, @Nullable UndefinedException thrown) {
        failed = function;
        failedEntry = entry;
        signal = thrown;
        return false;
    }

    /** A function that keeps its last argument would look constant if that array were reused, and so stationary. */
    private double[] copy(double[] x) {
        if (statement.derivatives == Derivatives.NONE) {
            return x.clone();
        }
        System.arraycopy(x, 0, argument, 0, argument.length);
        return argument;
    }
}
