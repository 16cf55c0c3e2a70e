package org.sqp4j.algorithms.steps.barrier;

import java.util.Arrays;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.Iterate;

/**
 * An iterate with a slack s for each row, which then reads c(x) - s = 0. Each guarded bound has a gap, the distance to
 * it, and a dual; on the central path their product is the barrier parameter.
 */
final class BarrierPoint {
    /** No dual strays further than this factor from its value on the central path. */
    private static final double DUAL_SPREAD = 1e10;

    private static final double LARGEST_GAIN = 1e6;

    final Iterate iterate;
    /** The variables, the slacks and any elastic variables. */
    final double[] primal;

    final double[] gaps;
    final double[] duals;
    /** c(x) - s. */
    final double[] residuals;
    /** The sum of the residuals' sizes. */
    double violation;
    /** What the barrier parameter multiplies: minus the sum of the gaps' logarithms, with their damping. */
    double barrier;

    private final Bounds bounds;
    private final double[] dualResiduals;

    BarrierPoint(Bounds bounds, Iterate iterate) {
        this.bounds = bounds;
        this.iterate = iterate;
        primal = new double[bounds.unknownCount()];
        gaps = new double[bounds.count];
        duals = new double[bounds.count];
        residuals = new double[bounds.rowCount];
        dualResiduals = new double[primal.length];
    }

    /** Moves along a direction and evaluates the rows there; returns false if they are undefined. */
    boolean moveTo(BarrierPoint origin, double length, Direction direction) {
        for (int j = 0; j < primal.length; j++) {
            primal[j] = bounds.clip(j, origin.primal[j] + length * direction.primal[j]);
        }
        return moveTo(primal);
    }

    /** Does the same for a point within the bounds. */
    boolean moveTo(double[] unknowns) {
        System.arraycopy(unknowns, 0, primal, 0, primal.length);
        if (!evaluateRows()) {
            return false;
        }

        widenSlacks();
        measure();
        return true;
    }

    /** A row that is further inside its only side than its slack is takes the slack along: both measures gain. */
    private void widenSlacks() {
        double[] values = relaxedRows();
        for (int i = 0, j = bounds.variableCount; i < values.length; i++, j++) {
            if (Double.isInfinite(values[i] > primal[j] ? bounds.upper[j] : bounds.lower[j])) {
                primal[j] = values[i];
            }
        }
    }

    /** Returns the rows with their elastic variables, in the array of the residuals. */
    private double[] relaxedRows() {
        System.arraycopy(iterate.constraints(), 0, residuals, 0, residuals.length);
        bounds.elastics.relax(primal, residuals);
        return residuals;
    }

    boolean evaluateRows() {
        System.arraycopy(primal, 0, iterate.x(), 0, bounds.variableCount);
        return iterate.evaluateConstraints();
    }

    /** Evaluates the functions and their first derivatives; returns false if any is undefined. */
    boolean evaluateFully() {
        return evaluateRows() && iterate.evaluateObjective() && iterate.differentiate();
    }

    /** Puts each slack as near to its evaluated row as a relative margin from its sides allows. */
    void placeSlacks(double margin) {
        for (int i = 0, j = bounds.variableCount; i < bounds.rowCount; i++, j++) {
            primal[j] = bounds.pushed(j, iterate.constraints()[i], margin);
        }
        measure();
    }

    /** Brings the residuals, gaps and barrier up to date with the unknowns and the evaluated rows. */
    void measure() {
        double[] values = relaxedRows();
        double sum = 0;
        for (int i = 0; i < residuals.length; i++) {
            residuals[i] = values[i] - primal[bounds.variableCount + i];
            sum += Math.abs(residuals[i]);
        }
        violation = sum;
        // One logarithm serves as many gaps as their product allows, which saves both time and rounding error.
        double product = 1;
        sum = 0;
        for (int k = 0; k < gaps.length; k++) {
            gaps[k] = bounds.sign[k] * (primal[bounds.unknown[k]] - bounds.wall[k]);
            sum += bounds.damping[k] * gaps[k];
            product *= gaps[k];
            if (product < 1e-150 || product > 1e150) {
                sum -= Math.log(product);
                product = 1;
            }
        }
        barrier = sum - Math.log(product);
    }

    double barrierObjective(double mu) {
        return iterate.objective() + bounds.elastics.cost(primal) + mu * barrier;
    }

    /** Writes the gradient of the barrier objective. */
    void barrierGradient(double mu, double[] gradient) {
        System.arraycopy(iterate.gradient(), 0, gradient, 0, bounds.variableCount);
        Arrays.fill(gradient, bounds.variableCount, bounds.elastics.first, 0);
        Arrays.fill(gradient, bounds.elastics.first, gradient.length, bounds.elastics.price);
        for (int k = 0; k < gaps.length; k++) {
            gradient[bounds.unknown[k]] += bounds.sign[k] * mu * (bounds.damping[k] - 1 / gaps[k]);
        }
    }

