package org.sqp4j.algorithms.linesearchsqp;

import org.jspecify.annotations.Nullable;
import org.sqp4j.algorithms.sqp.RoundingSteps;
import org.sqp4j.algorithms.sqp.Subproblem;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.MeritFunction;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Progress;
import org.sqp4j.spi.SearchPath;
import org.sqp4j.spi.StepAcceptance;

/** An SQP step as a line search sees it: trial points along an {@link Arc}, valued by a merit function. */
final class MeritPath implements SearchPath {
    /** A first trial moves no variable by more than this many times the point's size, unless such steps keep working. */
    private static final double REACH = 1;

    /** No step may multiply the violation by more. Rows that were inactive have no multiplier to make the merit care. */
    private static final double VIOLATION_LIMIT = 100;

    private final Nlp problem;
    private final Subproblem step;
    private final LineSearchSqp.Globalization parts;
    private final StepAcceptance.Rule rule;
    private final RoundingSteps rounding;
    private final Arc arc;
    private final Progress progress = new Progress();
    private Iterate origin;
    private Iterate trial;
    private MeritFunction function;
    private MeritFunction.Merit merit;
    private @Nullable Iterate rememberedOrigin;
    private @Nullable Arc rememberedArc;
    private double initialMerit;
    private double slope;
    private double fullLength;
    private double minimumLength;
    private double length;
    private double trialMerit;
    private boolean bendable;
    private double reach = REACH;

    MeritPath(
            Nlp problem,
            Subproblem step,
            LineSearchSqp.Globalization parts,
            MeritFunction.Merit merit,
            StepAcceptance.Rule rule,
            RoundingSteps rounding,
            Iterate start) {
        this.problem = problem;
        this.step = step;
        this.parts = parts;
        this.rule = rule;
        this.rounding = rounding;
        this.merit = merit;
        function = parts.merit();
        arc = new Arc(problem);
        origin = start;
        trial = new Iterate(problem);
    }

    /** Returns the current iterate. */
    Iterate origin() {
        return origin;
    }

    /** After {@link #take}, returns the iterate before the current one. */
    Iterate previous() {
        return trial;
    }

    /** Returns the fraction of the step that was last tried. */
    double length() {
        return length;
    }

    /** Lays the path along the subproblem's step; returns false if the merit function does not fall along it. */
    boolean begin(MeritFunction meritFunction, MeritFunction.Merit meritState) {
        function = meritFunction;
        merit = meritState;
        arc.follow(step);
        measure();
        bendable = parts.corrects() && fullLength == 1;
        // At a solution, rounding alone can tip the slope upwards.
        return slope < 1e-12 * Math.abs(initialMerit);
    }

    private void measure() {
        slope = merit.prepare(origin, arc);
        initialMerit = merit.value(origin);
        double stepSize = Vectors.maxNorm(arc.direction(), origin.x().length);
        double pointSize = 1 + Vectors.maxNorm(origin.x(), origin.x().length);
        fullLength = Math.min(1, reach * pointSize / stepSize);
        // A merit with derivatives need not descend at all, and is given up early for one that does.
        minimumLength = function.usesDerivatives() ? 1e-2 : Math.max(1e-20, 1e-14 / (fullLength * stepSize));
        if (slope < 0) {
            // A gain that is lost in noise can be accepted only by chance.
            minimumLength = Math.max(minimumLength, Math.min(0.1, problem.objectiveNoise() / (-slope * fullLength)));
        }
    }

    @Override
    public double initialMerit() {
        return initialMerit;
    }

    @Override
    public double slope() {
        return fullLength * Math.min(0, slope);
    }

    @Override
    public double minimumLength() {
        return minimumLength;
    }

    @Override
    public double tryLength(double fraction) {
        length = fraction * fullLength;
        arc.place(trial, origin, length, function.usesMultipliers() ? length : 1);
        boolean defined = trial.evaluate() && (!function.usesDerivatives() || trial.differentiate());
        trialMerit = defined ? merit.value(trial) : Double.POSITIVE_INFINITY;
        return trialMerit;
    }

    @Override
    public boolean isAcceptable() {
        if (!(trialMerit < Double.POSITIVE_INFINITY)
                || trial.violation() > VIOLATION_LIMIT * Math.max(1, origin.violation())) {
            return false;
        }
        double objectiveGain = -length * Vectors.dot(origin.gradient(), arc.direction(), origin.x().length);
        if (parts.acceptance().isMeritBased()) {
            progress.from(0, initialMerit).to(0, trialMerit).predicting(0, -length * Math.min(0, slope));
        } else {
            progress.from(origin.violation(), origin.objective())
                    .to(trial.violation(), trial.objective())
                    .predicting(length * (origin.violation() - step.predictedViolation()), objectiveGain);
        }
        return rule.accepts(progress) || (length == 1 && rounding.excuses(origin, trial, objectiveGain));
    }

    @Override
    public boolean take() {
        if (!(trialMerit < Double.POSITIVE_INFINITY && trial.differentiate())) {
            return false;
        }
        reach = length == fullLength && length < 1 ? 2 * reach : Math.max(REACH, 0.5 * reach);
        swap();
        return true;
    }

    /** Exchanges the iterate and the trial, which after {@link #take} undoes it. */
    void swap() {
        Iterate former = origin;
        origin = trial;
        trial = former;
    }

    @Override
    public boolean bend() {
        if (!bendable || !(trialMerit < Double.POSITIVE_INFINITY)) {
            return false;
        }
        bendable = false;
        if (step.isSpoiledByCurvature(trial) && step.correct(trial, arc.correction)) {
            return true;
        }
        arc.straighten();
        return false;
    }

    @Override
    public void remember() {
        if (rememberedOrigin == null || rememberedArc == null) {
            rememberedOrigin = new Iterate(problem);
            rememberedArc = new Arc(problem);
        }
        rememberedOrigin.copyFrom(origin);
        rememberedArc.follow(arc);
    }

    @Override
    public double rememberedMerit() {
        return rememberedOrigin == null ? initialMerit : merit.value(rememberedOrigin);
    }

    @Override
    public void returnToRemembered() {
        if (rememberedOrigin != null && rememberedArc != null) {
            origin.copyFrom(rememberedOrigin);
            arc.follow(rememberedArc);
            measure();
            bendable = false;
        }
    }
}
