package org.sqp4j.algorithms.methods.feasible;

import java.util.Arrays;
import org.sqp4j.algorithms.shared.onesided.DefiniteHessian;
import org.sqp4j.algorithms.shared.onesided.EqualityQp;
import org.sqp4j.algorithms.shared.onesided.OneSidedIterate;
import org.sqp4j.algorithms.shared.onesided.WorkingSet;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.DenseBackend;

/**
 * Solves all of an iteration's equality QPs from one factorization: H = LL', and L<sup>-1</sup>A = QR for the matrix A
 * of the working set's gradients.
 */
final class FactoredEqualityQp implements EqualityQp {
    private final OneSidedIterate iterate;
    private final DefiniteHessian hessian;
    private final WorkingSet workingSet;
    private final DenseBackend.Factorizations backend;
    private final int size;
    private final double[] triangle;
    private final double[] orthogonal;
    private final double[] vector;
    private final double[] coordinates;
    private final double[] rangePart;
    private int rank;

    FactoredEqualityQp(OneSidedIterate iterate, DefiniteHessian hessian, WorkingSet workingSet) {
        this.iterate = iterate;
        this.hessian = hessian;
        this.workingSet = workingSet;
        backend = iterate.resources().denseBackend().create();
        size = iterate.variableCount();
        triangle = new double[size * Math.min(size, iterate.rowCount())];
        orthogonal = new double[size * size];
        vector = new double[size];
        coordinates = new double[size];
        rangePart = new double[size];
    }

    /** Factors for the current point and working set; returns false if H has no Cholesky factor. */
    boolean factor() {
        if (!hessian.factor()) {
            return false;
        }
        rank = workingSet.size();
        for (int k = 0; k < rank; k++) {
            Arrays.fill(vector, 0);
            iterate.addGradient(workingSet.member(k), 1, vector);
            backend.solveLower(hessian.lowerFactor(), size, vector);
            for (int i = 0; i < size; i++) {
                triangle[i * rank + k] = vector[i];
            }
        }
        backend.qr(triangle, size, rank, orthogonal);
        return true;
    }

    /** In the basis Q, the rows fix the range-space coordinates of L'd, and the null-space ones minimize the objective. */
    @Override
    public boolean solve(double[] gradient, double[] changes, double[] step, double[] multipliers) {
        System.arraycopy(gradient, 0, vector, 0, size);
        backend.solveLower(hessian.lowerFactor(), size, vector);
        for (int k = 0; k < size; k++) {
            coordinates[k] = 0;
            for (int i = 0; i < size; i++) {
                coordinates[k] -= orthogonal[k * size + i] * vector[i];
            }
        }
        Arrays.fill(step, 0);
        addStep(coordinates, rank, size, step);
        // The second pass removes the rounding errors that an ill-conditioned L leaves in the rows.
        for (int pass = 0; pass < 2; pass++) {
            for (int k = 0; k < rank; k++) {
                rangePart[k] = changes[workingSet.member(k)] - iterate.slope(workingSet.member(k), step);
            }
            backend.solveUpperTransposed(triangle, rank, rangePart);
            addStep(rangePart, 0, rank, step);
            Vectors.addScaled(-1, rangePart, coordinates, rank);
        }
        writeMultipliers(multipliers);
        return Vectors.isFinite(step, size) && Vectors.isFinite(coordinates, rank);
    }

    /** Adds the step that has the given coordinates in a range of the basis. */
    private void addStep(double[] weights, int from, int to, double[] step) {
        Arrays.fill(vector, 0);
        for (int k = from; k < to; k++) {
            for (int i = 0; i < size; i++) {
                vector[i] += weights[k] * orthogonal[k * size + i];
            }
        }
        backend.solveLowerTransposed(hessian.lowerFactor(), size, vector);
        Vectors.addScaled(1, vector, step, size);
    }

    /** Solves R u = -Q'(L<sup>-1</sup>q + L'd), whose right side is in {@code coordinates}. */
    private void writeMultipliers(double[] multipliers) {
        Arrays.fill(multipliers, 0);
        backend.solveUpper(triangle, rank, coordinates);
        for (int k = 0; k < rank; k++) {
            multipliers[workingSet.member(k)] = coordinates[k];
        }
    }

    /**
     * Returns the pivot that the row in place k would have if it came last in A'H<sup>-1</sup>A: how far it must move
     * for its multiplier to change by 1, with the other rows fixed.
     */
    double schurPivot(int k) {
        Arrays.fill(rangePart, 0);
        rangePart[k] = 1;
        backend.solveUpperTransposed(triangle, rank, rangePart);
        return 1 / Vectors.dot(rangePart, rangePart, rank);
    }
}
