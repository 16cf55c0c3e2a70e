package org.sqp4j.qp.dual;

import java.util.Arrays;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.qp.Constraints;
import org.sqp4j.spi.QpSolution;
import org.sqp4j.spi.QpSolution.Activity;
import org.sqp4j.spi.QpSolver;
import org.sqp4j.spi.QpSolver.Verdict;
import org.sqp4j.spi.QuadraticProgram;
import org.sqp4j.spi.Resources;

/**
 * The method of Goldfarb and Idnani. The point always minimizes the objective on the working set, with multipliers of
 * the right sign. Each iteration takes a violated constraint and raises its multiplier until it holds, dropping the
 * members whose multipliers reach zero on the way. The objective rises, so no working set comes back.
 */
final class DualMethod implements QpSolver.Workspace {
    /** A constraint n'x &ge; b holds if its violation is below this fraction of the sum of the |n_j x_j|. */
    private static final double FEASIBLE = 1e-14;

    /** Dependent constraints contradict each other only beyond this share of their sides. */
    private static final double CONSISTENT = 1e-10;

    /**
     * Contradictions within this distance are ignored too, because the caller's sides carry the rounding errors of
     * larger numbers.
     */
    private static final double NEGLIGIBLE_DISTANCE = 1e-14;

    /** A violation above this fraction of the point's size is never taken for rounding error. */
    private static final double MAX_TOLERATED = 1e-6;

    /** In a dependence n = Nr, a term below this fraction of all the terms counts as zero. */
    private static final double NEGLIGIBLE_WEIGHT = 1e-13;

    /** The point has lost accuracy once it is this much smaller than it has been. */
    private static final double SHRINKAGE = 1e-5;

    /**
     * A constraint's zero tolerance, by the number of times that it has been added to the working set. Rounding can
     * make degenerate constraints displace each other for ever; a tolerance that grows ends that, and leaves the others
     * exact.
     */
    private static final double[] TOLERANCES = {1e-17, 1e-16, 1e-15, 1e-14, 1e-13, 1e-12, 1e-11, 1e-10, 1e-9};

    private final Resources resources;
    private final Constraints constraints;
    private final HessianFactor factor;
    private final WorkingSetQr set;
    private final Candidate candidate;
    private final WorkingSetMinimizer minimizer;
    private final int size;

    /** For each constraint, how often this solve has tried to add it to the working set. */
    private final int[] timesAdded;

    /** For each constraint, the version of the working set that was last found to imply it. */
    private final int[] impliedBy;

    DualMethod(QuadraticProgram program, Resources resources) {
        this.resources = resources;
        size = program.variableCount();
        constraints = new Constraints(program);
        factor = new HessianFactor(program.hessian(), resources);
        set = new WorkingSetQr(constraints, size);
        candidate = new Candidate(constraints, factor, set, size);
        minimizer = new WorkingSetMinimizer(program, constraints, factor, set);
        timesAdded = new int[constraints.count()];
        impliedBy = new int[timesAdded.length];
    }

    @Override
    public Verdict solve(QpSolution solution) {
        if (constraints.hasCrossedSides()) {
            return Verdict.INFEASIBLE;
        }
        if (!factor.update()) {
            return Verdict.NOT_CONVEX;
        }
        startFrom(solution);
        double[] x = solution.x();
        minimizer.estimate(x);
        boolean nothingActive = set.count() == 0 && Vectors.isFinite(x, size) && constraints.holdAt(x);
        Verdict verdict = nothingActive ? Verdict.SOLVED : iterate(x);
        if (verdict == Verdict.SOLVED) {
            report(solution);
        }
        return verdict;
    }

    /**
     * Adds the equalities, and then the constraints that are active in the guess. Any that are nearly dependent wait
     * until they are violated.
     */
    private void startFrom(QpSolution guess) {
        set.clear();
        for (int k = 0; k < timesAdded.length; k++) {
            if (constraints.isEquality(k)) {
                addIfIndependent(k, 1);
            }
        }
        for (int k = 0; k < timesAdded.length; k++) {
            Activity activity = constraints.activity(guess, k);
            if (activity != Activity.INACTIVE && !constraints.isEquality(k)) {
                addIfIndependent(k, activity == Activity.LOWER ? 1 : -1);
            }
        }
    }

    private void addIfIndependent(int k, double sign) {
        checkpoint();
        if (set.count() < size && Double.isFinite(constraints.side(k, sign)) && candidate.split(k, sign)) {
            set.add(candidate, 0);
        }
    }

    private Verdict iterate(double[] x) {
        Arrays.fill(timesAdded, 0);
        Arrays.fill(impliedBy, 0);
        restoreDualFeasibility(x);
        boolean settled = true;
        double peak = 0;
        for (long remaining = 100 + 20L * timesAdded.length; remaining > 0 && Vectors.isFinite(x, size); remaining--) {
            double pointSize = Vectors.maxNorm(x, size);
            peak = Math.max(peak, pointSize);
            int violated = pointSize < SHRINKAGE * peak ? -1 : mostViolated(x, pointSize);
            if (violated >= 0) {
                if (!enforce(violated, x)) {
                    return Verdict.INFEASIBLE;
                }
                settled = false;
            } else if (settled) {
                return Vectors.isFinite(set.multipliers(), set.count()) ? Verdict.SOLVED : Verdict.FAILED;
            } else {
                restoreDualFeasibility(x);
                settled = true;
                peak = 0;
            }
        }
        return Verdict.FAILED;
    }

    /** Makes the point an accurate minimizer on a working set whose multipliers all have the right sign. */
    private void restoreDualFeasibility(double[] x) {
        while (set.count() > 0) {
            checkpoint();
            minimizer.refine(x);
            if (!dropNegativeMultipliers()) {
                return;
            }
            minimizer.estimate(x);
        }
    }

