package org.sqp4j.internal;

import org.sqp4j.linalg.Sparsity;

/**
 * The balance of forces at a point: the gradient, less what the rows' multipliers hold. What is left falls to the
 * bounds. A force counts as unheld as far as its side is not active: times the distance to that side, capped at one
 * unit of the variables.
 */
final class Forces {
    private final Statement statement;
    private final double[] residual;

    Forces(Statement statement) {
        this.statement = statement;
        residual = new double[statement.variableCount];
    }

    void balance(Sample sample, double[] multipliers) {
        System.arraycopy(sample.gradient, 0, residual, 0, residual.length);
        sample.jacobian.addTransposed(-1, multipliers, residual);
    }

    /** Returns the largest unheld force, with the variables in these units; infinity for NaN. */
    double unheld(Sample sample, double[] multipliers, double[] units) {
        double worst = 0;
        for (int i = 0; i < multipliers.length; i++) {
            double multiplier = multipliers[i];
            if (!Double.isFinite(multiplier)) {
                return Double.POSITIVE_INFINITY;
            }
            double value = sample.constraints[i];
            double slack = multiplier > 0 ? value - statement.rowLower[i] : statement.rowUpper[i] - value;
            if (multiplier != 0 && Math.abs(multiplier) * slack > worst) {
                worst = Math.max(worst, Math.abs(multiplier) * Math.min(slack, rowSlope(statement, sample, i, units)));
            }
        }
        for (int j = 0; j < residual.length; j++) {
            double force = unheldOn(j, sample.x[j], units[j]);
            if (!(force <= worst)) {
                worst = Double.isNaN(force) ? Double.POSITIVE_INFINITY : force;
            }
        }
        return worst;
    }

    double unheldOn(int variable, double value, double unit) {
        double slack = boundSlack(variable, value);
        return slack == 0 ? 0 : Math.abs(residual[variable]) * (slack < unit ? slack : unit);
    }

    /** Returns the variable's share of the force if its bound is near enough to be holding it, and otherwise zero. */
    double boundMultiplier(int variable, double value, double touching, double unit, double negligible) {
        double slack = boundSlack(variable, value);
        boolean active = slack <= touching * unit || (Math.abs(residual[variable]) > negligible && slack < unit);
        return active ? residual[variable] : 0;
    }

    private double boundSlack(int j, double value) {
        return residual[j] > 0 ? value - statement.lower[j] : statement.upper[j] - value;
    }

    /** Returns the row's largest change per unit of a free variable. */
    static double rowSlope(Statement statement, Sample sample, int row, double[] units) {
        Sparsity pattern = statement.jacobianPattern;
        double[] values = sample.jacobian.values();
        double largest = 0;
        for (int entry = pattern.start(row), end = pattern.end(row); entry < end; entry++) {
            int j = pattern.column(entry);
            double slope = Math.abs(values[entry]) * units[j];
            largest = slope > largest && !statement.isFixed(j) ? slope : largest;
        }
        return largest;
    }
}
