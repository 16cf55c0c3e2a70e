package org.sqp4j.internal.evaluation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sqp4j.Derivatives;
import org.sqp4j.internal.problem.Sample;
import org.sqp4j.internal.problem.Sample.State;
import org.sqp4j.internal.problem.Statement;

/**
 * Evaluates the user's problem with counting and caching, by finite differences where it has no derivatives.
 *
 * <p>Two points are cached: the last one differentiated, which is the algorithm's iterate, and the last trial. So
 * rejected trials never make the solver pay again for the iterate.
 */
public final class Evaluator {
    public final Callbacks callbacks;
    public final Curvature curvature;
    private final Statement statement;
    private final Noise noise;
    private final Limits limits;
    private final @Nullable FiniteDifferences differences;
    private Sample iterate;
    private Sample trial;
    private @Nullable Sample beside;
    private int noiseRevisions;

    public Evaluator(Statement statement, Limits limits) {
        this.limits = limits;
        callbacks = new Callbacks(statement);
        this.statement = statement;
        PointBatch batch = new PointBatch(statement, callbacks, limits);
        noise = new Noise(statement, callbacks, batch);
        curvature = new Curvature(statement, callbacks, limits);
        iterate = new Sample(statement);
        trial = new Sample(statement);
        differences = statement.derivatives == Derivatives.NONE
                ? new FiniteDifferences(statement, callbacks, new Stencil(statement, callbacks, batch, iterate), noise)
                : null;
    }

    /** Returns the cache entry of a point within the bounds; it lasts until another new point is asked for. */
    public Sample at(double[] x) {
        if (iterate.isAt(x)) {
            return iterate;
        }
        if (!trial.isAt(x)) {
            trial.moveTo(x);
        }
        return trial;
    }

    public boolean objective(Sample sample) {
        if (sample.objectiveState == State.UNKNOWN) {
            countValues(sample);
            sample.objective = callbacks.objective(sample);
            sample.objectiveState = State.of(!Double.isNaN(sample.objective));
            if (statement.sharesEvaluations) {
                constraints(sample);
            }
        }
        return sample.objectiveState == State.DEFINED;
    }

    public boolean constraints(Sample sample) {
        if (sample.constraintState == State.UNKNOWN) {
            if (sample.constraints.length > 0) {
                countValues(sample);
            }
            sample.constraintState = State.of(callbacks.constraints(sample.x, sample.constraints));
            if (statement.sharesEvaluations && !callbacks.keepsFeasible()) {
                objective(sample);
            }
        }
        return sample.constraintState == State.DEFINED;
    }

    public boolean gradient(Sample sample) {
        if (sample.gradientState == State.UNKNOWN) {
            becomeIterate(sample);
            if (differences == null) {
                sample.gradientState =
                        State.of((!callbacks.sumsResiduals() || objective(sample)) && callbacks.gradient(sample));
            } else {
                // The same displaced points serve the Jacobian, which is nearly always wanted next.
                boolean defined = objective(sample) && constraints(sample) && differences.differentiate(sample, true);
                sample.gradientState = State.of(defined);
                sample.jacobianState = defined ? State.DEFINED : State.UNKNOWN;
            }
        }
        return sample.gradientState == State.DEFINED;
    }

    public boolean jacobian(Sample sample) {
        if (sample.jacobianState == State.UNKNOWN && differences != null && statement.sharesEvaluations) {
            gradient(sample);
        }
        if (sample.jacobianState == State.UNKNOWN) {
            becomeIterate(sample);
            sample.jacobianState = State.of(
                    differences == null
                            ? callbacks.jacobian(sample.x, sample.jacobian.values())
                            : constraints(sample) && differences.differentiate(sample, false));
        }
        return sample.jacobianState == State.DEFINED;
    }

    public boolean residuals(Sample sample) {
        callbacks.preferResiduals();
        return objective(sample) && callbacks.residuals(sample);
    }

    public boolean residualJacobian(Sample sample) {
        return residuals(sample) && gradient(sample) && callbacks.residualJacobian(sample);
    }

    public boolean everything(Sample sample) {
        return constraints(sample) && objective(sample) && gradient(sample) && jacobian(sample);
    }

    public boolean hessian(double[] x, double objectiveWeight, double[] weights, double[] values) {
        limits.checkpoint();
        limits.counts.hessians++;
        return callbacks.hessian(x, objectiveWeight, weights, values);
    }