    private boolean dropNegativeMultipliers() {
        int before = set.count();
        for (int place = before - 1; place >= 0; place--) {
            int k = set.member(place);
            double multiplier = set.multipliers()[place];
            if (multiplier < 0
                    && !constraints.isEquality(k)
                    && -multiplier * constraints.norm(k) > tolerance(k) * minimizer.gradientSize()) {
                checkpoint();
                set.drop(place);
            }
        }
        return set.count() < before;
    }

    /** Returns the constraint that is violated by the greatest distance, or -1 if all hold. */
    private int mostViolated(double[] x, double pointSize) {
        int worst = -1;
        double greatest = 0;
        for (int k = 0; k < timesAdded.length; k++) {
            if (set.holds(k) || impliedBy[k] == set.version()) {
                continue;
            }
            double value = constraints.value(k, x);
            double below = constraints.lower(k) - value;
            double violation = below > 0 ? below : value - constraints.upper(k);
            if (violation > 0) {
                double distance = violation / constraints.norm(k);
                if (distance > greatest
                        && distance > tolerance(k) * pointSize
                        && violation > FEASIBLE * constraints.termSize(k, x)) {
                    worst = k;
                    greatest = distance;
                }
            }
        }
        return worst;
    }

    /** Raises a violated constraint's multiplier until it holds. Returns false if it never can. */
    private boolean enforce(int k, double[] x) {
        double sign = constraints.value(k, x) < constraints.lower(k) ? 1 : -1;
        double multiplier = 0;
        timesAdded[k]++;
        while (true) {
            checkpoint();
            boolean independent = candidate.findStep(k, sign);
            int blocking = firstToReachZero(independent ? 0 : NEGLIGIBLE_WEIGHT * dependenceSize());
            double step = blocking < 0 ? Double.POSITIVE_INFINITY : stepToZero(blocking);
            if (independent) {
                double violation = candidate.side() - sign * constraints.value(k, x);
                double fullStep = Math.max(0, violation) / candidate.curvature();
                if (!(fullStep > step)) {
                    step = fullStep;
                    blocking = -1;
                }
                Vectors.addScaled(step, candidate.direction(), x, size);
            } else if (isImplied(x, blocking < 0)) {
                impliedBy[k] = set.version();
                return true;
            } else if (blocking < 0) {
                return false;
            }
            Vectors.addScaled(-step, candidate.weights(), set.multipliers(), set.count());
            multiplier += step;
            if (blocking < 0) {
                set.add(candidate, multiplier);
                return true;
            }
            set.drop(blocking);
        }
    }

    /** The ratio test: returns the place of the inequality whose multiplier falls to zero first, or -1. */
    private int firstToReachZero(double negligible) {
        int first = -1;
        double shortest = Double.POSITIVE_INFINITY;
        for (int place = 0; place < set.count(); place++) {
            double weight = candidate.weights()[place];
            int k = set.member(place);
            if (weight > 0
                    && stepToZero(place) < shortest
                    && !constraints.isEquality(k)
                    && (negligible == 0 || weight * constraints.norm(k) > negligible)) {
                first = place;
                shortest = stepToZero(place);
            }
        }
        return first;
    }

    private double stepToZero(int place) {
        double multiplier = set.multipliers()[place];
        return multiplier > 0 ? multiplier / candidate.weights()[place] : 0;
    }

    /** Returns the size of the terms of n - Nr. */
    private double dependenceSize() {
        double sum = constraints.norm(candidate.constraint());
        for (int place = 0; place < set.count(); place++) {
            sum += Math.abs(candidate.weights()[place]) * constraints.norm(set.member(place));
        }
        return sum;
    }

    /**
     * Returns true if the members imply the dependent candidate. With n = Nr its violation is its own side less r'b,
     * whatever errors the point has. The test is more lenient when the only other answer is that the program is
     * infeasible.
     */
    private boolean isImplied(double[] x, boolean lastResort) {
        int k = candidate.constraint();
        double violation = candidate.side();
        double sides = Math.abs(violation);
        double terms = constraints.termSize(k, x);
        for (int place = 0; place < set.count(); place++) {
            double weight = candidate.weights()[place];
            violation -= weight * set.side(place);
            sides += Math.abs(weight * set.side(place));
            terms += Math.abs(weight) * constraints.termSize(set.member(place), x);
        }
        double pointSize = Vectors.maxNorm(x, size);
        double allowed = FEASIBLE * terms + tolerance(k) * pointSize * constraints.norm(k);
        if (lastResort) {
            allowed += CONSISTENT * sides + NEGLIGIBLE_DISTANCE * (1 + pointSize) * dependenceSize();
        }
        // Caps the allowance, which grows with r when rows are nearly dependent.
        return violation <= Math.min(allowed, MAX_TOLERATED * (MAX_TOLERATED + pointSize) * constraints.norm(k));
    }

    private double tolerance(int k) {
        return TOLERANCES[Math.min(timesAdded[k], TOLERANCES.length - 1)];
    }

    private void checkpoint() {
        // Reading the clock takes as long as a pivot on a handful of variables.
        if (size > 16 || timesAdded.length > 256) {
            resources.checkpoint();
        }
    }

    private void report(QpSolution solution) {
        constraints.startReport(solution);
        for (int place = 0; place < set.count(); place++) {
            int k = set.member(place);
            double multiplier = set.multipliers()[place];
            boolean noise = multiplier < 0 && !constraints.isEquality(k);
            constraints.reportActive(solution, k, set.sign(place), noise ? 0 : set.sign(place) * multiplier);
        }
    }
}
