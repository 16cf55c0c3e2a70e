package org.sqp4j.toolkit;

import java.util.Arrays;
import org.sqp4j.linalg.SparseMatrix;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;

/**
 * Rough least-squares multipliers, for a first Hessian. With zeros it would hold none of the rows' curvature, and for a
 * linear objective the first step would run to a corner of the trust region.
 */
final class MultiplierGuess {
    private static final int SWEEPS = 2;

    private MultiplierGuess() {}

    /** Projects the gradient in turn on each row within a unit step of its side. {@code residual} is working memory. */
    static void write(Nlp problem, Iterate iterate, double[] residual) {
        double[] multipliers = iterate.multipliers();
        Arrays.fill(multipliers, 0);
        System.arraycopy(iterate.gradient(), 0, residual, 0, residual.length);
        SparseMatrix jacobian = iterate.jacobian();
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int i = 0; i < multipliers.length; i++) {
                double lower = problem.constraintLower()[i];
                double upper = problem.constraintUpper()[i];
                double value = iterate.constraints()[i];
                double squaredLength = squaredLength(jacobian, i);
                if (squaredLength > 1e-8) {
                    double near = Math.sqrt(squaredLength);
                    double guess = multipliers[i] + jacobian.rowDot(i, residual) / squaredLength;
                    boolean holds = lower == upper || (guess > 0 ? value <= lower + near : value >= upper - near);
                    guess = holds ? guess : 0;
                    jacobian.addRow(i, multipliers[i] - guess, residual);
                    multipliers[i] = guess;
                }
            }
        }
    }

    private static double squaredLength(SparseMatrix matrix, int row) {
        Sparsity pattern = matrix.pattern();
        double sum = 0;
        for (int entry = pattern.start(row); entry < pattern.end(row); entry++) {
            sum += matrix.values()[entry] * matrix.values()[entry];
        }
        return sum;
    }
}
