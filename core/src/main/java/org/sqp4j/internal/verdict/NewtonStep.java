package org.sqp4j.internal.verdict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sqp4j.internal.evaluation.Lagrangian;
import org.sqp4j.internal.problem.Irregular;
import org.sqp4j.internal.problem.Statement;
import org.sqp4j.linalg.Vectors;

/**
 * The forward estimate: Newton's step on the active set, and what it would gain. It is built from conjugate directions,
 * with the {@link ActiveSet}'s matrix as preconditioner, so that a positive definite Hessian needs only one.
 *
 * <ol>
 *   <li>Take the directions of conjugate gradients for the Lagrangian's gradient.
 *   <li>Go on with those for an irregular vector, which reach the flat and negative curvature that symmetry hides.
 *   <li>Add the step that brings the rows to their sides.
 * </ol>
 */
final class NewtonStep {
    /** Without a Hessian each direction costs a gradient. With no more degrees of freedom the step is Newton's own. */
    private static final int MAX_DIRECTIONS = 24;
    /** Conjugate gradients end when the squared residual has fallen to this share. */
    private static final double SOLVED = 1e-8;

    /** A curvature below this share of the variables' own comes from cancellation, and needs a second look. */
    private static final double CANCELLED = 0.1;

    /** Each such look gains the two or more digits that a difference of gradients has. */
    private static final int MAX_ROUNDS = 4;

    /** A direction p with the rows' reactions, the force A p that it meets, and the curvature along it. */
    @SuppressWarnings("ArrayRecordComponent") // Equal just if it has the same arrays.
    record Direction(double[] vector, double[] force, double curvature) {}

    final double[] tangential;
    final double[] normal;
    /** The gain of the tangential step, and that of the whole step. */
    double tangentialGain;

    double gain;
    /** Conjugate gradients ran to their end, so that the gain is not merely a lower bound. */
    boolean complete;

    final List<Direction> directions = new ArrayList<>();

    /** The first direction of Step 2, if there is one. */
    @Nullable
    Direction irregular;

    private final Statement statement;
    private final Scales scales;
    private final Balance balance;
    private final Lagrangian lagrangian;
    private final ActiveSet active;
    private final int n;

    NewtonStep(Statement statement, Scales scales, Balance balance, Lagrangian lagrangian, ActiveSet active) {
        this.statement = statement;
        this.scales = scales;
        this.balance = balance;
        this.lagrangian = lagrangian;
        this.active = active;
        n = statement.variableCount;
        tangential = new double[n];
        normal = new double[n + statement.rowCount];
    }

    void compute(Feasibility feasibility) {
        directions.clear();
        Arrays.fill(tangential, 0);
        tangentialGain = 0;
        double[] source = balance.residual.clone();
        complete = extendBy(source, active.exact ? 1 : MAX_DIRECTIONS * 2 / 3); // Step 1
        for (int j = 0; j < n; j++) {
            source[j] = Math.sqrt(active.curvatures[j])
                    * Irregular.share(statement, j, balance.sample.x[j], scales.lengths[j] / 100);
        }
        int count = directions.size();
        complete |= extendBy(source, active.exact ? directions.size() + 1 : MAX_DIRECTIONS) || active.exact; // Step 2
        irregular = directions.size() > count ? directions.get(count) : null;
        gain = tangentialGain + moveRowsToSides(feasibility); // Step 3
    }

    /** Takes no step, where the gain is known to be at most this; returns it. */
    double skip(double bound) {
        directions.clear();
        Arrays.fill(tangential, 0);
        Arrays.fill(normal, 0);
        irregular = null;
        tangentialGain = 0;
        complete = true;
        gain = bound;
        return gain;
    }

    /** Adds directions until they account for the source, and returns true, or until there are this many. */
    private boolean extendBy(double[] source, int limit) {
        active.restrict(source);
        for (Direction direction : directions) {
            reduce(source, direction);
        }
        double first = 0;
        while (directions.size() < Math.min(limit, active.dimension)) {
            double unobstructed = 0;
            for (int j = 0; j < n; j++) {
                unobstructed += source[j] * (source[j] / (active.curvatures[j] + active.boundCurvatures[j]));
            }
            double[] vector = active.stepUnder(source);
            double size = Vectors.dot(source, vector, n);
            first = first > 0 ? first : size;
            tangentialGain = Double.isFinite(size) ? tangentialGain : Double.NaN;
            if (!(size > SOLVED * Math.max(first, SOLVED * unobstructed)) || !add(vector)) {
                return true;
            }
            reduce(source, directions.get(directions.size() - 1));
        }
        return directions.size() >= active.dimension;
    }

