package org.sqp4j.internal;

import org.jspecify.annotations.Nullable;
import org.sqp4j.Derivatives;
import org.sqp4j.internal.Sample.State;

/**
 * Evaluates the user's problem with counting and caching, by finite differences where it has no derivatives.
 *
 * <p>Two points are cached: the last one differentiated, which is the algorithm's iterate, and the last trial. So
 * rejected trials never make the solver pay again for the iterate.
 */
final class Evaluator {
    final Callbacks callbacks;
    private final Limits limits;
    private final @Nullable FiniteDifferences differences;
    private Sample iterate;
    private Sample trial;

    Evaluator(Statement statement, Limits limits) {
        this.limits = limits;
        callbacks = new Callbacks(statement);
        differences =
                statement.derivatives == Derivatives.NONE ? new FiniteDifferences(statement, callbacks, limits) : null;
        iterate = new Sample(statement);
        trial = new Sample(statement);
    }

    /** Returns the cache entry of a point within the bounds; it lasts until another new point is asked for. */
    Sample at(double[] x) {
        if (iterate.isAt(x)) {
            return iterate;
        }
        if (!trial.isAt(x)) {
            trial.moveTo(x);
        }
        return trial;
    }

    boolean objective(Sample sample) {
        if (sample.objectiveState == State.UNKNOWN) {
            countValues(sample);
            sample.objective = callbacks.objective(sample.x);
            sample.objectiveState = State.of(!Double.isNaN(sample.objective));
        }
        return sample.objectiveState == State.DEFINED;
    }

    boolean constraints(Sample sample) {
        if (sample.constraintState == State.UNKNOWN) {
            if (sample.constraints.length > 0) {
                countValues(sample);
            }
            sample.constraintState = State.of(callbacks.constraints(sample.x, sample.constraints));
        }
        return sample.constraintState == State.DEFINED;
    }

    boolean gradient(Sample sample) {
        if (sample.gradientState == State.UNKNOWN) {
            becomeIterate(sample);
            if (differences == null) {
                sample.gradientState = State.of(callbacks.gradient(sample.x, sample.gradient));
            } else {
                // The same displaced points serve the Jacobian, which is nearly always wanted next.
                boolean defined = objective(sample) && constraints(sample) && differences.differentiate(sample, true);
                sample.gradientState = State.of(defined);
                sample.jacobianState = defined ? State.DEFINED : State.UNKNOWN;
            }
        }
        return sample.gradientState == State.DEFINED;
    }

    boolean jacobian(Sample sample) {
        if (sample.jacobianState == State.UNKNOWN) {
            becomeIterate(sample);
            sample.jacobianState = State.of(
                    differences == null
                            ? callbacks.jacobian(sample.x, sample.jacobian.values())
                            : constraints(sample) && differences.differentiate(sample, false));
        }
        return sample.jacobianState == State.DEFINED;
    }

    boolean everything(Sample sample) {
        return constraints(sample) && objective(sample) && gradient(sample) && jacobian(sample);
    }

    boolean hessian(double[] x, double objectiveWeight, double[] weights, double[] values) {
        limits.checkpoint();
        limits.counts.hessians++;
        return callbacks.hessian(x, objectiveWeight, weights, values);
    }

    /** Looks at a point beside the iterate without displacing anything from the cache. */
    boolean probeGradient(double[] x, double[] gradient) {
        limits.counts.gradients++;
        return callbacks.gradient(x, gradient);
    }

    double probeObjective(double[] x) {
        limits.countPoint();
        return callbacks.objective(x);
    }

    boolean probeConstraints(double[] x, double[] values) {
        if (values.length > 0) {
            limits.countPoint();
        }
        return callbacks.constraints(x, values);
    }

    boolean usesDifferences() {
        return differences != null;
    }

    /** Returns true while derivatives are forward differences, which are too rough to prove a point optimal. */
    boolean isRough() {
        return differences != null && differences.isForward();
    }

    void useVariableScales(double[] scales) {
        if (differences != null) {
            differences.useScales(scales);
        }
    }

    /** Moves to the next more accurate kind of differences, if there is one. */
    boolean refine() {
        if (differences == null || !differences.refine()) {
            return false;
        }
        iterate.forgetDerivatives();
        trial.forgetDerivatives();
        return true;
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
