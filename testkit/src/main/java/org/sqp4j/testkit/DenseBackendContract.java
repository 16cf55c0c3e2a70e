package org.sqp4j.testkit;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.DenseBackend;

/** The contract of a {@link DenseBackend}. Whole solves use it under {@code goldfarb-idnani}. */
public abstract class DenseBackendContract extends ComponentContract<DenseBackend> {
    /** One workspace serves them all in turn, so they shrink as well as grow. */
    private static final int[] SIZES = {3, 0, 1, 7, 2, 30, 5};

    private static final double[] SCALES = {1, 1e-12, 1e12};

    /** How the rounding errors of a matrix of equal entries fall, and whether they underflow, depends on its order. */
    private static final int[] REPETITIVE_SIZES = {2, 25, 33, 49, 64, 79, 101};

    /** Large enough that a library may share the work among threads, and wait for them. */
    private static final int PARALLEL_SIZE = 300;

    /** Tests this backend, with any options written as {@code key=value}. */
    protected DenseBackendContract(DenseBackend backend, String... options) {
        super(
                ComponentKind.BACKEND,
                backend,
                builder -> builder.algorithm("line-search-sqp")
                        .qpSolver("goldfarb-idnani")
                        .backend(backend),
                options);
    }

    private interface Check {
        void run(DenseBackend.Factorizations dense, int size, double scale, Random random);
    }

    @Override
    final List<Clause> clauses() {
        return List.of(
                clause("factors a positive definite matrix as LL'", DenseBackendContract::checkCholesky),
                clause("finds no Cholesky factor of any other matrix", DenseBackendContract::checkNotDefinite),
                clause("factors a matrix of any rank as QR", DenseBackendContract::checkQr),
                clause("finds eigenvalues in increasing order, with their vectors", DenseBackendContract::checkEigen),
                clause("solves with either triangle, and ignores the other", DenseBackendContract::checkSolves),
                new Clause("factors a matrix that is almost diagonal already", this::checkAlmostDiagonal),
                new Clause("factors a matrix of repeated or dwindling entries", this::checkUnderflow),
                new Clause("finishes on an interrupted thread, and leaves the flag set", this::checkInterrupt));
    }

    private Clause clause(String rule, Check check) {
        return new Clause(rule, () -> {
            DenseBackend.Factorizations dense = component.create();
            Random random = new Random(1);
            for (double scale : SCALES) {
                for (int size : SIZES) {
                    check.run(dense, size, scale, random);
                }
            }
        });
    }

    private static void checkCholesky(DenseBackend.Factorizations dense, int size, double scale, Random random) {
        Dense matrix = Dense.gram(size, size, random).shifted(1).times(scale);
        requireCholesky(dense, matrix);
    }

    private static void requireCholesky(DenseBackend.Factorizations dense, Dense matrix) {
        int size = matrix.rows;
        double[] array = matrix.padded();
        Require.that(dense.cholesky(array, size), "it refused " + matrix.describe());
        Dense upper = Dense.of(size, size, array).transposed();
        upper.requireClose(upper.upperTriangle(), "L', which must be upper triangular,");
        upper.transposed().times(upper).requireClose(matrix, "LL'");
    }

    private static void checkSolves(DenseBackend.Factorizations dense, int size, double scale, Random random) {
        Dense matrix = Dense.random(size, size, random).shifted(2 * size + 4).times(scale);
        Dense upper = matrix.upperTriangle();
        Dense lower = matrix.transposed().upperTriangle().transposed();
        Dense solution = Dense.random(size, 1, random);
        requireSolves(b -> dense.solveLower(matrix.padded(), size, b), lower, solution, "Lx = b");
        requireSolves(
                b -> dense.solveLowerTransposed(matrix.padded(), size, b), lower.transposed(), solution, "L'x = b");
        requireSolves(b -> dense.solveUpper(matrix.padded(), size, b), upper, solution, "Rx = b");
        requireSolves(
                b -> dense.solveUpperTransposed(matrix.padded(), size, b), upper.transposed(), solution, "R'x = b");
    }

    private static void requireSolves(Consumer<double[]> solve, Dense triangle, Dense solution, String system) {
        double[] vector = triangle.times(solution).padded();
        solve.accept(vector);
        Dense.of(solution.rows, 1, vector).requireClose(solution, "the solution of " + system);
    }

    private static void checkNotDefinite(DenseBackend.Factorizations dense, int size, double scale, Random random) {
        if (size > 0) {
            Dense indefinite = Dense.gram(size, size - 1, random).shifted(-0.01).times(scale);
            Require.that(!dense.cholesky(indefinite.padded(), size), "it took an indefinite matrix of order " + size);
            Require.that(!dense.cholesky(new double[size * size], size), "it took the zero matrix of order " + size);
        }
    }

