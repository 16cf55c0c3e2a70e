package org.sqp4j.toolkit;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.MeritFunction;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Progress;
import org.sqp4j.spi.SearchPath;
import org.sqp4j.spi.StepAcceptance;

/**
 * A ready {@link SearchPath}: the step of a {@link Subproblem} as a line search sees it, valued by a merit function and
 * judged by an acceptance rule. It holds the iterates. An iteration is {@code path.follow(merit) && search.search(path)}.
 *
 * <p>It has three safeguards. A first trial is no longer than the point is large, no trial may multiply the violation
 * by much, and {@link RoundingSteps} excuses a full step whose gain is lost in rounding.
 */
public final class MeritPath implements SearchPath {
    /** A first trial moves no variable by more than this many times the point's size, unless such steps keep working. */
    private static final double STEP_LIMIT = 1;

    /** No step may multiply the violation by more. Rows that were inactive have no multiplier to make the merit care. */
    private static final double VIOLATION_LIMIT = 100;

    private final Nlp problem;
    private final Subproblem step;
    private final SecondOrderCorrection correction;
    private final boolean byMerit;
    private final StepAcceptance.Rule rule;
    private final RoundingSteps rounding;
    private final Arc arc;
    private final Progress progress = new Progress();
    private final Map<MeritFunction, MeritFunction.Merit> merits = new HashMap<>(4);
    private boolean corrects = true;
    private boolean safeguarded = true;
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
    private double stepLimit = STEP_LIMIT;

    /**
     * Creates the path at a start that {@link Subproblem#begin} has evaluated, and that it takes over.
     *
     * @param function the merit function; under a filter or funnel it only guides the choice of lengths
     */
    public MeritPath(Subproblem step, Iterate start, MeritFunction function, StepAcceptance acceptance) {
        this.step = step;
        this.function = function;
        problem = step.problem;
        merit = function.create(problem, step.run);
        merits.put(function, merit);
        byMerit = acceptance.isMeritBased();
        rule = acceptance.create(step.run);
        rule.reset(start.violation());
        correction = new SecondOrderCorrection(step);
        rounding = new RoundingSteps(step);
        arc = new Arc(problem);
        origin = start;
        trial = new Iterate(problem);
    }

    /** Says whether a search may {@link #bend} the path by a second-order correction, as it may at first. */
    public void setCorrecting(boolean corrects) {
        this.corrects = corrects;
    }

    /** Says whether the safeguards hold, as they do at first. */
    public void setSafeguarded(boolean safeguarded) {
        this.safeguarded = safeguarded;
    }

    /** Returns the current iterate, which is another object after each search that succeeds. */
    public Iterate current() {
        return origin;
    }

    /** After a search that succeeded, returns the iterate before the current one. */
    public Iterate previous() {
        return trial;
    }

    /** Returns the fraction of the step that was last tried. */
    public double length() {
        return length;
    }

    /** Returns the acceptance rule, for a {@link Restoration} or a reset. */
    public StepAcceptance.Rule rule() {
        return rule;
    }

    /**
     * Lays the path along the step of the subproblem, just solved at the current iterate.
     *
     * @param meritFunction the path's own or, for this step, another. Each keeps its penalty from one use to the next
     * @return false if the merit function does not fall along the step
     */
    public boolean follow(MeritFunction meritFunction) {
        if (!meritFunction.equals(function)) {
            function = meritFunction;
            merit = merits.computeIfAbsent(function, other -> other.create(problem, step.run));
        }
        arc.follow(step);
        measure();
        bendable = corrects && fullLength == 1;
        // At a solution, rounding alone can tip the slope upwards.
        return slope < 1e-12 * Math.abs(initialMerit);
    }

    private void measure() {
        slope = merit.prepare(origin, arc);
        initialMerit = merit.value(origin);
        double stepSize = Vectors.maxNorm(arc.direction(), origin.x().length);
        double pointSize = 1 + Vectors.maxNorm(origin.x(), origin.x().length);
        fullLength = safeguarded ? Math.min(1, stepLimit * pointSize / stepSize) : 1;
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
                || (safeguarded && trial.violation() > VIOLATION_LIMIT * Math.max(1, origin.violation()))) {
            return false;
        }
        double objectiveGain = -length * Vectors.dot(origin.gradient(), arc.direction(), origin.x().length);
        if (byMerit) {
            progress.from(0, initialMerit).to(0, trialMerit).predicting(0, -length * Math.min(0, slope));
        } else {
            progress.from(origin.violation(), origin.objective())
                    .to(trial.violation(), trial.objective())
                    .predicting(length * (origin.violation() - step.predictedViolation()), objectiveGain);
        }
        return rule.accepts(progress) || (safeguarded && length == 1 && rounding.excuses(origin, trial, objectiveGain));
    }

    @Override
    public boolean take() {
        if (!(trialMerit < Double.POSITIVE_INFINITY && trial.differentiate())) {
            return false;
        }
        stepLimit = length == fullLength && length < 1 ? 2 * stepLimit : Math.max(STEP_LIMIT, 0.5 * stepLimit);
        swap();
        return true;
    }

    private void swap() {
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
        if (correction.isPromising(trial) && correction.solve(trial)) {
            arc.bend(correction.direction());
            return true;
        }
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