    /**
     * Returns the derivative of {@link #barrier} along a direction, with each term capped: where a tiny gap grows
     * manyfold, the logarithm delivers next to nothing of what its tangent promises.
     */
    double barrierSlope(Direction direction) {
        double slope = 0;
        for (int k = 0; k < gaps.length; k++) {
            slope += direction.gaps[k] * bounds.damping[k] - Math.min(LARGEST_GAIN, direction.gaps[k] / gaps[k]);
        }
        return slope;
    }

    /** Steps the duals, and the equalities' multipliers by a length of their own. */
    void moveDuals(BarrierPoint origin, Direction direction, double dualLength, double equalityLength, double mu) {
        for (int k = 0; k < duals.length; k++) {
            double central = mu / gaps[k];
            double dual = origin.duals[k] + dualLength * direction.duals[k];
            duals[k] = Math.max(central / DUAL_SPREAD, Math.min(central * DUAL_SPREAD, dual));
        }
        double[] multipliers = iterate.multipliers();
        for (int i = 0; i < multipliers.length; i++) {
            multipliers[i] = origin.iterate.multipliers()[i] + equalityLength * direction.multipliers[i];
        }
        tieMultipliers();
    }

    /** Sets each dual to its value on the central path, but to no more than the limit. */
    void centreDuals(double mu, double limit) {
        for (int k = 0; k < duals.length; k++) {
            duals[k] = Math.min(limit, mu / gaps[k]);
        }
        tieMultipliers();
    }

    /** Raises each dual to at least its value on the central path. */
    void raiseDuals(double mu) {
        for (int k = 0; k < duals.length; k++) {
            duals[k] = Math.max(duals[k], mu / gaps[k]);
        }
        tieMultipliers();
    }

    void scaleDuals(double factor) {
        for (int k = 0; k < duals.length; k++) {
            duals[k] *= factor;
        }
        for (int i = 0; i < bounds.rowCount; i++) {
            iterate.multipliers()[i] *= factor;
        }
    }

    /** Gives each inequality the multiplier that its slack's duals imply, which always has the right sign. */
    void tieMultipliers() {
        double[] multipliers = iterate.multipliers();
        for (int i = 0; i < multipliers.length; i++) {
            multipliers[i] = bounds.isEquality(i) ? multipliers[i] : 0;
        }
        for (int k = duals.length - 1; k >= 0 && bounds.unknown[k] >= bounds.variableCount; k--) {
            if (bounds.unknown[k] < bounds.elastics.first) {
                multipliers[bounds.unknown[k] - bounds.variableCount] += bounds.sign[k] * duals[k];
            }
        }
    }

    /** Returns the largest entry of the Lagrangian's gradient in the unknowns. */
    double dualError() {
        int n = bounds.variableCount;
        iterate.lagrangianGradient(iterate.multipliers(), dualResiduals);
        for (int i = 0; i < bounds.rowCount; i++) {
            dualResiduals[n + i] = bounds.isEquality(i) ? 0 : iterate.multipliers()[i];
        }
        for (int e = 0; e < bounds.elastics.count; e++) {
            dualResiduals[bounds.elastics.first + e] = bounds.elastics.gradient(e, iterate.multipliers());
        }
        for (int k = 0; k < duals.length; k++) {
            dualResiduals[bounds.unknown[k]] -= bounds.sign[k] * duals[k];
        }
        return Vectors.maxNorm(dualResiduals, dualResiduals.length);
    }

    double primalError() {
        return Vectors.maxNorm(residuals, residuals.length);
    }

    double centralityError(double mu) {
        double error = 0;
        for (int k = 0; k < gaps.length; k++) {
            double distance = Math.abs(gaps[k] * duals[k] - mu);
            error = distance > error ? distance : error;
        }
        return error;
    }

    /** Returns the mean product of a gap and its dual. */
    double complementarity() {
        return Vectors.dot(gaps, duals, gaps.length) / Math.max(1, gaps.length);
    }

    /** Returns the complementarity after the longest steps along a direction. */
    double complementarityAfter(Direction direction) {
        double primalLength = direction.primalLength(1);
        double dualLength = direction.dualLength(1);
        double sum = 0;
        for (int k = 0; k < gaps.length; k++) {
            sum += (gaps[k] + primalLength * direction.gaps[k]) * (duals[k] + dualLength * direction.duals[k]);
        }
        return sum / Math.max(1, gaps.length);
    }

    /** Returns the base plus the sizes of the objective's slopes, all of which a chain of rows may rightly carry. */
    double plusSlopes(double base) {
        double sum = base;
        for (double slope : iterate.gradient()) {
            sum += Math.abs(slope);
        }
        return sum;
    }

    /** Returns the factor by which large multipliers excuse errors in the equations that hold them. */
    double multiplierScale() {
        double sum = 0;
        for (double dual : duals) {
            sum += dual;
        }
        for (double multiplier : iterate.multipliers()) {
            sum += Math.abs(multiplier);
        }
        return Math.max(1, 0.01 * sum / Math.max(1, duals.length + residuals.length));
    }

    void copyFrom(BarrierPoint other) {
        iterate.copyFrom(other.iterate);
        System.arraycopy(other.primal, 0, primal, 0, primal.length);
        System.arraycopy(other.duals, 0, duals, 0, duals.length);
        measure();
    }
}
