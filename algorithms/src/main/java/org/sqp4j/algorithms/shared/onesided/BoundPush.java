package org.sqp4j.algorithms.shared.onesided;

import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;

/** Moves a start strictly inside its bounds. */
final class BoundPush {
    /** The fraction of a bound's size, or of the range, by which the start is moved. */
    private static final double MARGIN = 0.01;

    private BoundPush() {}

    /** Returns false if the functions are undefined at the moved start, or it has lost a feasibility it had to keep. */
    static boolean apply(Nlp problem, Iterate start, PhaseOne phaseOne, boolean keepsFeasibility) {
        boolean mustHold = keepsFeasibility && phaseOne.rowsHold();
        double[] x = start.x();
        for (int i = 0; i < x.length; i++) {
            double lower = problem.variableLower()[i];
            double upper = problem.variableUpper()[i];
            x[i] = Double.isFinite(lower) ? Math.max(x[i], lower + margin(lower, upper - lower)) : x[i];
            x[i] = Double.isFinite(upper) ? Math.min(x[i], upper - margin(upper, upper - lower)) : x[i];
        }
        return phaseOne.rowsHold()
                ? start.evaluateObjective() && start.differentiate()
                : !mustHold && phaseOne.differentiateRows();
    }

    private static double margin(double bound, double range) {
        return MARGIN * Math.min(Math.max(1, Math.abs(bound)), range);
    }
}
