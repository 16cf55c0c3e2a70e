package org.sqp4j;

import org.sqp4j.internal.problem.StartingPoint;

/** Where a solve begins, in place of the problem's own start. Immutable. */
public final class Start {
    final StartingPoint point;

    private Start(StartingPoint point) {
        this.point = point;
    }

    /** Returns a start at this point. */
    public static Start at(double... x) {
        return new Start(StartingPoint.at(x.clone()));
    }

    /**
     * Returns a warm start from the result of a similar problem of the same size: its point, its multipliers, which
     * mark the active set, its scales and its Hessian estimate. After a limit or a stop the point is the last iterate, which need not
     * be the best, so that the solve goes on from where it was.
     */
    public static Start from(Result result) {
        return new Start(result.summary.warmStart());
    }

    /** Returns this start at another point, keeping its multipliers and Hessian estimate. */
    public Start withPoint(double... x) {
        return new Start(point.movedTo(x.clone()));
    }

    /**
     * Returns this start a stage later, for a model that lists its variables and constraints stage by stage: each value
     * and multiplier moves this many places towards the front, and the last stage keeps what it had.
     */
    public Start shifted(int variablesPerStage, int constraintsPerStage) {
        return new Start(point.shifted(variablesPerStage, constraintsPerStage));
    }

    /** Returns this start with multipliers for the constraints and the bounds, signed as in a {@link Result}. */
    public Start withMultipliers(double[] multipliers, double[] boundMultipliers) {
        return new Start(point.withMultipliers(multipliers.clone(), boundMultipliers.clone()));
    }
}
