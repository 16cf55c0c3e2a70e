package org.sqp4j.internal.running;

import java.util.Arrays;
import org.sqp4j.Iteration;
import org.sqp4j.IterationListener;
import org.sqp4j.RefusedException;
import org.sqp4j.Status;
import org.sqp4j.internal.evaluation.Evaluator;
import org.sqp4j.internal.evaluation.Limits;
import org.sqp4j.internal.evaluation.Stop;
import org.sqp4j.internal.evaluation.UsersRefusal;
import org.sqp4j.internal.problem.Sample;
import org.sqp4j.internal.problem.Statement;
import org.sqp4j.internal.verdict.Judge;
import org.sqp4j.internal.verdict.Point;
import org.sqp4j.internal.verdict.Scales;
import org.sqp4j.internal.verdict.Unboundedness;

/** Receives the points that algorithms report: has each one checked, keeps the best, and tells the listeners. */
final class Monitor implements Iteration {
    /** Progress has ceased after this many iterations in a row that changed nothing but rounding errors and noise. */
    private static final int IDLE_ITERATIONS = 3;

    /** A step below this share of every variable is one of rounding errors. */
    private static final double ROUNDING = 1e-10;
    /** Within this many times the tolerance, or their own error, forward differences are too rough to steer by. */
    private static final double NEAR_SOLUTION = 10;
    /** The judge's own steps that are taken in a row, while they gain too little for a method to go on. */
    private static final int JUDGES_STEPS = 10;
    /** A refused point is judged again once its residual has fallen to this share, at the latest. */
    private static final double LEAST_SHARE = 1e-2;

    private final Statement statement;
    private final Statement stated;
    private final Evaluator evaluator;
    private final Judge judge;
    private final Unboundedness unboundedness;
    private final Scales scales;
    private final Limits limits;
    private final IterationListener[] listeners;
    private final Point best;
    private final Point latest;
    private final double tolerance;
    /** The backward error, as a multiple of what is allowed, below which the judge is next asked. */
    private double due = 1;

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
        scales = judge.scales;
        unboundedness = new Unboundedness(statement, evaluator, scales);
        limits = solve.limits;
        listeners = solve.limits.listeners;
        best = new Point(statement);
        latest = new Point(statement);
        tolerance = solve.setup.tolerance;
    }

    Point best() {
        return best;
    }

    /** Returns the point last assessed. The multipliers for the next {@link #assess} are written into it. */
    Point latest() {
        return latest;
    }

    void beginAttempt() {
        due = 1;
        idleIterations = 0;
        latest.lower = null;
    }

    /** Examines a point, and has it judged if its backward error is small or progress has ceased. Returns true if it is optimal. */
    boolean assess(Sample sample, boolean isIteration) {
        if (isIteration) {
            idleIterations = isIdle(sample) ? idleIterations + 1 : 0;
        }
        double excess = judge.examine(sample, latest);
        if (sample.rough && excess <= NEAR_SOLUTION && (latest.feasible || latest.violation <= Math.sqrt(tolerance))) {
            evaluator.useCentralDifferences(sample);
            excess = judge.examine(sample, latest);
        }
        due = excess > 1 ? 1 : due;
        if (latest.feasible && excess < due && !sample.rough) {
            judge.confirm(sample, latest);
            due = latest.optimal ? 1 : excess * neededShare();
        }
        if (idleIterations >= IDLE_ITERATIONS && !latest.optimal && latest.lower == null) {
            idleIterations = 0;
            judge.decide(sample, latest);
        }
        record(sample);
        return latest.optimal;
    }

    /** Returns the share to which the residual must fall for the gain, which goes with its square, to be allowed. */
    private double neededShare() {
        return latest.gain > latest.allowedGain
                ? Math.max(LEAST_SHARE, Math.sqrt(latest.allowedGain / latest.gain))
                : 1;
    }

    private void record(Sample sample) {
        if (!(best.feasible && latest.objective > best.objective) && unboundedness.isShownBy(sample, latest)) {
            best.copyFrom(latest);
            throw new Stop(Status.UNBOUNDED, "The objective improves without limit at feasible points");
        }
        offer();
    }

    private boolean isIdle(Sample sample) {
        // Exact derivatives stay informative long after the objective has ceased to change.
        if (Math.abs(sample.objective - latest.objective) <= scales.objectiveNoise()
                && latest.feasible
                && evaluator.usesDifferences()) {
            return true;
        }
        for (int j = 0; j < sample.x.length; j++) {
            if (Math.abs(sample.x[j] - latest.x[j]) > ROUNDING * Math.abs(latest.x[j])) {
                return false;
            }
        }
        return true;
    }

    /** When an algorithm can go no further, has its last point decided, and its best. Returns true if one is optimal. */
    boolean reconsider() {
        if (latest.lower == null && !latest.decided && !Double.isNaN(latest.optimality)) {
            decideAt(latest.x);
        }
        if (latest.lower == null && best.feasible && !best.optimal && !best.decided) {
            Point last = new Point(statement);
            last.copyFrom(latest);
            latest.copyFrom(best);
            decideAt(best.x);
            best.decided = true;
            if (!latest.optimal && latest.lower == null) {
                latest.copyFrom(last);
            }
        }
        return best.optimal;
    }

    private void decideAt(double[] x) {
        Sample sample = evaluator.at(x);
        judge.decide(sample, latest);
        record(sample);
    }

    /**
     * Moves to the lower point that the judge found, and to the next while the gain is small. Each is an iteration.
     *
     * @return true if they gained more than the tolerance allows, so that a method should go on from there
     */
    boolean followLowerPoints() {
        double goal = latest.objective - latest.allowedGain;
        for (int count = 0; latest.lower != null && count < (latest.objective < goal ? 1 : JUDGES_STEPS); count++) {
            limits.requireIterationsLeft();
            limits.counts.iterations++;
            decideAt(latest.lower);
            announce(1, false);
        }
        latest.lower = null;
        return latest.objective < goal;
    }

    /** Assesses a point that has no multipliers. */
    void assessFeasibility(Sample sample) {
        judge.examineRows(sample, latest);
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
            try {
                listener.onIteration(this);
            } catch (RefusedException e) {
                throw new UsersRefusal(e);
            }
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
