package org.sqp4j.qp.activeset;

import static org.sqp4j.qp.activeset.ConstraintValues.AT_LOWER;
import static org.sqp4j.qp.activeset.ConstraintValues.AT_UPPER;
import static org.sqp4j.qp.activeset.ConstraintValues.FREE;

import java.util.Arrays;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.QpSolution;
import org.sqp4j.spi.QpSolution.Activity;
import org.sqp4j.spi.QpSolver;
import org.sqp4j.spi.QpSolver.Verdict;
import org.sqp4j.spi.QuadraticProgram;
import org.sqp4j.spi.Resources;

/**
 * The primal active-set method.
 *
 * <ol>
 *   <li>Factor the working set that the warm start proposes, and move onto it.
 *   <li>Phase I: descend on the sum of the violations until there is none.
 *   <li>Take the Newton step within the working set. If a constraint blocks it, add that one and repeat.
 *   <li>Follow a direction of zero or negative curvature, which {@link NullSpace} holds, if one descends; go to 3.
 *   <li>Drop a constraint whose multiplier has the wrong sign, and go to 3. If there is none, stop.
 * </ol>
 */
final class PrimalActiveSet implements QpSolver.Workspace {
    /** A slope or multiplier below this share of the gradient's terms is rounding error. */
    private static final double NEGLIGIBLE = 1e-13;

    private enum Descent {
        NONE,
        MADE,
        ENDLESS
    }

    private final QuadraticProgram program;
    private final int size;
    private final ConstraintValues constraints;
    private final HessianRows hessian;
    private final NullSpace nullSpace;
    private final WorkingSetLq workingSet;
    private final RatioTest ratio;
    private final WorkingSetChanges changes;
    private final double[] gradient;
    private final double[] product;
    private final double[] direction;
    private final byte[] violated;
    private double negligibleSlope;
    private boolean atSubspaceMinimum;

    PrimalActiveSet(QuadraticProgram program, Resources resources) {
        this.program = program;
        size = program.variableCount();
        constraints = new ConstraintValues(program);
        hessian = new HessianRows(program.hessian());
        nullSpace = new NullSpace(size, hessian, resources.denseBackend().create());
        workingSet = new WorkingSetLq(constraints, nullSpace);
        ratio = new RatioTest(constraints);
        changes = new WorkingSetChanges(constraints, workingSet, resources);
        gradient = new double[size];
        product = new double[size];
        direction = constraints.rates;
        violated = new byte[constraints.count];
    }

    @Override
    public Verdict solve(QpSolution solution) {
        if (!constraints.load()) {
            return Verdict.INFEASIBLE;
        }
        hessian.load();
        readWarmStart(solution);
        Verdict verdict = solveFromWorkingSet();
        if (verdict == Verdict.SOLVED && (changes.hasPerturbed() || constraints.hasShrunk())) {
            // Usually no pivot is left to make: this only restores the true sides and a fitting tolerance.
            constraints.load();
            verdict = solveFromWorkingSet();
        }
        return verdict == Verdict.SOLVED ? write(solution) : verdict;
    }

    private Verdict solveFromWorkingSet() {
        changes.begin();
        workingSet.rebuild();
        workingSet.placePoint();
        Verdict phaseOne = minimizeViolation();
        return phaseOne == Verdict.SOLVED ? minimize() : phaseOne;
    }

    /** Phase I, which is solved once the point is feasible. */
    private Verdict minimizeViolation() {
        while (measureViolations()) {
            if (!changes.mayContinue()) {
                return Verdict.FAILED;
            }
            nullSpace.steepestDirection(gradient, direction);
            ratio.blocker = RatioTest.NONE;
            if (Vectors.maxNorm(direction, size) > 1e-10) {
                constraints.computeRates();
                ratio.runToFeasibility(Vectors.dot(gradient, direction, size), violated);
            }
            if (ratio.blocker != RatioTest.NONE) {
                changes.advance(ratio);
            } else if (!changes.dropWorst(gradient, 1e-10)) {
                workingSet.placePoint();
                return constraints.forgiveRounding() ? Verdict.SOLVED : Verdict.INFEASIBLE;
            }
        }
        return Verdict.SOLVED;
    }

    /** Sets the gradient to that of the sum of the violations, and returns true if there are any. */
    private boolean measureViolations() {
        boolean any = false;
        for (int k = 0; k < constraints.count; k++) {
            violated[k] = constraints.states[k] == FREE ? constraints.violatedSide(k) : FREE;
            if (violated[k] != FREE) {
                if (!any) {
                    Arrays.fill(gradient, 0);
                }
                constraints.addNormal(k, -violated[k] / constraints.norms[k], gradient);
                any = true;
            }
        }
        return any;
    }

    private Verdict minimize() {
        nullSpace.factor();
        updateGradient();
        atSubspaceMinimum = false;
        while (changes.mayContinue()) {
            if (isNewtonStepBlocked()) {
                continue;
            }
            if (isUnconstrainedMinimum()) {
                Arrays.fill(changes.multipliers, 0);
                return Verdict.SOLVED;
            }
            Descent descent = followHeldSlope();
            if (descent == Descent.NONE && !changes.dropWorst(gradient, 10 * negligibleSlope)) {
                descent = followHeldCurvature();
                if (descent == Descent.NONE) {
                    return Verdict.SOLVED;
                }
            }
            if (descent == Descent.ENDLESS) {
                return Verdict.UNBOUNDED;
            }
        }
        return Verdict.FAILED;
    }

