package org.sqp4j.internal.verdict;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.sqp4j.internal.algebra.ScaledKkt;
import org.sqp4j.internal.evaluation.Lagrangian;
import org.sqp4j.internal.problem.Statement;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.KktSystem.Inertia;

/**
 * What holds a point, and Newton's matrix on it. No threshold decides what is active. As in affine scaling (Coleman and
 * Li, 1996), a bound or row resists a move with the curvature multiplier / distance, so it holds the point just if that
 * exceeds the problem's own curvature. At a distance of zero it is an equality.
 */
final class ActiveSet {
    /** The share of a variable's curvature that is lost in rounding. Adding it makes the step along a flat way finite. */
    private static final double LEAST_SHIFT = 1e-13;
    /** A shift at most this many times too large still lets conjugate gradients find the negative curvature soon. */
    private static final double SHIFT_GROWTH = 100;

    /** What each variable's bound adds to its curvature; infinite if it cannot move. */
    final double[] boundCurvatures;
    /** Each row's slack over its multiplier: zero for an equality, and infinite for a row that holds nothing. */
    final double[] compliances;
    /** Each variable's own curvature, or a positive stand-in of the same units. */
    final double[] curvatures;
    /** The directions in which the point can move, or a bound on their number. */
    int dimension;
    /** The factored matrix is Newton's own, and positive definite along the rows. */
    boolean exact;

    private final Statement statement;
    private final Scales scales;
    private final Balance balance;
    private final Lagrangian lagrangian;
    private final ScaledKkt system;
    private final double[] primal;

    /** The unit of the Lagrangian in the factorization. */
    private double unit;

    ActiveSet(Statement statement, Scales scales, Balance balance, Lagrangian lagrangian, ScaledKkt system) {
        this.statement = statement;
        this.scales = scales;
        this.balance = balance;
        this.lagrangian = lagrangian;
        this.system = system;
        boundCurvatures = new double[statement.variableCount];
        compliances = new double[statement.rowCount];
        curvatures = new double[statement.variableCount];
        primal = new double[statement.variableCount];
    }

    /** Weighs the bounds and rows at the balance's point and factors the matrix; returns false if that breaks down. */
    boolean factor() {
        dimension = 0;
        for (int j = 0; j < primal.length; j++) {
            double force = Math.abs(balance.residual[j]) - balance.errors[j] - balance.rounding(j);
            double weight = !(force > 0)
                    ? 0
                    : balance.room(j) == 0
                            ? Double.POSITIVE_INFINITY
                            : Math.min(force / balance.room(j), Double.MAX_VALUE);
            boundCurvatures[j] = statement.isFixed(j) ? Double.POSITIVE_INFINITY : weight;
            dimension += boundCurvatures[j] < Double.POSITIVE_INFINITY ? 1 : 0;
        }
        int free = dimension;
        for (int i = 0; i < compliances.length; i++) {
            double force = Math.abs(balance.multipliers[i]);
            boolean met = statement.rowLower[i] == statement.rowUpper[i]
                    || (force > 0 && balance.slack(i) <= scales.rowNoise(i));
            compliances[i] = met ? 0 : force > 0 ? balance.slack(i) / force : Double.POSITIVE_INFINITY;
            dimension -= met ? 1 : 0;
        }
        if (balance.objectiveWeight == 0) {
            releaseMostViolatedRow();
        }
        unit = measureCurvatures();
        return factorWithLeastShift(free);
    }

    /** Holds these rows as equalities from now on, because a trial point has crossed them. */
    void hold(IntPredicate crossed) {
        boolean any = false;
        for (int i = 0; i < compliances.length; i++) {
            if (compliances[i] == Double.POSITIVE_INFINITY && crossed.test(i)) {
                compliances[i] = 0;
                any = true;
            }
        }
        if (any) {
            factorWithLeastShift(dimension);
        }
    }

    private boolean factorWithLeastShift(int free) {
        boolean dependent = false;
        double shift = LEAST_SHIFT;
        while (true) {
            double[] hessian = shift < SHIFT_GROWTH ? lagrangian.hessian() : null;
            for (int j = 0; j < primal.length; j++) {
                primal[j] = boundCurvatures[j]
                        + (hessian != null
                                ? shift * curvatures[j]
                                : lagrangian.diagonal[j] + Math.sqrt(LEAST_SHIFT) * curvatures[j]);
                if (!Double.isFinite(primal[j]) && Double.isFinite(boundCurvatures[j])) {
                    // An overflow would pass for a bound that holds the variable.
                    return false;
                }
            }
            Inertia inertia =
                    system.factor(hessian, primal, balance.sample.jacobian, compliances, scales.lengths, unit);
            if (system.hasDependentRows() && !dependent) {
                dependent = true;
                dimension = free;
                softenRows();
            } else if (inertia == Inertia.CORRECT || hessian == null) {
                exact = hessian != null && shift == LEAST_SHIFT;
                return inertia != Inertia.FAILED;
            } else {
                shift = Math.max(Math.sqrt(LEAST_SHIFT), SHIFT_GROWTH * shift);
            }
        }
    }

