package org.sqp4j.testkit;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.sqp4j.linalg.SparseMatrix;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.QuadraticProgram;
import org.sqp4j.spi.QuadraticallyConstrainedProgram;

/**
 * A random program that is built around a point and multipliers which meet its optimality conditions, so that it
 * surely has a solution if it is convex.
 */
final class PlantedProgram {
    /** What the rows and bounds are like. */
    enum Sides {
        EQUALITIES,
        /** Equalities, and rows with no finite side. */
        SOME_ABSENT,
        /** Equalities, ranges and one-sided rows and bounds, some active with a multiplier of zero. */
        MIXED,
        /** Like MIXED, with finite bounds on every variable. */
        BOXED
    }

    final QuadraticProgram program;
    final QuadraticallyConstrainedProgram withCurvedRows;
    private final Random random;

    PlantedProgram(SymmetricMatrix hessian, SparseMatrix rows, Random random) {
        program = new QuadraticProgram(hessian, rows);
        withCurvedRows = new QuadraticallyConstrainedProgram(program);
        this.random = random;
    }

    PlantedProgram(Dense hessian, Dense rows, Random random) {
        this(symmetric(hessian), new SparseMatrix(Sparsity.dense(rows.rows, rows.columns)), random);
        setRows(rows);
    }

    static SymmetricMatrix symmetric(Dense dense) {
        SymmetricMatrix matrix = new SymmetricMatrix(Sparsity.lowerTriangle(dense.rows));
        copy(dense, matrix.pattern(), matrix.values());
        return matrix;
    }

    void setHessian(Dense hessian) {
        copy(hessian, program.hessian().pattern(), program.hessian().values());
    }

    void setRows(Dense rows) {
        copy(rows, program.rows().pattern(), program.rows().values());
    }

    private static void copy(Dense source, Sparsity pattern, double[] values) {
        for (int row = 0; row < pattern.rowCount(); row++) {
            for (int entry = pattern.start(row); entry < pattern.end(row); entry++) {
                values[entry] = source.get(row, pattern.column(entry));
            }
        }
    }

    /** Chooses a new solution, and sets the sides and the gradient to suit it. */
    PlantedProgram plant(Sides sides) {
        double[] x = random.doubles(program.variableCount(), -1, 1).toArray();
        double[] y = new double[program.rowCount()];
        double[] z = new double[x.length];
        for (int i = 0; i < y.length; i++) {
            y[i] = plantRow(i, Optimality.rowValue(withCurvedRows, i, x), sides);
        }
        for (int j = 0; j < x.length && (sides == Sides.MIXED || sides == Sides.BOXED); j++) {
            z[j] = surround(x[j], sides == Sides.BOXED, program.lower(), program.upper(), j);
        }
        Vectors.addScaled(-1, Optimality.residual(withCurvedRows, x, y, z), program.gradient(), x.length);
        return this;
    }

    private double plantRow(int row, double value, Sides sides) {
        double[] lower = program.rowLower();
        double[] upper = program.rowUpper();
        if (withCurvedRows.rowHessian(row) != null) {
            boolean active = random.nextBoolean();
            upper[row] = active ? value : value + 1;
            return active ? -random.nextDouble(0.1, 1) : 0;
        }
        if (sides == Sides.MIXED || sides == Sides.BOXED) {
            return surround(value, false, lower, upper, row);
        }
        boolean absent = sides == Sides.SOME_ABSENT && row % 2 == 0;
        lower[row] = absent ? Double.NEGATIVE_INFINITY : value;
        upper[row] = absent ? Double.POSITIVE_INFINITY : value;
        return absent ? 0 : random.nextGaussian();
    }

    /** Sets a pair of sides around a value, and returns a multiplier that fits them. */
    private double surround(double value, boolean finite, double[] lower, double[] upper, int index) {
        lower[index] = value - gap(finite);
        upper[index] = value + gap(finite);
        double multiplier = random.nextGaussian();
        return value == (multiplier > 0 ? lower[index] : upper[index]) ? multiplier : 0;
    }

    private double gap(boolean finite) {
        return switch (random.nextInt(5)) {
            case 0 -> 0;
            case 1, 2 -> random.nextDouble(0.1, 1);
            default -> finite ? 2 : Double.POSITIVE_INFINITY;
        };
    }

    /** Returns a copy of all of the program's values. */
    double[] snapshot() {
        SymmetricMatrix hessian = program.hessian();
        return Stream.of(
                        hessian.values(),
                        hessian.termWeights(),
                        new double[] {hessian.shift()},
                        program.gradient(),
                        program.rows().values(),
                        program.lower(),
                        program.upper(),
                        program.rowLower(),
                        program.rowUpper())
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }
}
