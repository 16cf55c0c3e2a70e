package org.sqp4j.internal.problem;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sqp4j.Derivatives;
import org.sqp4j.Problem;
import org.sqp4j.Sense;
import org.sqp4j.linalg.Sparsity;

/** The user's problem, read once and validated. */
public final class Statement {
    /** A bound of this size or more is a way of writing "none", as in AMPL's and Ipopt's conventions. */
    private static final double NO_BOUND = 1e19;

    public final Problem problem;
    public final int variableCount;
    public final int rowCount;
    public final double[] lower;
    public final double[] upper;
    public final Sparsity jacobianPattern;
    public final double[] rowLower;
    public final double[] rowUpper;

    /** -1 when maximizing: inside the solver, sign times f is minimized. */
    public final double sign;

    /** The derivatives that every function has. */
    public final Derivatives derivatives;

    public final boolean differencesObjective;
    public final boolean sharesEvaluations;
    public final boolean forcesDifferences;
    private @Nullable Sparsity hessianPattern;
    private @Nullable Squares squares;

    public Statement(Problem problem, boolean forcesDifferences) {
        this.problem = problem;
        variableCount = problem.variableCount();
        rowCount = problem.constraintCount();
        if (variableCount < 0 || rowCount < 0) {
            throw new IllegalArgumentException("the problem has " + variableCount + " variables and " + rowCount
                    + " constraints; neither count can be negative");
        }
        lower = filled(variableCount, Double.NEGATIVE_INFINITY);
        upper = filled(variableCount, Double.POSITIVE_INFINITY);
        rowLower = filled(rowCount, Double.NEGATIVE_INFINITY);
        rowUpper = filled(rowCount, Double.POSITIVE_INFINITY);
        problem.variableBounds(lower, upper);
        problem.constraintBounds(rowLower, rowUpper);
        for (int j = 0; j < variableCount; j++) {
            if (!isRange(lower[j], upper[j])) {
                throw badRange("variable " + problem.variableName(j), lower[j], upper[j]);
            }
        }
        for (int i = 0; i < rowCount; i++) {
            if (!isRange(rowLower[i], rowUpper[i])) {
                throw badRange("constraint " + problem.constraintName(i), rowLower[i], rowUpper[i]);
            }
        }
        dropHugeSides(lower, upper);
        dropHugeSides(rowLower, rowUpper);
        sign = problem.sense() == Sense.MAXIMIZE ? -1 : 1;
        derivatives = forcesDifferences ? Derivatives.NONE : problem.derivatives();
        this.forcesDifferences = forcesDifferences;
        differencesObjective = derivatives == Derivatives.NONE && (forcesDifferences || !problem.hasGradient());
        sharesEvaluations = problem.sharesEvaluations();
        jacobianPattern = sized("Jacobian", problem.jacobianSparsity(), rowCount, variableCount);
    }

    /** Asked for only when needed, because the default is a full triangle. */
    public Sparsity hessianPattern() {
        if (hessianPattern == null) {
            Sparsity pattern = sized("Hessian", problem.hessianSparsity(), variableCount, variableCount);
            for (int row = 0; row < variableCount; row++) {
                if (pattern.end(row) > pattern.start(row) && pattern.column(pattern.end(row) - 1) > row) {
                    throw new IllegalArgumentException("the Hessian's sparsity has an entry above the diagonal in row "
                            + row + "; it must be the lower triangle");
                }
            }
            hessianPattern = pattern;
        }
        return hessianPattern;
    }

    public boolean isDifferenced(int row) {
        return derivatives == Derivatives.NONE && (forcesDifferences || !problem.hasJacobianRow(row));
    }

    public Squares squares() {
        if (squares == null) {
            squares = new Squares(this);
        }
        return squares;
    }

    /** Returns the given start, or else the problem's own, checked and moved into the bounds. */
    public StartingPoint start(@Nullable StartingPoint given) {
        double[] x = given == null ? new double[variableCount] : given.x().clone();
        if (given == null) {
            problem.start(x);
        }
        requireLength("start", x, variableCount);
        for (int j = 0; j < variableCount; j++) {
            if (!Double.isFinite(x[j])) {
                throw new IllegalArgumentException(
                        "the start of variable " + problem.variableName(j) + " is " + x[j] + "; it must be finite");
            }
            x[j] = x[j] < lower[j] ? lower[j] : x[j] > upper[j] ? upper[j] : x[j];
        }
        if (given == null) {
            return StartingPoint.at(x);
        }
        requireLength("start's constraint multipliers", given.multipliers(), rowCount);
        requireLength("start's bound multipliers", given.boundMultipliers(), variableCount);
        return given.movedTo(x);
    }

    public boolean isFixed(int variable) {
        return lower[variable] == upper[variable];
    }

    /** Returns the excess over the row's side, relative to that side's size or to 1. */
    public double violation(int row, double value) {
        if (value < rowLower[row]) {
            return (rowLower[row] - value) / Math.max(1, Math.abs(rowLower[row]));
        }
        return value > rowUpper[row] ? (value - rowUpper[row]) / Math.max(1, Math.abs(rowUpper[row])) : 0;
    }

    /** Returns true if every inequality holds with no tolerance, as no equality can be expected to. */
    public boolean inequalitiesHold(double[] values) {
        for (int i = 0; i < rowCount; i++) {
            if (rowLower[i] < rowUpper[i] && !(values[i] >= rowLower[i] && values[i] <= rowUpper[i])) {
                return false;
            }
        }
        return true;
    }

