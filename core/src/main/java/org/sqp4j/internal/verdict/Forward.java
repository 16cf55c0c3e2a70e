package org.sqp4j.internal.verdict;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sqp4j.internal.algebra.ScaledKkt;
import org.sqp4j.internal.evaluation.Evaluator;
import org.sqp4j.internal.evaluation.Lagrangian;
import org.sqp4j.internal.problem.Statement;
import org.sqp4j.internal.verdict.NewtonStep.Direction;
import org.sqp4j.linalg.Vectors;

/** Says what is left to gain at a point, whether that matters, and whether the functions' values agree. */
final class Forward {
    /** A direction is weak if a move of this share of the variables' lengths changes nothing that counts. */
    private static final double WEAK = 1e-2;

    /** A variable tends to zero if the step leaves less than this share of it. On x^10 Newton's step leaves 8/9. */
    private static final double SHRINKING = 0.9;

    /** Beyond this many units, squares of a variable round off more than its unit. */
    private static final double FAR = 1e8;

    final Lagrangian lagrangian;
    final Multipliers multipliers;
    final NewtonStep step;
    final Refutation refutation;
    /** The gain that the tolerance allows, and the one that noise and the variables' last places hide. */
    double allowed;

    double noise;

    private final Statement statement;
    private final Scales scales;
    private final Balance balance;
    private final Feasibility feasibility;
    private final ActiveSet active;
    private final double tolerance;
    private final boolean quadratic;
    private final double[] whole;

    Forward(
            Statement statement,
            Evaluator evaluator,
            Scales scales,
            Feasibility feasibility,
            Balance balance,
            Judge.Terms terms) {
        this.statement = statement;
        this.scales = scales;
        this.balance = balance;
        this.feasibility = feasibility;
        tolerance = terms.tolerance();
        quadratic = statement.problem.hasQuadraticObjective() && statement.hasOnlyLinearRows();
        lagrangian = evaluator.lagrangian(terms.usesHessian());
        ScaledKkt system =
                new ScaledKkt(terms.backend(), lagrangian.pattern(), statement.jacobianPattern, terms.checkpoint());
        multipliers = new Multipliers(statement, scales, balance, system);
        active = new ActiveSet(statement, scales, balance, lagrangian, system);
        step = new NewtonStep(statement, scales, balance, lagrangian, active);
        refutation = new Refutation(statement, evaluator, feasibility, balance, active);
        whole = new double[statement.variableCount];
    }

    /** Returns the magnitudes of the second derivatives in single variables, at the balance's point. */
    double[] curvatures() {
        lagrangian.moveTo(
                balance.sample, balance.objectiveWeight, balance.multipliers, scales.lengths, balance.noise());
        return lagrangian.diagonal;
    }

    /** Returns the gain of Newton's step from the balance's point; NaN if there is no such step. */
    double estimate() {
        refutation.lower = null;
        curvatures();
        if (isExactFit()) {
            return step.skip(balance.sample.objective);
        }
        if (!active.factor()) {
            return Double.NaN;
        }
        step.compute(feasibility);
        noise = balance.noise();
        for (int j = 0; j < whole.length; j++) {
            whole[j] = step.tangential[j] + step.normal[j];
            double place = Math.ulp(balance.sample.x[j]);
            noise += whole[j] == 0 ? 0 : lagrangian.diagonal[j] * place * place;
        }
        allowed = allowedAlong(whole);
        return step.gain;
    }

    /** A sum of squares cannot fall below zero, so a small one needs no step. */
    private boolean isExactFit() {
        double objective = balance.sample.objective;
        if (balance.objectiveWeight == 0 || objective > tolerance || !statement.squares().whole) {
            return false;
        }
        for (int j = 0; j < whole.length; j++) {
            whole[j] = lagrangian.diagonal[j] > 0 ? -balance.residual[j] / lagrangian.diagonal[j] : 0;
        }
        noise = balance.noise();
        allowed = allowedAlong(whole);
        return objective <= allowed;
    }

