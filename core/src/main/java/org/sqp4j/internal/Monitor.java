package org.sqp4j.internal;

import java.util.Arrays;
import org.sqp4j.Iteration;
import org.sqp4j.IterationListener;
import org.sqp4j.Status;

/** Receives the points that algorithms report: has each one checked, keeps the best, and tells the listeners. */
final class Monitor implements Iteration {
    /** Below this stationarity error, forward differences are too rough to steer by. */
    private static final double NEAR_SOLUTION = 1e-3;

    private final Statement statement;
    private final Evaluator evaluator;
    private final KktCheck check;
    private final Limits limits;
    private final IterationListener[] listeners;
    private Point best;
    private Point spare;
    private Point latest;
    private int announced = -1;
    private double stepLength;
    private boolean restoration;
    private boolean stopAsked;

    Monitor(Statement statement, Evaluator evaluator, KktCheck check, Limits limits, IterationListener[] listeners) {
        this.statement = statement;
        this.evaluator = evaluator;
        this.check = check;
        this.limits = limits;
        this.listeners = listeners;
        best = new Point(statement);
        spare = new Point(statement);
        latest = best;
    }

    Point best() {
        return best;
    }

    /** Returns where to write the multipliers for the next {@link #assess}. */
    double[] multipliers() {
        return spare.multipliers;
    }

    boolean assess(Sample sample) {
        Point point = spare;
        check.assess(sample, point);
        if (evaluator.isRough() && point.optimality <= NEAR_SOLUTION && point.violation <= NEAR_SOLUTION) {
            evaluator.refine();
            if (point.optimal) {
                check.assess(sample, point);
            }
        }
        if (check.isUnbounded(sample, point) && !(best.feasible && point.objective >= best.objective)) {
            promote();
            throw new Stop(Status.UNBOUNDED, "The objective improves without limit at feasible points");
        }
        offer();
        return point.optimal;
    }

    void assessFeasibility(Sample sample) {
        check.assessFeasibility(sample, spare);
        Arrays.fill(spare.multipliers, 0);
        Arrays.fill(spare.boundMultipliers, 0);
        offer();
    }

    boolean isFeasible(Sample sample) {
        check.assessFeasibility(sample, spare);
        return spare.feasible;
    }

    private void offer() {
        latest = spare;
        if (spare.isBetterThan(best)) {
            promote();
        }
    }

    private void promote() {
        Point former = best;
        best = spare;
        spare = former;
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
        return latest.x.clone();
    }

    @Override
    public double objective() {
        return statement.sign * latest.objective;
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
