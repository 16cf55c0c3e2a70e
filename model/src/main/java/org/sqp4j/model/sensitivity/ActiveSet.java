package org.sqp4j.model.sensitivity;

import java.util.Optional;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.Vectors;

/**
 * Finds which limits, the bounds and sides of {@link Linearization}, are active at a solution, and whether the solution
 * is regular: linear independence, strict complementarity and second-order sufficiency hold.
 *
 * <p>A solver leaves distances and multipliers small rather than zero, so a guess is tested by a Newton step to the
 * exact solution for that guess. What is really zero then all but vanishes, and what is not hardly changes.
 */
final class ActiveSet {
    /** What shrinks to this share of itself in the Newton step is taken to be zero. */
    private static final double VANISHES = 0.01;

    /** A value is also taken to be zero below this fraction of the terms that it is computed from. */
    private static final double ROUNDING = 1e-11;

    private static final int MAX_GUESSES = 5;

    /** For each quantity, whether the limit that it is at or nearer to is the upper one. */
    final boolean[] atUpper;

    private final Linearization at;
    private final ActiveSystem system;
    private final boolean[] active;
    /**
     * For each quantity, the multiplier that would be as large as the other terms in some variable's stationarity
     * condition.
     */
    private final double[] multiplierScales;

    ActiveSet(Linearization at, ActiveSystem system) {
        this.at = at;
        this.system = system;
        active = system.active;
        atUpper = new boolean[active.length];
        multiplierScales = multiplierScales();
        for (int k = 0; k < active.length; k++) {
            atUpper[k] = isEquality(k)
                    ? at.sign * at.multipliers[k] < 0
                    : at.upper[k] - at.values[k] < at.values[k] - at.lower[k];
            double nearness = distance(k, 0) / Math.max(1, Math.abs(at.values[k]));
            active[k] = isEquality(k) || nearness * multiplierScales[k] < signedMultiplier(k, 0);
        }
    }

    /** Leaves the system factored for the active set, or says why the solution is degenerate. */
    Optional<String> identify() {
        for (int guess = 0; guess < MAX_GUESSES; guess++) {
            switch (system.factor()) {
                case CORRECT -> {}
                case INDEFINITE -> {
                    return Optional.of("the point is no strict local optimum: the objective curves the wrong way");
                }
                default -> {
                    return Optional.of("the solution or its multipliers are not unique: the active constraints are"
                            + " dependent, or the objective is flat along them");
                }
            }
            ActiveSystem.Change step = newtonStep();
            if (!step.accurate) {
                return Optional.of("the optimality conditions are too nearly singular");
            }
            if (!correctGuess(step)) {
                return findWeak(step);
            }
        }
        return Optional.of("it is unclear which constraints are active; solve with a tighter tolerance");
    }

    private ActiveSystem.Change newtonStep() {
        double[] dualSide = at.gradient.clone();
        double[] activeMultipliers = new double[active.length];
        double[] primalSide = new double[active.length];
        for (int k = 0; k < active.length; k++) {
            activeMultipliers[k] = active[k] ? at.multipliers[k] : 0;
            primalSide[k] = active[k] ? limit(k) - at.values[k] : 0;
        }
        at.addRows(-1, activeMultipliers, dualSide);
        for (int j = 0; j < at.variableCount; j++) {
            dualSide[j] = activeMultipliers[j] - dualSide[j];
        }
        return system.solve(dualSide, primalSide, new double[at.width - at.variableCount]);
    }

    /**
     * Frees the limits whose multipliers have the wrong sign after the step, and adds those that it crosses. Returns
     * true if there was one.
     */
    private boolean correctGuess(ActiveSystem.Change step) {
        boolean corrected = false;
        for (int k = 0; k < active.length; k++) {
            if (!isEquality(k) && margin(k, step) < -negligible(k)) {
                active[k] = !active[k];
                corrected = true;
            }
        }
        return corrected;
    }

    private Optional<String> findWeak(ActiveSystem.Change step) {
        for (int k = 0; k < active.length; k++) {
            if (!isEquality(k) && Double.isFinite(limit(k)) && margin(k, step) <= negligible(k)) {
                return Optional.of(at.name(k) + " is active with a multiplier of zero, to the accuracy of the solve, so"
                        + " the derivatives differ from one side to the other");
            }
        }
        double size = Math.max(1, Vectors.maxNorm(at.values, at.variableCount));
        return Vectors.maxNorm(step.values, at.variableCount) <= VANISHES * size
                ? Optional.empty()
                : Optional.of(
                        "the point is not near an exact solution: the objective is too flat for the tolerance, or the solve had other bounds");
    }

    /**
     * Returns what should be positive after the step: an active limit's signed multiplier, or the distance from
     * another.
     */
    private double margin(int k, ActiveSystem.Change step) {
        return active[k] ? signedMultiplier(k, step.multipliers[k]) : distance(k, step.values[k]);
    }

    private double negligible(int k) {
        return active[k]
                ? Math.max(VANISHES * Math.abs(signedMultiplier(k, 0)), ROUNDING * multiplierScales[k])
                : Math.max(VANISHES * Math.abs(distance(k, 0)), ROUNDING * Math.abs(at.values[k]));
    }

    private double signedMultiplier(int k, double change) {
        return (atUpper[k] ? -at.sign : at.sign) * (at.multipliers[k] + change);
    }

    private double distance(int k, double change) {
        return (atUpper[k] ? -1 : 1) * (at.values[k] + change - limit(k));
    }

    private double limit(int k) {
        return atUpper[k] ? at.upper[k] : at.lower[k];
    }

    private boolean isEquality(int k) {
        return at.lower[k] == at.upper[k];
    }

    private double[] multiplierScales() {
        int n = at.variableCount;
        double[] scales = new double[active.length];
        Sparsity curved = at.hessian.pattern();
        for (int j = 0; j < n; j++) {
            scales[j] += Math.abs(at.gradient[j]) + Math.abs(at.multipliers[j]);
            for (int entry = curved.start(j); entry < curved.end(j); entry++) {
                scales[j] += Math.abs(at.hessian.values()[entry] * at.values[curved.column(entry)]);
                scales[curved.column(entry)] += Math.abs(at.hessian.values()[entry] * at.values[j]);
            }
        }
        Sparsity rows = at.jacobian.pattern();
        for (int row = 0; row < at.rowCount; row++) {
            for (int entry = rows.start(row); entry < rows.end(row) && rows.column(entry) < n; entry++) {
                scales[rows.column(entry)] +=
                        Math.abs(at.multipliers[n + row] * at.jacobian.values()[entry]);
            }
        }
        for (int row = 0; row < at.rowCount; row++) {
            double least = Double.POSITIVE_INFINITY;
            for (int entry = rows.start(row); entry < rows.end(row) && rows.column(entry) < n; entry++) {
                double scale = scales[rows.column(entry)] / Math.abs(at.jacobian.values()[entry]);
                least = scale < least ? scale : least;
            }
            scales[n + row] = least;
        }
        return scales;
    }
}
