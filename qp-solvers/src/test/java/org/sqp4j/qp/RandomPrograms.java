package org.sqp4j.qp;

import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.sqp4j.linalg.SparseMatrix;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.QuadraticProgram;
import org.sqp4j.spi.QuadraticallyConstrainedProgram;

/** Seeded convex programs built round a chosen point and multipliers, so that the solution is known. */
final class RandomPrograms {
    /** Ways to make a program hard. */
    enum Trait {
        /** Only equality rows, and no bounds. */
        EQUALITIES,
        /** Some rows are combinations of others. */
        DEPENDENT,
        /** Most constraints are active, many with a zero multiplier, and the point has zeros. */
        DEGENERATE,
        /** The Hessian's condition number is about 1e14. */
        ILL_CONDITIONED,
        /** The Hessian is singular or zero. */
        SEMIDEFINITE,
        /** Rows are scaled by factors from 1e-6 to 1e6. */
        SCALED_ROWS,
        /** The objective is scaled by 1e-12. */
        SMALL_OBJECTIVE,
        /** The gradient, the sides and the solution are all near 1e-10. */
        TINY,
        /** As at the end of an SQP run: the solution is near 1e-9, but multipliers and slacks are near one. */
        SHORT_STEP,
        /** The last row contradicts a combination of the others. */
        INFEASIBLE,
        /** Some inequality rows are quadratic. */
        QUADRATIC,
        /** The matrices are banded, and the Hessian has a shift and rank-one terms of both signs. */
        BANDED
    }

    final QuadraticProgram program;
    final QuadraticallyConstrainedProgram withQuadraticRows;
    final double[] solution;

    private final Random random;
    private final Set<Trait> traits;
    private final int size;

    RandomPrograms(long seed, int size, int rowCount, Set<Trait> traits) {
        this.random = new Random(seed * 0x9E3779B97F4A7C15L);
        this.traits = traits;
        this.size = size;
        SymmetricMatrix hessian = has(Trait.BANDED) ? bandedHessian() : denseHessian(has(Trait.SEMIDEFINITE));
        program = new QuadraticProgram(hessian, rows(has(Trait.INFEASIBLE) ? rowCount + 2 : rowCount));
        withQuadraticRows = new QuadraticallyConstrainedProgram(program);
        solution = new double[size];
        for (int row = 0; has(Trait.QUADRATIC) && row < rowCount; row += 2) {
            withQuadraticRows.setRowHessian(row, has(Trait.BANDED) ? bandedHessian() : denseHessian(true));
        }
        plant();
    }

    /** Chooses a new solution, and changes the gradient and the sides to fit it. */
    void plant() {
        double unit = has(Trait.TINY) ? 1e-10 : 1;
        for (int j = 0; j < size; j++) {
            boolean zero = has(Trait.DEGENERATE) && random.nextBoolean();
            solution[j] = zero ? 0 : random.nextGaussian() * (has(Trait.SHORT_STEP) ? 1e-9 : unit);
        }
        double[] gradient = program.gradient();
        program.hessian().multiply(solution, gradient);
        Arrays.setAll(gradient, j -> -gradient[j]);
        double pull = unit * (has(Trait.SMALL_OBJECTIVE) ? 1e-12 : 1);
        for (int j = 0; j < size && !has(Trait.EQUALITIES); j++) {
            gradient[j] += pull * placeSides(j, solution[j], unit, program.lower(), program.upper());
        }
        double[] product = new double[size];
        for (int row = 0; row < program.rowCount(); row++) {
            double norm = program.rows().rowMax(row) > 0 ? program.rows().rowMax(row) : 1;
            double value = program.rows().rowDot(row, solution);
            SymmetricMatrix curvature = withQuadraticRows.rowHessian(row);
            double multiplier;
            if (curvature == null) {
                multiplier = placeSides(row, value, unit * norm, program.rowLower(), program.rowUpper()) * pull / norm;
            } else {
                curvature.multiply(solution, product);
                boolean active = random.nextInt(3) == 0;
                program.rowUpper()[row] = value + Vectors.dot(product, solution, size) / 2 + (active ? 0 : unit * norm);
                multiplier = active ? -random.nextDouble() * pull / norm : 0;
                Vectors.addScaled(multiplier, product, gradient, size);
            }
            program.rows().addRow(row, multiplier, gradient);
        }
        if (has(Trait.INFEASIBLE)) {
            contradict(unit);
        }
    }

    /** Puts sides round a value and returns a multiplier that suits them. */
    private double placeSides(int i, double value, double unit, double[] lower, double[] upper) {
        lower[i] = random.nextBoolean() ? Double.NEGATIVE_INFINITY : value - unit * (0.1 + random.nextDouble());
        upper[i] = random.nextBoolean() ? Double.POSITIVE_INFINITY : value + unit * (0.1 + random.nextDouble());
        double multiplier = has(Trait.DEGENERATE) && random.nextBoolean() ? 0 : 0.1 + random.nextDouble();
        int kind = has(Trait.EQUALITIES) ? 0 : random.nextInt(has(Trait.DEGENERATE) ? 7 : 16);
        if (kind == 0) {
            lower[i] = value;
            upper[i] = value;
            return random.nextBoolean() ? multiplier : -multiplier;
        } else if (kind <= 2) {
            lower[i] = value;
            return multiplier;
        } else if (kind <= 4) {
            upper[i] = value;
            return -multiplier;
        }
        return 0;
    }

