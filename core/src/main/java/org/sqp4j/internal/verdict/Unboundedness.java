package org.sqp4j.internal.verdict;

import java.util.Arrays;
import org.sqp4j.internal.evaluation.Evaluator;
import org.sqp4j.internal.problem.Irregular;
import org.sqp4j.internal.problem.Sample;
import org.sqp4j.internal.problem.Statement;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.Vectors;

/**
 * The test of unboundedness. A huge objective proves nothing: some variable must be free to run, in a direction that no
 * bound and no row blocks, and the objective must keep falling until that variable or the objective is out of range.
 * The direction is a secant of iterates far apart, and is tried long before rounding stops the method.
 */
public final class Unboundedness {
    /** The growth of a variable that is taken for infinite. */
    private static final double HUGE = 1e20;
    /** A ray is tried whenever the iterates have grown this many times, and its points are this far apart. */
    private static final double GROWTH = 100;
    /** Far out, rounding alone breaks the user's units, so a row need hold only for variables moved by this share. */
    private static final double ROUNDING = 1e-12;
    /** Variables that head for a bound may supply this share of a running row's change. */
    private static final double IMMATERIAL = 1e-3;

    private final Statement statement;
    private final Evaluator evaluator;
    private final Scales scales;
    /** The first point, the last from which a ray was tried, and the one of them that the present ray comes from. */
    private double[] start = {};

    private double[] last = {};
    private double[] anchor = {};
    private double far;
    private double horizon;
    private double nextSize;
    private double nextObjective;

    public Unboundedness(Statement statement, Evaluator evaluator, Scales scales) {
        this.statement = statement;
        this.evaluator = evaluator;
        this.scales = scales;
    }

    /** Notes an examined point, and returns true if a ray from it shows that the objective has no lower limit. */
    public boolean isShownBy(Sample sample, Point point) {
        if (point.optimal || Double.isNaN(point.optimality)) {
            return false;
        }
        double size = Math.max(1, Vectors.maxNorm(point.x, point.x.length));
        if (horizon == 0) {
            start = point.x.clone();
            last = start;
            horizon = HUGE * size;
            far = GROWTH * GROWTH * GROWTH * size;
            nextSize = far;
            nextObjective = -HUGE * Math.max(1, Math.abs(point.objective));
        }
        // A method that has stalled is on the floor of its valley, which makes the secant from the start accurate.
        boolean settled = point.decided && size >= far;
        if ((size < nextSize && point.objective > nextObjective && !settled) || !isNearlyFeasible(point)) {
            return false;
        }
        boolean unbounded = isShownByRay(settled ? start : last, sample, point);
        last = size < nextSize ? last : point.x.clone();
        nextSize = size < nextSize ? nextSize : GROWTH * size;
        nextObjective = Math.min(nextObjective, GROWTH * GROWTH * point.objective);
        return unbounded;
    }

    private boolean isShownByRay(double[] from, Sample sample, Point point) {
        anchor = from;
        double[] ray = new double[anchor.length];
        Arrays.setAll(ray, j -> runs(j, point.x[j]) ? point.x[j] - anchor[j] : 0);
        dropUnresolvedMoves(sample, point, ray);
        return canContinue(sample, ray) && fallsAlong(point, ray);
    }

    /** Far out, a move that is no larger than the violation of its row may be only that violation. */
    private void dropUnresolvedMoves(Sample sample, Point point, double[] ray) {
        Sparsity pattern = statement.jacobianPattern;
        for (int i = 0; i < statement.rowCount; i++) {
            for (int entry = pattern.start(i); entry < pattern.end(i) && point.violated[i]; entry++) {
                double term = Math.abs(sample.jacobian.values()[entry] * ray[pattern.column(entry)]);
                ray[pattern.column(entry)] *= term > 0 && term < GROWTH * excess(i, point.constraints[i]) ? 0 : 1;
            }
        }
    }