    /**
     * Returns the gain that the tolerance allows along a direction: tol min(|f| + tol K, T, max(1, tol F)). A constant
     * inflates |f|, a distant origin T, and tiny units 1, so the least of the three is the objective's size.
     *
     * <p>T adds up the terms that the direction moves, when it is stretched to the variables' lengths. F is their
     * first-order part at the variables' magnitudes. K is the size of an objective that tends to zero: x'diag(H)x, plus
     * the terms that cancel or whose variable tends to zero, up to 1.
     */
    private double allowedAlong(double[] direction) {
        double largest = 0;
        for (int j = 0; j < whole.length; j++) {
            largest = Math.max(largest, termsMoved(j, Math.abs(direction[j])));
        }
        double moved = 0;
        double firstOrder = 0;
        double secondOrder = 0;
        double vanishing = 0;
        for (int j = 0; j < whole.length && largest > 0; j++) {
            double weight = termsMoved(j, Math.abs(direction[j])) / largest;
            if (weight > 0) {
                double x = Math.abs(balance.sample.x[j]);
                double length = scales.lengths[j];
                boolean shrinks = Math.abs(balance.sample.x[j] + whole[j]) < SHRINKING * x;
                moved += weight * termsMoved(j, length);
                vanishing += weight
                        * (shrinks
                                ? termsMoved(j, length)
                                : length * (balance.terms[j] - Math.abs(balance.residual[j])));
                firstOrder += weight * x * balance.terms[j];
                // A magnitude above the unit may be only an origin, so it is not squared.
                secondOrder += weight * x * Math.min(x, scales.units[j]) * lagrangian.diagonal[j];
            }
        }
        double unit = statement.objectiveUnit();
        double objective = Math.abs(balance.sample.objective) + tolerance * (secondOrder + Math.min(unit, vanishing));
        return tolerance * Math.min(Math.min(objective, moved), Math.max(unit, tolerance * firstOrder));
    }

    private double termsMoved(int j, double move) {
        return move == 0 ? 0 : move * (balance.terms[j] + move * lagrangian.diagonal[j]);
    }

    /** Returns the largest move of a variable, in its lengths. */
    private double reach(double[] direction) {
        double reach = 0;
        for (int j = 0; j < whole.length; j++) {
            reach = Math.max(reach, Math.abs(direction[j]) / scales.lengths[j]);
        }
        return reach;
    }

    /** Looks for a point below one that has failed: along its step, or else along the least curvature. */
    void seekLowerPoint() {
        if (!refutation.search(step.tangential, step.normal, noise / step.gain, 1, 0, noise)) {
            fallsAlongWeakest(0);
        }
    }

    /**
     * Goes far enough along the step for the model to promise a clear rise, and returns false if the values fall.
     *
     * @param excused whether the point rests on the excuse of noise, so that any fall beyond the noise refutes it
     */
    boolean valuesAgree(boolean excused) {
        double margin = excused ? noise : allowed + noise;
        double first = Refutation.STRETCH * Math.max(1, Math.sqrt(margin / step.tangentialGain));
        double reach = reach(step.tangential);
        if (!(step.tangentialGain > 0) || (!excused && active.exact && first * reach < WEAK)) {
            return true;
        }
        first = Math.min(first, Math.max(1, 1 / reach));
        return !refutation.search(step.tangential, step.normal, first, first, 1 / reach, margin);
    }

    /**
     * Tries the point's own direction from the origin. Far out along a valley, where the rounding of x hides the slope,
     * that is the one direction that follows the valley to the last place.
     */
    boolean fallsOutwards() {
        double[] direction = new double[whole.length];
        Arrays.setAll(direction, j -> scales.lengths[j] > FAR * scales.units[j] ? balance.sample.x[j] : 0);
        return reach(direction) > 0 && refutation.search(direction, new double[whole.length], 1, 1, 1, allowed + noise);
    }

    /** Tries the direction of least curvature, and then the irregular one, which leads away from all bounds at once. */
    boolean fallsAlongWeakest(double leastMargin) {
        Direction weakest = weakest();
        Direction irregular = step.irregular;
        return (weakest != null && fallsAlong(weakest, leastMargin))
                || (irregular != null && !irregular.equals(weakest) && fallsAlong(irregular, leastMargin));
    }

    /** Tries both ways along a direction, if its curvature is negative or weak. */
    private boolean fallsAlong(Direction line, double leastMargin) {
        double[] direction = line.vector().clone();
        double reach = reach(direction);
        double margin = Math.max(leastMargin, allowedAlong(direction) + noise);
        double first = Refutation.STRETCH * Math.sqrt(margin / Math.abs(line.curvature()));
        if (line.curvature() > 0 && ((first > 0 && first * reach < WEAK) || (active.exact && quadratic))) {
            return false;
        }
        first = Math.min(first > 0 ? first : Double.POSITIVE_INFINITY, 1 / (Refutation.STRETCH * reach));
        double[] none = new double[whole.length];
        for (int side = 0; side < 2; side++) {
            if (refutation.search(direction, none, first, first, Math.nextUp(1 / reach), margin)) {
                return true;
            }
            Vectors.addScaled(-2, direction, direction, direction.length);
        }
        return false;
    }

    private @Nullable Direction weakest() {
        Direction weakest = null;
        double least = Double.POSITIVE_INFINITY;
        for (Direction direction : step.directions) {
            double reach = reach(direction.vector());
            if (direction.curvature() / reach / reach < least) {
                least = direction.curvature() / reach / reach;
                weakest = direction;
            }
        }
        return weakest;
    }
}
