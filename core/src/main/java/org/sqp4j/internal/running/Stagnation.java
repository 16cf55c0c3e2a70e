package org.sqp4j.internal.running;

import org.sqp4j.internal.verdict.Point;

/**
 * Notices when an algorithm iterates without getting anywhere, whatever it is. It compares the least objective,
 * violation and stationarity error of one stretch of iterations with those of the stretch before.
 */
final class Stagnation {
    /** Long enough for a method's own ways of recovery to have had their turn. */
    private static final int STRETCH = 50;

    /** At a slower pace, the default limit on iterations would change the objective only in its fifth digit. */
    private static final double OBJECTIVE_PACE = 1e-7;

    private static final double VIOLATION_PACE = 0.01;
    private static final double OPTIMALITY_PACE = 0.5;

    private double objective = Double.POSITIVE_INFINITY;
    private double violation = Double.POSITIVE_INFINITY;
    private double optimality = Double.POSITIVE_INFINITY;
    private double formerObjective = Double.POSITIVE_INFINITY;
    private double formerViolation = Double.POSITIVE_INFINITY;
    private double formerOptimality = Double.POSITIVE_INFINITY;
    private int count;

    /** Notes an iterate, and returns true if it ends a stretch without progress. */
    boolean isConfirmedBy(Point point, double objectiveNoise) {
        objective = point.objective < objective ? point.objective : objective;
        violation = point.violation < violation ? point.violation : violation;
        optimality = point.optimality < optimality ? point.optimality : optimality;
        if (++count % STRETCH != 0) {
            return false;
        }
        // An interior method may rightly raise the objective for a long time.
        boolean progress = Math.abs(objective - formerObjective) > OBJECTIVE_PACE * Math.abs(objective) + objectiveNoise
                || violation < (1 - VIOLATION_PACE) * formerViolation
                || optimality < OPTIMALITY_PACE * formerOptimality
                || (violation > formerViolation / (1 - VIOLATION_PACE) && !point.feasible);
        formerObjective = objective;
        formerViolation = violation;
        formerOptimality = Math.min(optimality, formerOptimality);
        objective = Double.POSITIVE_INFINITY;
        violation = Double.POSITIVE_INFINITY;
        optimality = Double.POSITIVE_INFINITY;
        return !progress;
    }
}
