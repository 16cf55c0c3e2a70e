package org.sqp4j.algorithms.interior;

/** Notices when steps are accepted and yet lead nowhere. */
final class Headway {
    private static final double SHORT = 1e-2;
    private static final int MAX_SHORT_STEPS = 5;
    private static final int MAX_NEGLIGIBLE_STEPS = 20;
    private static final int MAX_IDLE_STEPS = 30;

    private int shortSteps;
    private int negligibleSteps;
    private int idleSteps;
    private double objective = Double.POSITIVE_INFINITY;
    private double leastViolation = Double.POSITIVE_INFINITY;

    void note(BarrierPoint previous, BarrierPoint current, LastStep step) {
        boolean isShort = step.length < SHORT || step.negligible;
        shortSteps = isShort && current.violation > 0.9 * previous.violation ? shortSteps + 1 : 0;
        negligibleSteps = step.negligible ? negligibleSteps + 1 : 0;
        double now = current.iterate.objective();
        if (Math.abs(now - objective) > 1e-7 * Math.abs(now) || current.violation < 0.9 * leastViolation) {
            objective = now;
            leastViolation = Math.min(leastViolation, current.violation);
            idleSteps = 0;
        } else {
            idleSteps++;
        }
    }

    void clear() {
        shortSteps = 0;
        negligibleSteps = 0;
        idleSteps = 0;
    }

    /** Returns true if the steps have been too short to reduce the violation. */
    boolean isCreeping() {
        return shortSteps >= MAX_SHORT_STEPS;
    }

    /** Returns true if neither the objective nor the violation has changed for long. */
    boolean isIdle() {
        return idleSteps >= MAX_IDLE_STEPS;
    }

    /** Returns true if the steps have been lost in rounding for long. */
    boolean isFrozen() {
        return negligibleSteps > MAX_NEGLIGIBLE_STEPS;
    }
}
