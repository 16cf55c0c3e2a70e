package org.sqp4j.testkit;

import java.util.List;
import java.util.Random;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.DenseBackend;

/** The contract of a {@link DenseBackend}. Whole solves use it under {@code goldfarb-idnani}. */
public abstract class DenseBackendContract extends ComponentContract<DenseBackend> {
    /** One workspace serves them all in turn, so they shrink as well as grow. */
    private static final int[] SIZES = {3, 0, 1, 7, 2, 30, 5};

    private static final double[] SCALES = {1, 1e-12, 1e12};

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
                clause("finds eigenvalues in increasing order, with their vectors", DenseBackendContract::checkEigen));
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
        double[] array = matrix.padded();
        Require.that(dense.cholesky(array, size), "it refused one of order " + size + " with entries near " + scale);
        Dense upper = Dense.of(size, size, array).transposed();
        upper.requireClose(upper.upperTriangle(), "L', which must be upper triangular,");
        upper.transposed().times(upper).requireClose(matrix, "LL'");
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
                double[] array = matrix.padded();
                double[] orthogonal = Dense.blank(rows * rows);
                dense.qr(array, rows, columns, orthogonal);
                requireOrthonormalRows(Dense.of(rows, rows, orthogonal), "Q'Q");
                Dense triangle = Dense.of(columns, columns, array);
                triangle.requireClose(triangle.upperTriangle(), "R, which must be upper triangular,");
                Dense.of(columns, rows, orthogonal)
                        .transposed()
                        .times(triangle)
                        .requireClose(matrix, "QR, of rank " + rank + ",");
            }
        }
    }

    private static void checkEigen(DenseBackend.Factorizations dense, int size, double scale, Random random) {
        // A low rank makes one eigenvalue repeat.
        for (int rank : new int[] {size, 1, 0}) {
            Dense matrix = Dense.gram(size, rank, random).shifted(-1).times(scale);
            double[] array = matrix.padded();
            double[] values = Dense.blank(size);
            Require.that(dense.eigen(array, size, values), "it did not converge on a matrix of order " + size);
            for (int k = 1; k < size; k++) {
                Require.that(values[k - 1] <= values[k], "the eigenvalue " + values[k] + " follows " + values[k - 1]);
            }
            Dense vectors = Dense.of(size, size, array);
            requireOrthonormalRows(vectors, "VV'");
            vectors.transposed()
                    .times(new Dense(size, size, (i, j) -> values[i] * vectors.get(i, j)))
                    .requireClose(matrix, "V'DV, with one eigenvector in each row of V,");
        }
    }

    private static void requireOrthonormalRows(Dense matrix, String product) {
        matrix.times(matrix.transposed()).requireClose(Dense.identity(matrix.rows), product);
    }
}
