package org.sqp4j;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.sqp4j.internal.problem.Statement;

/**
 * States a small, dense problem with plain functions. Constraints are numbered in the order they are added. Give the
 * same derivatives for all of the functions; with none, the solver uses finite differences.
 */
public final class ProblemBuilder {
    private final double[] lower;
    private final double[] upper;
    private final double[] start;
    private final List<CallbackProblem.Row> rows = new ArrayList<>();
    private @Nullable SmoothFunction objective;
    private Sense sense = Sense.MINIMIZE;
    private double relativeNoise;
    private double absoluteNoise;
    private double[] steps;

    ProblemBuilder(int variableCount) {
        if (variableCount < 0) {
            throw new IllegalArgumentException(
                    "the number of variables is " + variableCount + "; it cannot be negative");
        }
        lower = new double[variableCount];
        upper = new double[variableCount];
        start = new double[variableCount];
        steps = new double[variableCount];
        Arrays.fill(lower, Double.NEGATIVE_INFINITY);
        Arrays.fill(upper, Double.POSITIVE_INFINITY);
    }

    /** Minimizes this function. */
    public ProblemBuilder minimize(ToDoubleFunction<double[]> function) {
        return minimize(plain(function));
    }

    /** Minimizes this function, which comes with derivatives. */
    public ProblemBuilder minimize(SmoothFunction function) {
        return optimize(Sense.MINIMIZE, function);
    }

    /** Maximizes this function. */
    public ProblemBuilder maximize(ToDoubleFunction<double[]> function) {
        return maximize(plain(function));
    }

    /** Maximizes this function, which comes with derivatives. */
    public ProblemBuilder maximize(SmoothFunction function) {
        return optimize(Sense.MAXIMIZE, function);
    }

    /** Requires the function to be at most the limit. */
    public ProblemBuilder atMost(ToDoubleFunction<double[]> function, double limit) {
        return atMost(plain(function), limit);
    }

    /** Requires the function, which comes with derivatives, to be at most the limit. */
    public ProblemBuilder atMost(SmoothFunction function, double limit) {
        return between(function, Double.NEGATIVE_INFINITY, limit);
    }

    /** Requires the function to be at least the limit. */
    public ProblemBuilder atLeast(ToDoubleFunction<double[]> function, double limit) {
        return atLeast(plain(function), limit);
    }

    /** Requires the function, which comes with derivatives, to be at least the limit. */
    public ProblemBuilder atLeast(SmoothFunction function, double limit) {
        return between(function, limit, Double.POSITIVE_INFINITY);
    }

    /** Requires the function to equal the value. */
    public ProblemBuilder equalTo(ToDoubleFunction<double[]> function, double value) {
        return equalTo(plain(function), value);
    }

    /** Requires the function, which comes with derivatives, to equal the value. */
    public ProblemBuilder equalTo(SmoothFunction function, double value) {
        return between(function, value, value);
    }

    /** Requires the function to lie in a range. */
    public ProblemBuilder between(ToDoubleFunction<double[]> function, double lower, double upper) {
        return between(plain(function), lower, upper);
    }

    /** Requires the function, which comes with derivatives, to lie in a range. */
    public ProblemBuilder between(SmoothFunction function, double lower, double upper) {
        rows.add(new CallbackProblem.Row(function, lower, upper));
        return this;
    }

    /** Bounds one variable; either side may be infinite. No function is ever called outside the bounds. */
    public ProblemBuilder bounds(int variable, double lower, double upper) {
        if (variable < 0 || variable >= start.length) {
            throw new IllegalArgumentException(
                    "there is no variable " + variable + "; the problem has " + start.length + ", numbered from 0");
        }
        this.lower[variable] = lower;
        this.upper[variable] = upper;
        return this;
    }

    /** Sets the starting point, which is zero by default. */
    public ProblemBuilder start(double... x) {
        requireOnePerVariable("the start has", x);
        System.arraycopy(x, 0, start, 0, x.length);
        return this;
    }

    /**
     * States the typical error in every function's value v, as {@code relative * |v| + absolute}. The solver otherwise
     * measures it, at the cost of some evaluations. Values printed to six digits have a relative noise of about 1e-6.
     */
    public ProblemBuilder noise(double relative, double absolute) {
        relativeNoise = Statement.stated(relative, "relative noise", -1);
        absoluteNoise = Statement.stated(absolute, "absolute noise", -1);
        return this;
    }

    /** States each variable's step in finite differences. A step of 0 is chosen by the solver, as all are by default. */
    public ProblemBuilder differenceSteps(double... steps) {
        requireOnePerVariable("the list of difference steps has", steps);
        for (int j = 0; j < steps.length; j++) {
            Statement.stated(steps[j], "difference step of variable", j);
        }
        this.steps = steps.clone();
        return this;
    }

    private void requireOnePerVariable(String subject, double[] values) {
        if (values.length != start.length) {
            throw new IllegalArgumentException(
                    subject + " " + values.length + " values; it must have one per variable, " + start.length);
        }
    }

    /**
     * Builds the problem.
     *
     * @throws IllegalStateException if there is no objective, or the functions differ in the derivatives they have
     */
    public Problem build() {
        if (objective == null) {
            throw new IllegalStateException("there is no objective; call minimize or maximize");
        }
        for (int i = 0; i < rows.size(); i++) {
            Derivatives own = rows.get(i).function().derivatives();
            if (own != objective.derivatives()) {
                throw new IllegalStateException(
                        "constraint " + i + " has derivatives " + own + " but the objective has "
                                + objective.derivatives() + "; give the same derivatives for every function");
            }
        }
        double[] stated = steps;
        CallbackProblem.Precision precision =
                new CallbackProblem.Precision(relativeNoise, absoluteNoise, j -> stated[j]);
        return new CallbackProblem(
                sense, objective, List.copyOf(rows), lower.clone(), upper.clone(), start.clone(), precision);
    }

    private ProblemBuilder optimize(Sense direction, SmoothFunction function) {
        sense = direction;
        objective = function;
        return this;
    }

    private static SmoothFunction plain(ToDoubleFunction<double[]> function) {
        return new SmoothFunction(function, null, null);
    }
}
