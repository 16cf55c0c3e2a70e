package org.sqp4j.internal.problem;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.SymmetricMatrix;

/** A Hessian estimate kept for a warm start, with the scales in which it was built. */
public final class KeptHessian {
    private final SymmetricMatrix matrix;
    private final double[] variableScales;
    private final double objectiveFactor;
    private final int[] freeVariables;

    public KeptHessian(SymmetricMatrix matrix, double[] variableScales, double objectiveFactor, int[] freeVariables) {
        this.matrix = matrix;
        this.variableScales = variableScales;
        this.objectiveFactor = objectiveFactor;
        this.freeVariables = freeVariables;
    }

    /** Returns a copy in other scales, or null if other variables are free now. */
    public @Nullable SymmetricMatrix rescaled(double[] nowScales, double nowFactor, int[] nowFree) {
        if (!Arrays.equals(freeVariables, nowFree)) {
            return null;
        }
        double[] ratios = new double[nowFree.length];
        for (int j = 0; j < ratios.length; j++) {
            ratios[j] = nowScales[nowFree[j]] / variableScales[nowFree[j]];
        }
        double factor = nowFactor / objectiveFactor;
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
