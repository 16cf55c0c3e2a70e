package org.sqp4j.algorithms.methods.parametric;

import java.util.Arrays;
import org.sqp4j.algorithms.shared.onesided.DefiniteHessian;
import org.sqp4j.algorithms.shared.onesided.DelegatedEqualityQp;
import org.sqp4j.algorithms.shared.onesided.EqualityQp;
import org.sqp4j.algorithms.shared.onesided.FeasibleArc;
import org.sqp4j.algorithms.shared.onesided.OneSidedIterate;
import org.sqp4j.algorithms.shared.onesided.Projection;
import org.sqp4j.algorithms.shared.onesided.Stepper;
import org.sqp4j.algorithms.shared.onesided.WorkingSet;
import org.sqp4j.linalg.Vectors;

/**
 * One iteration of the parametric equality-QP method as printed, under the paper's step and equation numbers.
 * {@link SafeguardedParametricStepper} has the changes that the default form makes to each step.
 *
 * <p>The iterate's objective is F = f - c &Sigma; g<sub>j</sub> over the equalities, and every row, equalities included,
 * is kept at g<sub>j</sub> &le; 0. In the paper's symbols, {@code direction} is d0, {@code qpMultipliers} are u, and the
 * working set is J. The paper's one correction is split into a {@code push} off the boundary and a {@code correction}
 * for the rows' curvature.
 */
class ParametricStepper implements Stepper {
    final OneSidedIterate iterate;
    final Projection projection;
    final WorkingSet workingSet;
    final ProjectionFallback fallback;
    final DefiniteHessian hessian;
    final FeasibleArc arc;
    final double[] direction;
    final double[] qpMultipliers;
    final double[] push;
    final double[] correction;
    boolean solved;

    private final ParametricSettings settings;
    private final EqualityQp qp;
    private final double[] multipliers;
    private final double[] changes;
    private final double[] valuesAfter;
    private final double[] tangent;

    ParametricStepper(OneSidedIterate iterate, ParametricSettings settings) {
        this.iterate = iterate;
        this.settings = settings;
        projection = new Projection(iterate);
        workingSet = new WorkingSet(iterate);
        fallback = new ProjectionFallback(iterate, projection);
        hessian = new DefiniteHessian(settings.hessian, iterate);
        qp = new DelegatedEqualityQp(settings.qpSolver, iterate, hessian, workingSet);
        arc = new FeasibleArc(iterate, settings.search);
        direction = new double[iterate.variableCount()];
        push = new double[direction.length];
        correction = new double[direction.length];
        tangent = new double[direction.length];
        qpMultipliers = new double[iterate.rowCount()];
        multipliers = new double[qpMultipliers.length];
        changes = new double[qpMultipliers.length];
        valuesAfter = new double[qpMultipliers.length];
    }

    @Override
    public boolean findDirection() {
        raiseWeight(); // Step 1
        chooseWorkingSet(); // Step 2
        solved = solveEqualityQp(); // Step 3
        setMultipliers(solved);
        return true;
    }

    @Override
    public double takeStep() {
        double length = solved ? takeCorrectedStep() : 0; // Step 4
        if (length == 0) {
            length = fallBackOnProjection(); // Step 5
        }
        if (length > 0) {
            updateHessian(); // Step 6
        }
        return length;
    }

    /** The stop test of Step 5, &rho; = 0. */
    @Override
    public boolean isStationary() {
        return fallback.rho() <= 1e-16;
    }

    /** Step 1: keeps c above the equalities' multiplier estimates, which come from (2.4). */
    private void raiseWeight() {
        projection.estimateMultipliers();
        projection.raiseEqualityWeight(settings.c0, settings.epsilon);
    }

    /** Step 2: J has the equalities, and the inequalities that are near their boundaries. */
    void chooseWorkingSet() {
        workingSet.clear();
        for (int j = 0; j < changes.length; j++) {
            if (iterate.isEquality(j) || belongsInWorkingSet(j)) {
                workingSet.add(j);
            }
        }
    }

    boolean belongsInWorkingSet(int j) {
        return iterate.value(j) >= -settings.sigma * Math.abs(projection.estimate(j));
    }

    /** Step 3: solves (2.6) for d0 and u. */
    private boolean solveEqualityQp() {
        for (int j = 0; j < changes.length; j++) {
            changes[j] = -iterate.value(j) - Math.min(0, projection.estimate(j));
        }
        return hessian.isDefined() && qp.solve(iterate.gradient(), changes, direction, qpMultipliers);
    }

    /** Step 4: corrects d0 by (2.10), and takes it if it passes (2.11) to (2.14). Returns the length, or 0. */
    double takeCorrectedStep() {
        double slope = iterate.objectiveSlope(direction);
        double norm = Vectors.norm(direction, direction.length);
        if (slope >= 0 || !isNearKktPoint(norm)) {
            return 0;
        }
        Arrays.fill(changes, -pushSize(slope, norm));
        projection.step(changes, push);
        correctForCurvature(norm);
        return descendsEnough(slope, norm) ? arc.search(tangent, correction, slope, settings.alpha, shortestArc()) : 0;
    }

    /** (2.12): Hd0 is small, and no multiplier is far below zero. */
    boolean isNearKktPoint(double norm) {
        boolean passes = hessian.productNorm(direction) <= settings.xi * Math.sqrt(norm);
        for (double multiplier : qpMultipliers) {
            passes &= multiplier >= -settings.xi * norm;
        }
        return passes;
    }

    /** The first term of (2.10), which exceeds the rows' error of O(|d0|<sup>3</sup>) and is o(|d0|<sup>2</sup>). */
    double pushSize(double slope, double norm) {
        return Math.pow(norm, settings.tau);
    }

    /** The second term of (2.10): takes the rows of J from their values at x + d0 back to zero. */
    void correctForCurvature(double norm) {
        Arrays.fill(correction, 0);
        if (workingSet.size() == 0 || !iterate.valuesAfter(direction, valuesAfter)) {
            return;
        }
        Arrays.fill(changes, 0);
        for (int k = 0; k < workingSet.size(); k++) {
            changes[workingSet.member(k)] = -valuesAfter[workingSet.member(k)];
        }
        projection.step(changes, correction);
    }

    /** (2.11), for d0 and for the corrected step. Leaves d0 plus the push in {@code tangent}. */
    private boolean descendsEnough(double slope, double norm) {
        double squares = 0;
        for (int i = 0; i < tangent.length; i++) {
            tangent[i] = direction[i] + push[i];
            squares += (tangent[i] + correction[i]) * (tangent[i] + correction[i]);
        }
        return slope <= -settings.xi * Math.pow(Math.max(norm, Math.sqrt(squares)), settings.delta);
    }

    /** (2.13) and (2.14) are tried at the whole step alone. */
    double shortestArc() {
        return 1;
    }

    /** Step 5: searches along the direction q of (2.8) until (2.15) and (2.16) hold. */
    double fallBackOnProjection() {
        Arrays.fill(correction, 0);
        setMultipliers(false);
        double[] descent = fallback.direction();
        double slope = iterate.objectiveSlope(descent);
        return slope < 0 ? arc.search(descent, correction, slope, settings.nu, 0) : 0;
    }

    /** Step 6. */
    void updateHessian() {
        hessian.update();
    }

    private void setMultipliers(boolean fromQp) {
        for (int j = 0; j < multipliers.length; j++) {
            double multiplier = fromQp ? qpMultipliers[j] : projection.estimate(j);
            multipliers[j] = iterate.isEquality(j) ? multiplier : Math.max(multiplier, 0);
        }
        iterate.setMultipliers(multipliers);
    }
}
