package org.sqp4j.linalg.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sqp4j.linalg.sparse.Matrices.NEVER_STOP;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.SparseBackend.Factorization;

class SupernodalBackendTest {
    private final SupernodalBackend backend = new SupernodalBackend();

    @Property(tries = 400, seed = "1")
    void findsTheInertiaOfAMatrixCongruentToKnownBlocks(
            @ForAll long seed, @ForAll @IntRange(max = 150) int size, @ForAll boolean singular) {
        Random random = new Random(seed);
        double[][] dense = new double[size][size];
        int negatives = 0;
        int zeros = 0;
        int row = 0;
        while (row < size) {
            int kind = random.nextInt(singular ? 5 : 4);
            if (kind <= 1 && row + 1 < size) {
                dense[row][row + 1] = 1;
                dense[row + 1][row] = 1;
                negatives++;
                row++;
            } else if (kind == 4) {
                zeros++;
            } else {
                dense[row][row] = kind == 2 ? -1 : 2;
                negatives += kind == 2 ? 1 : 0;
            }
            row++;
        }
        for (int step = 0; size > 1 && step < size; step++) {
            int source = random.nextInt(size);
            int target = (source + 1 + random.nextInt(size - 1)) % size;
            Matrices.addCongruently(dense, source, random.nextBoolean() ? 1 : -0.5, target);
        }
        SymmetricMatrix matrix = Matrices.symmetric(dense, 0);

        Factorization factorization = backend.analyze(matrix.pattern(), random.nextInt(size + 1), NEVER_STOP);
        while (singular && factorization.increaseAccuracy()) {
            assertThat(factorization.factor(matrix.values())).isTrue();
        }

        assertThat(factorization.factor(matrix.values())).isTrue();
        assertThat(factorization.zeroCount()).isEqualTo(zeros);
        assertThat(factorization.negativeCount()).isEqualTo(negatives);
        assertSolves(matrix, factorization, random);
    }

    @Property(tries = 30, seed = "2")
    void pivotsAcrossPanelsOfADenseSaddleWithZeroDiagonal(@ForAll long seed, @ForAll @IntRange(max = 120) int half) {
        Random random = new Random(seed);
        double[][] dense = new double[2 * half][2 * half];
        for (int i = 0; i < half; i++) {
            for (int j = 0; j < half; j++) {
                dense[half + i][j] = random.nextGaussian() + (i == j ? 3 * Math.sqrt(half) : 0);
            }
        }
        SymmetricMatrix matrix = Matrices.symmetric(dense, 0);
        Factorization factorization = backend.analyze(matrix.pattern(), half, NEVER_STOP);

        assertThat(factorization.factor(matrix.values())).isTrue();
        assertThat(factorization.negativeCount()).isEqualTo(half);
        assertSolves(matrix, factorization, random);
    }

    @Test
    void countsTheEigenvaluesOfAShiftedLaplacian() {
        int side = 14;
        SymmetricMatrix matrix = new SymmetricMatrix(Matrices.grid(side, 3));
        Factorization factorization = backend.analyze(matrix.pattern(), matrix.size(), NEVER_STOP);
        double[] line = IntStream.rangeClosed(1, side)
                .mapToDouble(k -> -2 * Math.cos(k * Math.PI / (side + 1)))
                .toArray();
        for (double diagonal : new double[] {6, 2.345, -0.1234}) {
            Matrices.setLaplacian(matrix, diagonal);
            long negatives = IntStream.range(0, matrix.size())
                    .filter(i -> diagonal + line[i % side] + line[i / side % side] + line[i / side / side] < 0)
                    .count();

            assertThat(factorization.factor(matrix.values())).isTrue();
            assertThat(factorization.negativeCount()).isEqualTo(negatives);
            assertSolves(matrix, factorization, new Random(3));
        }
    }

    @Test
    void recoversAfterBeingStoppedAndRepeatsBitForBit() {
        SymmetricMatrix matrix = new SymmetricMatrix(Matrices.grid(18, 3));
        Matrices.setLaplacian(matrix, 5);
        boolean[] stop = {false};
        Factorization factorization = backend.analyze(matrix.pattern(), matrix.size(), () -> {
            if (stop[0]) {
                throw new CancellationException();
            }
        });
        double[] first = Matrices.gaussian(new Random(4), matrix.size());
        double[] second = first.clone();
        factorization.factor(matrix.values());
        factorization.solve(first);

        stop[0] = true;
        assertThatThrownBy(() -> factorization.factor(matrix.values())).isInstanceOf(CancellationException.class);
        stop[0] = false;
        factorization.factor(matrix.values());
        factorization.solve(second);

        assertThat(second).containsExactly(first);
    }

    @Test
    void keepsItsInertiaAndAccuracyWhenDelaysMakeItReorder() {
        SymmetricMatrix matrix = Matrices.gridSaddle(70, 1e-9);
        Factorization factorization = backend.analyze(matrix.pattern(), matrix.size() / 2, NEVER_STOP);

        for (int round = 0; round < 4; round++) {
            assertThat(factorization.factor(matrix.values())).isTrue();
            assertThat(factorization.negativeCount()).isEqualTo(matrix.size() / 2);
            assertThat(factorization.zeroCount()).isZero();
        }
        assertSolves(matrix, factorization, new Random(5));
    }

    @Test
    void resultsDoNotDependOnWhatOtherSolvesHaveShared() {
        List<SymmetricMatrix> matrices = IntStream.range(0, 24)
                .mapToObj(k -> Matrices.gridSaddle(5 + k % 6, Math.pow(10, -k)))
                .toList();

        List<double[]> shared = matrices.parallelStream()
                .map(matrix -> solution(backend, matrix))
                .toList();

        for (int k = 0; k < matrices.size(); k++) {
            assertThat(shared.get(k)).containsExactly(solution(new SupernodalBackend(), matrices.get(k)));
        }
    }

    private static double[] solution(SupernodalBackend backend, SymmetricMatrix matrix) {
        Factorization factorization = backend.analyze(matrix.pattern(), matrix.size() / 2, NEVER_STOP);
        double[] vector = Matrices.gaussian(new Random(6), matrix.size());
        assertThat(factorization.factor(matrix.values())).isTrue();
        factorization.solve(vector);
        return vector;
    }

    @Test
    void reportsValuesThatAreNotFinite() {
        Factorization factorization = backend.analyze(Sparsity.lowerTriangle(2), 2, NEVER_STOP);

        assertThat(factorization.factor(new double[] {1, Double.NaN, 1})).isFalse();
        assertThat(factorization.factor(new double[] {Double.POSITIVE_INFINITY, 0, 1}))
                .isFalse();
    }

    /** The right side is in the range, so that a singular matrix has solutions too. */
    private static void assertSolves(SymmetricMatrix matrix, Factorization factorization, Random random) {
        int size = matrix.size();
        double[] rightSide = new double[size];
        matrix.multiply(Matrices.gaussian(random, size), rightSide);
        double[] solution = rightSide.clone();
        factorization.solve(solution);
        double[] product = new double[size];
        matrix.multiply(solution, product);
        assertThat(product).containsExactly(rightSide, within(1e-7 * (1 + Vectors.maxNorm(rightSide, size))));
    }
}
