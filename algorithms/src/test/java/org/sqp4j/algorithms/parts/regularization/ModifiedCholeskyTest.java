package org.sqp4j.algorithms.parts.regularization;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.sqp4j.Plugins;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.Resources;

class ModifiedCholeskyTest {
    private static final Resources RESOURCES = Plugins.discover().resources();
    private static final double WEAK = 1e-8;

    private static SymmetricMatrix random(long seed, double diagonalShift) {
        Random random = new Random(seed);
        int size = 1 + random.nextInt(9);
        SymmetricMatrix matrix = new SymmetricMatrix(Sparsity.lowerTriangle(size));
        Arrays.setAll(matrix.values(), entry -> 2 * random.nextDouble() - 1);
        for (int j = 0; j < size; j++) {
            matrix.values()[matrix.pattern().end(j) - 1] += diagonalShift;
        }
        return matrix;
    }

    private static double[] diagonalFor(SymmetricMatrix matrix) {
        double[] diagonal = new double[matrix.size()];
        new ModifiedCholesky().create(matrix.size(), RESOURCES).write(matrix, 1, WEAK, diagonal);
        return diagonal;
    }

    /** Gill and Murray bound E by a multiple of n^2 times the entries. */
    @Property(seed = "1", tries = 200)
    void theWeakestMakesAnyMatrixDefiniteByABoundedChange(@ForAll long seed) {
        SymmetricMatrix matrix = random(seed, 0);
        int size = matrix.size();
        double[] diagonal = diagonalFor(matrix);
        double[] sum = new double[size * size];
        matrix.toDense(sum);
        for (int j = 0; j < size; j++) {
            assertThat(diagonal[j]).isBetween(0.0, 4.0 * size * size);
            sum[j * size + j] += diagonal[j];
        }
        assertThat(RESOURCES.denseBackend().create().cholesky(sum, size)).isTrue();
    }

    @Property(seed = "2", tries = 100)
    void aDiagonallyDominantMatrixGetsOnlyTheStrength(@ForAll long seed) {
        double[] diagonal = diagonalFor(random(seed, 10));
        assertThat(Vectors.maxNorm(diagonal, diagonal.length)).isLessThan(12 * WEAK);
    }
}