    /** In a conflict, one row's violation takes the objective's place, and the others hold it up. */
    private void releaseMostViolatedRow() {
        int worst = 0;
        double largest = 0;
        for (int i = 0; i < compliances.length; i++) {
            double violation = balance.multipliers[i] == 0 ? 0 : -Math.abs(balance.multipliers[i]) * balance.slack(i);
            worst = violation > largest ? i : worst;
            largest = Math.max(largest, violation);
        }
        compliances[worst] = Double.POSITIVE_INFINITY;
        dimension++;
    }

    /** Returns the largest change of the Lagrangian over the length of one variable that can move. */
    private double measureCurvatures() {
        double[] lengths = scales.lengths;
        for (int j = 0; j < curvatures.length; j++) {
            boolean moves = boundCurvatures[j] < Double.POSITIVE_INFINITY;
            curvatures[j] = moves ? (lagrangian.diagonal[j] * lengths[j] + balance.terms[j]) * lengths[j] : 0;
        }
        double[] hessian = lagrangian.hessian();
        Sparsity pattern = lagrangian.pattern();
        for (int j = 0; hessian != null && j < curvatures.length; j++) {
            for (int entry = pattern.start(j), end = pattern.end(j); entry < end; entry++) {
                int k = pattern.column(entry);
                double coupling = Math.abs(hessian[entry]) * lengths[j] * lengths[k];
                // Factors of a product have no curvature of their own, and get enough to make up for their coupling.
                if (coupling * coupling > curvatures[j] * curvatures[k]
                        && Math.max(boundCurvatures[j], boundCurvatures[k]) < Double.POSITIVE_INFINITY) {
                    int stiffer = curvatures[j] > curvatures[k] ? j : k;
                    curvatures[stiffer] = Math.max(curvatures[stiffer], coupling);
                    curvatures[j + k - stiffer] = coupling / curvatures[stiffer] * coupling;
                }
            }
        }
        double largest = Vectors.maxNorm(curvatures, curvatures.length);
        double least = largest > 0 ? largest : 1;
        for (double change : curvatures) {
            least = change > 0 && change < least ? change : least;
        }
        for (int j = 0; j < curvatures.length; j++) {
            curvatures[j] = Math.max(curvatures[j], least) / lengths[j] / lengths[j];
        }
        return Math.max(largest, least);
    }

    /** The zero pivots of dependent rows would hide negative curvature from the inertia. */
    private void softenRows() {
        Sparsity pattern = statement.jacobianPattern;
        for (int i = 0; i < compliances.length; i++) {
            double least = Double.POSITIVE_INFINITY;
            for (int entry = pattern.start(i); entry < pattern.end(i); entry++) {
                int j = pattern.column(entry);
                double slope = balance.sample.jacobian.values()[entry];
                boolean moves = slope != 0 && boundCurvatures[j] < Double.POSITIVE_INFINITY;
                least = moves ? Math.min(least, slope * slope / curvatures[j]) : least;
            }
            compliances[i] += LEAST_SHIFT * SHIFT_GROWTH * least;
        }
    }

    /** Overwrites forces on the variables, followed by moves of the rows, with the step and the rows' reactions. */
    void solve(double[] vector) {
        system.solve(vector);
    }

    /**
     * Returns the step that a force causes, followed by the reactions of the rows that yield. What the others take up is
     * removed from the force, so that it cannot swamp later steps (Gould, Hribar and Nocedal, 2001).
     */
    double[] stepUnder(double[] force) {
        double[] step = Arrays.copyOf(force, primal.length + compliances.length);
        system.solve(step);
        for (int i = 0; i < compliances.length; i++) {
            if (compliances[i] == 0) {
                balance.sample.jacobian.addRow(i, -step[primal.length + i], force);
                step[primal.length + i] = 0;
            }
        }
        restrict(force);
        return step;
    }

    /** Returns what the bounds and rows, and the least shift, add to the curvature along such a solution. */
    double resistance(double[] direction, double[] force) {
        int n = primal.length;
        double sum = 0;
        for (int j = 0; j < n; j++) {
            force[j] = direction[j] == 0 ? 0 : (boundCurvatures[j] + LEAST_SHIFT * curvatures[j]) * direction[j];
            sum += force[j] * direction[j];
        }
        for (int i = 0; i < compliances.length; i++) {
            if (direction[n + i] != 0) {
                balance.sample.jacobian.addRow(i, direction[n + i], force);
                sum += compliances[i] * direction[n + i] * direction[n + i];
            }
        }
        return sum;
    }

    /** Returns the curvature along a direction by the variables' own curvatures, in which nothing cancels. */
    double modelCurvature(double[] direction) {
        double sum = 0;
        for (int j = 0; j < primal.length; j++) {
            sum += curvatures[j] * direction[j] * direction[j];
        }
        return sum;
    }

    /** Sets the entries of the variables that cannot move to zero. */
    void restrict(double[] vector) {
        for (int j = 0; j < primal.length; j++) {
            vector[j] = boundCurvatures[j] < Double.POSITIVE_INFINITY ? vector[j] : 0;
        }
    }
}
