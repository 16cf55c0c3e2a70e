package org.sqp4j.internal.running;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sqp4j.Problem;
import org.sqp4j.Reformulation;
import org.sqp4j.UndefinedException;
import org.sqp4j.internal.problem.StartingPoint;
import org.sqp4j.internal.problem.Statement;
import org.sqp4j.internal.verdict.Certificate;
import org.sqp4j.internal.verdict.Point;

/**
 * Translates between the problem as the user stated it and the one that is solved. They are the same unless the problem
 * offers a {@link Reformulation}.
 */
final class Restatement {
    final Statement stated;
    final Statement solved;
    private final @Nullable Reformulation reformulation;

    Restatement(Problem problem, boolean forcesDifferences) {
        stated = new Statement(problem.forSolve(), forcesDifferences);
        reformulation = stated.problem.reformulation().orElse(null);
        solved = reformulation == null
                ? stated
                : new Statement(reformulation.problem().forSolve(), forcesDifferences);
        if (reformulation != null
                && (solved.variableCount <= stated.variableCount || solved.rowCount < stated.rowCount)) {
            throw new IllegalArgumentException(
                    "a reformulation must have all the problem's variables and rows, and at least one more variable");
        }
    }

    /** Returns the solved problem's start. Hidden rows and bounds begin with multipliers of zero. */
    StartingPoint start(@Nullable StartingPoint given) {
        StartingPoint start = stated.start(given);
        if (reformulation == null) {
            return start;
        }
        double[] x = Arrays.copyOf(start.x(), solved.variableCount);
        reformulation.complete(x);
        for (int j = stated.variableCount; j < x.length; j++) {
            x[j] = Double.isFinite(x[j]) ? x[j] : 0;
        }
        return solved.start(resized(start.movedTo(x), solved.rowCount));
    }

    /** Returns a start of the solved problem without what is hidden. */
    static StartingPoint shown(StartingPoint start, Point stated) {
        if (start.x().length == stated.x.length) {
            return start;
        }
        return resized(start.movedTo(Arrays.copyOf(start.x(), stated.x.length)), stated.multipliers.length);
    }

    /** Returns a point of the solved problem as one of the stated problem, whose own functions are evaluated there. */
    Point shown(Point whole, double feasibilityTolerance) {
        if (reformulation == null) {
            return whole;
        }
        Point point = new Point(stated);
        point.copyFrom(whole);
        try {
            Arrays.fill(point.constraints, 0);
            stated.problem.constraints(point.x.clone(), point.constraints);
            point.objective = stated.sign * stated.problem.objective(point.x.clone());
        } catch (UndefinedException e) {
            Arrays.fill(point.constraints, Double.NaN);
            point.objective = Double.NaN;
        }
        point.objective = Double.isFinite(point.objective) ? point.objective : Double.NaN;
        // What the solve excused as noise stays excused.
        double allowed = Math.max(feasibilityTolerance, whole.feasible ? whole.violation : 0);
        point.violation = 0;
        point.feasible = true;
        for (int i = 0; i < stated.rowCount; i++) {
            double value = point.constraints[i];
            double violation = Double.isFinite(value) ? stated.violation(i, value) : Double.NaN;
            point.violation = Math.max(point.violation, violation);
            point.violated[i] = violation > (whole.violated[i] ? 0 : allowed);
            point.feasible &= !point.violated[i] && !Double.isNaN(violation);
        }
        return point;
    }

    Certificate shown(Certificate whole) {
        return reformulation == null
                ? whole
                : new Certificate(
                        below(whole.rows(), stated.rowCount),
                        below(whole.lower(), stated.variableCount),
                        below(whole.upper(), stated.variableCount),
                        whole.proven(),
                        whole.radius(),
                        whole.weights(),
                        whole.violation());
    }

    private static StartingPoint resized(StartingPoint start, int rowCount) {
        double[] ofRows = start.multipliers();
        double[] ofBounds = start.boundMultipliers();
        return ofRows == null || ofBounds == null
                ? start
                : start.withMultipliers(Arrays.copyOf(ofRows, rowCount), Arrays.copyOf(ofBounds, start.x().length));
    }

    private static List<Integer> below(List<Integer> indices, int limit) {
        return indices.stream().filter(index -> index < limit).toList();
    }
}
