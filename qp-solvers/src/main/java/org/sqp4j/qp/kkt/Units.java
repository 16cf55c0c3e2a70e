package org.sqp4j.qp.kkt;

import java.util.Arrays;
import org.sqp4j.linalg.SparseMatrix;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.qp.Constraints;
import org.sqp4j.spi.QuadraticProgram;
import org.sqp4j.spi.QuadraticallyConstrainedProgram;

/**
 * Units for the variables, the rows and the objective in which a program's matrices, its gradient and its likely
 * solution are all near one. They are powers of two, so changing to them rounds nothing.
 */
final class Units {
    private static final int PASSES = 3;
    private static final double SMALLEST_COLUMN = 0x1p-24;
    private static final double LARGEST_COLUMN = 0x1p7;

    private final QuadraticallyConstrainedProgram whole;
    private final QuadraticProgram program;
    private final Constraints constraints;
    private final int size;
    private final double[] units;
    private final double[] diagonal;
    private final double[] columnSizes;
    private final double[] rowCurvatures;
    private double length;
    private double objective;
    private double scaledCurvature;

    Units(QuadraticallyConstrainedProgram whole, Constraints constraints) {
        this.whole = whole;
        this.program = whole.base();
        this.constraints = constraints;
        this.size = program.variableCount();
        units = new double[constraints.count()];
        diagonal = new double[size];
        columnSizes = new double[size];
        rowCurvatures = new double[units.length];
    }

    /** Returns the unit of a variable or row. */
    double of(int k) {
        return units[k];
    }

    double objective() {
        return objective;
    }

    /** Returns the likely size of the solution, by which all the variables' units were multiplied. */
    double length() {
        return length;
    }

    /** Returns the Hessian's largest entry in these units. It is small if the objective is nearly linear. */
    double curvature() {
        return scaledCurvature;
    }

    void choose() {
        equilibrate();
        double slope = 0;
        for (int j = 0; j < size; j++) {
            slope = constraints.isEquality(j) ? slope : Math.max(slope, Math.abs(program.gradient()[j]) * units[j]);
        }
        double curvature = curvature(program.hessian());
        double leastRadius = measureQuadraticRows();
        length = powerOfTwo(likelyLength(slope > 0 ? Math.min(leastRadius, slope / curvature) : 0));
        objective = powerOfTwo(length * Math.max(slope, length * curvature));
        scaledCurvature = length * length * curvature / objective;
        for (int k = 0; k < units.length; k++) {
            double norm = Math.max(units[k], length * rowCurvatures[k]);
            units[k] = length * powerOfTwo(norm);
        }
    }

    /** Ruiz's equilibration of the rows together with the Hessian's diagonal, taken relative to its typical entry. */
    private void equilibrate() {
        loadDiagonal(program.hessian());
        double typical = geometricMean(diagonal);
        SparseMatrix rows = program.rows();
        Sparsity pattern = rows.pattern();
        Arrays.fill(units, 0, size, 1);
        for (int pass = 0; pass < PASSES; pass++) {
            measureRows();
            for (int j = 0; j < size; j++) {
                columnSizes[j] = diagonal[j] / typical * units[j] * units[j];
            }
            for (int row = 0; row < pattern.rowCount(); row++) {
                for (int entry = pattern.start(row); units[size + row] > 0 && entry < pattern.end(row); entry++) {
                    int j = pattern.column(entry);
                    double scaled = Math.abs(rows.values()[entry]) * units[j] / units[size + row];
                    columnSizes[j] = Math.max(columnSizes[j], scaled);
                }
            }
            for (int j = 0; j < size; j++) {
                double unit = columnSizes[j] > 0 ? powerOfTwo(units[j] / Math.sqrt(columnSizes[j])) : 1;
                units[j] = Math.max(SMALLEST_COLUMN, Math.min(LARGEST_COLUMN, unit));
            }
        }
        measureRows();
    }

