package org.sqp4j.qp.kkt;

import java.util.Arrays;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.DenseBackend;
import org.sqp4j.spi.KktSystem.Inertia;

/**
 * The null-space method on dense matrices: the rows' normals are factored as [Y Z] [R; 0], the part of the solution
 * along Y meets the rows, and the part along Z minimizes, by a Cholesky factorization of the reduced Hessian Z'GZ. G is
 * the (1,1) block: the Hessian plus the primal diagonal.
 *
 * <p>In the step u, a row a with -c in the (2,2) block is the equation a'u + sqrt(c) r = b with r<sup>2</sup>/2 added
 * to the objective. The extra unknown r makes it independent of the other rows. If c is large, the row is added to G
 * instead.
 */
final class NullSpaceSystem implements SaddlePointSystem {
    /** Rows, whose largest entries are near one, are dependent if R has a diagonal entry below this. */
    private static final double DEPENDENT = 1e-7;

    private final ScaledProgram program;
    private final DenseBackend.Factorizations backend;
    private final int size;
    private final double[] hessian;
    private final double[] dualDiagonal;

    /** Each variable's place among the unknowns, or -1 if it is fixed; the extra unknowns come after them. */
    private final int[] places;

    /** Scales that keep a barrier's huge diagonal entries from swamping the reduced Hessian. */
    private final double[] scales;

    private final int[] constraintRows;
    private final double[] primalRightSide;
    private final double[] unknowns;
    private final double[] product;
    private final double[] coordinates;
    private double[] triangle = {};
    private double[] basis = {};
    private double[] reduced = {};
    private int constraintCount;
    private int unknownCount;
    private int freeCount;

    NullSpaceSystem(ScaledProgram program, DenseBackend.Factorizations backend) {
        this.program = program;
        this.backend = backend;
        size = program.size;
        hessian = new double[size * size];
        dualDiagonal = new double[program.count - size];
        places = new int[size];
        scales = new double[size];
        constraintRows = new int[dualDiagonal.length];
        primalRightSide = new double[program.count];
        unknowns = new double[program.count];
        product = new double[program.count];
        coordinates = new double[program.count];
    }

    @Override
    public Inertia factor(double[] primalDiagonal, double[] dualDiagonal) {
        System.arraycopy(dualDiagonal, 0, this.dualDiagonal, 0, dualDiagonal.length);
        numberUnknowns(primalDiagonal);
        formHessian(primalDiagonal);
        if (!Vectors.isFinite(hessian, freeCount * freeCount)) {
            return Inertia.FAILED;
        }
        if (unknownCount < constraintCount || !factorRows()) {
            return Inertia.SINGULAR;
        }
        return factorReducedHessian() ? Inertia.CORRECT : Inertia.INDEFINITE;
    }

    private void numberUnknowns(double[] primalDiagonal) {
        freeCount = 0;
        for (int j = 0; j < size; j++) {
            places[j] = Double.isInfinite(primalDiagonal[j]) ? -1 : freeCount++;
            scales[j] = 1 / Math.sqrt(Math.max(1, primalDiagonal[j]));
        }
        unknownCount = freeCount;
        constraintCount = 0;
        for (int row = 0; row < dualDiagonal.length; row++) {
            if (dualDiagonal[row] < 1) {
                constraintRows[constraintCount++] = row;
                unknownCount += dualDiagonal[row] > 0 ? 1 : 0;
            }
        }
    }

    private boolean isPenalized(int row) {
        return dualDiagonal[row] >= 1 && Double.isFinite(dualDiagonal[row]);
    }

    /** Forms the free variables' block of G; the extra unknowns' block is the identity. */
    private void formHessian(double[] primalDiagonal) {
        program.hessian().toDense(hessian);
        Sparsity pattern = program.jacobian.pattern();
        double[] entries = program.jacobian.values();
        for (int row = 0; row < dualDiagonal.length; row++) {
            for (int first = pattern.start(row); isPenalized(row) && first < pattern.end(row); first++) {
                double factor = entries[first] / dualDiagonal[row];
                int start = pattern.column(first) * size;
                for (int second = pattern.start(row); second < pattern.end(row); second++) {
                    hessian[start + pattern.column(second)] += factor * entries[second];
                }
            }
        }
        for (int i = 0, target = 0; i < size; i++) {
            for (int j = 0; places[i] >= 0 && j < size; j++) {
                if (places[j] >= 0) {
                    hessian[target++] =
                            scales[i] * scales[j] * (hessian[i * size + j] + (i == j ? primalDiagonal[i] : 0));
                }
            }
        }
    }