    private void reduce(double[] source, Direction direction) {
        Vectors.addScaled(-Vectors.dot(direction.vector, source, n) / direction.curvature, direction.force, source, n);
    }

    /** Makes a vector conjugate to the others and steps along it; returns false if nothing is left of it. */
    private boolean add(double[] vector) {
        double size = active.modelCurvature(vector);
        for (Direction other : directions) {
            Vectors.addScaled(
                    -Vectors.dot(other.force, vector, n) / other.curvature, other.vector, vector, vector.length);
        }
        double[] force = new double[n];
        boolean last = directions.size() + 1 == Math.min(active.dimension, MAX_DIRECTIONS);
        for (int round = 0; active.modelCurvature(vector) > SOLVED * SOLVED * size; round++) {
            double resistance = active.resistance(vector, force);
            Lagrangian.Section section = lagrangian.along(vector, balance.residual);
            double curvature = section.curvature() + resistance;
            boolean cancelled = !directions.isEmpty()
                    && Math.abs(curvature) < CANCELLED * Math.max(size, active.modelCurvature(vector));
            if (!last || cancelled) {
                lagrangian.addProduct(force);
                active.restrict(force);
            }
            if (!cancelled || round == MAX_ROUNDS || !conjugateAgain(vector, force, curvature)) {
                return stepAlong(new Direction(vector, force, curvature), section.slope());
            }
        }
        return false;
    }

    /**
     * Along a narrow valley, a small error in the others' forces lends a direction the curvature of the walls. Its own
     * force shows that, and is measured over a far longer step. Returns true if removing it changed the vector.
     */
    private boolean conjugateAgain(double[] vector, double[] force, double curvature) {
        double[] overlaps = new double[directions.size()];
        double lent = 0;
        for (int k = 0; k < overlaps.length; k++) {
            Direction other = directions.get(k);
            overlaps[k] = Vectors.dot(force, other.vector, n) / other.curvature;
            lent += overlaps[k] * overlaps[k] * Math.abs(other.curvature);
        }
        boolean matters = lent > CANCELLED * Math.abs(curvature);
        for (int k = 0; matters && k < overlaps.length; k++) {
            Vectors.addScaled(-overlaps[k], directions.get(k).vector, vector, vector.length);
        }
        return matters;
    }

    private boolean stepAlong(Direction direction, double measuredSlope) {
        double[] vector = direction.vector;
        double curvature = direction.curvature;
        if (!(Math.abs(curvature) > 0)) {
            return false;
        }
        double rounding = 0;
        for (int j = 0; j < n; j++) {
            rounding += vector[j] == 0 ? 0 : Math.abs(vector[j]) * balance.rounding(j);
        }
        double slope = Math.abs(measuredSlope) > rounding ? measuredSlope : 0;
        directions.add(direction);
        Vectors.addScaled(-slope / Math.abs(curvature), vector, tangential, n);
        // Twice the gain of a quadratic, since a bound or row gives up its multiplier times its whole distance.
        tangentialGain += slope * (slope / Math.abs(curvature));
        return true;
    }

    /** Returns what the rows' distances from their sides are worth, at the price of their multipliers. */
    private double moveRowsToSides(Feasibility feasibility) {
        Arrays.fill(normal, 0);
        double worth = 0;
        for (int i = 0; i < statement.rowCount; i++) {
            double distance = balance.multipliers[i] == 0 ? 0 : balance.side(i) - balance.sample.constraints[i];
            if (Math.abs(distance) > scales.rowNoise(i)
                    && Math.abs(distance) > feasibility.residue(i, balance.side(i))) {
                normal[n + i] = distance;
                worth += Math.abs(balance.multipliers[i] * distance);
            }
        }
        if (worth > 0) {
            active.solve(normal);
        }
        return worth;
    }
}
