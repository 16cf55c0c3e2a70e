package org.sqp4j.toolkit;

import org.jspecify.annotations.Nullable;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.MeritFunction;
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

    /** A filter may refuse every length, so below this one restoration is the better way (Wächter and Biegler). */
    private static final double LEAST_IF_INFEASIBLE = 3e-5;

    private final Trials trials;
    private @Nullable Iterate rememberedOrigin;
    private @Nullable Arc rememberedArc;
    private boolean remembers;
    private double fullLength;
    private double minimumLength;
    private boolean bendable;
    private boolean refused;
    private double stepLimit = STEP_LIMIT;

    /**
     * Creates the path at a start that {@link Subproblem#begin} has evaluated, and that it takes over.
     *
     * @param function the merit function; under a filter or funnel it only guides the choice of lengths
     */
    public MeritPath(Subproblem step, Iterate start, MeritFunction function, StepAcceptance acceptance) {
        this(new Trials(new SubproblemSteps(step, start), start, function, acceptance, step.run));
    }

    MeritPath(Trials trials) {
        this.trials = trials;
    }

    /** Says whether a search may {@link #bend} the path by a second-order correction, as it may at first. */
    public void setCorrecting(boolean corrects) {
        trials.corrects = corrects;
    }

    /** Says whether the safeguards hold, as they do at first. */
    public void setSafeguarded(boolean safeguarded) {
        trials.safeguarded = safeguarded;
    }

    /** Returns the current iterate, which is another object after each search that succeeds. */
    public Iterate current() {
        return trials.origin;
    }

    /** After a search that succeeded, returns the iterate before the current one. */
    public Iterate previous() {
        return trials.trial;
    }

    /** Returns the fraction of the step that was last tried. */
    public double length() {
        return trials.length;
    }

    /** Returns the acceptance rule, for a {@link Restoration} or a reset. */
    public StepAcceptance.Rule rule() {
        return trials.rule;
    }

    /**
     * Lays the path along the step of the subproblem, just solved at the current iterate.
     *
     * @param meritFunction the path's own or, for this step, another. Each keeps its penalty from one use to the next
     * @return false if the merit function judges the step and does not fall along it
     */
    public boolean follow(MeritFunction meritFunction) {
        boolean descends = trials.follow(meritFunction);
        limitLengths();
        bendable = fullLength == 1;
        return descends;
    }

    private void limitLengths() {
        double[] x = trials.origin.x();
        double stepSize = Vectors.maxNorm(trials.arc.direction(), x.length);
        double pointSize = 1 + Vectors.maxNorm(x, x.length);
        boolean limited = trials.safeguarded && !trials.steps.limitsItself();
        fullLength = limited ? Math.min(1, stepLimit * pointSize / stepSize) : 1;
        // A merit with derivatives need not descend at all, and is given up early for one that does.
        minimumLength = trials.function.usesDerivatives() ? 1e-2 : Math.max(1e-20, 1e-14 / (fullLength * stepSize));
        if (trials.slope < 0) {
            // A gain that is lost in noise can be accepted only by chance.
            minimumLength = Math.max(minimumLength, Math.min(0.1, trials.problem.objectiveNoise() / -slope()));
        }
        if (!trials.byMerit && trials.origin.violation() > RoundingSteps.VIOLATION_NOISE) {
            minimumLength = Math.max(minimumLength, LEAST_IF_INFEASIBLE);
        }
        minimumLength = trials.steps.isSpeculative() ? 1 : minimumLength;
    }

    @Override
    public double initialMerit() {
        return trials.initialMerit;
    }

    @Override
    public double slope() {
        return fullLength * Math.min(0, trials.slope);
    }

    @Override
    public double initialViolation() {
        return trials.origin.violation();
    }

    @Override
    public double trialViolation() {
        return trials.isDefined() ? trials.trial.violation() : Double.POSITIVE_INFINITY;
    }

    @Override
    public double minimumLength() {
        return minimumLength;
    }

    @Override
    public double tryLength(double fraction) {
        refused = false;
        if (fraction < 1) {
            trials.arc.dropLongCorrection();
        }
        return trials.tryLength(fraction * fullLength);
    }

    @Override
    public boolean isAcceptable() {
        refused = !trials.isAcceptable(0, 0);
        return !refused;
    }

    @Override
    public boolean take() {
        if (!trials.take()) {
            return false;
        }
        if (refused) {
            // The rule's memory would bar the way on from a point that it refused.
            trials.rule.reset(trials.origin.violation());
        }
        boolean cut = trials.length == fullLength && fullLength < 1;
        stepLimit = cut ? 2 * stepLimit : Math.max(STEP_LIMIT, 0.5 * stepLimit);
        return true;
    }

    @Override
    public boolean bend() {
        bendable = bendable && trials.length == 1 && trials.bend();
        return bendable;
    }

    @Override
    public void remember() {
        if (rememberedOrigin == null || rememberedArc == null) {
            rememberedOrigin = new Iterate(trials.problem);
            rememberedArc = new Arc(trials.problem);
        }
        rememberedOrigin.copyFrom(trials.origin);
        rememberedArc.follow(trials.arc);
        remembers = true;
    }

    /** Gives up the remembered path, whose values no longer compare with the present ones. */
    void forget() {
        remembers = false;
    }

    @Override
    public double rememberedMerit() {
        return remembers && rememberedOrigin != null ? trials.merit.value(rememberedOrigin) : trials.initialMerit;
    }

    @Override
    public void returnToRemembered() {
        if (remembers && rememberedOrigin != null && rememberedArc != null) {
            trials.origin.copyFrom(rememberedOrigin);
            trials.arc.follow(rememberedArc);
            trials.measure();
            limitLengths();
            bendable = false;
        }
    }
}
