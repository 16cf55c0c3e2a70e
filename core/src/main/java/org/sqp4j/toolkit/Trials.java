package org.sqp4j.toolkit;

import java.util.HashMap;
import java.util.Map;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.MeritFunction;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Progress;
import org.sqp4j.spi.Resources;
import org.sqp4j.spi.StepAcceptance;
import org.sqp4j.spi.StepModel;

/** The iterate and the trial points along its step, valued by a merit function and judged by an acceptance rule. */
final class Trials {
    /** No step may multiply the violation by more. Rows that were inactive have no multiplier to make the merit care. */
    private static final double VIOLATION_LIMIT = 100;

    final StepModel.Steps steps;
    final Nlp problem;
    final boolean byMerit;
    final StepAcceptance.Rule rule;
    final RoundingSteps rounding;
    final Arc arc;
    boolean corrects = true;
    boolean safeguarded = true;
    Iterate origin;
    Iterate trial;
    MeritFunction function;
    MeritFunction.Merit merit;
    double initialMerit;
    double trialMerit;
    /** The merit's slope along the step. */
    double slope;

    double length;

    private final Resources resources;
    private final Progress progress = new Progress();
    private final Map<MeritFunction, MeritFunction.Merit> merits = new HashMap<>(4);
    private double objectiveSlope;
    private double violationGain;

    Trials(
            StepModel.Steps steps,
            Iterate start,
            MeritFunction function,
            StepAcceptance acceptance,
            Resources resources) {
        this.steps = steps;
        this.function = function;
        this.resources = resources;
        problem = steps.problem();
        merit = function.create(problem, resources);
        merits.put(function, merit);
        byMerit = acceptance.isMeritBased();
        rule = acceptance.create(resources);
        rule.reset(start.violation());
        rounding = new RoundingSteps(problem);
        arc = new Arc(problem);
        origin = start;
        trial = new Iterate(problem);
    }

    /** Turns to the model's step; returns false if a merit function judges it and does not fall along it. */
    boolean follow(MeritFunction chosen) {
        if (!chosen.equals(function)) {
            function = chosen;
            merit = merits.computeIfAbsent(function, other -> other.create(problem, resources));
        }
        arc.follow(steps);
        measure();
        // At a solution, rounding alone can tip the slope upwards.
        return !byMerit || steps.isTrusted() || slope <= 1e-12 * Math.abs(initialMerit);
    }

    void measure() {
        slope = merit.prepare(origin, arc);
        initialMerit = merit.value(origin);
        objectiveSlope = Vectors.dot(origin.gradient(), arc.direction(), origin.x().length);
        violationGain = origin.violation() - origin.violationOf(arc.predictedConstraints());
    }

    /** Evaluates the point at this length, and returns its merit; infinity where it is undefined. */
    double tryLength(double next) {
        length = next;
        arc.place(trial, origin, length, function.usesMultipliers() ? length : 1);
        boolean defined = trial.evaluate() && (!function.usesDerivatives() || trial.differentiate());
        trialMerit = defined ? merit.value(trial) : Double.POSITIVE_INFINITY;
        return trialMerit;
    }

    boolean isDefined() {
        return trialMerit < Double.POSITIVE_INFINITY;
    }

    /**
     * Returns true if the trial point makes enough progress.
     *
     * @param curvature what the prediction takes for d'Bd: zero for a linear one
     * @param rise how much higher than the iterate's the objective is with which it is compared
     */
    boolean isAcceptable(double curvature, double rise) {
        if (!isDefined() || steps.isTrusted()) {
            return isDefined();
        }
        if (safeguarded && trial.violation() > VIOLATION_LIMIT * Math.max(1, origin.violation())) {
            return false;
        }
        double objectiveGain = objectiveGain(curvature);
        if (byMerit) {
            progress.from(0, initialMerit + rise).to(0, trialMerit).predicting(0, meritGain(curvature));
        } else {
            progress.from(origin.violation(), origin.objective() + rise)
                    .to(trial.violation(), trial.objective())
                    .predicting(length * violationGain, objectiveGain);
        }
        return rule.accepts(progress) || (safeguarded && length == 1 && rounding.excuses(origin, trial, objectiveGain));
    }

    private double objectiveGain(double curvature) {
        return -length * (objectiveSlope + 0.5 * length * curvature);
    }

    /** A model's step ends before its minimum, and so keeps at least half of the linear gain. */
    private double meritGain(double curvature) {
        double linear = -length * Math.min(0, slope);
        return Math.max(linear - 0.5 * length * length * curvature, 0.5 * linear);
    }

    /** Returns the actual over the predicted gain of a whole step, in the measure that the step was mainly for. */
    double agreement() {
        if (!isDefined()) {
            return Double.NEGATIVE_INFINITY;
        }
        double predicted = byMerit ? meritGain(arc.curvature()) : objectiveGain(arc.curvature());
        if (byMerit && predicted > 0) {
            return (initialMerit - trialMerit) / predicted;
        }
        if (predicted > origin.violation() * origin.violation()) {
            return (origin.objective() - SecondOrderCorrection.estimateObjective(arc, trial)) / predicted;
        }
        return violationGain > 0 ? (origin.violation() - trial.violation()) / violationGain : 1;
    }

    /** After a trial of the whole step, bends the line into the arc of the model's correction, if it has one. */
    boolean bend() {
        return corrects && isDefined() && steps.correct(trial, arc.correction);
    }

    /** Makes the trial point the iterate, and the iterate the trial point; returns false if it has no derivatives. */
    boolean take() {
        if (!isDefined() || !trial.differentiate()) {
            return false;
        }
        Iterate former = origin;
        origin = trial;
        trial = former;
        return true;
    }
}
