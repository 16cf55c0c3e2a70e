package org.sqp4j.algorithms.shared.onesided;

import java.util.function.DoublePredicate;
import org.sqp4j.spi.Run;

/** The loop of every one-sided method: find a direction, judge the point, take the step, and recover from a stall. */
final class MainLoop {
    /**
     * A run ends after this many steps in a row that are negligible, with a restart halfway. It does not end at the
     * first, as the papers do, because the solver's check may ask for more than a method's own stop test.
     */
    private static final int MOST_NEGLIGIBLE_STEPS = 16;

    enum Ending {
        REACHED,
        STATIONARY,
        NO_STEP,
        UNDEFINED
    }

    private final Run run;
    private final OneSidedIterate iterate;
    private final Stepper stepper;
    private int negligibleSteps;

    private MainLoop(Run run, OneSidedIterate iterate, Stepper stepper) {
        this.run = run;
        this.iterate = iterate;
        this.stepper = stepper;
    }

    /**
     * Starts the method at the iterate, and runs it.
     *
     * @param goal judges the current point, given the length of the step that led to it, or 0 if it has not moved
     */
    static Ending run(Run run, OneSidedIterate iterate, Stepper.Factory method, DoublePredicate goal) {
        return iterate.refresh() ? new MainLoop(run, iterate, method.create(iterate)).until(goal) : Ending.UNDEFINED;
    }

    /** A point is judged only once its direction is known, because that brings its multipliers. */
    private Ending until(DoublePredicate goal) {
        double length = 0;
        while (true) {
            boolean found = stepper.findDirection();
            if (goal.test(length)) {
                return Ending.REACHED;
            }
            boolean stationary = found && stepper.isStationary();
            length = found ? stepper.takeStep() : 0;
            if (!canGoOn(length > 0, stationary)) {
                return goal.test(length) ? Ending.REACHED : stationary ? Ending.STATIONARY : Ending.NO_STEP;
            }
        }
    }

    private boolean canGoOn(boolean moved, boolean stationary) {
        negligibleSteps = !moved || stationary || iterate.hasBarelyMoved() ? negligibleSteps + 1 : 0;
        if (negligibleSteps >= MOST_NEGLIGIBLE_STEPS) {
            return false;
        }
        boolean recovered = (!moved || negligibleSteps == MOST_NEGLIGIBLE_STEPS / 2) && recover();
        return moved || recovered;
    }

    private boolean recover() {
        return (run.refineDerivatives() && iterate.refresh()) || stepper.restart();
    }
}
