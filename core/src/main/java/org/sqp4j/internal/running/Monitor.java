package org.sqp4j.internal.running;

import java.util.Arrays;
import org.sqp4j.Iteration;
import org.sqp4j.IterationListener;
import org.sqp4j.Status;
import org.sqp4j.internal.assessment.Judge;
import org.sqp4j.internal.assessment.Point;
import org.sqp4j.internal.assessment.Runaway;
import org.sqp4j.internal.evaluation.Evaluator;
import org.sqp4j.internal.evaluation.Limits;
import org.sqp4j.internal.evaluation.Stop;
import org.sqp4j.internal.problem.Sample;
import org.sqp4j.internal.problem.Statement;
import org.sqp4j.internal.verdict.Scales;

/** Receives the points that algorithms report: has each one checked, keeps the best, and tells the listeners. */
final class Monitor implements Iteration {
    /** Progress has ceased after this many iterations in a row that changed nothing but rounding errors and noise. */
    private static final int IDLE_ITERATIONS = 3;

    private static final double ROUNDING = 1e-13;

    private final Statement statement;
    private final Statement stated;
    private final Evaluator evaluator;
    private final Judge judge;
    private final Runaway runaway;
    private final Scales scales;
    private final Limits limits;
    private final IterationListener[] listeners;
    private final Point best;
    private final Point latest;
    private final double[] before;
    private int idleIterations;
    private int announced = -1;
    private double stepLength;
    private boolean restoration;
    private boolean stopAsked;

    Monitor(Solve solve) {
        statement = solve.statement;
        stated = solve.restatement.stated;
        evaluator = solve.evaluator;
        judge = solve.judge;
        scales = solve.gauge.scales;
        runaway = new Runaway(statement, evaluator, scales);
        limits = solve.limits;
        listeners = solve.limits.listeners;
        best = new Point(statement);
        latest = new Point(statement);
        before = new double[statement.variableCount];
    }

    Point best() {
        return best;
    }

    /** Returns the point last assessed. The multipliers for the next {@link #assess} are written into it. */
    Point latest() {
        return latest;
    }

    /** Assesses a point; returns true if it is optimal. */
    boolean assess(Sample sample, boolean isIteration) {
        System.arraycopy(latest.x, 0, before, 0, before.length);
        if (isIteration) {
            idleIterations = isIdle(sample) ? idleIterations + 1 : 0;
        }
        judge.assess(sample, latest, best, idleIterations >= IDLE_ITERATIONS);
        if (runaway.isUnbounded(sample, latest, before) && !(best.feasible && latest.objective >= best.objective)) {
            best.copyFrom(latest);
            throw new Stop(Status.UNBOUNDED, "The objective improves without limit at feasible points");
        }
        offer();
        return latest.optimal;
    }

    private boolean isIdle(Sample sample) {
        double blur = Math.max(ROUNDING * Math.abs(latest.objective), 4 * scales.objectiveNoise);
        // Exact derivatives stay informative long after the objective has ceased to change.
        if (Math.abs(sample.objective - latest.objective) <= blur && latest.feasible && evaluator.usesDifferences()) {
            return true;
        }
        for (int j = 0; j < before.length; j++) {
            if (Math.abs(sample.x[j] - before[j]) > 1e3 * ROUNDING * Math.abs(before[j])) {
                return false;
            }
        }
        return true;
    }

    /** When an algorithm can go no further, asks whether its best or its last point is as good as noise allows. */
    boolean reconsider() {
        if (best.feasible && !Arrays.equals(best.x, latest.x)) {
            Point again = new Point(statement);
            again.copyFrom(best);
            judge.assess(evaluator.at(best.x), again, best, true);
            if (again.optimal) {
                best.copyFrom(again);
            }
        }
        if (!best.optimal && !Double.isNaN(latest.optimality)) {
            judge.assess(evaluator.at(latest.x), latest, best, true);
            offer();
        }
        return best.optimal;
    }

    /** Assesses a point that has no multipliers. */
    void assessFeasibility(Sample sample) {
        judge.assessFeasibility(sample, latest);
        Arrays.fill(latest.multipliers, 0);
        Arrays.fill(latest.boundMultipliers, 0);
        idleIterations = 0;
        offer();
    }

    private void offer() {
        if (latest.isBetterThan(best)) {
            best.copyFrom(latest);
        }
    }

    /** Tells the listeners of the point last assessed, unless they have had this iteration already. */
    void announce(double length, boolean inRestoration) {
        if (announced == limits.counts.iterations) {
            return;
        }
        announced = limits.counts.iterations;
        stepLength = length;
        restoration = inRestoration;
        for (IterationListener listener : listeners) {
            listener.onIteration(this);
        }
        if (stopAsked) {
            throw Limits.listenerStop();
        }
    }

    boolean hasAnnounced() {
        return announced >= 0;
    }

    @Override
    public int number() {
        return announced;
    }

    @Override
    public double[] x() {
        return Arrays.copyOf(latest.x, stated.variableCount);
    }

    @Override
    public double objective() {
        return statement.sign * latest.objective;
    }

    @Override
    public double[] multipliers() {
        return inUsersSense(latest.multipliers, stated.rowCount);
    }

    @Override
    public double[] boundMultipliers() {
        return inUsersSense(latest.boundMultipliers, stated.variableCount);
    }

    private double[] inUsersSense(double[] multipliers, int count) {
        double[] signed = new double[count];
        for (int i = 0; i < signed.length; i++) {
            signed[i] = restoration ? Double.NaN : statement.sign * multipliers[i] + 0.0;
        }
        return signed;
    }

    @Override
    public double violation() {
        return latest.violation;
    }

    @Override
    public double optimality() {
        return latest.optimality;
    }

    @Override
    public double stepLength() {
        return stepLength;
    }

    @Override
    public boolean isRestoration() {
        return restoration;
    }

    @Override
    public int objectiveEvaluations() {
        return limits.counts.values;
    }

    @Override
    public void stop() {
        stopAsked = true;
    }
}
