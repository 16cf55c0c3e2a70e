package org.sqp4j.benchmarks;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.sqp4j.Problem;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.SymmetricMatrix;

/** The lower triangle of a quasi-definite matrix [H, J'; J, -I/100] with a problem's patterns and seeded values. */
final class KktSample {
    private KktSample() {}

    static SymmetricMatrix of(Problem problem) {
        int variables = problem.variableCount();
        Sparsity hessian = problem.hessianSparsity();
        Sparsity jacobian = problem.jacobianSparsity();
        int[][] rows = new int[variables + problem.constraintCount()][];
        Arrays.setAll(
                rows,
                row -> row < variables
                        ? withDiagonal(hessian, row, row)
                        : withDiagonal(jacobian, row - variables, row));
        Sparsity pattern = Sparsity.ofRows(rows.length, rows);
        SymmetricMatrix matrix = new SymmetricMatrix(pattern);
        double[] values = matrix.values();
        Random random = new Random(rows.length);
        double[] diagonal = new double[rows.length];
        Arrays.setAll(diagonal, row -> row < variables ? 1 : -0.01);
        for (int row = 0; row < rows.length; row++) {
            for (int entry = pattern.start(row); entry < pattern.end(row) - 1; entry++) {
                values[entry] = random.nextDouble(-1, 1);
                if (row < variables) {
                    // Diagonal dominance makes H positive definite.
                    diagonal[row] += Math.abs(values[entry]);
                    diagonal[pattern.column(entry)] += Math.abs(values[entry]);
                }
            }
        }
        for (int row = 0; row < rows.length; row++) {
            values[pattern.end(row) - 1] = diagonal[row];
        }
        return matrix;
    }

    private static int[] withDiagonal(Sparsity pattern, int row, int diagonal) {
        IntStream columns =
                IntStream.range(pattern.start(row), pattern.end(row)).map(pattern::column);
        return IntStream.concat(columns.filter(column -> column != diagonal), IntStream.of(diagonal))
                .toArray();
    }
}
