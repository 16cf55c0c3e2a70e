package org.sqp4j.benchmarks;

import org.sqp4j.ForwardingProblem;
import org.sqp4j.Problem;

/** A problem whose rows' sides have moved up and down in turn, by a thousandth of the larger of 1 and their size. */
final class MovedProblem extends ForwardingProblem {
    MovedProblem(Problem original) {
        super(original);
    }

    @Override
    public void constraintBounds(double[] lower, double[] upper) {
        super.constraintBounds(lower, upper);
        for (int row = 0; row < lower.length; row++) {
            double side = Double.isFinite(lower[row]) ? lower[row] : Double.isFinite(upper[row]) ? upper[row] : 0;
            double shift = (row % 2 == 0 ? 1e-3 : -1e-3) * Math.max(1, Math.abs(side));
            lower[row] += shift;
            upper[row] += shift;
        }
    }

    @Override
    public Problem forSolve() {
        return new MovedProblem(delegate().forSolve());
    }
}
