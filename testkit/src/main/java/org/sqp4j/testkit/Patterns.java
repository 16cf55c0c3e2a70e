package org.sqp4j.testkit;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.SymmetricMatrix;

/** Random sparse symmetric matrices. */
final class Patterns {
    private static final int REACH = 8;

    private Patterns() {}

    /** Returns a lower triangle with the diagonal and up to two more entries, near it, in each row. */
    static Sparsity lowerTriangle(int size, Random random) {
        int[][] rows = new int[size][];
        Arrays.setAll(
                rows,
                row -> IntStream.of(row, row - random.nextInt(REACH), row - random.nextInt(REACH))
                        .filter(column -> column >= 0)
                        .distinct()
                        .sorted()
                        .toArray());
        return Sparsity.ofRows(size, rows);
    }

    /** Returns a matrix whose positive diagonal outweighs the rest of each row. */
    static SymmetricMatrix dominant(Sparsity pattern, Random random) {
        SymmetricMatrix matrix = new SymmetricMatrix(pattern);
        double[] values = matrix.values();
        for (int row = 0; row < matrix.size(); row++) {
            int diagonal = pattern.end(row) - 1;
            values[diagonal] += 1;
            for (int entry = pattern.start(row); entry < diagonal; entry++) {
                values[entry] = random.nextGaussian();
                values[diagonal] += Math.abs(values[entry]);
                values[pattern.end(pattern.column(entry)) - 1] += Math.abs(values[entry]);
            }
        }
        return matrix;
    }
}
