package org.sqp4j.spi;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sqp4j.linalg.SparseMatrix;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.linalg.Vectors;

/**
 * Factors and solves the saddle-point system of n variables and m rows
 *
 * <pre>
 * [ H + diag(D)     J'    ] [u]   [a]
 * [      J       -diag(C) ] [v] = [b]
 * </pre>
 *
 * <p>on any sparse backend, with iterative refinement. H may have a shift and rank-one terms, which cause no fill. An
 * infinite entry of D or C removes its equation and makes its unknown zero, which fixes a variable or drops a row
 * without a new analysis. One instance serves one solve and one thread.
 */
public final class KktSystem {
    /** What the signs of the eigenvalues say about the system. */
    public enum Inertia {
        /** n are positive and m negative: the solution is a minimizer. */
        CORRECT,
        /** More than m are negative: H + D has negative curvature along the rows, and D must grow. */
        INDEFINITE,
        /** The rows are dependent or H + D has no curvature along them, and C or D must grow. */
        SINGULAR,
        /** The factorization broke down or met a value that is not finite; nothing can be solved. */
        FAILED
    }

    private static final int MAX_REFINEMENTS = 10;
    private static final double ACCURATE = 1e-12;
    private static final double USABLE = 1e-9;

    private final int size;
    private final int rowCount;
    private final KktMatrix matrix;
    private final SparseBackend.Factorization factorization;
    private final RankOneTerms terms;
    private final double[] residual;
    private final double[] candidate;
    private Inertia inertia = Inertia.FAILED;

    /**
     * Analyses the patterns.
     *
     * @param hessian the pattern of the lower triangle of H
     * @param jacobian the pattern of J
     * @param checkpoint run regularly during long computations; it throws to stop the solve
     * @throws org.sqp4j.RefusedException if the factor cannot fit in the heap
     */
    public KktSystem(SparseBackend backend, Sparsity hessian, Sparsity jacobian, Runnable checkpoint) {
        this.rowCount = jacobian.rowCount();
        this.size = hessian.rowCount() + rowCount;
        this.matrix = new KktMatrix(hessian, jacobian);
        this.factorization = backend.analyze(matrix.pattern(), hessian.rowCount(), checkpoint);
        this.terms = new RankOneTerms(matrix, factorization, checkpoint);
        this.residual = new double[size];
        this.candidate = new double[size];
    }

    /**
     * Factors the system for matrices with the analysed patterns. All values are copied.
     *
     * @param hessian H, or null for zero
     * @param primalDiagonal D, of length at least n
     * @param dualDiagonal C, of length at least m and not negative
     */
    public Inertia factor(
            @Nullable SymmetricMatrix hessian, double[] primalDiagonal, SparseMatrix jacobian, double[] dualDiagonal) {
        matrix.assemble(hessian, primalDiagonal, jacobian, dualDiagonal);
        terms.load(hessian);
        return refactor();
    }

    /**
     * Solves with the last factorization. A singular system gets one of its solutions if it has any.
     *
     * @param rightSide a followed by b; left unchanged
     * @param solution another array, which receives u followed by v
     * @return the backward error: the largest residual relative to the terms of its equation. It is near 1e-12 or below
     *     when all is well, and infinite when there is no solution to offer
     */
    public double solve(double[] rightSide, double[] solution) {
        double error = refine(rightSide, solution);
        while (error > USABLE && inertia == Inertia.CORRECT && factorization.increaseAccuracy()) {
            refactor();
            error = refine(rightSide, solution);
        }
        return error;
    }

    /** Solves like {@link #solve} but without refinement, at less than half the cost, for steps that need no accuracy. */
    public void solveRoughly(double[] rightSide, double[] solution) {
        System.arraycopy(rightSide, 0, solution, 0, size);
        if (inertia == Inertia.FAILED) {
            Arrays.fill(solution, 0, size, Double.NaN);
        } else {
            applyInverse(solution);
        }
    }

    /** After a {@link Inertia#SINGULAR} factorization, returns true if the rows are at fault, so that C must grow. */
    public boolean hasDependentRows() {
        return inertia == Inertia.SINGULAR && factorization.negativeCount() + terms.addedNegatives() < rowCount;
    }

    private Inertia refactor() {
        if (!Vectors.isFinite(matrix.values(), matrix.values().length)
                || !factorization.factor(matrix.values())
                || !terms.factor()) {
            inertia = Inertia.FAILED;
            return inertia;
        }
        int negatives = factorization.negativeCount() + terms.addedNegatives();
        if (negatives > rowCount) {
            inertia = Inertia.INDEFINITE;
        } else {
            inertia = negatives < rowCount || factorization.zeroCount() > 0 ? Inertia.SINGULAR : Inertia.CORRECT;
        }
        return inertia;
    }

    private double refine(double[] rightSide, double[] solution) {
        solveRoughly(rightSide, solution);
        double error = measure(rightSide, solution);
        for (int round = 0; round < MAX_REFINEMENTS && error > ACCURATE && Double.isFinite(error); round++) {
            applyInverse(residual);
            for (int i = 0; i < size; i++) {
                candidate[i] = solution[i] + residual[i];
            }
            double previous = error;
            double refined = measure(rightSide, candidate);
            if (refined < previous) {
                System.arraycopy(candidate, 0, solution, 0, size);
                error = refined;
            }
            if (refined > 0.5 * previous) {
                break;
            }
        }
        return error;
    }

    private void applyInverse(double[] vector) {
        matrix.clearRemoved(vector);
        factorization.solve(vector);
        terms.correct(vector);
    }

    private double measure(double[] rightSide, double[] solution) {
        if (!Vectors.isFinite(solution, size)) {
            return Double.POSITIVE_INFINITY;
        }
        matrix.startResidual(rightSide, solution, residual);
        terms.subtractProduct(solution, residual);
        return matrix.backwardError(solution, residual);
    }
}
