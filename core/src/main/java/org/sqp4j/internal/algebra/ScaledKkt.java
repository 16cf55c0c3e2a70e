package org.sqp4j.internal.algebra;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.sqp4j.linalg.SparseMatrix;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.spi.KktSystem;
import org.sqp4j.spi.KktSystem.Inertia;
import org.sqp4j.spi.SparseBackend;

/** A {@link KktSystem} that is factored without units, so that its pivots and its rank do not depend on the user's. */
public final class ScaledKkt {
    /** Up to this order, a dense factorization takes less time than the analysis of a sparse one. */
    private static final int SMALL = 32;

    /** Exactly one of these is there. */
    private final @Nullable KktSystem sparse;

    private final @Nullable DenseLdl dense;
    private final SymmetricMatrix hessian;
    private final SparseMatrix jacobian;
    private final double[] primal;
    private final double[] dual;
    /** The factor of each equation: the variables', then the rows'. */
    private final double[] factors;

    private double size;
    private Inertia inertia = Inertia.FAILED;

    public ScaledKkt(@Nullable SparseBackend backend, Sparsity hessian, Sparsity jacobian, Runnable checkpoint) {
        primal = new double[hessian.rowCount()];
        dual = new double[jacobian.rowCount()];
        factors = new double[primal.length + dual.length];
        sparse = backend != null && factors.length > SMALL
                ? new KktSystem(backend, hessian, jacobian, checkpoint)
                : null;
        dense = sparse == null ? new DenseLdl(factors.length, checkpoint) : null;
        this.hessian = new SymmetricMatrix(hessian);
        this.jacobian = new SparseMatrix(jacobian);
    }

    /**
     * Factors [H + D, J'; J, -C], as {@link KktSystem#factor} does.
     *
     * @param lengths the unit of each variable
     * @param unit the unit of x'Hx
     */
    public Inertia factor(
            double @Nullable [] h, double[] d, SparseMatrix j, double[] c, double[] lengths, double unit) {
        size = unit;
        Sparsity pattern = hessian.pattern();
        for (int row = 0; row < primal.length; row++) {
            factors[row] = lengths[row];
            primal[row] = d[row] * lengths[row] / size * lengths[row];
            for (int entry = pattern.start(row), end = pattern.end(row); h != null && entry < end; entry++) {
                hessian.values()[entry] = h[entry] * lengths[row] / size * lengths[pattern.column(entry)];
            }
        }
        for (int row = 0; row < dual.length; row++) {
            double factor = c[row] == Double.POSITIVE_INFINITY ? 1 : scaleRow(j, row, lengths);
            factors[primal.length + row] = factor * size;
            dual[row] = c[row] * factor * size * factor;
        }
        SymmetricMatrix scaled = h == null ? null : hessian;
        inertia = dense != null
                ? dense.factor(scaled, primal, jacobian, dual)
                : requireNonNull(sparse).factor(scaled, primal, jacobian, dual);
        return inertia;
    }

    private double scaleRow(SparseMatrix source, int row, double[] lengths) {
        Sparsity pattern = jacobian.pattern();
        double[] values = jacobian.values();
        double largest = 0;
        for (int entry = pattern.start(row), end = pattern.end(row); entry < end; entry++) {
            int j = pattern.column(entry);
            values[entry] = primal[j] == Double.POSITIVE_INFINITY ? 0 : source.values()[entry] * lengths[j];
            largest = Math.max(largest, Math.abs(values[entry]));
        }
        double factor = largest > Double.MIN_NORMAL ? 1 / largest : 1;
        for (int entry = pattern.start(row), end = pattern.end(row); entry < end; entry++) {
            values[entry] *= factor;
        }
        return factor;
    }

    public boolean hasDependentRows() {
        return dense != null
                ? inertia == Inertia.SINGULAR && dense.negativeCount() < dual.length
                : requireNonNull(sparse).hasDependentRows();
    }

    /** Overwrites a right side, the variables' part followed by the rows', with the solution. */
    public void solve(double[] vector) {
        for (int k = 0; k < factors.length; k++) {
            vector[k] *= inertia == Inertia.FAILED ? Double.NaN : factors[k] / size;
        }
        if (dense == null) {
            requireNonNull(sparse).solve(vector.clone(), vector);
        } else if (inertia != Inertia.FAILED) {
            dense.solve(vector);
        }
        for (int k = 0; k < factors.length; k++) {
            vector[k] *= factors[k];
        }
    }
}
