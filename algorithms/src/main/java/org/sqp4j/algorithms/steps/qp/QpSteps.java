package org.sqp4j.algorithms.steps.qp;

import org.jspecify.annotations.Nullable;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.QpSolver.Verdict;
import org.sqp4j.spi.Run;
import org.sqp4j.toolkit.Subproblem;
import org.sqp4j.toolkit.SubproblemParts;
import org.sqp4j.toolkit.SubproblemSteps;

/**
 * The step of the quadratic subproblem, with its safeguards: those of a {@link TrustRegionStep} if there is a radius, and
 * otherwise those of a {@link DescentStep}. Where a {@link TensorStep} applies, that is tried first.
 */
final class QpSteps extends SubproblemSteps {
    /** The radius for a quadratic program, whose model is exact, yet which may be unbounded. */
    private static final double WIDE = 1e6;

    private final Subproblem step;
    private final DescentStep descent;
    private final @Nullable TensorStep tensor;
    private @Nullable TensorStep speculation;

    QpSteps(Run run, Nlp problem, SubproblemParts.Chosen parts) {
        super(run, problem, parts);
        step = subproblem();
        descent = new DescentStep(problem, step);
        tensor = step.hessian().isExact() && !problem.isQuadraticProgram() ? new TensorStep(problem, step) : null;
    }

    @Override
    public double firstRadius(double asked) {
        return step.hessian().isExact() && problem().isQuadraticProgram() ? WIDE : super.firstRadius(asked);
    }

    @Override
    protected Verdict propose(Iterate at, double radius) {
        Verdict verdict =
                radius < Double.POSITIVE_INFINITY ? TrustRegionStep.solve(step, at, radius) : descent.solveAt(at);
        speculation = tensor != null && tensor.extend(at, verdict == Verdict.SOLVED) ? tensor : null;
        return verdict;
    }

    @Override
    public void advance(Iterate previous, Iterate current, double length) {
        if (tensor != null) {
            tensor.leave(previous);
        }
        super.advance(previous, current, length);
    }

    @Override
    public boolean restart(Iterate at) {
        if (tensor != null) {
            tensor.forget();
        }
        return super.restart(at);
    }

    @Override
    public boolean isSpeculative() {
        return speculation != null;
    }

    @Override
    public boolean fallBack() {
        boolean speculated = isSpeculative();
        speculation = null;
        return speculated;
    }

    @Override
    public boolean correct(Iterate trial, double[] correction) {
        return !isSpeculative() && super.correct(trial, correction);
    }

    @Override
    public double length() {
        return step.length();
    }

    @Override
    public double[] direction() {
        return speculation != null ? speculation.direction : step.direction();
    }

    @Override
    public double[] multipliers() {
        return speculation != null ? speculation.multipliers : step.multipliers();
    }

    @Override
    public double curvature() {
        return speculation != null ? speculation.curvature : step.curvature();
    }
}