    private void measureRows() {
        Sparsity pattern = program.rows().pattern();
        double[] values = program.rows().values();
        for (int row = 0; row < pattern.rowCount(); row++) {
            double largest = 0;
            for (int entry = pattern.start(row); entry < pattern.end(row); entry++) {
                largest = Math.max(largest, Math.abs(values[entry]) * units[pattern.column(entry)]);
            }
            units[size + row] = largest;
        }
    }

    /**
     * Finds the rows' curvatures, and estimates the bound on the size of x that a row with curvature in every variable
     * implies.
     */
    private double measureQuadraticRows() {
        double leastRadius = Double.POSITIVE_INFINITY;
        for (int k = size; k < units.length; k++) {
            SymmetricMatrix rowHessian = whole.rowHessian(k - size);
            if (rowHessian != null) {
                rowCurvatures[k] = curvature(rowHessian);
                double radius =
                        units[k] / rowCurvatures[k] + Math.sqrt(Math.abs(constraints.upper(k)) / rowCurvatures[k]);
                if (radius < leastRadius && Arrays.stream(diagonal).allMatch(entry -> entry > 0)) {
                    leastRadius = radius;
                }
            }
        }
        return leastRadius;
    }

    /** The solution is as far as the most violated side; else a Newton step away, if the sides leave that much room. */
    private double likelyLength(double newtonStep) {
        double violation = 0;
        double room = 0;
        for (int k = 0; k < units.length; k++) {
            for (int sign = -1; sign <= 1; sign += 2) {
                double side = sign * constraints.side(k, sign);
                double distance = Math.abs(side) / (units[k] + Math.sqrt(Math.abs(side) * rowCurvatures[k]));
                if (Double.isFinite(distance)) {
                    room = Math.max(room, distance);
                    violation = side > 0 ? Math.max(violation, distance) : violation;
                }
            }
        }
        boolean boxed = Vectors.isFinite(program.lower(), size) && Vectors.isFinite(program.upper(), size);
        return Math.max(violation, Math.min(newtonStep, boxed ? Math.min(1, room) : 1));
    }

    /** Returns a matrix's largest entry in the variables' present units. */
    private double curvature(SymmetricMatrix matrix) {
        loadDiagonal(matrix);
        Sparsity pattern = matrix.pattern();
        double largest = 0;
        for (int i = 0; i < size; i++) {
            largest = Math.max(largest, diagonal[i] * units[i] * units[i]);
            for (int entry = pattern.start(i); entry < pattern.end(i); entry++) {
                largest = Math.max(largest, Math.abs(matrix.values()[entry]) * units[i] * units[pattern.column(entry)]);
            }
        }
        return largest;
    }

    private void loadDiagonal(SymmetricMatrix matrix) {
        for (int i = 0; i < size; i++) {
            int entry = matrix.pattern().find(i, i);
            double sum = matrix.shift() + (entry < 0 ? 0 : matrix.values()[entry]);
            for (int k = 0; k < matrix.termCount(); k++) {
                sum += matrix.termWeights()[k] == 0
                        ? 0
                        : matrix.termWeights()[k] * matrix.term(k)[i] * matrix.term(k)[i];
            }
            diagonal[i] = Math.abs(sum);
        }
    }

    /** Leaves out entries that may be rounding errors of the largest. */
    private static double geometricMean(double[] values) {
        double negligible = 1e-16 * Vectors.maxNorm(values, values.length);
        long exponents = 0;
        int count = 0;
        for (double value : values) {
            if (value > negligible) {
                exponents += Math.getExponent(value);
                count++;
            }
        }
        return count == 0 ? 1 : Math.scalb(1.0, (int) (exponents / count));
    }

    private static double powerOfTwo(double value) {
        return value > Double.MIN_NORMAL && Double.isFinite(value) ? Math.scalb(1.0, Math.getExponent(1.4 * value)) : 1;
    }
}
