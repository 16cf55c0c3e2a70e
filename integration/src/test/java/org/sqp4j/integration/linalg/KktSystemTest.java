package org.sqp4j.integration.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.sqp4j.linalg.SparseMatrix;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.linalg.sparse.SupernodalBackend;
import org.sqp4j.spi.KktSystem;
import org.sqp4j.spi.KktSystem.Inertia;

class KktSystemTest {
    @Property(tries = 200, seed = "1")
    void solvesBarrierSystemsWithDiagonalsOverFortyOrders(@ForAll long seed, @ForAll @IntRange(max = 80) int m) {
        Random random = new Random(seed);
        int n = 2 * m + 1;
        // As near the solution of a linear program: basic variables have tiny entries or none, and the rest huge ones.
        double[] diagonal = new double[n];
        Arrays.setAll(diagonal, j -> Math.pow(10, (j < m ? -20 : 20) * random.nextDouble()) * (j < m / 2 ? 0 : 1));
        SparseMatrix jacobian = sparse(independentRows(random, m, n), n);
        SymmetricMatrix hessian = new SymmetricMatrix(Sparsity.diagonal(n));
        KktSystem system = system(hessian, jacobian);

        assertThat(system.factor(hessian, diagonal, jacobian, new double[m])).isEqualTo(Inertia.CORRECT);
        assertRecovers(system, hessian, diagonal, jacobian, random);
    }

    @Property(tries = 200, seed = "2")
    void findsDependentRowsUntilTheyAreRegularized(@ForAll long seed, @ForAll @IntRange(min = 3, max = 60) int m) {
        Random random = new Random(seed);
        int n = m + 5;
        double[][] rows = independentRows(random, m, n);
        Arrays.setAll(rows[m - 1], j -> 0.3 * rows[0][j] - 0.7 * rows[1][j]);
        SparseMatrix jacobian = sparse(rows, n);
        SymmetricMatrix hessian = new SymmetricMatrix(Sparsity.diagonal(n));
        hessian.setShift(1);
        KktSystem system = system(hessian, jacobian);
        double[] dual = new double[m];

        assertThat(system.factor(hessian, new double[n], jacobian, dual)).isEqualTo(Inertia.SINGULAR);
        Arrays.fill(dual, 1e-9);
        assertThat(system.factor(hessian, new double[n], jacobian, dual)).isEqualTo(Inertia.CORRECT);
    }

    @Property(tries = 100, seed = "3")
    void solvesWithRankOneTermsOfBothSigns(@ForAll long seed, @ForAll @IntRange(max = 30) int m) {
        Random random = new Random(seed);
        int n = m + 4;
        SparseMatrix jacobian = sparse(independentRows(random, m, n), n);
        SymmetricMatrix hessian = new SymmetricMatrix(Sparsity.diagonal(n), 5);
        hessian.setShift(1);
        for (int k = 0; k < 4; k++) {
            Arrays.setAll(hessian.term(k), j -> (2 * random.nextDouble() - 1) / Math.sqrt(n));
            hessian.termWeights()[k] = k % 2 == 0 ? -0.4 : 30;
        }
        KktSystem system = system(hessian, jacobian);

        assertThat(system.factor(hessian, new double[n], jacobian, new double[m]))
                .isEqualTo(Inertia.CORRECT);
        assertRecovers(system, hessian, new double[n], jacobian, random);
    }

    @Test
    void aRankOneTermChangesTheInertiaOnlyAlongTheRows() {
        SparseMatrix jacobian = sparse(new double[][] {{1, 0}}, 2);
        SymmetricMatrix hessian = new SymmetricMatrix(Sparsity.diagonal(2), 1);
        Arrays.fill(hessian.values(), 1);
        KktSystem system = system(hessian, jacobian);
        hessian.termWeights()[0] = -5;

        hessian.term(0)[0] = 1;
        assertThat(system.factor(hessian, new double[2], jacobian, new double[1]))
                .isEqualTo(Inertia.CORRECT);
        hessian.term(0)[1] = 1;
        assertThat(system.factor(hessian, new double[2], jacobian, new double[1]))
                .isEqualTo(Inertia.INDEFINITE);
        hessian.termWeights()[0] = 5;
        assertThat(system.factor(hessian, new double[] {0, -3}, jacobian, new double[1]))
                .isEqualTo(Inertia.CORRECT);
    }

