package org.sqp4j.internal.verdict;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sqp4j.internal.evaluation.Evaluator;
import org.sqp4j.internal.problem.LinearRows;
import org.sqp4j.internal.problem.Sample;
import org.sqp4j.internal.problem.Statement;
import org.sqp4j.linalg.Vectors;

/** Looks for a lower point by the functions' values, along a direction that is corrected onto the active rows. */
final class Refutation {
    /** Each trial is this many times as far or as near as the last. */
    static final double STRETCH = 4;
    /** The trials along one direction, and the corrections of one trial. */
    private static final int MAX_TRIALS = 12;

    /** The lowest point found, or null. */
    double @Nullable [] lower;
    /** How much lower it is. */
    double fall;

    private final Statement statement;
    private final Evaluator evaluator;
    private final Feasibility feasibility;
    private final Balance balance;
    private final ActiveSet active;
    private final double[] rows;
    /** The move that would bring each row back to its linearization, behind room for the variables. */
    private final double[] correction;
    /** What the multipliers say that this move would do to the objective. */
    private double correctionCost;

    Refutation(Statement statement, Evaluator evaluator, Feasibility feasibility, Balance balance, ActiveSet active) {
        this.statement = statement;
        this.evaluator = evaluator;
        this.feasibility = feasibility;
        this.balance = balance;
        this.active = active;
        rows = new double[statement.rowCount];
        correction = new double[statement.variableCount + rows.length];
    }

    /**
     * Tries x + t direction + offset from a first t. It goes on further while the values fall, or stay level up to the
     * longest t. If the first is higher, it comes nearer, down to the shortest t.
     *
     * @param margin the least fall that counts
     * @return true if it found a lower point
     */
    boolean search(double[] direction, double[] offset, double shortest, double first, double longest, double margin) {
        lower = null;
        double least = -margin;
        double t = first;
        for (int count = 0; count < MAX_TRIALS && t >= shortest; count++) {
            double[] trial = balance.sample.x.clone();
            Vectors.addScaled(t, direction, trial, trial.length);
            Vectors.addScaled(Math.min(1, t), offset, trial, trial.length);
            double change = correctedChange(trial, least);
            if (change < least) {
                least = change;
                lower = trial;
            }
            if (t >= first
                    && (lower == trial
                            || (lower == null
                                    && change <= margin
                                    && (t * STRETCH <= longest || change < -balance.noise())))) {
                t *= STRETCH;
            } else if (t <= first && lower == null) {
                t /= STRETCH;
            } else {
                break;
            }
        }
        fall = -least;
        return lower != null;
    }

    /** Returns the change at a trial point. While that is below the goal, it moves the point on until the rows hold. */
    private double correctedChange(double[] trial, double goal) {
        double former = Double.POSITIVE_INFINITY;
        for (int count = 0; count < MAX_TRIALS; count++) {
            double change = change(trial, count > 0);
            if (!(change < goal)
                    || balance.objectiveWeight == 0
                    || (feasibility.holds(rows) && change - correctionCost < change / 2)) {
                return change;
            }
            active.hold(i -> !feasibility.holds(i, rows[i]));
            active.solve(correction);
            double size = active.modelCurvature(correction);
            if (!(size > 0 && size < former)) {
                break;
            }
            former = size / STRETCH;
            Vectors.addScaled(1, correction, trial, trial.length);
        }
        return Double.NaN;
    }

    /** Evaluates the objective, less what the multipliers say that it will lose in the correction. */
    private double change(double[] trial, boolean corrected) {
        Sample origin = balance.sample;
        int n = trial.length;
        Arrays.setAll(trial, j -> statement.clip(j, trial[j]));
        if (!Vectors.isFinite(trial, n) || !LinearRows.keep(statement, origin, trial)) {
            return Double.NaN;
        }
        double objective = evaluator.probe(trial, rows);
        double change = balance.objectiveWeight == 0 ? 0 * objective : objective - origin.objective;
        for (int j = 0; j < n; j++) {
            correction[j] = trial[j] - origin.x[j];
        }
        correctionCost = 0;
        for (int i = 0; i < rows.length; i++) {
            double before = origin.constraints[i];
            double linear = corrected ? rows[i] : before + origin.jacobian.rowDot(i, correction);
            double target = active.compliances[i] == 0 && balance.multipliers[i] != 0
                    ? balance.side(i)
                    : statement.clipRow(i, Double.isNaN(linear) ? rows[i] : linear);
            double start =
                    active.compliances[i] == 0 && balance.multipliers[i] != 0 ? target : statement.clipRow(i, before);
            correction[n + i] = target - rows[i];
            correctionCost += balance.multipliers[i] * correction[n + i];
            change -= balance.multipliers[i] * (start - before);
        }
        Arrays.fill(correction, 0, n, 0);
        change += correctionCost;
        return Double.isInfinite(change) ? Double.NaN : change;
    }
}
