package org.sqp4j.linalg.ojalgo;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ojalgo.matrix.decomposition.SparseQDLDL;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064CSC;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.SparseBackend;

/**
 * ojAlgo's LDL', made safe. It does not pivot, so a tiny pivot ruins it without any sign. Each factorization is
 * therefore tried on a system with a known solution, and repeated with the diagonal pushed towards quasi-definiteness
 * until the residual is small.
 */
final class RegularizedLdl implements SparseBackend.Factorization {
    /** What is added to the equilibrated diagonal, with the sign expected of each pivot. */
    private static final double[] PERTURBATIONS = {0, 1e-12, 1e-10, 1e-8, 1e-6, 1e-4};

    /** The largest relative residual from which iterative refinement recovers quickly. */
    private static final double STABLE = 1e-5;

    private static final double ROUNDING = 1e-14;

    private final OrderedMatrix ordered;
    private final int positiveCount;
    private final Runnable checkpoint;
    private final int size;
    private final SparseQDLDL ldl = new SparseQDLDL();
    private final R064CSC factored;
    private final double[] scales;
    private final double[] pivotScales;
    private final double[] work;
    private final double[] probe;
    private final double[] product;
    private SparseQDLDL.@Nullable EliminationTree tree;
    private int negativeCount;

    RegularizedLdl(OrderedMatrix ordered, int positiveCount, Runnable checkpoint) {
        this.ordered = ordered;
        this.positiveCount = positiveCount;
        this.checkpoint = checkpoint;
        size = ordered.size;
        factored = ordered.matrix.copyCSC();
        scales = new double[size];
        pivotScales = new double[size];
        work = new double[size];
        probe = new double[size];
        product = new double[size];
    }

    @Override
    public boolean factor(double[] values) {
        if (size == 0) {
            return true;
        }
        ordered.load(values);
        ordered.equilibrate(scales, work);
        double added = 0;
        double residual = Double.POSITIVE_INFINITY;
        for (double perturbation : PERTURBATIONS) {
            checkpoint.run();
            for (int row = 0; row < size; row++) {
                ordered.matrix.values[ordered.diagonal(ordered.places[row])] +=
                        (row < positiveCount ? 1 : -1) * (perturbation - added);
            }
            added = perturbation;
            residual = decompose() ? probeResidual() : Double.POSITIVE_INFINITY;
            if (residual <= STABLE) {
                countNegatives();
                // Errors as large as the perturbation could be all that makes the inertia unexpected.
                if (negativeCount == size - positiveCount || residual <= Math.max(ROUNDING, 0.1 * perturbation)) {
                    return true;
                }
            }
        }
        return residual <= STABLE;
    }

    /** ojAlgo gives up at a pivot that is tiny beside an earlier one, so each is first scaled by an estimate of itself. */
    private boolean decompose() {
        R064CSC matrix = ordered.matrix;
        for (int column = 0; column < size; column++) {
            int diagonal = ordered.diagonal(column);
            double estimate = Math.abs(matrix.values[diagonal]);
            for (int entry = matrix.pointers[column]; entry < diagonal; entry++) {
                double scaled = matrix.values[entry] * pivotScales[matrix.indices[entry]];
                estimate += scaled * scaled;
            }
            pivotScales[column] = OrderedMatrix.inverseRoot(estimate);
        }
        System.arraycopy(matrix.values, 0, factored.values, 0, matrix.values.length);
        R064CSC.scaleRows(factored, pivotScales);
        R064CSC.scaleColumns(factored, pivotScales);
        if (tree == null) {
            tree = ldl.computeEliminationTree(factored);
        }
        return ldl.factor(factored, tree);
    }

    private void solveEquilibrated(double[] vector) {
        for (int i = 0; i < size; i++) {
            vector[i] *= pivotScales[i];
        }
        ldl.ftran(vector);
        for (int i = 0; i < size; i++) {
            vector[i] *= pivotScales[i];
        }
    }

    /** The probe's entries follow no pattern that a matrix could share. */
    private double probeResidual() {
        for (int i = 0; i < size; i++) {
            work[i] = 1 + (i + 1) * 0.6180339887498949 % 1;
        }
        multiply(work, probe);
        System.arraycopy(probe, 0, work, 0, size);
        solveEquilibrated(work);
        multiply(work, product);
        Vectors.addScaled(-1, probe, product, size);
        return Vectors.isFinite(product, size)
                ? Vectors.maxNorm(product, size) / Vectors.maxNorm(probe, size)
                : Double.POSITIVE_INFINITY;
    }

    private void multiply(double[] vector, double[] target) {
        Arrays.fill(target, 0);
        R064CSC.multiplySymmetric(target, ordered.matrix, vector);
    }

    private void countNegatives() {
        MatrixStore<Double> pivots = ldl.getD();
        negativeCount = 0;
        for (int i = 0; i < size; i++) {
            negativeCount += pivots.doubleValue(i, i) < 0 ? 1 : 0;
        }
    }

    @Override
    public int negativeCount() {
        return negativeCount;
    }

    /** A singular matrix is perturbed into a regular one. */
    @Override
    public int zeroCount() {
        return 0;
    }

    @Override
    public void solve(double[] vector) {
        if (size == 0) {
            return;
        }
        int[] places = ordered.places;
        for (int row = 0; row < size; row++) {
            work[places[row]] = scales[places[row]] * vector[row];
        }
        solveEquilibrated(work);
        for (int row = 0; row < size; row++) {
            vector[row] = scales[places[row]] * work[places[row]];
        }
    }
}
