package org.sqp4j.internal.derivativecheck;

import java.util.Arrays;
import java.util.function.Consumer;
import org.sqp4j.Problem;
import org.sqp4j.UndefinedException;
import org.sqp4j.internal.problem.Statement;
import org.sqp4j.linalg.Sparsity;

/**
 * The objective and the constraints as one vector function, the objective first, with NaN for whatever is undefined.
 * Unlike a solve, a check goes on with the components that are defined.
 */
final class Functions {
    private final Statement statement;
    private final Problem problem;

    /** The pattern of {@link #derivatives}: a full row for the gradient above that of the Jacobian. */
    final Sparsity pattern;

    Functions(Statement statement) {
        this.statement = statement;
        problem = statement.problem;
        Sparsity jacobian = statement.jacobianPattern;
        int n = statement.variableCount;
        int[] starts = new int[statement.rowCount + 2];
        int[] columns = new int[n + jacobian.entryCount()];
        Arrays.setAll(starts, row -> row == 0 ? 0 : n + (row == 1 ? 0 : jacobian.end(row - 2)));
        Arrays.setAll(columns, entry -> entry < n ? entry : jacobian.column(entry - n));
        pattern = Sparsity.compressed(n, starts, columns);
    }

    double[] values(double[] x) {
        return join(
                evaluate(1, out -> out[0] = problem.objective(x.clone())),
                evaluate(statement.rowCount, out -> problem.constraints(x.clone(), out)));
    }

    double[] derivatives(double[] x) {
        return join(
                statement.differencesObjective
                        ? new double[x.length]
                        : evaluate(x.length, out -> problem.gradient(x.clone(), out)),
                evaluate(statement.jacobianPattern.entryCount(), out -> problem.jacobian(x.clone(), out)));
    }

    /** Asks with a weight other than 1, to expose a Hessian that ignores its weight or that weight's sign. */
    double[] hessian(double[] x, int function) {
        double weight = -2;
        double[] weights = new double[statement.rowCount];
        if (function > 0) {
            weights[function - 1] = weight;
        }
        double[] values = evaluate(
                statement.hessianPattern().entryCount(),
                out -> problem.hessian(x.clone(), function == 0 ? weight : 0, weights, out));
        Arrays.setAll(values, entry -> values[entry] / weight + 0.0);
        return values;
    }

    private static double[] evaluate(int length, Consumer<double[]> function) {
        double[] values = new double[length];
        try {
            if (length > 0) {
                function.accept(values);
            }
        } catch (UndefinedException e) {
            Arrays.fill(values, Double.NaN);
        }
        return values;
    }

    private static double[] join(double[] first, double[] second) {
        double[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }
}
