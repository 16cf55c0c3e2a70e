package org.sqp4j.internal.verdict;

import org.sqp4j.internal.problem.Sample;
import org.sqp4j.internal.problem.Statement;
import org.sqp4j.linalg.Sparsity;

/** The gradient of the Lagrangian w f - y'c at a point, and the size of the terms that make up each component. */
final class Balance {
    /** The relative error in a sum of derivatives that rounding can explain. */
    private static final double ROUNDING = 16 * Math.ulp(1.0);

    /** w g - J'y: what is left for the bounds to hold. */
    final double[] residual;
    /** |w g| + |J|'|y|. */
    final double[] terms;
    /** The error in each component that noise in finite differences can explain. */
    final double[] errors;

    Sample sample;
    double objectiveWeight;
    double[] multipliers = {};

    private final Statement statement;
    private final Scales scales;

    Balance(Statement statement, Scales scales, Sample first) {
        this.statement = statement;
        this.scales = scales;
        sample = first;
        residual = new double[statement.variableCount];
        terms = new double[residual.length];
        errors = new double[residual.length];
    }

    void measure(Sample at, double weight, double[] rowMultipliers) {
        sample = at;
        objectiveWeight = weight;
        multipliers = rowMultipliers;
        for (int j = 0; j < residual.length; j++) {
            residual[j] = weight == 0 ? 0 : weight * at.gradient[j];
            terms[j] = Math.abs(residual[j]);
        }
        Sparsity pattern = statement.jacobianPattern;
        double[] jacobian = at.jacobian.values();
        for (int i = 0; i < multipliers.length; i++) {
            double multiplier = multipliers[i];
            for (int entry = pattern.start(i), end = pattern.end(i); multiplier != 0 && entry < end; entry++) {
                double term = multiplier * jacobian[entry];
                residual[pattern.column(entry)] -= term;
                terms[pattern.column(entry)] += Math.abs(term);
            }
        }
        double noise = at.amplification.length > 0 ? noise() : 0;
        for (int j = 0; j < at.amplification.length; j++) {
            errors[j] = at.amplification[j] * noise;
        }
    }

    /** Returns the error in the Lagrangian's value that noise and rounding can explain. */
    double noise() {
        double noise = objectiveWeight * scales.objectiveNoise();
        for (int i = 0; i < multipliers.length; i++) {
            noise += Math.abs(multipliers[i]) * scales.rowNoise(i);
        }
        return noise;
    }

    /** Returns the error in a component that rounding can explain. */
    double rounding(int variable) {
        return ROUNDING * terms[variable];
    }

    /** Returns how far the variable can move downhill before it meets a bound. */
    double room(int variable) {
        return residual[variable] > 0
                ? sample.x[variable] - statement.lower[variable]
                : statement.upper[variable] - sample.x[variable];
    }

    /** Returns the side that the sign of a row's multiplier names. */
    double side(int row) {
        return multipliers[row] > 0 ? statement.rowLower[row] : statement.rowUpper[row];
    }

    /** Returns the row's distance from that side; negative if it is beyond. */
    double slack(int row) {
        double distance = sample.constraints[row] - side(row);
        return multipliers[row] > 0 ? distance : -distance;
    }
}
