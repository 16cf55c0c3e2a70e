package org.sqp4j.linalg.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.sqp4j.RefusedException;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.spi.SparseBackend.Factorization;

class OjalgoSparseBackendTest {
    @Property(tries = 100, seed = "1")
    void solvesQuasiDefiniteSystems(@ForAll long seed, @ForAll @IntRange(max = 30) int size) {
        Random random = new Random(seed);
        int positiveCount = random.nextInt(size + 1);
        int[][] rows = new int[size][];
        Arrays.setAll(
                rows,
                i -> IntStream.rangeClosed(0, i)
                        .filter(j -> j == i || (i >= positiveCount && j < positiveCount && random.nextInt(4) == 0))
                        .toArray());
        SymmetricMatrix matrix = new SymmetricMatrix(Sparsity.ofRows(size, rows));
        Factorization factorization = analyze(matrix.pattern(), positiveCount);
        for (int repeat = 0; repeat < 2; repeat++) {
            Arrays.setAll(matrix.values(), entry -> random.nextGaussian());
            for (int i = 0; i < size; i++) {
                matrix.values()[matrix.pattern().find(i, i)] =
                        (i < positiveCount ? 1 : -1) * (0.1 + random.nextDouble());
            }
            double[] expected = random.doubles(size).toArray();
            double[] vector = new double[size];
            matrix.multiply(expected, vector);
            assertThat(factorization.factor(matrix.values())).isTrue();
            factorization.solve(vector);
            assertThat(factorization.negativeCount()).isEqualTo(size - positiveCount);
            assertThat(vector).containsExactly(expected, within(1e-10));
        }
    }

    @Test
    void survivesPivotsThatAreZeroOrTiny() {
        for (double pivot : new double[] {0, 1e-17}) {
            Factorization factorization = analyze(Sparsity.lowerTriangle(2), 1);
            double[] vector = {1, 2};
            assertThat(factorization.factor(new double[] {pivot, 1, -pivot})).isTrue();
            factorization.solve(vector);
            assertThat(factorization.negativeCount()).isEqualTo(1);
            assertThat(vector).containsExactly(new double[] {2, 1}, within(1e-4));
        }
    }

    @Test
    void reportsAnInertiaOtherThanTheHint() {
        Factorization factorization = analyze(Sparsity.lowerTriangle(2), 2);
        assertThat(factorization.factor(new double[] {1, 2, 1})).isTrue();
        assertThat(factorization.negativeCount()).isEqualTo(1);
    }

    @Test
    void ordersTheFullRowOfAnArrowLast() {
        int[][] rows = new int[50][];
        Arrays.setAll(rows, i -> i == 0 ? new int[] {0} : new int[] {0, i});
        assertThat(new OrderedMatrix(Sparsity.ofRows(50, rows), () -> {}).places[0])
                .isGreaterThanOrEqualTo(48);
    }

    @Test
    void refusesWhatItCannotOrderInTime() {
        assertThatThrownBy(() -> analyze(Sparsity.diagonal(100_000), 0))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("sparse_backend=supernodal");
    }

    private static Factorization analyze(Sparsity pattern, int positiveCount) {
        return new OjalgoSparseBackend().analyze(pattern, positiveCount, () -> {});
    }
}
