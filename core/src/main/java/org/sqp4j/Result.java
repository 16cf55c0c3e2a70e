package org.sqp4j;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.sqp4j.internal.running.Summary;

/**
 * What a solve found, in the terms of the user's problem. Immutable; arrays are copies.
 *
 * <p>Multipliers are shadow prices, whether minimizing or maximizing: the objective's gradient is J'y + z, and each is
 * the rate at which the optimal value changes with its active side.
 */
public final class Result {
    final Summary summary;

    Result(Summary summary) {
        this.summary = summary;
    }

    /** Returns how the solve ended. */
    public Status status() {
        return summary.status();
    }

    /** Returns true if the status is {@link Status#OPTIMAL}. */
    public boolean isOptimal() {
        return status() == Status.OPTIMAL;
    }

    /** Returns true if the result is optimal without the excuse of noise or rounding in the functions. */
    public boolean meetsTolerances() {
        return isOptimal() && summary.point().meetsTolerances;
    }

    /** Returns why the solve ended, naming the worst rows where there are any. */
    public String message() {
        return summary.message();
    }

    /** Returns the best point found: the optimal one, else the best feasible one, else the one where the rows conflict or are least violated. */
    public double[] x() {
        return summary.point().x.clone();
    }

    /**
     * Returns one variable's value.
     *
     * @throws IllegalArgumentException here and for every other handle, if it is from another model, or was added to the
     *     model after the problem was made
     */
    public double value(VariableHandle variable) {
        return summary.point().x[indexOf(variable)];
    }

    /** Returns one constraint's value. */
    public double value(ConstraintHandle constraint) {
        return summary.point().constraints[indexOf(constraint)];
    }

    /** Returns the objective, or NaN if it is undefined at the point or could not be evaluated there. */
    public double objective() {
        return summary.objective();
    }

    /** Returns the constraints' values. */
    public double[] constraintValues() {
        return summary.point().constraints.clone();
    }

    /** Returns the constraints' multipliers y. */
    public double[] multipliers() {
        return summary.multipliers();
    }

    /** Returns one constraint's multiplier. */
    public double multiplier(ConstraintHandle constraint) {
        return summary.signed(summary.point().multipliers[indexOf(constraint)]);
    }

    /** Returns the bounds' multipliers z. Finite differences cannot give that of a fixed variable, which is NaN. */
    public double[] boundMultipliers() {
        return summary.boundMultipliers();
    }

    /** Returns the multiplier of one variable's bounds. */
    public double multiplier(VariableHandle variable) {
        return summary.signed(summary.point().boundMultipliers[indexOf(variable)]);
    }

    /** Returns the largest excess over a constraint's side, divided by the larger of 1 and that side's size. */
    public double violation() {
        return summary.point().violation;
    }

    /** Returns the indices of the constraints that miss the feasibility tolerance, the worst first. */
    public List<Integer> violatedConstraints() {
        return summary.violatedConstraints();
    }

    /**
     * Returns the stationarity error: the largest residual of the optimality conditions, divided by the larger of 1 and
     * the gradient's size. It is NaN if derivatives were not taken at the point. At an optimal point it exceeds the
     * tolerance only if noise or rounding allows no better.
     */
    public double optimality() {
        return summary.point().optimality;
    }

    /**
     * Returns an estimate of how far the objective is from its local optimum, the noise in the functions included. It is
     * NaN unless the status is {@link Status#OPTIMAL}, and where a large problem without a Hessian left it open.
     */
    public double objectiveError() {
        return summary.point().objectiveError;
    }

    /** Returns the rows and bounds that cannot all be met, if the status is {@link Status#INFEASIBLE}. */
    public Optional<Conflict> conflict() {
        return Optional.ofNullable(summary.certificate()).map(Conflict::new);
    }

    /** Returns the number of iterations. */
    public int iterations() {
        return summary.counts().iterations;
    }

    /** Returns the number of points at which objective or constraints were evaluated, finite differences included. */
    public int objectiveEvaluations() {
        return summary.counts().values;
    }

    /** Returns the number of points at which first derivatives were taken, exactly or by differences. */
    public int gradientEvaluations() {
        return summary.counts().gradients;
    }

    /** Returns the number of Hessian evaluations. */
    public int hessianEvaluations() {
        return summary.counts().hessians;
    }

    /** Returns the elapsed time. */
    public Duration time() {
        return Duration.ofNanos(summary.nanos());
    }

    /** Returns what ran, in order: a line for each method, with the parts that it used. */
    public List<String> methods() {
        return List.copyOf(summary.methods());
    }

    /**
     * Returns the settings that had no effect on this solve, each as {@code key=value}. One example is {@code
     * lbfgs_memory} where the problem's own Hessian was used.
     */
    public List<String> unusedSettings() {
        return List.copyOf(summary.unusedSettings());
    }

    /** Returns the {@linkplain Problem#origin() origin} of the problem that was solved. */
    public Optional<Origin> origin() {
        return Optional.ofNullable(summary.origin());
    }

    int indexOf(VariableHandle variable) {
        Origin origin = summary.origin();
        boolean foreign = origin != null && origin.isForeign(variable);
        return checked("variable", variable, foreign, variable.index(), summary.point().x.length);
    }

    private int indexOf(ConstraintHandle constraint) {
        Origin origin = summary.origin();
        boolean foreign = origin != null && origin.isForeign(constraint);
        return checked("constraint", constraint, foreign, constraint.index(), summary.point().constraints.length);
    }

    private static int checked(String kind, Object handle, boolean foreign, int index, int count) {
        if (foreign) {
            throw new IllegalArgumentException(kind + " " + handle + " belongs to another model than this result");
        }
        if (index < 0 || index >= count) {
            throw new IllegalArgumentException(
                    kind + " " + handle + " has index " + index + ", and the solved problem has " + count + " " + kind
                            + "s; one that is added to a model later is not in its earlier problems");
        }
        return index;
    }

    @Override
    public String toString() {
        List<String> unused = unusedSettings();
        return String.format(
                Locale.ROOT,
                "%s, objective %.10g after %d iterations. %s%s",
                status(),
                objective(),
                iterations(),
                message(),
                unused.isEmpty() ? "" : " Without effect: " + String.join(", ", unused) + ".");
    }
}
