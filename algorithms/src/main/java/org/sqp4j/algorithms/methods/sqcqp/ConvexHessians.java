package org.sqp4j.algorithms.methods.sqcqp;

import java.util.Arrays;
import org.sqp4j.algorithms.shared.onesided.OneSidedIterate;
import org.sqp4j.algorithms.shared.onesided.OneSidedRows;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.spi.DenseBackend;

/** Evaluates one function's own Hessian, and makes it positive semidefinite by clipping its negative eigenvalues. */
final class ConvexHessians {
    private final OneSidedIterate iterate;
    private final boolean scalesVariables;

    /** One for each size of block, so that none has to resize its memory from row to row. */
    private final DenseBackend.Factorizations[] backends;

    private final Sparsity pattern;
    private final double[] values;
    private final double[] weights;
    private final double[] scales;
    private final double[] block;
    private final double[] eigenvalues;

    private ConvexHessians(OneSidedIterate iterate, boolean scalesVariables) {
        this.iterate = iterate;
        this.scalesVariables = scalesVariables;
        backends = new DenseBackend.Factorizations[iterate.variableCount() + 1];
        Arrays.setAll(backends, size -> iterate.resources().denseBackend().create());
        pattern = iterate.problem().hessianSparsity();
        values = new double[pattern.entryCount()];
        weights = new double[iterate.problem().constraintCount()];
        scales = new double[iterate.variableCount()];
        block = new double[scales.length * scales.length];
        eigenvalues = new double[scales.length];
    }

    static ConvexHessians unscaled(OneSidedIterate iterate) {
        return new ConvexHessians(iterate, false);
    }

    /** Clips in variables that are divided by max(1, |x|). */
    static ConvexHessians scaled(OneSidedIterate iterate) {
        return new ConvexHessians(iterate, true);
    }

    /** Returns a zero matrix that is full in the given variables, and has nothing elsewhere. */
    static SymmetricMatrix blockOn(int[] variables, int size) {
        int[][] rows = new int[size][0];
        for (int k = 0; k < variables.length; k++) {
            rows[variables[k]] = Arrays.copyOf(variables, k + 1);
        }
        return new SymmetricMatrix(Sparsity.ofRows(size, rows));
    }

    /** Fills a {@link #blockOn block} with the objective's matrix; returns false if it is undefined. */
    boolean ofObjective(int[] variables, SymmetricMatrix result) {
        return iterate.problem().hessian(iterate.x(), 1, weights, values) && clip(variables, result.values());
    }

    /** Fills a {@link #blockOn block} with a row's matrix. The sign comes first, so a range's two sides differ. */
    boolean ofRow(int j, int[] variables, SymmetricMatrix result) {
        OneSidedRows rows = iterate.rows();
        weights[rows.source(j)] = rows.sign(j);
        boolean defined = iterate.problem().hessian(iterate.x(), 0, weights, values);
        weights[rows.source(j)] = 0;
        return defined && clip(variables, result.values());
    }

    private boolean clip(int[] variables, double[] triangle) {
        int size = variables.length;
        for (int k = 0; k < size; k++) {
            scales[k] = scaleOf(variables[k]);
            for (int l = 0; l <= k; l++) {
                int entry = pattern.find(variables[k], variables[l]);
                block[k * size + l] = entry < 0 ? 0 : scales[k] * values[entry] * scales[l];
                block[l * size + k] = block[k * size + l];
            }
        }
        if (!backends[size].eigen(block, size, eigenvalues)) {
            return false;
        }
        Arrays.fill(triangle, 0);
        for (int mode = size - 1; mode >= 0 && eigenvalues[mode] > 0; mode--) {
            int entry = 0;
            for (int k = 0; k < size; k++) {
                double factor = eigenvalues[mode] * block[mode * size + k] / scales[k];
                for (int l = 0; l <= k; l++) {
                    triangle[entry++] += factor * block[mode * size + l] / scales[l];
                }
            }
        }
        return true;
    }

    private double scaleOf(int variable) {
        return scalesVariables ? Math.max(1, Math.abs(iterate.x()[variable])) : 1;
    }
}
