package org.sqp4j.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.sqp4j.linalg.SparseMatrix;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.spi.KktSystem.Inertia;

class DenseLdlTest {
    /** By Sylvester's law, L D L' has the inertia of D for any unit triangular L. Small whole numbers keep it exact. */
    @Property(tries = 300, seed = "1")
    void inertiaAndSolutionsAreThoseOfThePlantedMatrix(@ForAll long seed, @ForAll @IntRange(max = 6) int size) {
        Random random = new Random(seed);
        SymmetricMatrix matrix = new SymmetricMatrix(Sparsity.lowerTriangle(size));
        int negatives = 0;
        int zeros = 0;
        for (int k = 0; k < size; k++) {
            int pivot = random.nextInt(5) - 2;
            negatives += pivot < 0 ? 1 : 0;
            zeros += pivot == 0 ? 1 : 0;
            int[] column = random.ints(size, -1, 2).toArray();
            column[k] = 1;
            for (int i = k; i < size; i++) {
                for (int j = k; j <= i; j++) {
                    matrix.values()[matrix.pattern().find(i, j)] += pivot * column[i] * column[j];
                }
            }
        }
        DenseLdl factorization = new DenseLdl(size, () -> {});

        Inertia inertia = factorization.factor(
                matrix, new double[size], new SparseMatrix(Sparsity.dense(0, size)), new double[0]);

        assertThat(inertia)
                .isEqualTo(negatives > 0 ? Inertia.INDEFINITE : zeros > 0 ? Inertia.SINGULAR : Inertia.CORRECT);
        assertThat(factorization.negativeCount()).isEqualTo(negatives);
        double[] rightSide = new double[size];
        matrix.multiply(random.doubles(size, -1, 1).toArray(), rightSide);
        double[] solution = rightSide.clone();
        factorization.solve(solution);
        double[] product = new double[size];
        matrix.multiply(solution, product);
        assertThat(product).containsExactly(rightSide, within(1e-11));
    }
}