    /** Returns the point last differentiated. */
    public Sample iterate() {
        return iterate;
    }

    public boolean mayEvaluateObjective(Sample sample) {
        return !callbacks.keepsFeasible()
                || (constraints(sample) && callbacks.mayEvaluateObjective(sample.constraints));
    }

    /**
     * Evaluates the rows and the objective at a point without displacing anything from the cache.
     *
     * @return the objective; NaN if anything is undefined, but minus infinity if the objective overflows that way
     */
    public double probe(double[] x, double[] rows) {
        limits.countPoint();
        if (!callbacks.constraints(x, rows) || !callbacks.mayEvaluateObjective(rows)) {
            return Double.NaN;
        }
        double objective = callbacks.objective(x);
        return callbacks.hasOverflowed() ? Double.NEGATIVE_INFINITY : objective;
    }

    public boolean usesDifferences() {
        return differences != null;
    }

    /** Returns a new source of second derivatives, which evaluates the problem's Hessian only if it may. */
    public Lagrangian lagrangian(boolean usesHessian) {
        return new Lagrangian(statement, this, usesHessian && statement.derivatives == Derivatives.SECOND);
    }

    void checkpoint() {
        limits.checkpoint();
    }

    /**
     * Takes derivatives at a point near a sample, to compare with the sample's, without displacing anything from the cache.
     *
     * @return an entry that lasts until the next call; null if anything is undefined
     */
    @Nullable
    Sample differentiateBeside(Sample origin, double[] x, boolean withObjective) {
        Sample point = beside != null ? beside : new Sample(statement);
        beside = point;
        point.moveTo(x);
        limits.checkpoint();
        boolean defined = differences == null
                ? curvature.differentiate(point, withObjective)
                : constraints(point)
                        && (!withObjective || !statement.differencesObjective || objective(point))
                        && differences.differentiateBeside(origin, point, withObjective);
        return defined ? point : null;
    }

    /** Returns the noise at the point last tracked. */
    public Noise noise() {
        return noise;
    }

    /** Returns the noise at a sample whose Jacobian is known. */
    public Noise noiseAt(Sample sample) {
        noise.track(sample, sample.gradientState == State.DEFINED);
        return noise;
    }

    public boolean isNoisy() {
        return noise.isLoud();
    }

    /**
     * Measures the noise at an evaluated point. Its differences are then taken again, with steps that suit.
     *
     * @return false if that was done nearby already
     */
    public boolean measureNoise(Sample sample) {
        if (noise.wasMeasuredNear(sample.x) || sample.objectiveState != State.DEFINED) {
            return false;
        }
        double[] lengths = differences != null ? differences.steps() : new double[sample.x.length];
        if (differences == null) {
            Arrays.setAll(lengths, j -> StepChoice.firstGuess(sample.x[j], statement.problem.variableScale(j)));
        }
        double[] before = noise.levels.clone();
        noise.measure(sample, lengths, false);
        noise.track(sample, sample.gradientState == State.DEFINED);
        if (noise.differsFrom(before)) {
            noiseRevisions++;
            if (differences != null) {
                sample.forgetDerivatives();
            }
        }
        return true;
    }

    /** Has the differences suit the Lagrangian with these multipliers; returns true if the sample's must be taken again. */
    public boolean suitSteps(Sample sample, double[] multipliers) {
        boolean again = differences != null && differences.price(sample, multipliers);
        if (again) {
            sample.forgetDerivatives();
        }
        return again;
    }

    /** Counts the times that the noise proved to be other than it seemed. */
    public int noiseRevisions() {
        return noiseRevisions;
    }

    /** Turns to central differences for good; returns true if this sample's were forward ones, which are forgotten. */
    public boolean useCentralDifferences(Sample sample) {
        if (differences == null) {
            return false;
        }
        differences.becomeAccurate();
        boolean rough = sample.rough;
        forgetIfRough(iterate);
        forgetIfRough(trial);
        return rough;
    }

    private static void forgetIfRough(Sample sample) {
        if (sample.rough) {
            sample.forgetDerivatives();
        }
    }

    private void countValues(Sample sample) {
        if (!sample.hasValues()) {
            limits.countPoint();
        }
    }

    private void becomeIterate(Sample sample) {
        if (!sample.hasDerivatives()) {
            limits.counts.gradients++;
        }
        if (sample == trial) {
            trial = iterate;
            iterate = sample;
        }
    }
}
