package org.sqp4j.toolkit;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.QpSolver.Verdict;
import org.sqp4j.spi.QuadraticProgram;
import org.sqp4j.spi.Run;
import org.sqp4j.spi.StepAcceptance;
import org.sqp4j.spi.StepModel;

/**
 * The plain step of a {@link Subproblem} as a step model, with its Hessian's updates, its second-order correction and its
 * restoration. To propose another step, override {@link #propose}, and end it with {@link #setStep}.
 */
public class SubproblemSteps implements StepModel.Steps {
    private final Subproblem subproblem;
    private final Iterate start;
    private final SecondOrderCorrection correction;
    private @Nullable Restoration restoration;
    private double restoredRadius;
    /** The iterate before the last step, until the Hessian has followed that step. */
    private @Nullable Iterate behind;

    /** Creates the model of a problem that the run has prepared. */
    public SubproblemSteps(Run run, Nlp problem, SubproblemParts.Chosen parts) {
        start = run.start();
        subproblem = new Subproblem(run, problem, parts, start);
        correction = new SecondOrderCorrection(subproblem);
    }

    SubproblemSteps(Subproblem subproblem, Iterate start) {
        this.subproblem = subproblem;
        this.start = start;
        correction = new SecondOrderCorrection(subproblem);
    }

    /** Returns the subproblem, which holds the Hessian. */
    public final Subproblem subproblem() {
        return subproblem;
    }

    @Override
    public final Nlp problem() {
        return subproblem.problem;
    }

    @Override
    public final Iterate start() {
        return start;
    }

    @Override
    public Optional<Outcome> begin(Iterate first) {
        return subproblem.begin(first) ? Optional.empty() : Optional.of(Outcome.UNDEFINED);
    }

    /** Where the Hessian is undefined, the previous iterate's is the best model there is. */
    @Override
    public final Verdict solve(Iterate at, double radius) {
        Iterate previous = behind;
        behind = null;
        SubproblemHessian hessian = subproblem.hessian();
        return previous == null || hessian.update(previous, at) || hessian.reset(previous)
                ? propose(at, radius)
                : Verdict.FAILED;
    }

    /** Proposes a step as {@link #solve} does, once the Hessian is that of the iterate. */
    protected Verdict propose(Iterate at, double radius) {
        subproblem.linearizeAt(at, radius);
        return subproblem.solve();
    }

    /** Writes the gradient, the linearized rows and the bounds on a step from an iterate, within a radius. */
    protected final void linearize(Iterate at, QuadraticProgram program, double radius) {
        Linearization.write(problem(), at, program, radius);
    }

    /**
     * Makes this the step, with its multipliers. Its second-order correction is then the shortest one.
     */
    protected final void setStep(Iterate at, double[] direction, double[] multipliers) {
        subproblem.adopt(at, direction, multipliers);
    }

    /** An estimate learns at once, for a later warm start. A Hessian is evaluated only if another step is asked for. */
    @Override
    public void advance(Iterate previous, Iterate current, double length) {
        SubproblemHessian hessian = subproblem.hessian();
        behind = hessian.isExact() || !hessian.update(previous, current) ? previous : null;
    }

    @Override
    public boolean restart(Iterate at) {
        behind = null;
        return subproblem.hessian().restart(at);
    }

    @Override
    public Optional<Outcome> restore(Iterate at, StepAcceptance.Rule rule, double radius) {
        if (!subproblem.hasElasticMode()) {
            return Optional.of(Outcome.stalled(
                    "no step reduces the violation, and restoration needs a QP solver that takes bounds"));
        }
        restoration = restoration != null ? restoration : new Restoration(subproblem);
        TrustRegion region = new TrustRegion(radius);
        Optional<Outcome> failure = restoration.restore(at, rule, region);
        restoredRadius = region.radius();
        return failure.isPresent() || restart(at) ? failure : Optional.of(Outcome.UNDEFINED);
    }

    @Override
    public double firstRadius(double asked) {
        return restoredRadius > 0 ? restoredRadius : asked;
    }

    @Override
    public boolean correct(Iterate trial, double[] result) {
        boolean found =
                Vectors.maxNorm(result, result.length) == 0 && correction.isPromising(trial) && correction.solve(trial);
        if (found) {
            System.arraycopy(correction.direction(), 0, result, 0, result.length);
        }
        return found;
    }

    @Override
    public boolean isNearlyStationary() {
        return subproblem.isNearlyStationary();
    }

    @Override
    public double[] direction() {
        return subproblem.direction();
    }

    @Override
    public double[] multipliers() {
        return subproblem.multipliers();
    }

    @Override
    public double[] predictedConstraints() {
        return subproblem.predictedConstraints();
    }

    @Override
    public double curvature() {
        return subproblem.curvature();
    }
}
