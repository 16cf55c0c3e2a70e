package org.sqp4j.algorithms.shared.onesided;

/**
 * The generalized projection B = (N'N + D)<sup>-1</sup> N', where N has every row's gradient as a column and D has
 * g<sub>j</sub><sup>2</sup> for an inequality and 0 for an equality. Its multiplier estimates &pi; = -B grad f tell how
 * large the equalities' weight c must be.
 */
public final class Projection {
    private final OneSidedIterate iterate;
    private final IndependentRows columns;
    private final double[] estimates;
    private final double[] residual;

    public Projection(OneSidedIterate iterate) {
        this.iterate = iterate;
        columns = new IndependentRows(iterate, iterate.rowCount());
        estimates = new double[iterate.rowCount()];
        residual = new double[iterate.variableCount()];
    }

    /** Factors B at the current point, and estimates the multipliers. */
    public void estimateMultipliers() {
        columns.clear();
        System.arraycopy(iterate.gradient(), 0, residual, 0, residual.length);
        for (int j = 0; j < estimates.length; j++) {
            if (iterate.isEquality(j)) {
                columns.add(j, 0);
                iterate.addGradient(j, iterate.equalityWeight(), residual);
            }
        }
        for (int j = 0; j < estimates.length; j++) {
            if (!iterate.isEquality(j)) {
                columns.add(j, Math.abs(iterate.value(j)));
            }
        }
        columns.coefficients(residual, estimates);
        for (int j = 0; j < estimates.length; j++) {
            estimates[j] = -estimates[j];
            iterate.addGradient(j, estimates[j], residual);
        }
    }

    /** Keeps the weight a margin above the size of every equality's estimate. It never falls. */
    public void raiseEqualityWeight(double margin, double leastRaise) {
        double needed = 0;
        for (int j = 0; j < estimates.length; j++) {
            needed = iterate.isEquality(j) ? Math.max(needed, Math.abs(estimates[j]) + margin) : needed;
        }
        if (iterate.equalityWeight() < needed) {
            iterate.setEqualityWeight(Math.max(needed, iterate.equalityWeight() + leastRaise));
        }
    }

    /** Returns the row's estimate for the relaxed objective F: &pi;<sub>j</sub>, plus c for an equality. */
    public double estimate(int j) {
        return iterate.isEquality(j) ? estimates[j] + iterate.equalityWeight() : estimates[j];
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
