package org.sqp4j.toolkit;

/** The loops' test for a stall: a run of steps that are cut very short of the rows, or are lost in rounding. */
final class Stall {
    enum Cause {
        NONE,
        SHORT_STEPS,
        ROUNDING
    }

    /** So many steps in a row, each below this share of the model's, show that the linearized rows are no guide. */
    private static final int STEPS = 5;

    private static final double SHORT = 1e-2;

    private final Trials trials;
    private final Reports reports;
    private int shortSteps;

    Stall(Trials trials, Reports reports) {
        this.trials = trials;
        this.reports = reports;
    }

    /** Notes the step just taken. */
    Cause after(double length) {
        if (trials.steps.isTrusted()) {
            return Cause.NONE;
        }
        shortSteps = length < SHORT && trials.origin.violation() > 0.9 * trials.trial.violation() ? shortSteps + 1 : 0;
        if (shortSteps >= STEPS && !reports.isFeasible(trials.origin)) {
            shortSteps = 0;
            return Cause.SHORT_STEPS;
        }
        return trials.rounding.isExhaustedBy(trials.origin) ? Cause.ROUNDING : Cause.NONE;
    }
}