    private boolean isNearlyFeasible(Point point) {
        for (int i = 0; i < statement.rowCount; i++) {
            if (point.violated[i] && !(excess(i, point.constraints[i]) <= ROUNDING * scales.rowTerms(i))) {
                return false;
            }
        }
        return true;
    }

    private double excess(int row, double value) {
        return Math.abs(value - statement.clipRow(row, value));
    }

    private boolean isFree(int j, double x) {
        return Double.isInfinite(x > anchor[j] ? statement.upper[j] : statement.lower[j]);
    }

    private boolean runs(int j, double x) {
        return isFree(j, x) && Math.abs(x) > 2 * Math.max(Math.abs(anchor[j]), scales.units[j]);
    }

    /** Returns true if the ray leads downhill and could go on for ever, to first order. */
    private boolean canContinue(Sample sample, double[] ray) {
        for (int i = 0; i < statement.rowCount; i++) {
            if (blocks(i, sample, ray)) {
                return false;
            }
        }
        double slope = 0;
        for (int j = 0; j < ray.length; j++) {
            slope += ray[j] == 0 ? 0 : sample.gradient[j] * ray[j];
        }
        // Within the horizon the values decide, as they must along a valley whose walls have the larger slopes.
        return slope < 0 || (Vectors.maxNorm(ray, ray.length) > 0 && Vectors.maxNorm(sample.x, ray.length) <= horizon);
    }

    private boolean blocks(int row, Sample sample, double[] ray) {
        Sparsity pattern = statement.jacobianPattern;
        double change = 0;
        double running = 0;
        double bounded = 0;
        for (int entry = pattern.start(row); entry < pattern.end(row); entry++) {
            int j = pattern.column(entry);
            double term = sample.x[j] == anchor[j] ? 0 : sample.jacobian.values()[entry] * (sample.x[j] - anchor[j]);
            change += ray[j] != 0 ? term : 0;
            running += ray[j] != 0 ? Math.abs(term) : 0;
            bounded += isFree(j, sample.x[j]) ? 0 : Math.abs(term);
        }
        if (running == 0 || Double.isInfinite(change > 0 ? statement.rowUpper[row] : statement.rowLower[row])) {
            return false;
        }
        // The iterates follow a row if its running terms work against each other, as they do on y = x^2.
        return bounded > IMMATERIAL * running || Math.abs(change) > (1 - IMMATERIAL) * running;
    }

    /** Returns true if the objective falls at feasible points until it overflows or a variable passes the horizon. */
    private boolean fallsAlong(Point point, double[] ray) {
        double[] trial = point.x.clone();
        double[] rows = new double[statement.rowCount];
        double lowest = point.objective;
        for (double length = 1; Vectors.maxNorm(trial, trial.length) <= horizon; length *= GROWTH) {
            for (int j = 0; j < trial.length; j++) {
                trial[j] = point.x[j] + length * ray[j];
            }
            double value = evaluator.probe(trial, rows);
            if (!(value < lowest) || !holdsNear(trial, rows, point)) {
                return false;
            }
            if (value == Double.NEGATIVE_INFINITY) {
                return true;
            }
            lowest = value;
        }
        return true;
    }

    /** Returns true if no row is missed by more than at the ray's origin, apart from what rounding the point changes. */
    private boolean holdsNear(double[] trial, double[] rows, Point origin) {
        double[] moved = null;
        for (int i = 0; i < rows.length; i++) {
            double excess = excess(i, rows[i]) - excess(i, origin.constraints[i]);
            if (excess > 0 && moved == null) {
                double[] beside = new double[trial.length];
                Arrays.setAll(
                        beside,
                        j -> trial[j] + Irregular.move(statement, j, trial[j], 10 * ROUNDING * Math.abs(trial[j])));
                moved = new double[rows.length];
                evaluator.probe(beside, moved);
            }
            if (moved != null && !(excess <= Math.abs(moved[i] - rows[i]))) {
                return false;
            }
        }
        return true;
    }
}