    /** The last row is the sum of the first and the one before it; hold those down and push it up. */
    private void contradict(double unit) {
        int last = program.rowCount() - 1;
        for (int row : new int[] {0, last - 1, last}) {
            double margin = row == last ? 0.01 * unit * program.rows().rowMax(last) + 0.01 * unit : 0;
            double side = program.rows().rowDot(row, solution) + margin;
            program.rowLower()[row] = row == last || has(Trait.EQUALITIES) ? side : Double.NEGATIVE_INFINITY;
            program.rowUpper()[row] = row != last || has(Trait.EQUALITIES) ? side : Double.POSITIVE_INFINITY;
        }
    }

    private SymmetricMatrix denseHessian(boolean singular) {
        SymmetricMatrix hessian = new SymmetricMatrix(Sparsity.lowerTriangle(size));
        double[][] basis = new double[singular ? random.nextInt(size) : size][size];
        for (int k = 0; k < basis.length; k++) {
            double[] vector = basis[k];
            Arrays.setAll(vector, j -> random.nextGaussian());
            for (int earlier = 0; earlier < 2 * k; earlier++) {
                Vectors.addScaled(-Vectors.dot(vector, basis[earlier % k], size), basis[earlier % k], vector, size);
            }
            double length = Vectors.norm(vector, size);
            Arrays.setAll(vector, j -> vector[j] / length);
            double decades = has(Trait.ILL_CONDITIONED) ? 14 : 2;
            double eigenvalue = Math.pow(10, 1 - decades * k / Math.max(1, size - 1)) * objectiveScale();
            for (int i = 0, entry = 0; i < size; i++) {
                for (int j = 0; j <= i; j++) {
                    hessian.values()[entry++] += eigenvalue * vector[i] * vector[j];
                }
            }
        }
        return hessian;
    }

    private SymmetricMatrix bandedHessian() {
        int[][] columns = new int[size][];
        Arrays.setAll(columns, i -> i == 0 ? new int[] {0} : new int[] {i - 1, i});
        SymmetricMatrix hessian = new SymmetricMatrix(Sparsity.ofRows(size, columns), 2);
        for (int i = 1; i < size; i++) {
            double stiffness = random.nextDouble() * objectiveScale();
            hessian.values()[2 * i - 2] += stiffness;
            hessian.values()[2 * i - 1] = -stiffness;
            hessian.values()[2 * i] = stiffness;
        }
        if (!has(Trait.SEMIDEFINITE)) {
            hessian.setShift(objectiveScale());
            for (int k = 0; k < 2; k++) {
                Arrays.setAll(hessian.term(k), j -> random.nextGaussian());
                double square = Vectors.dot(hessian.term(k), hessian.term(k), size);
                hessian.termWeights()[k] = (k == 0 ? 5 : -0.9) * objectiveScale() / square;
            }
        }
        return hessian;
    }

    private SparseMatrix rows(int rowCount) {
        double[][] dense = new double[rowCount][size];
        int[][] columns = new int[rowCount][];
        for (int row = 0; row < rowCount; row++) {
            double[] entries = dense[row];
            if (has(Trait.INFEASIBLE) && row == rowCount - 1) {
                Vectors.addScaled(1, dense[0], entries, size);
                Vectors.addScaled(1, dense[row - 1], entries, size);
            } else if (has(Trait.DEPENDENT) && row > 1 && random.nextInt(3) == 0) {
                for (int source : new int[] {row - 1, row - 2}) {
                    double norm = Vectors.maxNorm(dense[source], size);
                    Vectors.addScaled(norm > 0 ? (random.nextInt(5) - 2) / norm : 0, dense[source], entries, size);
                }
            } else {
                double scale = has(Trait.SCALED_ROWS) ? Math.pow(10, random.nextInt(13) - 6) : 1;
                int width = has(Trait.BANDED) ? Math.min(size, 4) : size;
                int first = random.nextInt(size - width + 1);
                for (int j = first; j < first + width; j++) {
                    entries[j] = random.nextInt(3) == 0 ? 0 : scale * random.nextGaussian();
                }
            }
            columns[row] = IntStream.range(0, size).filter(j -> entries[j] != 0).toArray();
        }
        SparseMatrix rows = new SparseMatrix(Sparsity.ofRows(size, columns));
        for (int row = 0, entry = 0; row < rowCount; row++) {
            for (int column : columns[row]) {
                rows.values()[entry++] = dense[row][column];
            }
        }
        return rows;
    }

    private double objectiveScale() {
        return has(Trait.SMALL_OBJECTIVE) ? 1e-12 : 1;
    }

    private boolean has(Trait trait) {
        return traits.contains(trait);
    }
}
