package org.sqp4j.algorithms.parametric;

import java.util.Arrays;
import org.sqp4j.algorithms.onesided.ArcSearch;
import org.sqp4j.algorithms.onesided.Curvature;
import org.sqp4j.algorithms.onesided.DelegatedEqualityQp;
import org.sqp4j.algorithms.onesided.EqualityQp;
import org.sqp4j.algorithms.onesided.Position;
import org.sqp4j.algorithms.onesided.Projection;
import org.sqp4j.algorithms.onesided.Stepper;
import org.sqp4j.algorithms.onesided.WorkingSet;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.HessianUpdate;
import org.sqp4j.spi.QpSolver;

/**
 * One iteration of the parametric equality-QP method. The position's objective is F = f - c &Sigma; g<sub>j</sub> over
 * the equalities, and every row, equalities included, is kept at g<sub>j</sub> &le; 0.
 *
 * <p>In the paper's symbols, {@code direction} is d0, {@code qpMultipliers} are u, and the working set is J. The paper's
 * one correction is split into a {@code push} off the boundary and a {@code correction} for the rows' curvature.
 */
final class ParametricStepper implements Stepper {
    /** sigma: an inequality is near if its slack is at most this times its multiplier estimate. */
    private static final double NEARNESS = 0.1;

    /** alpha and nu, of the two searches. */
    private static final double SUFFICIENT_DECREASE = 0.1;

    /** tau and delta: between 2 and 3, so that the push beats rounding off the boundary yet keeps the fast rate. */
    private static final double POWER = 2.5;

    /** xi, as small as will do once it serves only the test of descent. */
    private static final double DESCENT = 1e-8;

    private static final double PRINTED_DESCENT = 0.9;
    private static final double DEPENDENCE = 1e-8;
    private static final double SHORTEST_ARC = 1e-8;

    final Position position;
    final Projection projection;
    final WorkingSet workingSet;
    final ProjectionFallback fallback;
    final double[] direction;
    final double[] qpMultipliers;
    final double[] push;
    final double[] correction;
    boolean solved;

    private final boolean safeguards;
    private final Curvature curvature;
    private final EqualityQp qp;
    private final ArcSearch search;
    private final boolean[] remembered;
    private final double[] multipliers;
    private final double[] changes;
    private final double[] valuesAfter;
    private final double[] tangent;

    ParametricStepper(Position position, HessianUpdate hessian, QpSolver qpSolver, boolean safeguards) {
        this.position = position;
        this.safeguards = safeguards;
        projection = new Projection(position);
        workingSet = new WorkingSet(position);
        fallback = new ProjectionFallback(position, projection);
        curvature = new Curvature(hessian, position);
        qp = new DelegatedEqualityQp(qpSolver, position, curvature, workingSet);
        search = new ArcSearch(position);
        direction = new double[position.variableCount()];
        push = new double[direction.length];
        correction = new double[direction.length];
        tangent = new double[direction.length];
        qpMultipliers = new double[position.rowCount()];
        multipliers = new double[qpMultipliers.length];
        changes = new double[qpMultipliers.length];
        valuesAfter = new double[qpMultipliers.length];
        remembered = new boolean[qpMultipliers.length];
    }

    @Override
    public boolean findDirection() {
        projection.estimateMultipliers();
        projection.raiseEqualityWeight();
        chooseWorkingSet();
        solved = solveEqualityQp();
        setMultipliers(solved);
        return true;
    }

    @Override
    public boolean isStationary() {
        return fallback.measure() <= 1e-16;
    }

    @Override
    public double takeStep() {
        double length = solved ? searchArc() : 0;
        if (length > 0) {
            rememberRows(length);
        } else {
            length = fallBackOnProjection();
        }
        if (length > 0) {
            updateCurvature();
        }
        return length;
    }

    @Override
    public boolean restart() {
        return safeguards && curvature.reset();
    }

    private void chooseWorkingSet() {
        workingSet.clear();
        for (int j = 0; j < changes.length; j++) {
            boolean near = position.value(j) >= -NEARNESS * Math.abs(projection.estimate(j));
            if (position.isEquality(j) || (safeguards ? isWorthHolding(j, near) : near)) {
                workingSet.add(j);
            }
        }
        if (safeguards) {
            workingSet.putEqualitiesFirst();
            workingSet.dropDependent(DEPENDENCE);
        }
    }

