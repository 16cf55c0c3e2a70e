package org.sqp4j.toolkit;

import java.util.Arrays;
import org.sqp4j.linalg.SparseMatrix;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.spi.ProblemShape;
import org.sqp4j.spi.QpSolution;
import org.sqp4j.spi.QpSolution.Activity;
import org.sqp4j.spi.QpSolver;
import org.sqp4j.spi.QpSolver.Verdict;
import org.sqp4j.spi.QuadraticProgram;
import org.sqp4j.spi.Resources;

/**
 * Elastic mode, for any QP solver that takes bounds: a program whose rows may be missed, at a price. Each finite side of
 * a row gets a nonnegative artificial variable, so an equality gets two, and the program is always feasible.
 */
final class ElasticProgram {
    /** The artificials' curvature for a solver that needs some, relative to their price over the violation. */
    private static final double CURVATURE = 1e-5;

    /** A side of a scaled row that is missed by less is met. */
    private static final double MET = 1e-6;

    private final ProblemShape problem;
    private final QuadraticProgram original;
    private final QuadraticProgram relaxed;
    private final QpSolver.Workspace workspace;
    private final QpSolution solution;
    private final boolean needsCurvature;
    private final int size;
    private boolean warm;

    ElasticProgram(ProblemShape problem, QuadraticProgram original, QpSolver solver, Resources resources) {
        this.problem = problem;
        this.original = original;
        size = original.variableCount();
        needsCurvature = !solver.capabilities().contains(QpSolver.Capability.SEMIDEFINITE);
        SparseMatrix rows = extendRows(original);
        int total = rows.pattern().columnCount();
        SymmetricMatrix hessian = original.hessian();
        relaxed = new QuadraticProgram(
                new SymmetricMatrix(extendDiagonal(hessian.pattern(), total), hessian.termCount()), rows);
        Arrays.fill(relaxed.lower(), size, total, 0);
        workspace = solver.create(relaxed, resources);
        solution = new QpSolution(relaxed);
    }

    private static SparseMatrix extendRows(QuadraticProgram program) {
        Sparsity pattern = program.rows().pattern();
        int[] starts = new int[pattern.rowCount() + 1];
        int[] columns = new int[pattern.entryCount() + 2 * pattern.rowCount()];
        double[] values = new double[columns.length];
        int count = 0;
        int next = program.variableCount();
        for (int i = 0; i < pattern.rowCount(); i++) {
            for (int entry = pattern.start(i); entry < pattern.end(i); entry++) {
                columns[count++] = pattern.column(entry);
            }
            if (Double.isFinite(program.rowLower()[i])) {
                values[count] = 1;
                columns[count++] = next++;
            }
            if (Double.isFinite(program.rowUpper()[i])) {
                values[count] = -1;
                columns[count++] = next++;
            }
            starts[i + 1] = count;
        }
        SparseMatrix rows = new SparseMatrix(Sparsity.compressed(next, starts, columns));
        System.arraycopy(values, 0, rows.values(), 0, count);
        return rows;
    }

    private static Sparsity extendDiagonal(Sparsity pattern, int total) {
        int[] starts = new int[total + 1];
        int[] columns = new int[pattern.entryCount() + total - pattern.rowCount()];
        for (int entry = 0; entry < pattern.entryCount(); entry++) {
            columns[entry] = pattern.column(entry);
        }
        for (int j = 0; j < total; j++) {
            if (j < pattern.rowCount()) {
                starts[j + 1] = pattern.end(j);
            } else {
                columns[starts[j]] = j;
                starts[j + 1] = starts[j] + 1;
            }
        }
        return Sparsity.compressed(total, starts, columns);
    }

    void forgetActivity() {
        warm = false;
    }

    /** Solves the relaxed program, and writes the original variables' part of its solution. */
    Verdict solve(double weight, QpSolution result) {
        System.arraycopy(original.gradient(), 0, relaxed.gradient(), 0, size);
        Arrays.fill(relaxed.gradient(), size, relaxed.variableCount(), weight);
        System.arraycopy(original.lower(), 0, relaxed.lower(), 0, size);
        System.arraycopy(original.upper(), 0, relaxed.upper(), 0, size);
        double violation = copyRowsAndStartAtZero();
        if (warm) {
            System.arraycopy(result.boundActivity(), 0, solution.boundActivity(), 0, size);
        }
        copyHessian(needsCurvature ? CURVATURE * weight / Math.max(1e-4, violation) : 0);
        Verdict verdict = workspace.solve(solution);
        warm = verdict == Verdict.SOLVED;
        if (warm) {
            System.arraycopy(solution.x(), 0, result.x(), 0, size);
            System.arraycopy(solution.boundActivity(), 0, result.boundActivity(), 0, size);
            System.arraycopy(solution.multipliers(), 0, result.multipliers(), 0, original.rowCount());
            System.arraycopy(solution.rowActivity(), 0, result.rowActivity(), 0, original.rowCount());
        }
        return verdict == Verdict.INFEASIBLE ? Verdict.FAILED : verdict;
    }

    /** Starts at the feasible point d = 0, with artificials that just make up each row's violation; returns the largest. */
    private double copyRowsAndStartAtZero() {
        Sparsity narrow = original.rows().pattern();
        Sparsity wide = relaxed.rows().pattern();
        if (!warm) {
            solution.clearActivity();
        }
        Arrays.fill(solution.x(), 0);
        double largest = 0;
        for (int i = 0; i < narrow.rowCount(); i++) {
            int length = narrow.end(i) - narrow.start(i);
            System.arraycopy(
                    original.rows().values(), narrow.start(i), relaxed.rows().values(), wide.start(i), length);
            relaxed.rowLower()[i] = original.rowLower()[i];
            relaxed.rowUpper()[i] = original.rowUpper()[i];
            for (int entry = wide.start(i) + length; entry < wide.end(i); entry++) {
                boolean raises = relaxed.rows().values()[entry] > 0;
                double violation = raises ? original.rowLower()[i] : -original.rowUpper()[i];
                // Functions without Hessians may be a simulator, which relies on the linear rows once they are met.
                boolean kept = violation <= MET && !problem.hasHessian() && problem.isLinear(i);
                relaxed.upper()[wide.column(entry)] = kept ? Math.max(0, violation) : Double.POSITIVE_INFINITY;
                if (violation > 0) {
                    solution.x()[wide.column(entry)] = violation;
                    largest = Math.max(largest, violation);
                }
                if (!warm && violation > 0) {
                    solution.rowActivity()[i] = raises ? Activity.LOWER : Activity.UPPER;
                } else if (!warm) {
                    solution.boundActivity()[wide.column(entry)] = Activity.LOWER;
                }
            }
        }
        return largest;
    }

    private void copyHessian(double artificialCurvature) {
        SymmetricMatrix from = original.hessian();
        SymmetricMatrix to = relaxed.hessian();
        System.arraycopy(from.values(), 0, to.values(), 0, from.values().length);
        // The shift is meant for the original variables only.
        Arrays.fill(
                to.values(), from.values().length, to.values().length, artificialCurvature - from.shift() * (1 - 1e-9));
        to.setShift(from.shift());
        for (int k = 0; k < from.termCount(); k++) {
            System.arraycopy(from.term(k), 0, to.term(k), 0, size);
            to.termWeights()[k] = from.termWeights()[k];
        }
    }
}
