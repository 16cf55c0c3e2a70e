package org.sqp4j;

import java.util.List;
import java.util.Optional;
import org.sqp4j.internal.running.Check;

/**
 * Says whether a point solves a problem, by the test that ends every solve. Get one from {@link Solver#check}. Immutable;
 * arrays are copies.
 *
 * <pre>{@code
 * Assessment audit = Solver.defaults().check(problem, answerOfAnotherSolver);
 * if (!audit.isOptimal()) {
 *     System.out.println(audit.gain() + " is still to be had, mostly from " + audit.worstVariables());
 * }
 * }</pre>
 */
public final class Assessment {
    private final Check check;

    Assessment(Check check) {
        this.check = check;
    }

    /** Returns true if the point is a local solution, to the tolerances or as far as noise allows. */
    public boolean isOptimal() {
        return check.point.optimal;
    }

    /** Returns true if the point is optimal without the excuse of noise. */
    public boolean meetsTolerances() {
        return check.point.meetsTolerances;
    }

    /** Returns true if every bound and constraint holds, to the tolerance or as far as noise allows. */
    public boolean isFeasible() {
        return check.point.feasible;
    }

    /** Returns the objective, or NaN if it is undefined. */
    public double objective() {
        return check.signed(check.point.objective);
    }

    /** Returns the largest excess over a bound or side, divided by the larger of 1 and that side's size. */
    public double violation() {
        return check.point.violation;
    }

    /** Returns the stationarity error, as {@link Result#optimality()} does. */
    public double optimality() {
        return check.point.optimality;
    }

    /**
     * Returns an estimate of how much the objective can still improve nearby: by a Newton step, or by what the
     * functions' values showed if that is more. It is NaN at a point that is not feasible.
     */
    public double gain() {
        return check.point.gain;
    }

    /** Returns the constraints' multipliers that fit the point, signed as in a {@link Result}. */
    public double[] multipliers() {
        return check.signed(check.point.multipliers);
    }

    /** Returns the bounds' multipliers. */
    public double[] boundMultipliers() {
        return check.signed(check.point.boundMultipliers);
    }

    /** Returns the names of up to ten constraints that are violated, or else slack under a multiplier, the worst first. */
    public List<String> worstConstraints() {
        return check.worstRows;
    }

    /** Returns the names of up to ten variables that are out of bounds, or else should move, the worst first. */
    public List<String> worstVariables() {
        return check.worstVariables;
    }

    /** Returns a feasible point with a better objective, if the test came upon one. */
    public Optional<double[]> betterPoint() {
        return Optional.ofNullable(check.point.lower).map(double[]::clone);
    }

    /** Returns the verdict in words. */
    @Override
    public String toString() {
        return check.message();
    }
}
