package org.sqp4j.algorithms.steps.gaussnewton;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sqp4j.Options;
import org.sqp4j.algorithms.parts.hessian.SquaresModel;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.QpSolver;
import org.sqp4j.spi.QpSolver.Verdict;
import org.sqp4j.spi.Run;
import org.sqp4j.spi.StepAcceptance;
import org.sqp4j.spi.StepModel;
import org.sqp4j.toolkit.Restoration;
import org.sqp4j.toolkit.Subproblem;
import org.sqp4j.toolkit.SubproblemParts;
import org.sqp4j.toolkit.TrustRegion;
import org.sqp4j.toolkit.TrustRegionLoop;

/**
 * The {@link DampedStep} of a {@link SquaresModel}, as a step model. Lengths are |Dd| in a unit that the start sets. A
 * line search gives no radius, so the model then keeps its own, from the lengths that the search takes.
 */
final class GaussNewtonSteps implements StepModel.Steps {
    private final Run run;
    private final Nlp problem;
    private final SquaresModel model;
    private final DampedStep step;
    private final SubproblemParts restoring;
    private final double tolerance;
    private Iterate at;
    /** The iterate before the last step, until the model has followed that step. */
    private @Nullable Iterate behind;

    private @Nullable Restoration restoration;
    private double unit;
    private double ownRadius = TrustRegionLoop.RADIUS.defaultValue();
    private double radius;
    private double gain;
    private double lastLength = Double.POSITIVE_INFINITY;
    private boolean refines;

    GaussNewtonSteps(Run run, Nlp problem, SquaresModel model, QpSolver solver, SubproblemParts restoring) {
        this.run = run;
        this.problem = problem;
        this.model = model;
        this.restoring = restoring;
        step = new DampedStep(problem, model, solver, run);
        tolerance = run.option(Options.TOLERANCE);
        at = run.start();
    }

    @Override
    public Nlp problem() {
        return problem;
    }

    @Override
    public Iterate start() {
        return at;
    }

    @Override
    public Optional<Outcome> begin(Iterate start) {
        return start.evaluate() && start.differentiate() && restart(start)
                ? Optional.empty()
                : Optional.of(Outcome.UNDEFINED);
    }

    @Override
    public boolean restart(Iterate iterate) {
        behind = null;
        boolean defined = model.reset(iterate);
        unit = model.firstRadius(iterate) / TrustRegionLoop.RADIUS.defaultValue();
        return defined;
    }

    @Override
    public Verdict solve(Iterate iterate, double asked) {
        at = iterate;
        Iterate previous = behind;
        behind = null;
        // The last report may have made finite differences more accurate.
        if (previous != null && !(at.differentiate() && model.update(previous, at))) {
            return Verdict.FAILED;
        }
        radius = asked < Double.POSITIVE_INFINITY ? asked : ownRadius;
        Verdict verdict = step.solve(at, unit * radius);
        gain = Math.abs(Vectors.dot(at.gradient(), step.direction, at.x().length) + 0.5 * step.curvature);
        refines = isWorthRefining();
        return verdict;
    }

    /**
     * A fit is wanted for its parameters, whose error is the root of the objective's. So it goes on until the gain, or the
     * step, is below the square of the tolerance. Steps that values cannot judge are trusted for as long as they converge.
     */
    private boolean isWorthRefining() {
        double negligible = tolerance * tolerance;
        return problem.residualCount() > problem.variableCount()
                && gain > negligible * model.sumOfSquares()
                && step.length > negligible * model.lengthOf(at.x())
                && (gain > 4 * problem.objectiveNoise() || step.length < 0.9 * lastLength);
    }

    @Override
    public void advance(Iterate previous, Iterate current, double length) {
        behind = previous;
        lastLength = step.length;
        ownRadius = length < 1 ? length * length() : Math.max(ownRadius, 2 * length());
    }

    @Override
    public Optional<Outcome> restore(Iterate iterate, StepAcceptance.Rule rule, double unused) {
        if (restoration == null) {
            restoration = new Restoration(new Subproblem(run, problem, restoring.choose(problem), iterate));
        }
        Optional<Outcome> failure = restoration.restore(iterate, rule, new TrustRegion(1));
        return failure.isPresent() || restart(iterate) ? failure : Optional.of(Outcome.UNDEFINED);
    }

    /** A damped step ends only near the edge of the region, and counts as having reached it. */
    @Override
    public double length() {
        return step.isConfined() ? radius : step.length / unit;
    }

    @Override
    public boolean correct(Iterate trial, double[] correction) {
        return Vectors.maxNorm(correction, correction.length) == 0
                && step.correct(
                        at,
                        trial,
                        problem.constraintCount() > 0 ? Double.POSITIVE_INFINITY : at.objective() - 0.5 * gain,
                        correction);
    }

    @Override
    public boolean isNearlyStationary() {
        return lastLength == Double.POSITIVE_INFINITY || gain <= tolerance * Math.abs(at.objective());
    }

    @Override
    public boolean refinesOptimum() {
        return refines;
    }

    @Override
    public boolean limitsItself() {
        return true;
    }

    @Override
    public double[] direction() {
        return step.direction;
    }

    @Override
    public double[] multipliers() {
        return step.multipliers;
    }

    @Override
    public double[] predictedConstraints() {
        return step.predicted;
    }

    @Override
    public double curvature() {
        return step.curvature;
    }
}