    @Test
    void infiniteDiagonalsFixAVariableAndDropARow() {
        SparseMatrix jacobian = sparse(new double[][] {{1, 1, 1}, {1, 2, 3}}, 3);
        SparseMatrix triangle = sparse(new double[][] {{1, 0, 0}, {7, -1, 0}, {0, 7, 1}}, 3);
        SymmetricMatrix hessian = new SymmetricMatrix(triangle.pattern());
        Arrays.setAll(hessian.values(), entry -> triangle.values()[entry]);
        KktSystem system = system(hessian, jacobian);
        double infinity = Double.POSITIVE_INFINITY;
        double[] solution = new double[5];

        assertThat(system.factor(hessian, new double[] {0, infinity, 0}, jacobian, new double[] {0, infinity}))
                .isEqualTo(Inertia.CORRECT);
        system.solve(new double[] {0, 9, 0, 2, 9}, solution);

        assertThat(solution).containsExactly(new double[] {1, 0, 1, -1, 0}, within(1e-14));
    }

    @Test
    void surplusRowsDoNotMakeOneHugeFront() {
        int m = 100_000;
        SparseMatrix jacobian = new SparseMatrix(Sparsity.dense(m, 2));
        for (int i = 0; i < m; i++) {
            jacobian.values()[2 * i] = 1;
            jacobian.values()[2 * i + 1] = (double) i / m;
        }
        SymmetricMatrix hessian = new SymmetricMatrix(Sparsity.diagonal(2));
        KktSystem system = system(hessian, jacobian);
        double[] dual = new double[m];
        double[] rightSide = new double[m + 2];
        Arrays.setAll(rightSide, i -> i < 2 ? 0 : 3 + 5.0 * (i - 2) / m);
        double[] solution = new double[m + 2];

        assertThat(system.factor(hessian, new double[2], jacobian, dual)).isNotEqualTo(Inertia.CORRECT);
        Arrays.fill(dual, 1e-9);
        assertThat(system.factor(hessian, new double[2], jacobian, dual)).isEqualTo(Inertia.CORRECT);
        system.solve(rightSide, solution);

        assertThat(Arrays.copyOf(solution, 2)).containsExactly(new double[] {3, 5}, within(1e-9));
    }

    private static KktSystem system(SymmetricMatrix hessian, SparseMatrix jacobian) {
        return new KktSystem(new SupernodalBackend(), hessian.pattern(), jacobian.pattern(), () -> {});
    }

    private static SparseMatrix sparse(double[][] dense, int columns) {
        int[][] rows = new int[dense.length][];
        Arrays.setAll(
                rows,
                i -> IntStream.range(0, columns).filter(j -> dense[i][j] != 0).toArray());
        SparseMatrix matrix = new SparseMatrix(Sparsity.ofRows(columns, rows));
        double[] nonzeros = Arrays.stream(dense)
                .flatMapToDouble(Arrays::stream)
                .filter(value -> value != 0)
                .toArray();
        System.arraycopy(nonzeros, 0, matrix.values(), 0, nonzeros.length);
        return matrix;
    }

    /** The leading square block is diagonally dominant. */
    private static double[][] independentRows(Random random, int m, int n) {
        double[][] rows = new double[m][n];
        for (int i = 0; i < m; i++) {
            for (int k = 0; k < 3; k++) {
                rows[i][random.nextInt(n)] = 2 * random.nextDouble() - 1;
            }
            rows[i][i] = 4;
        }
        return rows;
    }

    private static void assertRecovers(
            KktSystem system, SymmetricMatrix hessian, double[] diagonal, SparseMatrix jacobian, Random random) {
        int n = hessian.size();
        int m = jacobian.pattern().rowCount();
        double[] expected =
                DoubleStream.generate(random::nextGaussian).limit(n + m).toArray();
        double[] rightSide = new double[n + m];
        for (int j = 0; j < n; j++) {
            expected[j] /= Math.max(1, diagonal[j]);
        }
        hessian.multiply(expected, rightSide);
        jacobian.addTransposed(1, Arrays.copyOfRange(expected, n, n + m), rightSide);
        for (int i = 0; i < n + m; i++) {
            rightSide[i] += i < n ? diagonal[i] * expected[i] : jacobian.rowDot(i - n, expected);
        }
        double[] solution = new double[n + m];

        assertThat(system.solve(rightSide, solution)).isLessThan(1e-9);
        assertThat(solution).containsExactly(expected, within(1e-8));
    }
}
