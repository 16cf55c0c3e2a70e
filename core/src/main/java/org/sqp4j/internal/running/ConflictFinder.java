package org.sqp4j.internal.running;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sqp4j.internal.problem.Sample;
import org.sqp4j.internal.problem.Statement;
import org.sqp4j.internal.scaling.Scaling;
import org.sqp4j.internal.verdict.Certificate;
import org.sqp4j.internal.verdict.FarkasSearch;
import org.sqp4j.internal.verdict.Feasibility;
import org.sqp4j.internal.verdict.Scales;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.spi.KktSystem;

/** Looks for a certificate of infeasibility at a point where an algorithm gave up. It takes only the point on trust. */
final class ConflictFinder {
    /** A rough search comes first, because a finer one adds bystanders to cancel the errors in a nonlinear conflict. */
    private static final double[] NONLINEAR_ACCURACIES = {1e-3, 1e-6, 1e-13};

    private static final double[] LINEAR_ACCURACIES = {1e-13};

    /** The multiplications to spend on an irreducible conflict, about a second's worth, and on one nobody suspects. */
    private static final double BUDGET = 1e9;

    private static final double BUDGET_AFTER_STALL = 2e7;

    private final Solve solve;
    private final Statement statement;
    private final Scales scales;
    private final Feasibility feasibility;

    ConflictFinder(Solve solve) {
        this.solve = solve;
        statement = solve.statement;
        scales = solve.judge.scales;
        feasibility = solve.judge.feasibility;
    }

    /**
     * Returns a certificate, or null. A proof among the linear rows is preferred.
     *
     * @param local whether a conflict that holds only near the point will do
     */
    @Nullable
    Certificate find(Sample sample, Scaling scaling, boolean local) {
        if (!solve.evaluator.constraints(sample) || !solve.evaluator.jacobian(sample)) {
            return null;
        }
        scales.follow(sample);
        double budget = local ? BUDGET : BUDGET_AFTER_STALL;
        Certificate proof = linearRowsHold(sample) ? null : search(sample, scaling, true, budget);
        return proof != null || !local || statement.hasOnlyLinearRows()
                ? proof
                : search(sample, scaling, false, budget);
    }

    private boolean linearRowsHold(Sample sample) {
        for (int i = 0; i < statement.rowCount; i++) {
            if (statement.problem.isLinear(i) && !feasibility.holds(i, sample.constraints[i])) {
                return false;
            }
        }
        return true;
    }

    private @Nullable Certificate search(Sample sample, Scaling scaling, boolean linear, double budget) {
        FarkasSearch search =
                new FarkasSearch(statement, sample, scales, feasibility, linear, solve.limits::checkpoint);
        for (double accuracy : linear ? LINEAR_ACCURACIES : NONLINEAR_ACCURACIES) {
            double[] weights = search.weights(accuracy, budget);
            Certificate certificate =
                    solve.judge.certify(sample, weights != null ? weights : residuals(sample, scaling));
            if (certificate != null || weights == null) {
                return certificate;
            }
        }
        return null;
    }

    /**
     * Weighs a conflict of thousands of rows, with no promise that it is irreducible: by what is left of the violations
     * after a Gauss-Newton step in the variables that are off their bounds.
     */
    private double[] residuals(Sample sample, Scaling scaling) {
        int n = statement.variableCount;
        double[] primal = new double[n];
        for (int j = 0; j < n; j++) {
            double room = Math.min(sample.x[j] - statement.lower[j], statement.upper[j] - sample.x[j]);
            double length = scales.lengths[j];
            primal[j] = room <= 1e-5 * length ? Double.POSITIVE_INFINITY : 1e-20 / (length * length);
        }
        double[] dual = new double[statement.rowCount];
        double[] rightSide = new double[n + dual.length];
        for (int i = 0; i < dual.length; i++) {
            double value = sample.constraints[i];
            rightSide[n + i] = value - Math.max(statement.rowLower[i], Math.min(statement.rowUpper[i], value));
            boolean idle = rightSide[n + i] == 0 && statement.rowLower[i] < statement.rowUpper[i];
            dual[i] = idle ? Double.POSITIVE_INFINITY : 1 / (scaling.rows[i] * scaling.rows[i]);
        }
        double[] solution = new double[rightSide.length];
        if (solve.setup.hasSparseBackend()) {
            KktSystem system = new KktSystem(
                    solve.workspaces.sparse(),
                    Sparsity.diagonal(n),
                    statement.jacobianPattern,
                    solve.limits::checkpoint);
            system.factor(null, primal, sample.jacobian, dual);
            system.solve(rightSide, solution);
        }
        return Arrays.copyOfRange(solution, n, solution.length);
    }
}
