package org.sqp4j;

import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;

/** The problem that a {@link ProblemBuilder} makes. */
final class CallbackProblem implements Problem {
    record Row(SmoothFunction function, double lower, double upper) {}

    record Precision(double relativeNoise, double absoluteNoise, IntToDoubleFunction steps) {}

    private static final int OBJECTIVE = -1;

    private final Sense sense;
    private final SmoothFunction objective;
    private final List<Row> rows;
    private final double[] lower;
    private final double[] upper;
    private final double[] start;
    private final Precision precision;
    private final double[] argument;

    CallbackProblem(
            Sense sense,
            SmoothFunction objective,
            List<Row> rows,
            double[] lower,
            double[] upper,
            double[] start,
            Precision precision) {
        this.precision = precision;
        this.sense = sense;
        this.objective = objective;
        this.rows = rows;
        this.lower = lower;
        this.upper = upper;
        this.start = start;
        argument = new double[start.length];
    }

    @Override
    public Problem forSolve() {
        return new CallbackProblem(sense, objective, rows, lower, upper, start, precision);
    }

    @Override
    public int variableCount() {
        return start.length;
    }

    @Override
    public int constraintCount() {
        return rows.size();
    }

    @Override
    public Sense sense() {
        return sense;
    }

    @Override
    public Derivatives derivatives() {
        return objective.derivatives();
    }

    @Override
    public void variableBounds(double[] lower, double[] upper) {
        System.arraycopy(this.lower, 0, lower, 0, start.length);
        System.arraycopy(this.upper, 0, upper, 0, start.length);
    }

    @Override
    public void constraintBounds(double[] lower, double[] upper) {
        for (int i = 0; i < rows.size(); i++) {
            lower[i] = rows.get(i).lower();
            upper[i] = rows.get(i).upper();
        }
    }

    @Override
    public void start(double[] x) {
        System.arraycopy(start, 0, x, 0, start.length);
    }

    @Override
    public double objective(double[] x) {
        return objective.value.applyAsDouble(fresh(x));
    }

    @Override
    public void constraints(double[] x, double[] values) {
        for (int i = 0; i < rows.size(); i++) {
            values[i] = function(i).value.applyAsDouble(fresh(x));
        }
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        copyGradient(OBJECTIVE, x, gradient, 0);
    }

    @Override
    public void jacobian(double[] x, double[] values) {
        for (int i = 0; i < rows.size(); i++) {
            copyGradient(i, x, values, i * start.length);
        }
    }

    @Override
    public void hessian(double[] x, double objectiveWeight, double[] weights, double[] values) {
        addHessian(OBJECTIVE, x, objectiveWeight, values);
        for (int i = 0; i < rows.size(); i++) {
            addHessian(i, x, weights[i], values);
        }
    }

    @Override
    public double objectiveNoise(double value) {
        return precision.relativeNoise * Math.abs(value) + precision.absoluteNoise;
    }

    @Override
    public double constraintNoise(int constraint, double value) {
        return objectiveNoise(value);
    }

    @Override
    public double differenceStep(int variable) {
        return precision.steps.applyAsDouble(variable);
    }

    private void copyGradient(int index, double[] x, double[] target, int offset) {
        double[] gradient = Objects.requireNonNull(function(index).gradient, "no gradient was given")
                .apply(fresh(x));
        if (gradient.length != start.length) {
            throw wrongLength("gradient", index, gradient.length);
        }
        System.arraycopy(gradient, 0, target, offset, start.length);
    }

    private void addHessian(int index, double[] x, double weight, double[] values) {
        if (weight == 0) {
            return;
        }
        double[][] hessian = Objects.requireNonNull(function(index).hessian, "no Hessian was given")
                .apply(fresh(x));
        if (hessian.length != start.length) {
            throw wrongLength("Hessian", index, hessian.length);
        }
        int entry = 0;
        for (int row = 0; row < start.length; row++) {
            if (hessian[row].length <= row) {
                throw wrongLength("Hessian's row " + row, index, hessian[row].length);
            }
            for (int column = 0; column <= row; column++) {
                values[entry++] += weight * hessian[row][column];
            }
        }
    }

    private SmoothFunction function(int index) {
        return index == OBJECTIVE ? objective : rows.get(index).function();
    }

    /** Each callback gets its own copy, so that one that overwrites it does not mislead the next. */
    private double[] fresh(double[] x) {
        System.arraycopy(x, 0, argument, 0, argument.length);
        return argument;
    }

    private IllegalArgumentException wrongLength(String what, int index, int length) {
        return new IllegalArgumentException(
                "the " + what + " of " + (index == OBJECTIVE ? "the objective" : "constraint " + index) + " has length "
                        + length + "; it must have one entry per variable, " + start.length);
    }
}
