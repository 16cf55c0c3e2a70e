package org.sqp4j.model;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sqp4j.Result;
import org.sqp4j.Start;
import org.sqp4j.model.sensitivity.Extension;
import org.sqp4j.model.sensitivity.SolutionMap;

/**
 * The derivatives of a solution with respect to the parameters. All come from one factorization of the optimality
 * conditions, and each further question costs at most one solve with it. Thread-safe.
 *
 * <p>They exist only at a regular solution. At any other, {@link #degeneracy()} gives the reason and every other method
 * throws an {@link IllegalStateException} with it.
 */
public final class Sensitivities {
    /** A kink this near, relative to its own size or to 1, is not told from one at the solution. */
    private static final double AT_KINK = 1e-6;

    private final ModelProblem problem;
    private final Result result;
    private final String reason;
    private final @Nullable SolutionMap map;

    Sensitivities(ModelProblem problem, Extension extension, Result result) {
        this.problem = problem;
        this.result = result;
        Optional<String> obstacle = result.isOptimal()
                ? problem.kinkWithin(result.x(), AT_KINK).map(kink -> "the solution is at the kink of " + kink)
                : Optional.of("the solve ended " + result.status());
        SolutionMap found = null;
        if (obstacle.isEmpty()) {
            try {
                found = new SolutionMap(problem, extension, problem.snapshot.parameters, result);
            } catch (SolutionMap.DegenerateException e) {
                obstacle = Optional.of(String.valueOf(e.getMessage()));
            }
        }
        map = found;
        reason = obstacle.orElse("");
    }

    /** Returns why the solution has no derivatives, or nothing if it has them. */
    public Optional<String> degeneracy() {
        return map == null ? Optional.of(reason) : Optional.empty();
    }

    /** Returns the derivatives of everything with respect to one parameter. */
    public Rates forward(Parameter parameter) {
        return forward(new Parameter[] {parameter}, 1);
    }

    /** Returns the derivatives of everything along a direction, in which each parameter changes at the given rate. */
    public Rates forward(Parameter[] parameters, double... direction) {
        Checks.asMany(parameters, direction);
        double[] change = new double[problem.snapshot.parameters.length];
        for (int k = 0; k < parameters.length; k++) {
            change[problem.snapshot.indexOf(parameters[k])] += Checks.value(parameters[k], direction[k]);
        }
        return forward(change);
    }

    /** Returns the derivative of the optimal objective with respect to each parameter, by {@link Parameter#index()}. */
    public synchronized double[] objectiveGradient() {
        return map().objectiveGradient();
    }

    /** Returns the derivative of one variable with respect to each parameter, by {@link Parameter#index()}. */
    public double[] adjoint(Variable variable) {
        double[] weights = new double[problem.variableCount()];
        weights[indexOf(variable)] = 1;
        return adjoint(weights, new double[problem.constraintCount()], new double[weights.length]);
    }

    /**
     * Returns the derivative of a weighted sum of the variables, the constraints' multipliers and the bounds' multipliers
     * with respect to each parameter, by {@link Parameter#index()}. With the slopes of a loss as weights, it is the
     * gradient of that loss.
     */
    public synchronized double[] adjoint(
            double[] xWeights, double[] multiplierWeights, double[] boundMultiplierWeights) {
        int variableCount = problem.variableCount();
        requireWeights("xWeights", xWeights, variableCount);
        requireWeights("multiplierWeights", multiplierWeights, problem.constraintCount());
        requireWeights("boundMultiplierWeights", boundMultiplierWeights, variableCount);
        double[] weights = Arrays.copyOf(boundMultiplierWeights, variableCount + multiplierWeights.length);
        System.arraycopy(multiplierWeights, 0, weights, variableCount, multiplierWeights.length);
        return map().adjoint(xWeights, weights);
    }

    /**
     * Returns a warm start at the first-order prediction of the solution for other values of the parameters. It assumes
     * that the same constraints stay active.
     *
     * @param next the same compiled model, with those values
     */
    public Start predict(ParametricProblem next) {
        Snapshot target = ((ModelProblem) next).snapshot;
        if (!target.isOfSameCompilation(problem.snapshot)) {
            throw new IllegalArgumentException("the problem to predict for does not come from this one's with(...)");
        }
        double[] change = new double[target.parameters.length];
        Arrays.setAll(change, k -> target.parameters[k] - problem.snapshot.parameters[k]);
        Rates rates = forward(change);
        return Start.from(result)
                .withPoint(plus(result.x(), rates.x()))
                .withMultipliers(
                        plus(result.multipliers(), rates.multipliers()),
                        plus(result.boundMultipliers(), rates.boundMultipliers()));
    }

    /** The rates at which a solution changes with one parameter, or along one direction. Immutable; arrays are copies. */
    public final class Rates {
        private final double objective;
        private final double[] values;
        private final double[] multipliers;

        private Rates(double objective, double[] values, double[] multipliers) {
            this.objective = objective;
            this.values = values;
            this.multipliers = multipliers;
        }

        /** Returns the rate of the optimal objective. */
        public double objective() {
            return objective;
        }

        /** Returns the rates of the variables. */
        public double[] x() {
            return Arrays.copyOf(values, problem.variableCount());
        }

        /** Returns the rate of one variable. */
        public double value(Variable variable) {
            return values[indexOf(variable)];
        }

        /** Returns the rate of one constraint's value. */
        public double value(Constraint constraint) {
            return values[indexOf(constraint)];
        }

        /** Returns the rates of the constraints' multipliers. */
        public double[] multipliers() {
            return Arrays.copyOfRange(multipliers, problem.variableCount(), multipliers.length);
        }

        /** Returns the rate of one constraint's multiplier. */
        public double multiplier(Constraint constraint) {
            return multipliers[indexOf(constraint)];
        }

        /** Returns the rates of the bounds' multipliers. */
        public double[] boundMultipliers() {
            return Arrays.copyOf(multipliers, problem.variableCount());
        }

        /** Returns the rate of the multiplier of one variable's bounds. */
        public double multiplier(Variable variable) {
            return multipliers[indexOf(variable)];
        }
    }

    private synchronized Rates forward(double[] change) {
        double[] gradient = map().objectiveGradient();
        double objective = 0;
        for (int k = 0; k < change.length; k++) {
            objective += gradient[k] * change[k];
        }
        double[][] rates = map().forward(change);
        return new Rates(objective, rates[0], rates[1]);
    }

    private SolutionMap map() {
        if (map == null) {
            throw new IllegalStateException("the solution has no derivatives: " + reason);
        }
        return map;
    }

    private int indexOf(Variable variable) {
        var unused = result.value(variable); // It refuses a handle that is not the problem's.
        return variable.index();
    }

    private int indexOf(Constraint constraint) {
        var unused = result.value(constraint);
        return problem.variableCount() + constraint.index();
    }

    private static void requireWeights(String name, double[] weights, int length) {
        if (weights.length != length) {
            throw new IllegalArgumentException(
                    "the length of " + name + " is " + weights.length + "; this problem needs " + length);
        }
        for (double weight : weights) {
            Checks.finite("a weight", weight);
        }
    }

    /** A multiplier that differences could not give starts from zero. */
    private static double[] plus(double[] values, double[] changes) {
        Arrays.setAll(values, k -> Double.isNaN(values[k]) ? 0 : values[k] + changes[k]);
        return values;
    }
}