    private boolean isNewtonStepBlocked() {
        if (nullSpace.convexCount == 0 || atSubspaceMinimum) {
            return false;
        }
        nullSpace.newtonDirection(gradient, direction);
        constraints.computeRates();
        ratio.run(1);
        changes.advance(ratio);
        atSubspaceMinimum = ratio.blocker == RatioTest.NONE;
        if (!isUnconstrainedMinimum()) {
            updateGradient();
        }
        return !atSubspaceMinimum;
    }

    /** With nothing active and no direction held, a full Newton step leaves no gradient or multiplier to examine. */
    private boolean isUnconstrainedMinimum() {
        return atSubspaceMinimum && nullSpace.convexCount == size;
    }

    private Descent followHeldSlope() {
        int steepest = RatioTest.NONE;
        double largest = negligibleSlope;
        for (int k = nullSpace.convexCount; k < nullSpace.count; k++) {
            double slope = Math.abs(nullSpace.component(k, gradient));
            if (slope > largest) {
                largest = slope;
                steepest = k;
            }
        }
        if (steepest == RatioTest.NONE) {
            return Descent.NONE;
        }
        if (nullSpace.release(steepest)) {
            atSubspaceMinimum = false;
            return Descent.MADE;
        }
        double curvature = conjugateCurvature(steepest);
        if (curvature > hessian.noise(direction)) {
            nullSpace.append(steepest, curvature);
            atSubspaceMinimum = false;
            return Descent.MADE;
        }
        constraints.computeRates();
        if (Vectors.dot(gradient, direction, size) > 0) {
            constraints.reverse();
        }
        return goToBoundary();
    }

    /** At a stationary point, looks among the held directions for negative curvature that there is room to follow. */
    private Descent followHeldCurvature() {
        int mixesLeft = size;
        for (int k = nullSpace.convexCount; !hessian.isZero() && k < nullSpace.count; k++) {
            if (nullSpace.release(k)) {
                continue;
            }
            double curvature = conjugateCurvature(k);
            double significant = 1e5 * hessian.noise(direction);
            for (int other = k + 1; curvature >= -significant && other < nullSpace.count; other++) {
                double coupling = Vectors.dot(nullSpace.vectors[other], product, size);
                if (Math.abs(coupling) > 1e5 * Math.max(significant, Math.abs(curvature)) && mixesLeft-- > 0) {
                    nullSpace.rotatePair(k, other);
                    k--;
                    break;
                }
            }
            if (curvature < -significant && hasRoomEitherWay(curvature)) {
                return goToBoundary();
            }
        }
        return Descent.NONE;
    }

    private double conjugateCurvature(int held) {
        nullSpace.conjugateDirection(held, direction);
        hessian.multiply(direction, product);
        return Vectors.dot(direction, product, size);
    }

    /** Turns the direction the way that has more room, and returns true if that lowers the objective. */
    private boolean hasRoomEitherWay(double curvature) {
        constraints.computeRates();
        ratio.run(Double.POSITIVE_INFINITY);
        double forwards = ratio.length;
        constraints.reverse();
        ratio.run(Double.POSITIVE_INFINITY);
        if (forwards > ratio.length) {
            constraints.reverse();
        }
        double room = Math.max(forwards, ratio.length);
        return room > 1e-9 && -curvature * room > 4 * negligibleSlope;
    }

    private Descent goToBoundary() {
        ratio.run(Double.POSITIVE_INFINITY);
        if (ratio.blocker == RatioTest.NONE) {
            return Descent.ENDLESS;
        }
        changes.advance(ratio);
        updateGradient();
        atSubspaceMinimum = false;
        return Descent.MADE;
    }

    private void updateGradient() {
        hessian.multiply(constraints.values, gradient);
        double[] linear = program.gradient();
        double largest = 0;
        for (int j = 0; j < size; j++) {
            double terms = Math.abs(gradient[j]) + Math.abs(linear[j]);
            largest = terms > largest ? terms : largest;
            gradient[j] += linear[j];
        }
        negligibleSlope = NEGLIGIBLE * largest;
    }

    private void readWarmStart(QpSolution solution) {
        for (int k = 0; k < constraints.count; k++) {
            Activity activity = k < size ? solution.boundActivity()[k] : solution.rowActivity()[k - size];
            byte state = activity == Activity.LOWER || constraints.isEquality(k)
                    ? AT_LOWER
                    : activity == Activity.UPPER ? AT_UPPER : FREE;
            constraints.states[k] = Double.isFinite(constraints.side(k, state)) ? state : FREE;
        }
        for (int j = 0; j < size; j++) {
            constraints.values[j] = withinBounds(j, Double.isFinite(solution.x()[j]) ? solution.x()[j] : 0);
        }
    }

    private Verdict write(QpSolution solution) {
        if (changes.hasAdded()) {
            // The ratio test lets a blocking constraint be missed by the tolerance.
            workingSet.placePoint();
        }
        for (int k = 0; k < constraints.count; k++) {
            byte state = constraints.states[k];
            Activity activity = state == FREE ? Activity.INACTIVE : state == AT_LOWER ? Activity.LOWER : Activity.UPPER;
            double multiplier = changes.multipliers[k];
            multiplier = state * multiplier < 0 && !constraints.isEquality(k) ? 0 : multiplier;
            if (k < size) {
                solution.x()[k] = withinBounds(k, constraints.values[k]);
                solution.boundMultipliers()[k] = multiplier;
                solution.boundActivity()[k] = activity;
            } else {
                solution.multipliers()[k - size] = multiplier;
                solution.rowActivity()[k - size] = activity;
            }
        }
        return Vectors.isFinite(solution.x(), size) ? Verdict.SOLVED : Verdict.FAILED;
    }

    private double withinBounds(int j, double value) {
        return value < program.lower()[j]
                ? program.lower()[j]
                : value > program.upper()[j] ? program.upper()[j] : value;
    }
}
