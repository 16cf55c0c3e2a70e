package org.sqp4j.model.sensitivity;

import java.util.Arrays;
import org.sqp4j.Problem;
import org.sqp4j.Result;
import org.sqp4j.Sense;
import org.sqp4j.linalg.SparseMatrix;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.linalg.Vectors;

/**
 * A result, with the derivatives there with respect to the variables and then the parameters. Bounds and constraints are
 * treated alike, as limits on quantities: first the variables, then the rows.
 */
final class Linearization {
    final Problem problem;
    final int variableCount;
    final int rowCount;
    /** The number of variables and parameters. */
    final int width;
    /** -1 when maximizing. */
    final double sign;

    // For each quantity.
    final double[] values;
    final double[] multipliers;
    final double[] lower;
    final double[] upper;

    final double[] gradient;
    /** The constraints' rows, then those of the limits that depend on parameters. */
    final SparseMatrix jacobian;
    /** The Hessian of f - y'c. */
    final SymmetricMatrix hessian;

    Linearization(Problem problem, Problem extended, double[] parameters, Result result) {
        this.problem = problem;
        variableCount = problem.variableCount();
        rowCount = problem.constraintCount();
        width = extended.variableCount();
        sign = problem.sense() == Sense.MAXIMIZE ? -1 : 1;
        values = join(result.x(), result.constraintValues());
        multipliers = join(result.boundMultipliers(), result.multipliers());
        double[][] limits = {
            new double[variableCount], new double[variableCount], new double[rowCount], new double[rowCount]
        };
        problem.variableBounds(limits[0], limits[1]);
        problem.constraintBounds(limits[2], limits[3]);
        lower = join(limits[0], limits[2]);
        upper = join(limits[1], limits[3]);

        double[] point = join(result.x(), parameters);
        gradient = new double[width];
        extended.gradient(point, gradient);
        jacobian = new SparseMatrix(extended.jacobianSparsity());
        extended.jacobian(point, jacobian.values());
        double[] weights = new double[extended.constraintCount()];
        for (int row = 0; row < rowCount; row++) {
            weights[row] = -multipliers[variableCount + row];
        }
        hessian = new SymmetricMatrix(extended.hessianSparsity());
        extended.hessian(point, 1, weights, hessian.values());
        // Differences leave the multiplier of a fixed variable unknown, and exact derivatives give it.
        double[] stationarity = lagrangianGradient();
        for (int j = 0; j < variableCount; j++) {
            multipliers[j] = lower[j] == upper[j] ? stationarity[j] : multipliers[j];
        }
    }

    boolean isFinite() {
        return Vectors.isFinite(gradient, width)
                && Vectors.isFinite(jacobian.values(), jacobian.values().length)
                && Vectors.isFinite(hessian.values(), hessian.values().length);
    }

    /** Returns the gradient of f - y'c. */
    double[] lagrangianGradient() {
        double[] result = gradient.clone();
        addRows(-1, multipliers, result);
        return result;
    }

    /** Adds a multiple of J'v, where v is the constraints' part of an array of quantities. */
    void addRows(double factor, double[] quantities, double[] target) {
        for (int row = 0; row < rowCount; row++) {
            jacobian.addRow(row, factor * quantities[variableCount + row], target);
        }
    }

    double[] hessianTimes(double[] vector) {
        double[] product = new double[width];
        hessian.multiply(vector, product);
        return product;
    }

    /** Returns the variables' block of the Hessian, as for minimizing. Their rows come first and have no other columns. */
    SymmetricMatrix variableHessian() {
        SymmetricMatrix block = new SymmetricMatrix(leading(hessian.pattern(), variableCount));
        Arrays.setAll(block.values(), entry -> sign * hessian.values()[entry]);
        return block;
    }

    SparseMatrix variableJacobian() {
        SparseMatrix block = new SparseMatrix(leading(jacobian.pattern(), rowCount));
        for (int row = 0; row < rowCount; row++) {
            int from = block.pattern().start(row);
            int count = block.pattern().end(row) - from;
            System.arraycopy(jacobian.values(), jacobian.pattern().start(row), block.values(), from, count);
        }
        return block;
    }

    String name(int quantity) {
        return quantity < variableCount
                ? "the bound of " + problem.variableName(quantity)
                : "constraint " + problem.constraintName(quantity - variableCount);
    }

    private Sparsity leading(Sparsity pattern, int rows) {
        int[] starts = new int[rows + 1];
        int[] columns = new int[pattern.entryCount()];
        for (int row = 0, count = 0; row < rows; row++) {
            for (int k = pattern.start(row); k < pattern.end(row) && pattern.column(k) < variableCount; k++) {
                columns[count++] = pattern.column(k);
            }
            starts[row + 1] = count;
        }
        return Sparsity.compressed(variableCount, starts, columns);
    }

    static double[] join(double[] first, double[] second) {
        double[] joined = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, joined, first.length, second.length);
        return joined;
    }
}
