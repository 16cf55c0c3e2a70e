package org.sqp4j.toolkit;

import java.util.Optional;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.Run;

/**
 * What either loop tries when it cannot go on. Each method returns an outcome if the solve should end.
 *
 * <ol>
 *   <li>Take better derivatives, if they are finite differences.
 *   <li>Restart the model's multipliers and Hessian, unless the last restart led nowhere.
 *   <li>Restore feasibility.
 * </ol>
 */
final class Recovery {
    private final Run run;
    private final Trials trials;
    private final Reports reports;
    private double objectiveAtRestart = Double.NaN;
    private double violationAtRestart;

    Recovery(Run run, Trials trials, Reports reports) {
        this.run = run;
        this.trials = trials;
        this.reports = reports;
    }

    Optional<Outcome> recover(String reason, double radius) {
        Iterate current = trials.origin;
        if (run.refineDerivatives() && current.differentiate()) { // Step 1
            return Optional.empty();
        }
        if (hasMovedSinceRestart(current)) { // Step 2
            noteRestart();
            trials.rule.reset(current.violation());
            return trials.steps.restart(current) ? Optional.empty() : Optional.of(Outcome.UNDEFINED);
        }
        return reports.isFeasible(current) ? Optional.of(Outcome.stalled(reason)) : restore(radius); // Step 3
    }

    Optional<Outcome> restore(double radius) {
        Optional<Outcome> failure = trials.steps.restore(trials.origin, trials.rule, radius);
        noteRestart();
        return failure;
    }

    private boolean hasMovedSinceRestart(Iterate current) {
        return !(current.objective() >= objectiveAtRestart - 1e-9 * Math.abs(objectiveAtRestart))
                || current.violation() < 0.5 * violationAtRestart - 1e-10;
    }

    private void noteRestart() {
        objectiveAtRestart = trials.origin.objective();
        violationAtRestart = trials.origin.violation();
    }
}