    private static void checkQr(DenseBackend.Factorizations dense, int rows, double scale, Random random) {
        for (int columns : new int[] {rows, rows / 2, 0}) {
            for (int rank : new int[] {columns, columns / 2, 0}) {
                Dense matrix = Dense.random(rows, rank, random)
                        .times(Dense.random(rank, columns, random))
                        .times(scale);
                requireQr(dense, matrix, "of rank " + rank);
            }
        }
    }

    private static void requireQr(DenseBackend.Factorizations dense, Dense matrix, String kind) {
        int rows = matrix.rows;
        int columns = matrix.columns;
        double[] array = matrix.padded();
        double[] orthogonal = Dense.blank(rows * rows);
        dense.qr(array, rows, columns, orthogonal);
        requireOrthonormalRows(Dense.of(rows, rows, orthogonal), "Q'Q");
        Dense triangle = Dense.of(columns, columns, array);
        triangle.requireClose(triangle.upperTriangle(), "R, which must be upper triangular,");
        Dense.of(columns, rows, orthogonal).transposed().times(triangle).requireClose(matrix, "QR, " + kind + ",");
    }

    private static void checkEigen(DenseBackend.Factorizations dense, int size, double scale, Random random) {
        // A low rank makes one eigenvalue repeat.
        for (int rank : new int[] {size, 1, 0}) {
            requireEigen(dense, Dense.gram(size, rank, random).shifted(-1).times(scale));
        }
    }

    private static void requireEigen(DenseBackend.Factorizations dense, Dense matrix) {
        int size = matrix.rows;
        double[] array = matrix.padded();
        double[] values = Dense.blank(size);
        Require.that(dense.eigen(array, size, values), "it did not converge on " + matrix.describe());
        for (int k = 1; k < size; k++) {
            Require.that(values[k - 1] <= values[k], "the eigenvalue " + values[k] + " follows " + values[k - 1]);
        }
        Dense vectors = Dense.of(size, size, array);
        requireOrthonormalRows(vectors, "VV'");
        vectors.transposed()
                .times(new Dense(size, size, (i, j) -> values[i] * vectors.get(i, j)))
                .requireClose(matrix, "V'DV, with one eigenvector in each row of V,");
    }

    /** A column such as (1, 1e-9) tempts a library to skip its reflection. */
    private void checkAlmostDiagonal() {
        DenseBackend.Factorizations dense = component.create();
        Random random = new Random(2);
        for (int digits = 2; digits <= 20; digits++) {
            String kind = "with entries near 1e-" + digits + " off the diagonal";
            double small = Math.pow(10, -digits);
            for (int size : new int[] {2, 6}) {
                Dense matrix = Dense.gram(size, size, random).times(small).shifted(1);
                requireCholesky(dense, matrix);
                requireEigen(dense, matrix);
                requireQr(dense, matrix, kind);
                requireQr(dense, new Dense(size, size / 2, (i, j) -> -matrix.get(i, j)), kind);
            }
        }
    }

    /**
     * Such as the Hessian of a squared sum. Elimination leaves equal rounding errors, then the errors of those, and so
     * on until they underflow.
     */
    private void checkUnderflow() {
        DenseBackend.Factorizations dense = component.create();
        for (int size : REPETITIVE_SIZES) {
            for (Dense matrix : List.of(
                    new Dense(size, size, (i, j) -> 2),
                    new Dense(size, size, (i, j) -> (i + j) % 2 == 0 ? -1e-150 : 1e-150),
                    new Dense(size, size, (i, j) -> (i % 3 + 1) * (j % 3 + 1)),
                    new Dense(size, size, (i, j) -> i % 4 == j % 4 ? 0.1 : 0),
                    new Dense(size, size, (i, j) -> Math.pow(1e-4, i + j)),
                    new Dense(size, size, (i, j) -> Math.pow(1e-4, 2 * (size - 1) - i - j)))) {
                requireEigen(dense, matrix);
                requireQr(dense, matrix, "of a low rank");
            }
        }
    }

    private void checkInterrupt() {
        DenseBackend.Factorizations dense = component.create();
        Dense matrix = Dense.gram(PARALLEL_SIZE, 3, new Random(3)).shifted(1);
        Interrupts.requireIgnored(() -> requireCholesky(dense, matrix));
        Interrupts.requireIgnored(() -> requireQr(dense, matrix, "after an interrupt"));
        Interrupts.requireIgnored(() -> requireEigen(dense, matrix));
    }

    private static void requireOrthonormalRows(Dense matrix, String product) {
        matrix.times(matrix.transposed()).requireClose(Dense.identity(matrix.rows), product);
    }
}
