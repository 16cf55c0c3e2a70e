package org.sqp4j.internal.covariance;

import java.util.Arrays;
import java.util.List;
import org.sqp4j.Derivatives;
import org.sqp4j.internal.problem.Sample;
import org.sqp4j.internal.problem.Statement;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.Vectors;

/**
 * Inverts the observed information: the Hessian of the Lagrangian of a negative log-likelihood. Without second
 * derivatives that comes from differences, at steps that are a small share of a standard error.
 */
public final class LikelihoodInformation {
    /** A pivot of a unit diagonal that rounding can explain. */
    private static final double DEPENDENT = 1e-11;

    private static final int MAX_TRIES = 12;

    private final Solution solution;
    private final Statement statement;
    private final int[] free;
    private final double[] centre;
    private final double[] multipliers;
    private final double[] rows;
    private final double[][] hessian;

    /** The error of the Hessian's entries, relative to its diagonal. */
    private double error = DEPENDENT;

    private LikelihoodInformation(Solution solution) {
        this.solution = solution;
        statement = solution.statement;
        free = solution.free;
        centre = solution.point.x;
        multipliers = solution.point.multipliers;
        rows = new double[statement.rowCount];
        hessian = new double[free.length][free.length];
    }

    public static Spread invert(Solution solution) {
        return new LikelihoodInformation(solution).invert();
    }

    private Spread invert() {
        Sample sample = solution.sample();
        double[] slopes = slopes(sample);
        if (statement.derivatives == Derivatives.SECOND) {
            evaluateHessian();
        } else {
            difference(solution.evaluator.noiseAt(sample).objective());
        }
        int size = free.length;
        double[] scales = new double[size];
        for (int k = 0; k < size; k++) {
            scales[k] = hessian[k][k] != 0 ? Math.sqrt(Math.abs(hessian[k][k])) : 1;
            // Beside a curved ridge of equal likelihood, the curvature along it is about the slope over its radius.
            double radius = Math.max(1, scales[k] * Math.abs(centre[free[k]]));
            error = Math.max(error, Math.min(1e-4, 4 * Math.abs(slopes[k]) / scales[k] / radius));
        }
        List<double[]> tangents = solution.tangents(scales);
        for (int k = 0; k < size; k++) {
            for (int l = 0; l < size; l++) {
                hessian[k][l] /= scales[k] * scales[l];
            }
        }
        List<double[]> scaled = Arrays.asList(hessian);
        double[][] reduced = new double[tangents.size()][tangents.size()];
        for (int k = 0; k < reduced.length; k++) {
            double[] product = Spread.combine(scaled, tangents.get(k), size);
            Arrays.setAll(reduced[k], l -> Vectors.dot(product, tangents.get(l), size));
        }
        return new Spread(solution, scales, tangents, PivotedFactor.ofSymmetric(reduced, error), Math.sqrt(error));
    }

    private void evaluateHessian() {
        Sparsity pattern = statement.hessianPattern();
        double[] entries = new double[pattern.entryCount()];
        double[] weights = Arrays.stream(multipliers).map(y -> -y).toArray();
        solution.require(solution.evaluator.hessian(centre, 1, weights, entries));
        for (int k = 0; k < free.length; k++) {
            double[] row = solution.freePart(pattern, entries, free[k]);
            if (!Vectors.isFinite(row, row.length)) {
                solution.evaluator.callbacks.hessianIsUndefined();
                solution.require(false);
            }
            for (int l = 0; l <= k; l++) {
                hessian[k][l] = row[l];
                hessian[l][k] = row[l];
            }
        }
    }

    /** A rise of the root of the noise balances its share of a second difference against the fourth-order term. */
    private void difference(double noise) {
        boolean hasSlopes = statement.derivatives == Derivatives.FIRST;
        double level = Math.max(noise, 1e-15);
        double rise = hasSlopes ? Math.max(1e-8, 1e4 * level) : 4 * Math.sqrt(level);
        error = Math.max(error, hasSlopes ? rise : 20 * level / rise);
        double value = valueAt(centre);
        double[] steps = new double[free.length];
        double[] rises = new double[free.length];
        for (int k = 0; k < free.length; k++) {
            steps[k] = stepFor(k, value, rise);
            rises[k] = secondDifference(value, k, steps[k], k, 0);
        }
        for (int k = 0; k < free.length; k++) {
            if (hasSlopes) {
                addSlopeDifferences(k, steps[k]);
            } else if (Math.abs(rises[k]) > 20 * level) {
                hessian[k][k] = rises[k] / (steps[k] * steps[k]);
                for (int l = 0; l < k; l++) {
                    double both = hessian[l][l] == 0
                            ? 0
                            : secondDifference(value, k, steps[k], l, steps[l]) - rises[k] - rises[l];
                    hessian[k][l] = both / (2 * steps[k] * steps[l]);
                    hessian[l][k] = hessian[k][l];
                }
            }
            solution.require(Vectors.isFinite(hessian[k], free.length));
        }
    }

    /** Returns a step within the bounds at which the second difference is about this rise, if there is one. */
    private double stepFor(int k, double value, double rise) {
        double x = centre[free[k]];
        double room = Math.min(x - statement.lower[free[k]], statement.upper[free[k]] - x);
        double step = Math.min(room, 1e-4 * (x == 0 ? 1 : Math.abs(x)));
        for (int count = 0; count < MAX_TRIES; count++) {
            double seen = Math.abs(secondDifference(value, k, step, k, 0));
            room = Double.isNaN(seen) ? 0.01 * step : room;
            double better = Double.isNaN(seen) ? room : Math.min(room, step * Math.min(100, Math.sqrt(rise / seen)));
            if (better > 0.5 * step && better < 2 * step) {
                break;
            }
            step = Math.max(better, 4 * Math.ulp(x));
        }
        return (x + step) - x;
    }

    private double secondDifference(double value, int k, double step, int l, double otherStep) {
        return (valueAt(moved(k, step, l, otherStep)) - value) + (valueAt(moved(k, -step, l, -otherStep)) - value);
    }

    private void addSlopeDifferences(int k, double step) {
        double[] above = slopes(solution.differentiated(moved(k, step, k, 0)));
        double[] below = slopes(solution.differentiated(moved(k, -step, k, 0)));
        for (int l = 0; l < free.length; l++) {
            double half = (above[l] - below[l]) / (4 * step);
            hessian[k][l] += half;
            hessian[l][k] += half;
        }
    }

    private double[] moved(int k, double step, int l, double otherStep) {
        double[] x = centre.clone();
        x[free[k]] = statement.clip(free[k], x[free[k]] + step);
        x[free[l]] = statement.clip(free[l], x[free[l]] + otherStep);
        return x;
    }

    private double valueAt(double[] x) {
        return solution.evaluator.probe(x, rows) - Vectors.dot(multipliers, rows, rows.length);
    }

    private double[] slopes(Sample sample) {
        double[] gradient = sample.gradient.clone();
        sample.jacobian.addTransposed(-1, multipliers, gradient);
        return Arrays.stream(free).mapToDouble(j -> gradient[j]).toArray();
    }
}
