package org.sqp4j;

import java.util.Arrays;
import java.util.Optional;

/** A problem with other bounds and sides. */
final class ReboundProblem extends ForwardingProblem {
    /** Ranges that replace those of the variables or rows from {@code first} on. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Ranges(int first, double[] lower, double[] upper) {
        static final Ranges NONE = new Ranges(0, new double[0], new double[0]);

        static Ranges checked(String kind, int count, int first, double[] lower, double[] upper) {
            if (lower.length != upper.length || first < 0 || first > count - lower.length) {
                throw new IllegalArgumentException(lower.length + " lower and " + upper.length + " upper bounds from "
                        + kind + " " + first + " on do not fit a problem of " + count + " " + kind + "s");
            }
            return new Ranges(first, lower.clone(), upper.clone());
        }

        void write(double[] allLower, double[] allUpper) {
            System.arraycopy(lower, 0, allLower, first, lower.length);
            System.arraycopy(upper, 0, allUpper, first, upper.length);
        }

        boolean covers(Ranges other) {
            return other.lower.length == 0
                    || (first <= other.first && first + lower.length >= other.first + other.lower.length);
        }
    }

    private final Ranges variables;
    private final Ranges rows;

    private ReboundProblem(Problem problem, Ranges variables, Ranges rows) {
        super(problem);
        this.variables = variables;
        this.rows = rows;
    }

    static Problem ofVariables(Problem problem, int first, double[] lower, double[] upper) {
        Ranges ranges = Ranges.checked("variable", problem.variableCount(), first, lower, upper);
        // A loop that rebounds its last problem must not grow a chain of wrappers.
        return problem instanceof ReboundProblem earlier && ranges.covers(earlier.variables)
                ? new ReboundProblem(earlier.delegate(), ranges, earlier.rows)
                : new ReboundProblem(problem, ranges, Ranges.NONE);
    }

    static Problem ofRows(Problem problem, int first, double[] lower, double[] upper) {
        Ranges ranges = Ranges.checked("constraint", problem.constraintCount(), first, lower, upper);
        return problem instanceof ReboundProblem earlier && ranges.covers(earlier.rows)
                ? new ReboundProblem(earlier.delegate(), earlier.variables, ranges)
                : new ReboundProblem(problem, Ranges.NONE, ranges);
    }

    @Override
    public void differencedConstraints(double[] x, double[] values) {
        delegate().differencedConstraints(x, values);
    }

    @Override
    public void variableBounds(double[] lower, double[] upper) {
        super.variableBounds(lower, upper);
        variables.write(lower, upper);
    }

    @Override
    public void constraintBounds(double[] lower, double[] upper) {
        super.constraintBounds(lower, upper);
        rows.write(lower, upper);
    }

    @Override
    public Optional<Residuals> residuals() {
        return delegate().residuals();
    }

    @Override
    public Optional<Reformulation> reformulation() {
        return delegate().reformulation().filter(unused -> addsNoSide()).map(Rebound::new);
    }

    /** A kink is rewritten for the sides that its row has. Against a new side the hidden variables could cheat. */
    private boolean addsNoSide() {
        double[] lower = new double[constraintCount()];
        double[] upper = new double[lower.length];
        Arrays.fill(lower, Double.NEGATIVE_INFINITY);
        Arrays.fill(upper, Double.POSITIVE_INFINITY);
        super.constraintBounds(lower, upper);
        for (int k = 0; k < rows.lower.length; k++) {
            if ((Double.isFinite(rows.lower[k]) && Double.isInfinite(lower[rows.first + k]))
                    || (Double.isFinite(rows.upper[k]) && Double.isInfinite(upper[rows.first + k]))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public Problem forSolve() {
        return new ReboundProblem(delegate().forSolve(), variables, rows);
    }

    private final class Rebound implements Reformulation {
        private final Reformulation original;

        Rebound(Reformulation original) {
            this.original = original;
        }

        @Override
        public Problem problem() {
            return new ReboundProblem(original.problem(), variables, rows);
        }

        @Override
        public void complete(double[] x) {
            original.complete(x);
        }
    }
}
