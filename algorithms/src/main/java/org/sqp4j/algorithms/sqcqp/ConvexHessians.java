package org.sqp4j.algorithms.sqcqp;

import java.util.Arrays;
import org.sqp4j.algorithms.onesided.OneSidedRows;
import org.sqp4j.algorithms.onesided.Position;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.spi.DenseBackend;

/** Evaluates one function's own Hessian, and makes it positive semidefinite by clipping its negative eigenvalues. */
final class ConvexHessians {
    private final Position position;
    private final boolean scalesVariables;

    /** One for each size of block, so that none has to resize its memory from row to row. */
    private final DenseBackend.Factorizations[] backends;

    private final Sparsity pattern;
    private final double[] values;
    private final double[] weights;
    private final double[] scales;
    private final double[] block;
    private final double[] eigenvalues;

    ConvexHessians(Position position, boolean scalesVariables) {
        this.position = position;
        this.scalesVariables = scalesVariables;
        backends = new DenseBackend.Factorizations[position.variableCount() + 1];
        Arrays.setAll(backends, size -> position.resources().denseBackend().create());
        pattern = position.problem().hessianSparsity();
        values = new double[pattern.entryCount()];
        weights = new double[position.problem().constraintCount()];
        scales = new double[position.variableCount()];
        block = new double[scales.length * scales.length];
        eigenvalues = new double[scales.length];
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
        return position.problem().hessian(position.x(), 1, weights, values) && clip(variables, result.values());
    }

    /** Fills a {@link #blockOn block} with a row's matrix. The sign comes first, so a range's two sides differ. */
    boolean ofRow(int j, int[] variables, SymmetricMatrix result) {
        OneSidedRows rows = position.rows();
        weights[rows.source(j)] = rows.sign(j);
        boolean defined = position.problem().hessian(position.x(), 0, weights, values);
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

    /** Safeguard: plain clipping of a product of a small and a large variable invents curvature in the large one. */
    private double scaleOf(int variable) {
        return scalesVariables ? Math.max(1, Math.abs(position.x()[variable])) : 1;
    }
}