    /** Safeguard: a row with a negative estimate is left out, so that the iterate can come off it. */
    private boolean isWorthHolding(int j, boolean near) {
        return projection.estimate(j) >= 0 && (near || remembered[j]);
    }

    private boolean solveEqualityQp() {
        for (int j = 0; j < changes.length; j++) {
            changes[j] = -position.value(j) - Math.min(0, projection.estimate(j));
        }
        return curvature.isDefined() && qp.solve(position.gradient(), changes, direction, qpMultipliers);
    }

    private void setMultipliers(boolean fromQp) {
        for (int j = 0; j < multipliers.length; j++) {
            double multiplier = fromQp ? qpMultipliers[j] : projection.estimate(j);
            multipliers[j] = position.isEquality(j) ? multiplier : Math.max(multiplier, 0);
        }
        position.setMultipliers(multipliers);
    }

    /** Safeguard: the step is shortened along an arc, where the paper takes it whole or not at all. */
    private double searchArc() {
        int size = direction.length;
        double slope = Vectors.dot(position.gradient(), direction, size);
        double norm = Vectors.norm(direction, size);
        if (slope >= 0 || !(safeguards || passesPrintedTest(norm))) {
            return 0;
        }
        pushInside(slope, norm);
        correctForCurvature(norm);
        double squares = 0;
        for (int i = 0; i < size; i++) {
            tangent[i] = direction[i] + push[i];
            squares += (tangent[i] + correction[i]) * (tangent[i] + correction[i]);
        }
        double longest = Math.max(norm, Math.sqrt(squares));
        if (!(slope <= -(safeguards ? DESCENT : PRINTED_DESCENT) * Math.pow(longest, POWER))) {
            return 0;
        }
        return search.searchFeasible(tangent, correction, SUFFICIENT_DECREASE * slope, safeguards ? SHORTEST_ARC : 1);
    }

    /** The paper's (2.12), which depends on the problem's units. */
    private boolean passesPrintedTest(double norm) {
        boolean passes = curvature.productNorm(direction) <= PRINTED_DESCENT * Math.sqrt(norm);
        for (double multiplier : qpMultipliers) {
            passes &= multiplier >= -PRINTED_DESCENT * norm;
        }
        return passes;
    }

    private void pushInside(double slope, double norm) {
        double size = Math.pow(norm, POWER);
        Arrays.fill(changes, -(safeguards ? capPush(size, slope, norm) : size));
        projection.step(changes, push);
    }

    /** Safeguard: the push may cost a hundredth of the step's length, and a tenth of its descent. */
    private double capPush(double size, double slope, double norm) {
        double price = 0;
        for (double multiplier : qpMultipliers) {
            price += Math.abs(multiplier);
        }
        return Math.min(size, Math.min(0.01 * norm, 0.1 * -slope / price));
    }

    private void correctForCurvature(double norm) {
        Arrays.fill(correction, 0);
        if (workingSet.size() == 0 || !position.valuesAfter(direction, valuesAfter)) {
            return;
        }
        Arrays.fill(changes, 0);
        for (int k = 0; k < workingSet.size(); k++) {
            changes[workingSet.member(k)] = -valuesAfter[workingSet.member(k)];
        }
        projection.step(changes, correction);
        if (safeguards && !(Vectors.norm(correction, correction.length) <= norm)) {
            Arrays.fill(correction, 0);
        }
    }

    /** Safeguard: rows that held the step, or cut it short, are candidates next time, which stops zigzags. */
    private void rememberRows(double length) {
        boolean cutShort = search.blockedLength() == 2 * length;
        for (int j = 0; j < remembered.length; j++) {
            remembered[j] = qpMultipliers[j] > 0 || (cutShort && search.wasBlocking(j));
        }
    }

    private double fallBackOnProjection() {
        Arrays.fill(remembered, false);
        Arrays.fill(correction, 0);
        setMultipliers(false);
        double[] descent = fallback.direction();
        double slope = Vectors.dot(position.gradient(), descent, descent.length);
        return slope < 0 ? search.searchFeasible(descent, correction, SUFFICIENT_DECREASE * slope, 0) : 0;
    }

    private void updateCurvature() {
        curvature.update();
        if (safeguards) {
            curvature.resetIfNearlySingular();
        }
    }
}
