package org.sqp4j.toolkit;

import java.util.Optional;
import java.util.function.BiFunction;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.MeritFunction;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.QpSolver.Verdict;
import org.sqp4j.spi.Run;
import org.sqp4j.spi.StepModel;

/**
 * The iteration of every general method. The two loops differ in Steps 1 and 3.
 *
 * <ol>
 *   <li>Have the model propose a step. If its rows are inconsistent, restore feasibility.
 *   <li>Stop if the point is optimal with the step's multipliers.
 *   <li>Find an acceptable point along the step, or along a safer one.
 *   <li>Move there, and stop if it is optimal.
 *   <li>If there was no step or no such point, or the iterates have stalled, try {@link Recovery}. Go to 1.
 * </ol>
 */
abstract class Loop {
    final Run run;
    final Trials trials;
    final StepModel.Steps steps;

    private final Globalization parts;
    private final Reports reports;
    private final Recovery recovery;
    private final Stall stall;
    private boolean optimal;

    Loop(Run run, Trials trials, Globalization parts) {
        this.run = run;
        this.trials = trials;
        this.parts = parts;
        steps = trials.steps;
        reports = new Reports(run, trials.problem);
        recovery = new Recovery(run, trials, reports);
        stall = new Stall(trials, reports);
    }

    /** Returns the method that runs a model, and any successor of it, in loops of one kind. */
    static Algorithm.Method method(
            String name, StepModel.Factory model, Globalization parts, BiFunction<Run, Trials, Loop> loops) {
        return run -> {
            run.describe((name + " " + model.partsFor(run.shape())).stripTrailing());
            StepModel.Steps steps = model.create(run);
            while (true) {
                Optional<Outcome> end = runModel(run, steps, parts, loops);
                if (end.isPresent()) {
                    return end.get();
                }
                steps = steps.successor().orElseThrow();
            }
        };
    }

    /** Returns how the solve ends, or nothing if the model has a successor. */
    private static Optional<Outcome> runModel(
            Run run, StepModel.Steps steps, Globalization parts, BiFunction<Run, Trials, Loop> loops) {
        Iterate start = steps.start();
        return steps.begin(start).or(() -> {
            Trials trials = new Trials(steps, start, parts.merit(), parts.acceptance(), run);
            trials.corrects = parts.corrects();
            return loops.apply(run, trials).solve();
        });
    }

    /** Step 1. */
    abstract Verdict propose();

    /** Step 3 for one step and one merit function; returns true once a trial point has been taken. */
    abstract boolean search(MeritFunction merit);

    /** Notes that there was no step or no acceptable point; returns true if Step 1 would now give another step. */
    abstract boolean retreat(Verdict verdict);

    /** Forgets the values at earlier iterates. */
    abstract void forget();

    /** Makes sure that there is room for a step after a recovery, and returns the radius for restoration. */
    abstract double reopen();

    /** Goes on from the point that a recovery has left. */
    void resume() {
        forget();
    }

    private Optional<Outcome> solve() {
        Optional<Outcome> end;
        do {
            end = iterate();
        } while (end.isEmpty() && steps.successor().isEmpty());
        return end;
    }

    private Optional<Outcome> iterate() {
        double objective = trials.origin.objective();
        Verdict verdict = propose(); // Step 1
        if (trials.origin.objective() != objective) {
            trials.rule.reset(trials.origin.violation());
            forget();
        }
        if (verdict == Verdict.SOLVED) {
            optimal = optimal || (steps.isNearlyStationary() && reports.check(trials.origin, steps)); // Step 2
            if (!isFinished() && findPoint()) { // Step 3
                return move(); // Step 4
            }
        }
        if (optimal) {
            return Optional.of(Outcome.CONVERGED);
        }
        if (verdict == Verdict.INFEASIBLE) {
            return restore();
        }
        return retreat(verdict) // Step 5
                ? Optional.empty()
                : recover(
                        verdict == Verdict.SOLVED
                                ? "no step improved the point"
                                : "the subproblem could not be solved");
    }

    private boolean isFinished() {
        return optimal && !steps.refinesOptimum();
    }

    /** Where the chosen merit function does not fall, the l1 function judges this one step. */
    private boolean findPoint() {
        do {
            if (search(parts.merit()) || (!parts.merit().equals(parts.fallback()) && search(parts.fallback()))) {
                return true;
            }
        } while (steps.fallBack());
        return false;
    }

    private Optional<Outcome> move() {
        steps.advance(trials.trial, trials.origin, trials.length);
        double length = trials.length * steps.share();
        optimal = reports.report(trials.origin, length);
        if (isFinished()) {
            return Optional.of(Outcome.CONVERGED);
        }
        return switch (stall.after(length)) {
            case NONE -> Optional.empty();
            case SHORT_STEPS -> restore();
            case ROUNDING ->
                optimal ? Optional.of(Outcome.CONVERGED) : recover("the steps are lost in rounding errors");
        };
    }

    private Optional<Outcome> restore() {
        Optional<Outcome> end = recovery.restore(reopen());
        resume();
        return end;
    }

    private Optional<Outcome> recover(String reason) {
        Optional<Outcome> end = recovery.recover(reason, reopen());
        resume();
        return end;
    }
}