    private boolean factorRows() {
        if (basis.length < unknownCount * unknownCount) {
            basis = new double[unknownCount * unknownCount];
            triangle = new double[basis.length];
            reduced = new double[basis.length];
        }
        Arrays.fill(triangle, 0, unknownCount * constraintCount, 0);
        Sparsity pattern = program.jacobian.pattern();
        for (int column = 0, extra = freeCount; column < constraintCount; column++) {
            int row = constraintRows[column];
            for (int entry = pattern.start(row); entry < pattern.end(row); entry++) {
                int j = pattern.column(entry);
                if (places[j] >= 0) {
                    triangle[places[j] * constraintCount + column] =
                            scales[j] * program.jacobian.values()[entry];
                }
            }
            if (dualDiagonal[row] > 0) {
                triangle[extra++ * constraintCount + column] = Math.sqrt(dualDiagonal[row]);
            }
        }
        backend.qr(triangle, unknownCount, constraintCount, basis);
        for (int column = 0; column < constraintCount; column++) {
            double least = dualDiagonal[constraintRows[column]] > 0 ? 0 : DEPENDENT;
            if (!(Math.abs(triangle[column * constraintCount + column]) > least)) {
                return false;
            }
        }
        return true;
    }

    private boolean factorReducedHessian() {
        int order = unknownCount - constraintCount;
        for (int i = 0; i < order; i++) {
            System.arraycopy(basis, (constraintCount + i) * unknownCount, unknowns, 0, unknownCount);
            multiplyUnknowns();
            for (int j = 0; j <= i; j++) {
                reduced[i * order + j] = dot(basis, (constraintCount + j) * unknownCount, product, unknownCount);
                reduced[j * order + i] = reduced[i * order + j];
            }
        }
        return backend.cholesky(reduced, order);
    }

    @Override
    public boolean solve(double[] rightSide, double[] solution) {
        loadRightSide(rightSide);
        meetRows(rightSide);
        minimizeAlongRows();
        for (int j = 0; j < size; j++) {
            solution[j] = places[j] < 0 ? 0 : scales[j] * unknowns[places[j]];
        }
        findMultipliers(rightSide, solution);
        return Vectors.isFinite(solution, program.count);
    }

    private void loadRightSide(double[] rightSide) {
        System.arraycopy(rightSide, 0, primalRightSide, 0, size);
        for (int row = 0; row < dualDiagonal.length; row++) {
            if (isPenalized(row)) {
                program.jacobian.addRow(row, rightSide[size + row] / dualDiagonal[row], primalRightSide);
            }
        }
        for (int j = 0; j < size; j++) {
            if (places[j] >= 0) {
                primalRightSide[places[j]] = scales[j] * primalRightSide[j];
            }
        }
        Arrays.fill(primalRightSide, freeCount, unknownCount, 0);
    }

    /** Sets the unknowns to Y R<sup>-T</sup> b. */
    private void meetRows(double[] rightSide) {
        for (int i = 0; i < constraintCount; i++) {
            coordinates[i] = rightSide[size + constraintRows[i]];
        }
        backend.solveUpperTransposed(triangle, constraintCount, coordinates);
        Arrays.fill(unknowns, 0);
        addBasisVectors(0, constraintCount);
    }

    /** Adds Z (Z'GZ)<sup>-1</sup> Z' times the residual. */
    private void minimizeAlongRows() {
        int order = unknownCount - constraintCount;
        projectResidual(constraintCount, order);
        for (int i = 0; i < order; i++) {
            coordinates[i] = (coordinates[i] - dot(reduced, i * order, coordinates, i)) / reduced[i * order + i];
        }
        backend.solveLowerTransposed(reduced, order, coordinates);
        addBasisVectors(constraintCount, order);
    }

    /** A constraint row's multiplier comes from R<sup>-1</sup> Y' times the residual. */
    private void findMultipliers(double[] rightSide, double[] solution) {
        for (int row = 0; row < dualDiagonal.length; row++) {
            solution[size + row] = isPenalized(row)
                    ? (program.jacobian.rowDot(row, solution) - rightSide[size + row]) / dualDiagonal[row]
                    : 0;
        }
        projectResidual(0, constraintCount);
        backend.solveUpper(triangle, constraintCount, coordinates);
        for (int i = 0; i < constraintCount; i++) {
            solution[size + constraintRows[i]] = coordinates[i];
        }
    }

    private void projectResidual(int first, int count) {
        multiplyUnknowns();
        for (int i = 0; i < unknownCount; i++) {
            product[i] = primalRightSide[i] - product[i];
        }
        for (int i = 0; i < count; i++) {
            coordinates[i] = dot(basis, (first + i) * unknownCount, product, unknownCount);
        }
    }

    private void addBasisVectors(int first, int count) {
        for (int i = 0; i < count; i++) {
            for (int j = 0, start = (first + i) * unknownCount; j < unknownCount; j++) {
                unknowns[j] += coordinates[i] * basis[start + j];
            }
        }
    }

    private void multiplyUnknowns() {
        for (int i = 0; i < unknownCount; i++) {
            product[i] = i < freeCount ? dot(hessian, i * freeCount, unknowns, freeCount) : unknowns[i];
        }
    }

    private static double dot(double[] matrix, int start, double[] vector, int length) {
        double sum = 0;
        for (int j = 0; j < length; j++) {
            sum += matrix[start + j] * vector[j];
        }
        return sum;
    }
}
