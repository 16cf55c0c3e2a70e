package org.sqp4j.internal.assessment;

import org.sqp4j.internal.evaluation.Evaluator;
import org.sqp4j.internal.problem.Sample;
import org.sqp4j.internal.problem.Statement;
import org.sqp4j.internal.verdict.Feasibility;
import org.sqp4j.internal.verdict.Scales;
import org.sqp4j.internal.verdict.Unboundedness;
import org.sqp4j.linalg.Vectors;

/** Watches for iterates or objectives that have grown out of all proportion, and puts them to the test. */
public final class Runaway {
    /** Far out, rounding alone breaks the user's units, so a row is held only to this share of its terms. */
    private static final double ROUNDING = 1e-12;

    /** After a ray has failed, the next is tried when the objective has grown by this factor. */
    private static final double RETRY = 1e5;

    private final Statement statement;
    private final Evaluator evaluator;
    private final Scales scales;
    private double objectiveHorizon;
    private double variableHorizon;

    public Runaway(Statement statement, Evaluator evaluator, Scales scales) {
        this.statement = statement;
        this.evaluator = evaluator;
        this.scales = scales;
    }

    /** Tests an assessed point, which was reached from {@code before}. */
    public boolean isUnbounded(Sample sample, Point point, double[] before) {
        if (point.optimal || Double.isNaN(point.optimality)) {
            return false;
        }
        double size = Vectors.maxNorm(point.x, point.x.length);
        if (objectiveHorizon == 0) {
            objectiveHorizon = Unboundedness.HUGE * Math.max(1, Math.abs(point.objective));
            variableHorizon = Unboundedness.HUGE * Math.max(1, size);
        }
        if (size <= variableHorizon && point.objective >= -objectiveHorizon) {
            return false;
        }
        Feasibility farOut = new Feasibility(statement, Double.POSITIVE_INFINITY, ROUNDING);
        Unboundedness test = new Unboundedness(statement);
        double[] step = point.x.clone();
        Vectors.addScaled(-1, before, step, step.length);
        if (!(point.feasible || farOut.holds(point.constraints, scales)) || !test.canContinue(sample, step)) {
            return false;
        }
        objectiveHorizon = Math.max(objectiveHorizon, -RETRY * point.objective);
        double[] rows = new double[statement.rowCount];
        return test.fallsAlongRay(sample, step, variableHorizon, x -> {
            double objective = evaluator.probe(x, rows);
            return farOut.holds(rows, scales) ? objective : Double.NaN;
        });
    }
}
