package org.sqp4j.internal.verdict;

import org.sqp4j.internal.problem.Sample;
import org.sqp4j.internal.problem.Statement;
import org.sqp4j.linalg.Sparsity;

/** The gradient of the Lagrangian w f - y'c at a point, and the size of the terms that make up each component. */
public final class Balance {
    /** The relative error in a sum of derivatives that rounding can explain. */
    private static final double ROUNDING = 16 * Math.ulp(1.0);

    /** w g - J'y: what is left for the bounds to hold. */
    final double[] residual;

    /** |w g| + |J|'|y|. */
    final double[] terms;

    /** The noise in the values of the rows that each variable moves, weighted by their multipliers. */
    private final double[] noise;

    private final Statement statement;

    public Balance(Statement statement) {
        this.statement = statement;
        residual = new double[statement.variableCount];
        terms = new double[residual.length];
        noise = new double[residual.length];
    }

    public void measure(Sample sample, double objectiveWeight, double[] multipliers, Scales scales) {
        for (int j = 0; j < residual.length; j++) {
            residual[j] = objectiveWeight == 0 ? 0 : objectiveWeight * sample.gradient[j];
            terms[j] = Math.abs(residual[j]);
            noise[j] = 0;
        }
        Sparsity pattern = statement.jacobianPattern;
        double[] jacobian = sample.jacobian.values();
        for (int i = 0; i < multipliers.length; i++) {
            double multiplier = multipliers[i];
            if (multiplier == 0) {
                continue;
            }
            double rowNoise = Math.abs(multiplier) * scales.rowNoise[i];
            for (int entry = pattern.start(i), end = pattern.end(i); entry < end; entry++) {
                int j = pattern.column(entry);
                double term = multiplier * jacobian[entry];
                residual[j] -= term;
                terms[j] += Math.abs(term);
                noise[j] += term == 0 ? 0 : rowNoise;
            }
        }
    }

    /** Returns the error in a component that rounding, and noise in the rows' differences, can explain. */
    double error(int variable, Scales scales) {
        return ROUNDING * terms[variable] + differenceError(variable, scales);
    }

    double differenceError(int variable, Scales scales) {
        return Scales.explained(scales.amplification[variable] * noise[variable]);
    }

    /** Returns how far the variable can move downhill before it meets a bound. */
    double room(int variable, double[] x) {
        return residual[variable] > 0
                ? x[variable] - statement.lower[variable]
                : statement.upper[variable] - x[variable];
    }

    /** Returns the distance of a row from the side that its multiplier's sign names; negative if it is beyond. */
    double slack(int row, double value, double multiplier) {
        return multiplier > 0 ? value - statement.rowLower[row] : statement.rowUpper[row] - value;
    }
}
