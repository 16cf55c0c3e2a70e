package org.sqp4j.linalg.ejml;

import org.ejml.dense.row.decomposition.hessenberg.TridiagonalDecompositionHouseholder_DDRM;

/**
 * EJML's tridiagonal form of a matrix whose largest entry is near one, with zeros for what is far below rounding. At a
 * low rank each row can be the rounding error of the one before, down to subnormal numbers. EJML's iteration judges an
 * entry only by its neighbours, and would never finish with those.
 */
final class FlushedTridiagonal extends TridiagonalDecompositionHouseholder_DDRM {
    /** Far below the precision, so that a badly scaled matrix keeps its small eigenvalues. */
    private static final double FLOOR = 1e-60;

    @Override
    public void getDiagonal(double[] diagonal, double[] offDiagonal) {
        super.getDiagonal(diagonal, offDiagonal);
        for (int i = 0; i < N - 1; i++) {
            if (Math.abs(offDiagonal[i]) < FLOOR) {
                offDiagonal[i] = 0;
            }
        }
    }
}