    public boolean hasOnlyLinearRows() {
        for (int i = 0; i < rowCount; i++) {
            if (!problem.isLinear(i)) {
                return false;
            }
        }
        return true;
    }

    /** Returns the distance of a row's value from its nearer side. */
    public double distanceToSide(int row, double value) {
        return Math.min(Math.abs(value - rowLower[row]), Math.abs(value - rowUpper[row]));
    }

    public double clip(int variable, double value) {
        return value < lower[variable] ? lower[variable] : value > upper[variable] ? upper[variable] : value;
    }

    /** Returns the value within the row's sides that is nearest to this one. */
    public double clipRow(int row, double value) {
        return value < rowLower[row] ? rowLower[row] : value > rowUpper[row] ? rowUpper[row] : value;
    }

    /** Returns what counts as 1 for a variable: its stated scale, or else 1 unless its bounds keep it smaller. */
    public double unit(int variable) {
        double scale = problem.variableScale(variable);
        double reach = Math.max(Math.abs(lower[variable]), Math.abs(upper[variable]));
        return scale > 0 ? scale : reach > 0 && reach < 1 ? reach : 1;
    }

    public double objectiveUnit() {
        return problem.objectiveScale() > 0 ? problem.objectiveScale() : 1;
    }

    /** Returns how many steps of {@code length * direction} fit between a sample and the bounds. */
    public double roomAlong(Sample sample, double[] direction, double length) {
        double room = Double.POSITIVE_INFINITY;
        for (int j = 0; j < variableCount; j++) {
            double move = length * direction[j];
            room = move == 0 ? room : Math.min(room, ((move > 0 ? upper[j] : lower[j]) - sample.x[j]) / move);
        }
        return room;
    }

    /** Returns the row's largest change per unit of a free variable; the units are 1 if none are given. */
    public double rowSlope(Sample sample, int row, double @Nullable [] units) {
        double[] values = sample.jacobian.values();
        double largest = 0;
        for (int entry = jacobianPattern.start(row), end = jacobianPattern.end(row); entry < end; entry++) {
            int j = jacobianPattern.column(entry);
            double slope = Math.abs(values[entry]) * (units == null ? 1 : units[j]);
            largest = slope > largest && !isFixed(j) ? slope : largest;
        }
        return largest;
    }

    /** Returns the sum of the sizes of the row's linear terms, |J||x|, over the free variables. */
    public double rowTerms(Sample sample, int row) {
        double[] values = sample.jacobian.values();
        double sum = 0;
        for (int entry = jacobianPattern.start(row), end = jacobianPattern.end(row); entry < end; entry++) {
            int j = jacobianPattern.column(entry);
            sum += isFixed(j) ? 0 : Math.abs(values[entry] * sample.x[j]);
        }
        return sum;
    }

    /** Returns the stated noise in this value of the minimized objective, or 0. */
    public double objectiveNoise(double value) {
        return stated(problem.objectiveNoise(sign * value), "noise of the objective", -1);
    }

    public double constraintNoise(int row, double value) {
        return stated(problem.constraintNoise(row, value), "noise of constraint", row);
    }

    public double differenceStep(int variable) {
        return stated(problem.differenceStep(variable), "difference step of variable", variable);
    }

    /** Checks a size that a problem may state. */
    public static double stated(double size, String what, int index) {
        if (!(size >= 0 && size < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("the " + what + (index < 0 ? "" : " " + index) + " is " + size
                    + "; it must be positive and finite, or 0 for automatic");
        }
        return size;
    }

    /** A range that lies wholly beyond the limit is meant as it is written. */
    private static void dropHugeSides(double[] lower, double[] upper) {
        for (int k = 0; k < lower.length; k++) {
            lower[k] = lower[k] <= -NO_BOUND && upper[k] > -NO_BOUND ? Double.NEGATIVE_INFINITY : lower[k];
            upper[k] = upper[k] >= NO_BOUND && lower[k] < NO_BOUND ? Double.POSITIVE_INFINITY : upper[k];
        }
    }

    public static double[] filled(int length, double value) {
        double[] array = new double[length];
        Arrays.fill(array, value);
        return array;
    }

    private static boolean isRange(double lower, double upper) {
        return lower <= upper && lower < Double.POSITIVE_INFINITY && upper > Double.NEGATIVE_INFINITY;
    }

    private static IllegalArgumentException badRange(String what, double lower, double upper) {
        return new IllegalArgumentException(what + " has the bounds [" + lower + ", " + upper
                + "]; the lower must not exceed the upper, and a finite value must fit between them");
    }

    private static void requireLength(String what, double @Nullable [] values, int length) {
        if (values != null && values.length != length) {
            throw new IllegalArgumentException(
                    "the length of the " + what + " is " + values.length + "; this problem needs " + length);
        }
    }

    static Sparsity sized(String what, Sparsity pattern, int rows, int columns) {
        if (pattern.rowCount() != rows || pattern.columnCount() != columns) {
            throw new IllegalArgumentException("the " + what + "'s sparsity is " + pattern.rowCount() + " by "
                    + pattern.columnCount() + "; it must be " + rows + " by " + columns);
        }
        return pattern;
    }
}
