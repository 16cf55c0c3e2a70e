package org.sqp4j.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sqp4j.Problem;
import org.sqp4j.Status;

/** A finished solve in the user's terms. It keeps none of the solve's working memory. */
public final class Summary {
    private static final int ROWS_NAMED = 3;

    private final Status status;
    private final String reason;
    private final Point point;
    private final double sign;
    private final Counts counts;
    private final List<String> methods;
    private final @Nullable KeptHessian hessian;
    private final List<Integer> violated;
    private final String worstRows;
    private final double tolerance;
    private final long nanos;

    Summary(Solve solve, Status status, String reason) {
        this.status = status;
        this.reason = reason;
        point = solve.monitor.best();
        sign = solve.statement.sign;
        counts = solve.limits.counts;
        methods = solve.methods;
        hessian = solve.hessian;
        tolerance = solve.setup.tolerance;
        violated = point.feasible ? List.of() : findViolated(solve, point);
        worstRows = violated.isEmpty() ? "" : nameWorst(solve, point, violated);
        nanos = solve.limits.elapsedNanos();
    }

    /** A row too small to miss the tolerance in the user's units is at fault if no larger one is. */
    private static List<Integer> findViolated(Solve solve, Point point) {
        double threshold = point.violation > solve.setup.feasibilityTolerance ? solve.setup.feasibilityTolerance : 0;
        return IntStream.range(0, point.constraints.length)
                .filter(i -> solve.statement.violation(i, point.constraints[i]) > threshold)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -solve.statement.violation(i, point.constraints[i])))
                .toList();
    }

    private static String nameWorst(Solve solve, Point point, List<Integer> violated) {
        Statement statement = solve.statement;
        Problem problem = statement.problem;
        String more = violated.size() > ROWS_NAMED ? ", and " + (violated.size() - ROWS_NAMED) + " more." : ".";
        return violated.stream()
                .limit(ROWS_NAMED)
                .map(i -> problem.constraintName(i) + " is " + point.constraints[i]
                        + (point.constraints[i] < statement.rowLower[i]
                                ? ", below " + statement.rowLower[i]
                                : ", above " + statement.rowUpper[i]))
                .collect(Collectors.joining("; ", " Worst rows: ", more));
    }

    public String message() {
        return switch (status) {
            case OPTIMAL ->
                "The point is feasible and stationary."
                        + (counts.hessians == 0 ? " Without a Hessian, a saddle point cannot be ruled out." : "");
            case INFEASIBLE ->
                "Locally infeasible: the violation is stationary here, though a feasible point may exist elsewhere."
                        + worstRows;
            case NUMERICAL_FAILURE -> "No more progress: " + reason + "." + shortfall();
            default -> reason + "." + (status == Status.UNBOUNDED ? "" : shortfall());
        };
    }

    private String shortfall() {
        if (!point.feasible || Double.isNaN(point.optimality)) {
            return worstRows;
        }
        if (point.optimality <= tolerance) {
            return " The best point is feasible, but not stationary relative to the objective's own size.";
        }
        return String.format(
                Locale.ROOT,
                " The best point is feasible, with a stationarity error of %.2e against a tolerance of %.2e.",
                point.optimality,
                tolerance);
    }

    public StartingPoint warmStart() {
        return new StartingPoint(point.x, multipliers(), boundMultipliers(), hessian);
    }

    /** Turns a value of the minimized objective's into the user's sense, without a negative zero. */
    public double signed(double value) {
        return sign * value + 0.0;
    }

    private double[] signed(double[] values) {
        double[] result = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            result[i] = signed(values[i]);
        }
        return result;
    }

    public double objective() {
        return signed(point.objective);
    }

    public double[] multipliers() {
        return signed(point.multipliers);
    }

    public double[] boundMultipliers() {
        return signed(point.boundMultipliers);
    }

    public Status status() {
        return status;
    }

    public Point point() {
        return point;
    }

    public Counts counts() {
        return counts;
    }

    public List<String> methods() {
        return methods;
    }

    public List<Integer> violatedConstraints() {
        return violated;
    }

    public long nanos() {
        return nanos;
    }
}
