package org.sqp4j.algorithms.onesided;

/**
 * The generalized projection B = (N'N + D)<sup>-1</sup> N', where N has every row's gradient as a column and D has
 * g<sub>j</sub><sup>2</sup> for an inequality and 0 for an equality. Its multiplier estimates &pi; = -B grad f tell how
 * large the equalities' weight c must be.
 */
public final class Projection {
    /** c0: how far the weight stays above every estimate. */
    private static final double MARGIN = 1;

    private static final double LEAST_RAISE = 1;
    private static final double DEPENDENCE = 1e-10;

    private final Position position;
    private final IndependentRows columns;
    private final double[] estimates;
    private final double[] residual;

    public Projection(Position position) {
        this.position = position;
        columns = new IndependentRows(position, position.rowCount());
        estimates = new double[position.rowCount()];
        residual = new double[position.variableCount()];
    }

    /** Factors B at the current point, and estimates the multipliers. */
    public void estimateMultipliers() {
        columns.clear();
        System.arraycopy(position.gradient(), 0, residual, 0, residual.length);
        for (int j = 0; j < estimates.length; j++) {
            if (position.isEquality(j)) {
                columns.add(j, 0, DEPENDENCE);
                position.addGradient(j, position.equalityWeight(), residual);
            }
        }
        for (int j = 0; j < estimates.length; j++) {
            if (!position.isEquality(j)) {
                columns.add(j, Math.abs(position.value(j)), DEPENDENCE);
            }
        }
        columns.coefficients(residual, estimates);
        for (int j = 0; j < estimates.length; j++) {
            estimates[j] = -estimates[j];
            position.addGradient(j, estimates[j], residual);
        }
    }

    /** Keeps the weight above the size of every equality's estimate. It never falls. */
    public void raiseEqualityWeight() {
        double needed = 0;
        for (int j = 0; j < estimates.length; j++) {
            needed = position.isEquality(j) ? Math.max(needed, Math.abs(estimates[j]) + MARGIN) : needed;
        }
        if (position.equalityWeight() < needed) {
            position.setEqualityWeight(Math.max(needed, position.equalityWeight() + LEAST_RAISE));
        }
    }

    /** Returns the row's estimate for the relaxed objective F: &pi;<sub>j</sub>, plus c for an equality. */
    public double estimate(int j) {
        return position.isEquality(j) ? estimates[j] + position.equalityWeight() : estimates[j];
    }

    /** Returns grad f + N &pi;, the projected gradient. */
    public double[] projectedGradient() {
        return residual;
    }

    /** Writes B' times the rows' changes: a step that makes those changes in the rows that are nearly active. */
    public void step(double[] changes, double[] step) {
        columns.shortestStep(changes, step);
    }
}
