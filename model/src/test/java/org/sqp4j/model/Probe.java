package org.sqp4j.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.Function;
import org.sqp4j.Problem;
import org.sqp4j.linalg.Sparsity;

/** Evaluates a problem into dense arrays, and checks its derivatives against central differences. */
public final class Probe {
    private static final double STEP = 1e-6;
    private static final double TOLERANCE = 1e-6;

    private final Problem problem;

    public Probe(Problem problem) {
        this.problem = problem;
    }

    /** Probes an objective of the given number of variables. */
    static Probe of(int size, Function<Variable[], Expression> objective) {
        Model model = new Model();
        model.minimize(objective.apply(model.variables("x", size)));
        return new Probe(model.problem());
    }

    public double objective(double... x) {
        return problem.objective(x);
    }

    public double[] constraints(double... x) {
        double[] values = new double[problem.constraintCount()];
        problem.constraints(x, values);
        return values;
    }

    public double[] gradient(double... x) {
        double[] gradient = new double[x.length];
        problem.gradient(x, gradient);
        return gradient;
    }

    public double[][] jacobian(double... x) {
        double[] values = new double[problem.jacobianSparsity().entryCount()];
        problem.jacobian(x, values);
        return dense(problem.jacobianSparsity(), values);
    }

    /** Returns the objective's Hessian. */
    public double[][] hessian(double... x) {
        return hessian(x, 1, new double[problem.constraintCount()]);
    }

    public double[][] hessian(double[] x, double objectiveWeight, double[] weights) {
        double[] values = new double[problem.hessianSparsity().entryCount()];
        problem.hessian(x, objectiveWeight, weights, values);
        double[][] hessian = dense(problem.hessianSparsity(), values);
        for (int i = 0; i < x.length; i++) {
            for (int j = i + 1; j < x.length; j++) {
                hessian[i][j] = hessian[j][i];
            }
        }
        return hessian;
    }

    /** Checks the objective alone, and then a weighted sum of all functions in which some weights are zero. */
    public void checkDerivatives(double... x) {
        double[] weights = new double[problem.constraintCount()];
        check(x, 1, weights);
        if (weights.length > 0) {
            Arrays.setAll(weights, row -> row % 4 == 2 ? 0 : Math.cos(row));
            check(x, 0.7, weights);
            check(x, 0, weights);
        }
    }

    private void check(double[] x, double objectiveWeight, double[] weights) {
        double[][] hessian = hessian(x, objectiveWeight, weights);
        double[] gradient = slope(x, objectiveWeight, weights);
        double scale = 1 + Math.abs(value(x, objectiveWeight, weights)) + largest(gradient);
        for (int i = 0; i < x.length; i++) {
            double[] above = x.clone();
            double[] below = x.clone();
            above[i] += STEP;
            below[i] -= STEP;
            double rise = value(above, objectiveWeight, weights) - value(below, objectiveWeight, weights);
            assertThat(gradient[i]).as("slope %d", i).isCloseTo(rise / (2 * STEP), within(TOLERANCE * scale));
            double[] slopeAbove = slope(above, objectiveWeight, weights);
            double[] slopeBelow = slope(below, objectiveWeight, weights);
            double[] expected = new double[x.length];
            Arrays.setAll(expected, j -> (slopeAbove[j] - slopeBelow[j]) / (2 * STEP));
            assertThat(hessian[i])
                    .as("Hessian row %d", i)
                    .containsExactly(expected, within(TOLERANCE * (scale + largest(expected))));
        }
    }

    private double value(double[] x, double objectiveWeight, double[] weights) {
        double sum = objectiveWeight * objective(x);
        double[] rows = constraints(x);
        for (int row = 0; row < rows.length; row++) {
            sum += weights[row] * rows[row];
        }
        return sum;
    }

    private double[] slope(double[] x, double objectiveWeight, double[] weights) {
        double[] sum = gradient(x);
        double[][] jacobian = jacobian(x);
        for (int i = 0; i < x.length; i++) {
            sum[i] *= objectiveWeight;
            for (int row = 0; row < weights.length; row++) {
                sum[i] += weights[row] * jacobian[row][i];
            }
        }
        return sum;
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElse(0);
    }

    private static double[][] dense(Sparsity pattern, double[] values) {
        double[][] matrix = new double[pattern.rowCount()][pattern.columnCount()];
        for (int row = 0; row < matrix.length; row++) {
            for (int entry = pattern.start(row); entry < pattern.end(row); entry++) {
                matrix[row][pattern.column(entry)] = values[entry] + 0.0;
            }
        }
        return matrix;
    }
}
