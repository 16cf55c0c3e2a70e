package org.sqp4j.internal.assessment;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sqp4j.internal.evaluation.Evaluator;
import org.sqp4j.internal.problem.LinearRows;
import org.sqp4j.internal.problem.Sample;
import org.sqp4j.internal.problem.Statement;
import org.sqp4j.internal.verdict.Feasibility;
import org.sqp4j.internal.verdict.Plateau;

/**
 * Searches around a point that has passed the test of derivatives, by the Lagrangian's values. A lower point that is
 * feasible refutes it. One that is not is a lead, from which another attempt may find a better optimum.
 */
public final class Scout {
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Find(double[] x, boolean refutes) {}

    private static final int APPROACHES = 3;

    private final Statement statement;
    private final Evaluator evaluator;
    private final Gauge gauge;
    private final Feasibility feasibility;
    private final Sample sample;
    private final Point point;
    private final double margin;
    private final Plateau plateau;
    private boolean lastRefutes;

    Scout(
            Statement statement,
            Evaluator evaluator,
            Gauge gauge,
            Feasibility feasibility,
            Sample sample,
            Point point,
            double margin) {
        this.statement = statement;
        this.evaluator = evaluator;
        this.gauge = gauge;
        this.feasibility = feasibility;
        this.sample = sample;
        this.point = point;
        this.margin = margin;
        plateau = new Plateau(statement, sample, this::rise, margin);
    }

    @Nullable
    Find beyondPlateau(boolean[] flat, Point best) {
        double[] back = plateau.wayBack(flat, gauge.history, gauge.scales);
        if (back != null && isBeatenBy(best)) {
            return new Find(best.x.clone(), true);
        }
        double[] lower = back == null ? null : plateau.searchBack(back);
        return find(lower != null ? lower : plateau.searchAside(flat, gauge.history, gauge.scales));
    }

    @Nullable
    Find downhill(double[] step, Point best) {
        return isBeatenBy(best) ? new Find(best.x.clone(), true) : find(plateau.searchDownhill(step));
    }

    private boolean isBeatenBy(Point best) {
        return best.feasible && !best.optimal && best.objective < point.objective - margin;
    }

    private @Nullable Find find(double @Nullable [] x) {
        if (x == null) {
            return null;
        }
        Find find = new Find(x, lastRefutes);
        // The nearer a lead, the less its violation can drive the next attempt back onto the plateau.
        for (int count = 0; count < APPROACHES && !find.refutes; count++) {
            double[] nearer = find.x.clone();
            Arrays.setAll(nearer, j -> 0.5 * (nearer[j] + point.x[j]));
            if (!(rise(nearer) < -margin)) {
                break;
            }
            find = new Find(nearer, lastRefutes);
        }
        return find;
    }

    /** May move the probe, to keep the linear rows. */
    private double rise(double[] x) {
        if (!LinearRows.keep(statement, sample, x)) {
            return Double.NaN;
        }
        double[] rows = new double[statement.rowCount];
        double rise = evaluator.probe(x, rows) - point.objective;
        lastRefutes = rise < -margin && feasibility.holds(rows, gauge.scales);
        for (int i = 0; !lastRefutes && i < rows.length; i++) {
            rise -= point.multipliers[i] * (rows[i] - point.constraints[i]);
        }
        return rise;
    }
}
