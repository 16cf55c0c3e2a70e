package org.sqp4j.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.SymmetricMatrix;

/** A Hessian estimate kept for a warm start, with the scaling in which it was built. */
public final class KeptHessian {
    private final SymmetricMatrix matrix;
    private final Scaling scaling;
    private final int[] freeVariables;

    KeptHessian(SymmetricMatrix matrix, Scaling scaling, int[] freeVariables) {
        this.matrix = matrix;
        this.scaling = scaling;
        this.freeVariables = freeVariables;
    }

    /** Returns a copy in another scaling, or null if other variables are free now. */
    @Nullable
    SymmetricMatrix rescaled(Scaling target, int[] nowFree) {
        if (!Arrays.equals(freeVariables, nowFree)) {
            return null;
        }
        double[] ratios = new double[nowFree.length];
        for (int j = 0; j < ratios.length; j++) {
            ratios[j] = target.variables[nowFree[j]] / scaling.variables[nowFree[j]];
        }
        double factor = target.objective / scaling.objective;
        Sparsity pattern = matrix.pattern();
        SymmetricMatrix copy = new SymmetricMatrix(pattern, matrix.termCount());
        for (int row = 0; row < ratios.length; row++) {
            for (int entry = pattern.start(row); entry < pattern.end(row); entry++) {
                copy.values()[entry] = matrix.values()[entry] * factor * ratios[row] * ratios[pattern.column(entry)];
            }
        }
        for (int k = 0; k < matrix.termCount(); k++) {
            copy.termWeights()[k] = matrix.termWeights()[k] * factor;
            for (int j = 0; j < ratios.length; j++) {
                copy.term(k)[j] = matrix.term(k)[j] * ratios[j];
            }
        }
        return copy;
    }
}
