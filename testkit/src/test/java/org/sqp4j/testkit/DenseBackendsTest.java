package org.sqp4j.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.sqp4j.Plugins;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.DenseBackend;
import org.sqp4j.spi.DenseBackend.Factorizations;

/**
 * Holds the built-in backends to more than their contract. Each property runs several sizes through one workspace, in
 * arrays that are too long, at scales far from one.
 */
class DenseBackendsTest {
    private static final List<DenseBackend> BACKENDS = Plugins.discover().list(ComponentKind.BACKEND).stream()
            .filter(backend -> List.of("ejml", "ojalgo").contains(backend.id()))
            .toList();
    private static final int ROOM = 13;
    private static final double[] SCALES = {1, 1e-30, 1e30};

    @Property(tries = 30, seed = "1")
    void choleskyFactorGivesTheMatrixBack(@ForAll long seed) {
        forEachCase(seed, (backend, random, size, scale) -> {
            double[] root = gaussian(random, size * size, 1);
            double[] matrix = new double[ROOM * ROOM];
            for (int k = 0; k < size * size; k++) {
                matrix[k] = scale * (rowProduct(root, size, k / size, k % size) + (k / size == k % size ? 0.1 : 0));
            }
            double[] factor = matrix.clone();
            assertThat(backend.cholesky(factor, size)).isTrue();
            for (int k = 0; k < size * size; k++) {
                assertThat(rowProduct(factor, size, k / size, k % size)).isCloseTo(matrix[k], within(1e-13 * scale));
                assertThat(k % size > k / size ? factor[k] : 0).isZero();
            }
        });
    }

    @Test
    void choleskyTellsDefiniteFromNot() {
        assertThat(BACKENDS).hasSize(2);
        for (DenseBackend provider : BACKENDS) {
            Factorizations backend = provider.create();
            assertThat(backend.cholesky(new double[] {1, 2, 2, 1}, 2)).isFalse();
            assertThat(backend.cholesky(new double[] {1, 1, 1, 1}, 2)).isFalse();
            assertThat(backend.cholesky(new double[] {Double.NaN, 0, 0, 1}, 2)).isFalse();
            assertThat(backend.cholesky(new double[] {1e20, 0, 0, 1e-20}, 2)).isTrue();
        }
    }

    @Property(tries = 30, seed = "2")
    void qrIsOrthogonalTimesTriangularAtAnyRank(@ForAll long seed, @ForAll @IntRange(max = 2) int defect) {
        forEachCase(seed, (backend, random, rows, scale) -> {
            int columns = random.nextInt(rows + 1);
            double[] matrix = gaussian(random, rows * columns, scale);
            for (int i = 0; defect > 0 && columns > 1 && i < rows; i++) {
                matrix[i * columns] = defect == 1 ? 0 : matrix[i * columns + 1];
            }
            double[] triangle = matrix.clone();
            double[] orthogonal = gaussian(random, ROOM * ROOM, 1);
            backend.qr(triangle, rows, columns, orthogonal);
            assertOrthonormalRows(orthogonal, rows);
            for (int k = 0; k < rows * columns; k++) {
                double sum = 0;
                for (int i = 0; i < columns; i++) {
                    assertThat(i > k % columns ? triangle[i * columns + k % columns] : 0)
                            .isZero();
                    sum += orthogonal[i * rows + k / columns] * triangle[i * columns + k % columns];
                }
                assertThat(sum).isCloseTo(matrix[k], within(1e-13 * scale));
            }
        });
    }

    @Property(tries = 30, seed = "3")
    void eigenvectorsGiveTheMatrixBack(@ForAll long seed) {
        forEachCase(seed, (backend, random, size, scale) -> {
            double[] matrix = new double[ROOM * ROOM];
            double density = random.nextInt(4) / 3.0;
            for (int k = 0; k < size * size; k++) {
                double entry = random.nextDouble() < density ? scale * (random.nextInt(5) - 2) : 0;
                matrix[k] = entry;
                matrix[k % size * size + k / size] = entry;
            }
            double[] vectors = matrix.clone();
            double[] values = new double[ROOM];
            assertThat(backend.eigen(vectors, size, values)).isTrue();
            assertThat(Arrays.copyOf(values, size)).isSorted();
            assertOrthonormalRows(vectors, size);
            for (int k = 0; k < size * size; k++) {
                double sum = 0;
                for (int i = 0; i < size; i++) {
                    sum += values[i] * vectors[i * size + k / size] * vectors[i * size + k % size];
                }
                assertThat(sum).isCloseTo(matrix[k], within(1e-12 * scale));
            }
        });
    }

    private interface Check {
        void run(Factorizations backend, Random random, int size, double scale);
    }

    private static void forEachCase(long seed, Check check) {
        for (DenseBackend provider : BACKENDS) {
            Factorizations backend = provider.create();
            Random random = new Random(seed);
            for (double scale : SCALES) {
                check.run(backend, random, random.nextInt(ROOM), scale);
            }
        }
    }

    private static void assertOrthonormalRows(double[] matrix, int size) {
        for (int k = 0; k < size * size; k++) {
            assertThat(rowProduct(matrix, size, k / size, k % size))
                    .isCloseTo(k / size == k % size ? 1 : 0, within(1e-13));
        }
    }

    private static double rowProduct(double[] matrix, int size, int first, int second) {
        double sum = 0;
        for (int j = 0; j < size; j++) {
            sum += matrix[first * size + j] * matrix[second * size + j];
        }
        return sum;
    }

    private static double[] gaussian(Random random, int length, double scale) {
        double[] array = new double[ROOM * ROOM];
        Arrays.setAll(array, k -> k < length ? scale * random.nextGaussian() : Double.NaN);
        return array;
    }
}
