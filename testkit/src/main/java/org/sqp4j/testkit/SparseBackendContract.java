package org.sqp4j.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.sqp4j.linalg.SparseMatrix;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.KktSystem;
import org.sqp4j.spi.SparseBackend;

/** The contract of a {@link SparseBackend}. Whole solves use it in {@code algorithm=interior-point}. */
public abstract class SparseBackendContract extends ComponentContract<SparseBackend> {
    private static final int[] SIZES = {0, 1, 2, 9, 60, 400};

    /** Tests this backend, with any options written as {@code key=value}. */
    protected SparseBackendContract(SparseBackend backend, String... options) {
        super(
                ComponentKind.SPARSE_BACKEND,
                backend,
                builder -> builder.algorithm("interior-point").sparseBackend(backend),
                options);
    }

    @Override
    final List<Clause> clauses() {
        return List.of(
                new Clause("factors quasi-definite matrices again and again", this::checkQuasiDefinite),
                new Clause("counts the matrix's own negative eigenvalues, whatever the hint", this::checkWrongHint),
                new Clause("solves a saddle-point system with a zero block", this::checkSaddlePoint),
                new Clause("can go on after a singular matrix", this::checkSingular),
                new Clause(
                        "factors a matrix of equal entries off the diagonal, however small", this::checkEqualEntries),
                new Clause("runs the checkpoint", this::checkCheckpoint),
                new Clause("finishes on an interrupted thread, and leaves the flag set", this::checkInterrupt));
    }

    private void checkQuasiDefinite() {
        Random random = new Random(1);
        for (int size : SIZES) {
            Sparsity pattern = Patterns.lowerTriangle(size, random);
            int positives = size - size / 3;
            SparseBackend.Factorization factorization = component.analyze(pattern, positives, () -> {});
            for (int round = 0; round < 3; round++) {
                requireFactors(factorization, dominant(pattern, positives, random), positives);
            }
        }
    }

    private void checkWrongHint() {
        Random random = new Random(2);
        Sparsity pattern = Patterns.lowerTriangle(30, random);
        SparseBackend.Factorization factorization = component.analyze(pattern, 20, () -> {});
        if (factorization.factor(dominant(pattern, 15, random).values())) {
            Require.close(15, factorization.negativeCount(), 0, "with 10 hinted at, negativeCount()");
        }
    }

    /** The system [I J'; J 0] for J = [1 1 0; 0 1 1], with the solution (1, 2, 3, 4, 5). */
    private void checkSaddlePoint() {
        SparseMatrix rows = new SparseMatrix(Sparsity.ofRows(3, new int[] {0, 1}, new int[] {1, 2}));
        Arrays.fill(rows.values(), 1);
        KktSystem system = new KktSystem(component, Sparsity.diagonal(3), rows.pattern(), () -> {});
        KktSystem.Inertia inertia = system.factor(null, new double[] {1, 1, 1}, rows, new double[2]);
        Require.that(inertia == KktSystem.Inertia.CORRECT, "the inertia of [I J'; J 0] came out as " + inertia);
        double[] solution = new double[5];
        system.solve(new double[] {5, 11, 8, 3, 5}, solution);
        for (int i = 0; i < solution.length; i++) {
            Require.close(i + 1, solution[i], 1e-9, "after refinement, unknown " + i);
        }
    }

    private void checkSingular() {
        Random random = new Random(3);
        Sparsity pattern = Patterns.lowerTriangle(9, random);
        SparseBackend.Factorization factorization = component.analyze(pattern, 6, () -> {});
        factorization.factor(new double[pattern.entryCount()]);
        factorization.increaseAccuracy();
        requireFactors(factorization, dominant(pattern, 6, random), 6);
    }

    private void checkEqualEntries() {
        int size = 101;
        int positives = 60;
        Sparsity pattern = Sparsity.lowerTriangle(size);
        SparseBackend.Factorization factorization = component.analyze(pattern, positives, () -> {});
        SymmetricMatrix matrix = new SymmetricMatrix(pattern);
        for (double entry : new double[] {1, 1e-5, 1e-9, 1e-16, 1e-160}) {
            Arrays.fill(matrix.values(), entry);
            for (int row = 0; row < size; row++) {
                matrix.values()[pattern.find(row, row)] = row < positives ? size : -size;
            }
            requireFactors(factorization, matrix, positives);
        }
    }

    /** The matrix is large enough that a library may share the work among threads, and wait for them. */
    private void checkInterrupt() {
        SymmetricMatrix full = dominant(Sparsity.lowerTriangle(400), 300, new Random(5));
        Interrupts.requireIgnored(() -> requireFactors(component.analyze(full.pattern(), 300, () -> {}), full, 300));
    }

    private void checkCheckpoint() {
        int size = 400;
        SymmetricMatrix full = dominant(Sparsity.lowerTriangle(size), size, new Random(4));
        Require.stoppedByCheckpoint(checkpoint ->
                component.analyze(full.pattern(), size, checkpoint).factor(full.values()));
    }

    /** By Gershgorin's theorem, the eigenvalues of a diagonally dominant matrix have the signs of its diagonal. */
    private static SymmetricMatrix dominant(Sparsity pattern, int positives, Random random) {
        SymmetricMatrix matrix = Patterns.dominant(pattern, random);
        for (int row = positives; row < matrix.size(); row++) {
            matrix.values()[pattern.find(row, row)] *= -1;
        }
        return matrix;
    }

    private static void requireFactors(
            SparseBackend.Factorization factorization, SymmetricMatrix matrix, int positives) {
        int size = matrix.size();
        String which = "for a diagonally dominant matrix of order " + size + ", ";
        double[] values = matrix.values().clone();
        Require.that(factorization.factor(values), which + "factor() returned false");
        Require.unchanged(matrix.values(), values, "the values in factor()");
        Require.close(size - positives, factorization.negativeCount(), 0, which + "negativeCount()");
        Require.close(0, factorization.zeroCount(), 0, which + "zeroCount()");
        for (long seed = 0; seed < 2; seed++) {
            double[] expected = new Random(seed).doubles(size).toArray();
            double[] vector = Dense.blank(size);
            matrix.multiply(expected, vector);
            factorization.solve(vector);
            for (int i = 0; i < size; i++) {
                Require.close(expected[i], vector[i], 1e-6, which + "unknown " + i);
            }
        }
    }
}
