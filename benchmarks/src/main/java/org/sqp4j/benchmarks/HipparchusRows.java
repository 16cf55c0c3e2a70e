package org.sqp4j.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.constrained.EqualityConstraint;
import org.hipparchus.optim.nonlinear.vector.constrained.InequalityConstraint;
import org.sqp4j.Problem;
import org.sqp4j.linalg.Sparsity;

/**
 * A problem's equalities, or its inequalities, as Hipparchus wants them: g(x) = b or g(x) &ge; b with a dense Jacobian.
 * Its SQP solver has no bounds, so those become rows too.
 */
final class HipparchusRows {
    /** One side of a constraint, or of a variable if {@code isBound}, as sign * value against sign * side. */
    private record Row(boolean isBound, int index, double sign, double side) {}

    private final Problem problem;
    private final Sparsity pattern;
    private final List<Row> rows = new ArrayList<>();
    private final boolean hasConstraints;
    private final double[] values;
    private final double[] entries;

    HipparchusRows(Problem problem, boolean equalities) {
        this.problem = problem;
        pattern = problem.jacobianSparsity();
        values = new double[problem.constraintCount()];
        entries = new double[pattern.entryCount()];
        collect(Sides.ofRows(problem), false, equalities);
        hasConstraints = !rows.isEmpty();
        collect(Sides.ofVariables(problem), true, equalities);
    }

    private void collect(Sides sides, boolean isBound, boolean equalities) {
        for (int i = 0; i < sides.lower.length; i++) {
            if ((sides.lower[i] == sides.upper[i]) != equalities) {
                continue;
            }
            if (Double.isFinite(sides.lower[i])) {
                rows.add(new Row(isBound, i, 1, sides.lower[i]));
            }
            if (!equalities && Double.isFinite(sides.upper[i])) {
                rows.add(new Row(isBound, i, -1, sides.upper[i]));
            }
        }
    }

    /** Returns the array behind a vector, to be read only. The test problems do not write to their argument. */
    static double[] array(RealVector x) {
        return x instanceof ArrayRealVector plain ? plain.getDataRef() : x.toArray();
    }

    int count() {
        return rows.size();
    }

    RealVector sides() {
        return new ArrayRealVector(
                rows.stream().mapToDouble(row -> row.sign() * row.side()).toArray(), false);
    }

    RealVector valuesAt(RealVector point) {
        double[] x = array(point);
        if (hasConstraints) {
            Arrays.fill(values, 0);
            problem.constraints(x, values);
        }
        double[] result = new double[rows.size()];
        for (int i = 0; i < result.length; i++) {
            Row row = rows.get(i);
            result[i] = row.sign() * (row.isBound() ? x : values)[row.index()];
        }
        return new ArrayRealVector(result, false);
    }

    RealMatrix jacobianAt(RealVector point) {
        if (hasConstraints) {
            Arrays.fill(entries, 0);
            problem.jacobian(array(point), entries);
        }
        double[][] result = new double[rows.size()][problem.variableCount()];
        for (int i = 0; i < result.length; i++) {
            Row row = rows.get(i);
            if (row.isBound()) {
                result[i][row.index()] = row.sign();
            } else {
                for (int entry = pattern.start(row.index()); entry < pattern.end(row.index()); entry++) {
                    result[i][pattern.column(entry)] = row.sign() * entries[entry];
                }
            }
        }
        return new Array2DRowRealMatrix(result, false);
    }

    EqualityConstraint asEqualities() {
        return new EqualityConstraint(sides()) {
            @Override
            public int dim() {
                return problem.variableCount();
            }

            @Override
            public RealVector value(RealVector x) {
                return valuesAt(x);
            }

            @Override
            public RealMatrix jacobian(RealVector x) {
                return jacobianAt(x);
            }
        };
    }

    InequalityConstraint asInequalities() {
        return new InequalityConstraint(sides()) {
            @Override
            public int dim() {
                return problem.variableCount();
            }

            @Override
            public RealVector value(RealVector x) {
                return valuesAt(x);
            }

            @Override
            public RealMatrix jacobian(RealVector x) {
                return jacobianAt(x);
            }
        };
    }
}
