package org.sqp4j;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.sqp4j.internal.problem.Statement;

/**
 * States a problem with plain functions. Constraints are numbered in the order they are added. A function without a
 * gradient is differenced, and Hessians are used if every function has one.
 */
public final class ProblemBuilder {
    private final double[] lower;
    private final double[] upper;
    private final double[] start;
    private final List<Specification.Row> rows = new ArrayList<>();
    private @Nullable Term objective;
    private double @Nullable [] weights;
    private @Nullable Loss loss;
    private @Nullable Executor executor;
    private List<String> names = List.of();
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

    /** Minimizes the sum of the squares of this many residuals, which {@code (x, residuals)} fills. */
    public ProblemBuilder minimizeSquares(int count, BiConsumer<double[], double[]> residuals) {
        return minimizeSquares(VectorFunction.of(count, residuals));
    }

    /** Minimizes the sum of the squares of this function's outputs. */
    public ProblemBuilder minimizeSquares(VectorFunction residuals) {
        return minimizeSquares(residuals, residuals.count);
    }

    /** Minimizes the sum of the squares of the first {@code count} outputs. The others can serve in constraints. */
    public ProblemBuilder minimizeSquares(VectorFunction outputs, int count) {
        if (count < 1 || count > outputs.count) {
            throw new IllegalArgumentException(
                    "the number of residuals is " + count + "; it must lie between 1 and " + outputs.count);
        }
        outputs.requireVariables(start.length);
        return optimize(Sense.MINIMIZE, new SmoothFunction(new Term.SumOfSquares(outputs, count, null)));
    }

    /**
     * Multiplies each squared residual by a weight, ideally one over its variance. A weight of zero leaves the residual
     * out, even if it is NaN.
     */
    public ProblemBuilder weights(double... weights) {
        for (int i = 0; i < weights.length; i++) {
            if (!(weights[i] >= 0 && weights[i] < Double.POSITIVE_INFINITY)) {
                throw new IllegalArgumentException(
                        "weight " + i + " is " + weights[i] + "; it must be finite and not negative");
            }
        }
        this.weights = weights.clone();
        return this;
    }

    /** Puts a robust loss in place of the square of each weighted residual. */
    public ProblemBuilder loss(Loss loss) {
        this.loss = Objects.requireNonNull(loss, "loss");
        return this;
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
        rows.add(new Specification.Row(fitting(function), lower, upper, null));
        return this;
    }

    /** Names the constraint added last, for messages and reports. */
    public ProblemBuilder named(String name) {
        if (rows.isEmpty()) {
            throw new IllegalStateException("there is no constraint to name '" + name + "'; add the constraint first");
        }
        Specification.Row last = rows.get(rows.size() - 1);
        rows.set(
                rows.size() - 1,
                new Specification.Row(last.term(), last.lower(), last.upper(), Objects.requireNonNull(name, "name")));
        return this;
    }

    /** Names the variables, for messages and reports. */
    public ProblemBuilder variableNames(String... names) {
        requireOnePerVariable("the list of names has", names.length);
        this.names = List.of(names);
        return this;
    }

    /** Gives every variable the same bounds; either side may be infinite. */
    public ProblemBuilder bounds(double lower, double upper) {
        Arrays.fill(this.lower, lower);
        Arrays.fill(this.upper, upper);
        return this;
    }

    /** Gives each variable its bounds; any side may be infinite. */
    public ProblemBuilder bounds(double[] lower, double[] upper) {
        requireOnePerVariable("the list of lower bounds has", lower.length);
        requireOnePerVariable("the list of upper bounds has", upper.length);
        System.arraycopy(lower, 0, this.lower, 0, lower.length);
        System.arraycopy(upper, 0, this.upper, 0, upper.length);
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
        requireOnePerVariable("the start has", x.length);
        System.arraycopy(x, 0, start, 0, x.length);
        return this;
    }

    /**
     * States the typical error in every function's value v, as {@code relative * |v| + absolute}. The solver otherwise
     * measures it, at the cost of some evaluations. Values printed to six digits have a relative noise of about 1e-6.
     * A residual is a difference whose size says nothing of its error, so that is measured unless {@code relative} is 0.
     */
    public ProblemBuilder noise(double relative, double absolute) {
        relativeNoise = Statement.stated(relative, "relative noise", -1);
        absoluteNoise = Statement.stated(absolute, "absolute noise", -1);
        return this;
    }

    /** States each variable's step in finite differences. A step of 0 is chosen by the solver, as all are by default. */
    public ProblemBuilder differenceSteps(double... steps) {
        requireOnePerVariable("the list of difference steps has", steps.length);
        for (int j = 0; j < steps.length; j++) {
            Statement.stated(steps[j], "difference step of variable", j);
        }
        this.steps = steps.clone();
        return this;
    }

    /**
     * Evaluates the points of finite differences on this executor, so the functions must be safe to call from several
     * threads at once. The result is the same on any number of threads. The solver never shuts the executor down.
     */
    public ProblemBuilder differenceExecutor(Executor executor) {
        this.executor = Objects.requireNonNull(executor, "executor");
        return this;
    }

    private void requireOnePerVariable(String subject, int count) {
        if (count != start.length) {
            throw new IllegalArgumentException(
                    subject + " " + count + " values; it must have one per variable, " + start.length);
        }
    }

    /**
     * Builds the problem.
     *
     * @throws IllegalStateException if there is no objective, or there are weights or a loss that do not fit it
     */
    public Problem build() {
        if (objective == null) {
            throw new IllegalStateException("there is no objective; call minimize, maximize or minimizeSquares");
        }
        Specification stated = new Specification(
                sense,
                weighted(objective),
                List.copyOf(rows),
                new Specification.Variables(lower.clone(), upper.clone(), start.clone(), names),
                new Specification.Precision(relativeNoise, absoluteNoise, steps, executor));
        Problem problem = new CallbackProblem(stated, false);
        return loss == null ? problem : loss.appliedTo(problem);
    }

    private Term weighted(Term term) {
        if (weights == null && loss == null) {
            return term;
        }
        if (!(term instanceof Term.SumOfSquares squares)) {
            throw new IllegalStateException("weights and losses apply to residuals; call minimizeSquares");
        }
        if (weights != null && weights.length != squares.count()) {
            throw new IllegalStateException(
                    "there are " + weights.length + " weights; there must be one per residual, " + squares.count());
        }
        double[] roots =
                weights == null ? null : Arrays.stream(weights).map(Math::sqrt).toArray();
        return new Term.SumOfSquares(squares.source(), squares.count(), roots);
    }

    private ProblemBuilder optimize(Sense direction, SmoothFunction function) {
        objective = fitting(function);
        sense = direction;
        return this;
    }

    private Term fitting(SmoothFunction function) {
        if (function.term instanceof Term.Linear linear) {
            requireOnePerVariable("the list of coefficients has", linear.size());
        } else if (function.term instanceof Term.Output output) {
            output.source().requireVariables(start.length);
        }
        return function.term;
    }

    private static SmoothFunction plain(ToDoubleFunction<double[]> function) {
        return new SmoothFunction(new Term.Callback(Objects.requireNonNull(function, "function"), null, null));
    }
}
