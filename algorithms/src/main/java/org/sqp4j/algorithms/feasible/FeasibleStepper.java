package org.sqp4j.algorithms.feasible;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sqp4j.algorithms.onesided.ArcSearch;
import org.sqp4j.algorithms.onesided.Curvature;
import org.sqp4j.algorithms.onesided.DelegatedEqualityQp;
import org.sqp4j.algorithms.onesided.EqualityQp;
import org.sqp4j.algorithms.onesided.Position;
import org.sqp4j.algorithms.onesided.Stepper;
import org.sqp4j.algorithms.onesided.WorkingSet;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.HessianUpdate;
import org.sqp4j.spi.QpSolver;

/**
 * One iteration of the feasible method with two equality QPs. The first gives an SQP direction on the working set J;
 * the second tilts it into the feasible set; a correction bends it round the boundary.
 *
 * <p>In the paper's symbols, {@code estimates} are a, {@code firstDirection} is d0, {@code direction} is d,
 * {@code slope} is z, {@code tilt} is &eta; and {@code reach} is &epsilon;. The {@code targets} r are the changes that
 * the first QP makes in the rows of J, and the second adds the {@code turns} to them. The steps that only the printed form takes are in {@link PrintedSteps}.
 */
final class FeasibleStepper implements Stepper {
    private static final double FIRST_REACH = 0.1;
    private static final double DEPENDENCE = 1e-6;

    /** alpha. */
    private static final double SUFFICIENT_DECREASE = 0.25;

    /** tau: between 2 and 3, so that the push beats the rows' third-order terms yet keeps the fast rate. */
    private static final double PUSH_POWER = 2.25;

    final Position position;
    final WorkingSet workingSet;
    final double[] estimates;
    final double[] targets;
    final double[] turns;
    final double[] firstDirection;
    final double[] direction;
    final double[] correction;
    double tilt;
    double slope;

    private final Curvature curvature;
    private final FactoredEqualityQp factors;
    private final EqualityQp qp;
    private final @Nullable PrintedSteps printed;
    private final ArcSearch search;
    private final boolean[] remembered;
    private final double[] multipliers;
    private final double[] changes;
    private final double[] zero;
    private double reach = FIRST_REACH;

    FeasibleStepper(Position position, HessianUpdate hessian, @Nullable QpSolver qpSolver, boolean safeguards) {
        this.position = position;
        workingSet = new WorkingSet(position);
        curvature = new Curvature(hessian, position);
        factors = new FactoredEqualityQp(position, curvature, workingSet);
        qp = qpSolver == null ? factors : new DelegatedEqualityQp(qpSolver, position, curvature, workingSet);
        printed = safeguards ? null : new PrintedSteps(position, workingSet, factors);
        search = new ArcSearch(position);
        firstDirection = new double[position.variableCount()];
        direction = new double[firstDirection.length];
        correction = new double[firstDirection.length];
        estimates = new double[position.rowCount()];
        targets = new double[estimates.length];
        turns = new double[estimates.length];
        multipliers = new double[estimates.length];
        changes = new double[estimates.length];
        remembered = new boolean[estimates.length];
        zero = new double[Math.max(estimates.length, direction.length)];
    }

    @Override
    public boolean findDirection() {
        return chooseWorkingSet() && factors.factor() && chooseTargets() && solveFirstQp();
    }

    @Override
    public boolean isStationary() {
        double descent = Vectors.dot(position.gradient(), firstDirection, direction.length);
        return Vectors.norm(firstDirection, direction.length) <= 1e-8
                || Math.abs(descent) <= 1e-14 * Math.max(1, Math.abs(position.objective()));
    }

    @Override
    public double takeStep() {
        if (!solveTiltedQp()) {
            return 0;
        }
        correctForCurvature();
        double length = search.searchFeasible(direction, correction, SUFFICIENT_DECREASE * slope, 0);
        if (length > 0) {
            updateCurvature();
            rememberRows();
        }
        return length;
    }

    /** Safeguard: a run of tiny steps can leave H singular. */
    @Override
    public boolean restart() {
        return printed == null && curvature.reset();
    }

    /** Safeguard: rows are taken by distance, and dependent ones skipped, where the paper halves its reach. */
    private boolean chooseWorkingSet() {
        if (printed != null) {
            return printed.chooseWorkingSet(FIRST_REACH, DEPENDENCE);
        }
        workingSet.clear();
        for (int j = 0; j < remembered.length; j++) {
            if (position.distance(j) <= reach || remembered[j]) {
                workingSet.add(j);
            }
        }
        workingSet.dropDependent(DEPENDENCE);
        return true;
    }

