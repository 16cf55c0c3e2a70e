package org.sqp4j.spi;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sqp4j.linalg.SparseMatrix;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.linalg.Vectors;

/** The sparse part of a {@link KktSystem}: its lower triangle, with the diagonal entry last in every row. */
final class KktMatrix {
    /** An equation's terms count as at least this share of what they would be for the largest unknown. */
    private static final double NEGLIGIBLE = 1e-6;

    private final int variableCount;
    private final int size;
    private final Sparsity pattern;
    private final double[] values;
    private final boolean[] removed;
    private final double[] termSizes;
    private final double[] couplings;
    private boolean anyRemoved;

    KktMatrix(Sparsity hessian, Sparsity jacobian) {
        variableCount = hessian.rowCount();
        size = variableCount + jacobian.rowCount();
        int[] starts = new int[size + 1];
        int[] columns = new int[Math.addExact(Math.addExact(hessian.entryCount(), jacobian.entryCount()), size)];
        int count = 0;
        for (int row = 0; row < size; row++) {
            Sparsity block = row < variableCount ? hessian : jacobian;
            int blockRow = row < variableCount ? row : row - variableCount;
            for (int entry = block.start(blockRow); entry < block.end(blockRow); entry++) {
                if (block.column(entry) != row) {
                    columns[count++] = block.column(entry);
                }
            }
            columns[count++] = row;
            starts[row + 1] = count;
        }
        pattern = Sparsity.compressed(size, starts, columns);
        values = new double[count];
        removed = new boolean[size];
        termSizes = new double[size];
        couplings = new double[size];
    }

    Sparsity pattern() {
        return pattern;
    }

    double[] values() {
        return values;
    }

    double[] termSizes() {
        return termSizes;
    }

    void assemble(
            @Nullable SymmetricMatrix hessian, double[] primalDiagonal, SparseMatrix jacobian, double[] dualDiagonal) {
        Arrays.fill(values, 0, pattern.start(variableCount), 0);
        anyRemoved = false;
        for (int row = 0; row < variableCount; row++) {
            if (hessian != null) {
                copyRow(hessian.pattern(), hessian.values(), row, row);
            }
            double shift = hessian == null ? 0 : hessian.shift();
            setDiagonal(row, values[pattern.end(row) - 1] + shift + primalDiagonal[row]);
        }
        for (int row = variableCount; row < size; row++) {
            copyRow(jacobian.pattern(), jacobian.values(), row - variableCount, row);
            setDiagonal(row, -dualDiagonal[row - variableCount]);
        }
        Arrays.fill(couplings, 0);
        for (int row = 0; row < size; row++) {
            for (int entry = pattern.start(row), end = pattern.end(row) - 1; entry < end; entry++) {
                int column = pattern.column(entry);
                if (anyRemoved && (removed[row] || removed[column])) {
                    values[entry] = 0;
                }
                couplings[row] += Math.abs(values[entry]);
                couplings[column] += Math.abs(values[entry]);
            }
        }
    }

    private void copyRow(Sparsity block, double[] source, int blockRow, int row) {
        int target = pattern.start(row);
        for (int entry = block.start(blockRow), end = block.end(blockRow); entry < end; entry++) {
            values[target++] = source[entry];
        }
    }

    private void setDiagonal(int row, double value) {
        removed[row] = Double.isInfinite(value);
        anyRemoved |= removed[row];
        values[pattern.end(row) - 1] = !removed[row] ? value : row < variableCount ? 1 : -1;
    }

    void clearRemoved(double[] vector) {
        for (int i = 0; anyRemoved && i < size; i++) {
            if (removed[i]) {
                vector[i] = 0;
            }
        }
    }

    /** Writes the right side less this matrix times the solution, and notes the size of each equation's terms. */
    void startResidual(double[] rightSide, double[] solution, double[] residual) {
        for (int row = 0; row < size; row++) {
            int end = pattern.end(row) - 1;
            double own = solution[row];
            double sum = values[end] * own;
            double magnitude = Math.abs(rightSide[row]) + Math.abs(sum);
            for (int entry = pattern.start(row); entry < end; entry++) {
                int column = pattern.column(entry);
                double term = values[entry] * solution[column];
                double mirrored = values[entry] * own;
                sum += term;
                magnitude += Math.abs(term);
                residual[column] -= mirrored;
                termSizes[column] += Math.abs(mirrored);
            }
            residual[row] = rightSide[row] - sum;
            termSizes[row] = magnitude;
        }
        clearRemoved(residual);
    }

    /** A componentwise measure, because a barrier's huge diagonal entries would hide any error in a normwise one. */
    double backwardError(double[] solution, double[] residual) {
        double floor = NEGLIGIBLE * Vectors.maxNorm(solution, size);
        double error = 0;
        for (int row = 0; row < size; row++) {
            double scale = termSizes[row] + floor * couplings[row];
            if (Math.abs(residual[row]) > error * scale) {
                error = Math.abs(residual[row]) / scale;
            }
        }
        return Vectors.isFinite(residual, size) ? error : Double.POSITIVE_INFINITY;
    }
}
