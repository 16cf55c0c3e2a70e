package org.sqp4j.algorithms.methods.sqcqp;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sqp4j.algorithms.shared.onesided.OneSidedIterate;
import org.sqp4j.algorithms.shared.onesided.OneSidedRows;
import org.sqp4j.algorithms.shared.onesided.TiltedRows;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.QcqpSolver;
import org.sqp4j.spi.QpSolution;
import org.sqp4j.spi.QpSolver;
import org.sqp4j.spi.QuadraticProgram;
import org.sqp4j.spi.QuadraticallyConstrainedProgram;

/**
 * The paper's (2): minimizes z + d'(G<sub>0</sub> + &nu;I)d/2 subject to grad f'd &le; z, g<sub>j</sub> + grad g<sub>j</sub>'d +
 * d'G<sub>j</sub>d/2 &le; tilt<sub>j</sub> z, and |d| &le; R.
 *
 * <p>The solver sees d in units of R, z and the objective in units of R |grad f|, and each row divided by its largest
 * coefficient. Its tolerances then tighten as the steps shrink.
 */
final class PerturbedQcqp {
    private final OneSidedIterate iterate;
    private final int size;
    private final @Nullable ConvexHessians hessians;
    private final TiltedRows rows;
    private final QuadraticProgram base;
    private final QuadraticallyConstrainedProgram program;
    private final QpSolution solution;
    private final QpSolver.Workspace solver;
    private final int[] allVariables;
    private final int[][] rowVariables;
    private final double[] divisors;
    private double zUnit;

    /** Creates the program; without {@code hessians}, every G is zero. */
    PerturbedQcqp(OneSidedIterate iterate, QcqpSolver qcqpSolver, @Nullable ConvexHessians hessians) {
        this.iterate = iterate;
        size = iterate.variableCount();
        this.hessians = hessians;
        rows = new TiltedRows(iterate, iterate.rowCount(), 1);
        allVariables = IntStream.range(0, size).toArray();
        base = new QuadraticProgram(ConvexHessians.blockOn(allVariables, size + 1), rows.matrix());
        base.gradient()[size] = 1;
        program = new QuadraticallyConstrainedProgram(base);
        OneSidedRows sides = iterate.rows();
        rowVariables = new int[sides.generalCount()][];
        for (int j = 0; j < rowVariables.length; j++) {
            rowVariables[j] = sides.columns(j);
            if (hessians != null && !iterate.problem().isLinear(sides.source(j))) {
                program.setRowHessian(j + 1, ConvexHessians.blockOn(rowVariables[j], size + 1));
            }
        }
        addUnitBall();
        divisors = new double[iterate.rowCount() + 1];
        solution = new QpSolution(base);
        solver = qcqpSolver.create(program, iterate.resources());
    }

    private void addUnitBall() {
        SymmetricMatrix ball = new SymmetricMatrix(Sparsity.diagonal(size + 1));
        Arrays.fill(ball.values(), 0, size, 1);
        program.setRowHessian(base.rowCount() - 1, ball);
        base.rowUpper()[base.rowCount() - 1] = 0.5;
    }

    /** Solves it at the current point; returns false if a Hessian is undefined or the solver fails. */
    boolean solve(double perturbation, double[] tilts, double radius, double[] direction) {
        zUnit = radius * Vectors.norm(iterate.gradient(), size);
        if (!setObjective(perturbation, radius)) {
            return false;
        }
        rows.setObjective();
        scaleRow(0, 0, radius);
        for (int j = 0; j < tilts.length; j++) {
            SymmetricMatrix hessian = program.rowHessian(j + 1);
            if (hessians != null && hessian != null && !hessians.ofRow(j, rowVariables[j], hessian)) {
                return false;
            }
            rows.setRow(j, tilts[j]);
            scaleRow(j + 1, -iterate.value(j), radius);
        }
        if (solver.solve(solution) != QpSolver.Verdict.SOLVED) {
            return false;
        }
        for (int i = 0; i < size; i++) {
            direction[i] = radius * solution.x()[i];
        }
        return true;
    }

    private boolean setObjective(double perturbation, double radius) {
        SymmetricMatrix hessian = base.hessian();
        Arrays.fill(hessian.values(), 0);
        if (hessians != null && !hessians.ofObjective(allVariables, hessian)) {
            return false;
        }
        for (int i = 0; i < size; i++) {
            hessian.values()[hessian.pattern().end(i) - 1] += perturbation;
        }
        scale(hessian.values(), 0, hessian.values().length, radius * radius / zUnit);
        return true;
    }

    private void scaleRow(int row, double side, double radius) {
        double[] linear = rows.matrix().values();
        int start = rows.matrix().pattern().start(row);
        int end = rows.matrix().pattern().end(row);
        scale(linear, start, end - 1, radius);
        linear[end - 1] *= zUnit;
        double divisor = Math.max(Math.abs(side), rows.matrix().rowMax(row));
        SymmetricMatrix hessian = program.rowHessian(row);
        if (hessian != null) {
            double[] quadratic = hessian.values();
            divisor = Math.max(divisor, radius * radius * Vectors.maxNorm(quadratic, quadratic.length));
            scale(quadratic, 0, quadratic.length, radius * radius / divisor);
        }
        scale(linear, start, end, 1 / divisor);
        base.rowUpper()[row] = side / divisor;
        divisors[row] = divisor;
    }

    private static void scale(double[] values, int start, int end, double factor) {
        for (int k = start; k < end; k++) {
            values[k] *= factor;
        }
    }

    /** Returns z. */
    double z() {
        return zUnit * solution.x()[size];
    }

    /** Returns &mu;, the multiplier of the objective's row. */
    double objectiveMultiplier() {
        return multiplier(-1);
    }

    /** Returns the multiplier of the row of g<sub>j</sub>. */
    double multiplier(int j) {
        return Math.max(0, -solution.multipliers()[j + 1]) * zUnit / divisors[j + 1];
    }
}