    /**
     * Safeguard: each row is held, by a step to its boundary, or released, by the step that would zero its multiplier.
     * Estimates in the metric of H make that a direction of descent.
     */
    private boolean chooseTargets() {
        if (printed != null) {
            return printed.chooseTargets(targets);
        }
        if (!factors.solve(position.gradient(), zero, firstDirection, estimates)) {
            return false;
        }
        for (int k = 0; k < workingSet.size(); k++) {
            int j = workingSet.member(k);
            targets[j] = Math.min(-position.value(j), estimates[j] * factors.compliance(k));
        }
        return true;
    }

    private boolean solveFirstQp() {
        if (!qp.solve(position.gradient(), targets, firstDirection, multipliers)) {
            return false;
        }
        for (int j = 0; j < multipliers.length; j++) {
            multipliers[j] = Math.max(multipliers[j], 0);
        }
        position.setMultipliers(multipliers);
        return true;
    }

    private boolean solveTiltedQp() {
        tilt = Math.min(Math.sqrt(Vectors.norm(firstDirection, direction.length)), 1);
        if (printed != null) {
            slope = printed.solveTiltedQp(qp, tilt, direction);
            return slope < 0;
        }
        slope = scaleTilt();
        // The QP is linear in its data, so solving for the turn alone keeps d consistent with d0 in rounding.
        boolean solved = slope < 0 && qp.solve(zero, turns, direction, multipliers);
        Vectors.addScaled(1, firstDirection, direction, direction.length);
        return solved;
    }

    /** Safeguard: the tilt is in each row's own units, and costs at most half the descent. Returns the slope left. */
    private double scaleTilt() {
        double price = priceOfMovingInside();
        double unit = Math.max(Vectors.norm(position.gradient(), direction.length), price);
        double tiltedSlope =
                Vectors.dot(position.gradient(), firstDirection, direction.length) / (1 + tilt * price / unit);
        for (int k = 0; k < workingSet.size(); k++) {
            int j = workingSet.member(k);
            turns[j] = estimates[j] >= 0 ? tilt * tiltedSlope * position.norm(j) / unit : 0;
        }
        return tiltedSlope;
    }

    /** Returns the rise in f, to first order, for moving a unit distance inside every row that resists it. */
    private double priceOfMovingInside() {
        double price = 0;
        for (int j = 0; j < estimates.length; j++) {
            price += Math.max(estimates[j], 0) * position.norm(j);
        }
        return price;
    }

    private void correctForCurvature() {
        double norm = Vectors.norm(direction, direction.length);
        double push = Math.pow(norm, PUSH_POWER);
        boolean found = workingSet.size() > 0
                && position.valuesAfter(direction, changes)
                && (printed == null
                        ? correctWithCappedPush(push, norm)
                        : printed.correct(Math.max(push, -tilt * slope * norm), changes, correction));
        if (!found || !(Vectors.norm(correction, correction.length) <= norm)) {
            Arrays.fill(correction, 0);
        }
    }

    /** Safeguard: the push is a distance, at most a hundredth of the step, and costs at most a tenth of its descent. */
    private boolean correctWithCappedPush(double push, double norm) {
        // A push below the spacing of doubles would leave the full step's feasibility to chance.
        double rounding = 2 * Math.ulp(Vectors.norm(position.x(), direction.length));
        double capped = Math.min(Math.max(push, rounding), Math.min(0.01 * norm, 0.1 * -slope / priceOfMovingInside()));
        for (int k = 0; k < workingSet.size(); k++) {
            int j = workingSet.member(k);
            double change = -capped * position.norm(j) - changes[j];
            boolean released = targets[j] < -position.value(j);
            changes[j] = released ? Math.min(change, 0) : change;
        }
        return factors.solve(zero, changes, correction, multipliers);
    }

    private void updateCurvature() {
        curvature.update();
        if (printed == null) {
            curvature.resetIfNearlySingular();
        }
    }

    /** Safeguard: rows that resisted the step, or cut it short, stay candidates while the reach shrinks with it. */
    private void rememberRows() {
        for (int j = 0; j < remembered.length; j++) {
            remembered[j] = estimates[j] > 0 || search.wasBlocking(j);
        }
        reach = Math.min(FIRST_REACH, search.distanceTried());
    }
}
