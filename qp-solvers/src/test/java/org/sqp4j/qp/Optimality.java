package org.sqp4j.qp;

import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.QpSolution;
import org.sqp4j.spi.QpSolution.Activity;
import org.sqp4j.spi.QuadraticProgram;
import org.sqp4j.spi.QuadraticallyConstrainedProgram;

/** Measures the optimality conditions of a solution, sharing no code with the solvers. */
final class Optimality {
    private Optimality() {}

    /**
     * Returns the largest relative error in stationarity, feasibility and complementarity. It is infinite if a bound
     * is not met exactly or a multiplier disagrees with its activity.
     *
     * @param distance the length against which a row's violation is measured, unless the point is longer
     */
    static double error(QuadraticallyConstrainedProgram whole, QpSolution solution, double distance) {
        QuadraticProgram program = whole.base();
        int size = program.variableCount();
        double[] x = solution.x();
        double[] residual = new double[size];
        program.hessian().multiply(x, residual);
        double length = Math.max(distance, Vectors.maxNorm(x, size));
        double terms = Vectors.maxNorm(program.gradient(), size) + Double.MIN_NORMAL;
        terms += length
                * Vectors.maxNorm(program.hessian().values(), program.hessian().values().length);
        Vectors.addScaled(1, program.gradient(), residual, size);
        Vectors.addScaled(-1, solution.boundMultipliers(), residual, size);
        double error = 0;
        for (int j = 0; j < size; j++) {
            double gap = gap(
                    x[j],
                    program.lower()[j],
                    program.upper()[j],
                    solution.boundMultipliers()[j],
                    solution.boundActivity()[j]);
            error = gap == 0 ? error : Double.POSITIVE_INFINITY;
        }
        for (int row = 0; row < program.rowCount(); row++) {
            double[] normal = new double[size];
            double value = program.rows().rowDot(row, x);
            SymmetricMatrix curvature = whole.rowHessian(row);
            if (curvature != null) {
                curvature.multiply(x, normal);
                value += Vectors.dot(normal, x, size) / 2;
            }
            program.rows().addRow(row, 1, normal);
            double multiplier = solution.multipliers()[row];
            double norm = Vectors.maxNorm(normal, size);
            Vectors.addScaled(-multiplier, normal, residual, size);
            terms = Math.max(terms, Math.abs(multiplier) * norm);
            double gap = gap(
                    value, program.rowLower()[row], program.rowUpper()[row], multiplier, solution.rowActivity()[row]);
            error = Math.max(error, gap == 0 ? 0 : gap / (norm * length));
        }
        return Vectors.isFinite(residual, size) ? Math.max(error, Vectors.maxNorm(residual, size) / terms) : Double.NaN;
    }

    private static double gap(double value, double lower, double upper, double multiplier, Activity activity) {
        boolean equality = lower == upper;
        return switch (activity) {
            case INACTIVE ->
                multiplier == 0 ? Math.max(0, Math.max(lower - value, value - upper)) : Double.POSITIVE_INFINITY;
            case LOWER -> equality || multiplier >= 0 ? Math.abs(value - lower) : Double.POSITIVE_INFINITY;
            case UPPER -> equality || multiplier <= 0 ? Math.abs(value - upper) : Double.POSITIVE_INFINITY;
        };
    }
}
