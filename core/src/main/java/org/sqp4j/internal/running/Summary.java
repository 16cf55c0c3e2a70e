package org.sqp4j.internal.running;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sqp4j.Origin;
import org.sqp4j.Status;
import org.sqp4j.internal.configuration.Usage;
import org.sqp4j.internal.evaluation.Counts;
import org.sqp4j.internal.problem.Experience;
import org.sqp4j.internal.problem.StartingPoint;
import org.sqp4j.internal.problem.Statement;
import org.sqp4j.internal.verdict.Certificate;
import org.sqp4j.internal.verdict.Point;

/** A finished solve in the user's terms. It keeps none of the solve's working memory. */
public final class Summary {
    private final Status status;
    private final String reason;
    private final Point point;
    private final double sign;
    private final Counts counts;
    private final Usage usage;
    private final Experience experience;
    private final List<Integer> violated;
    private final String worstRows;
    private final String kink;
    private final @Nullable Origin origin;
    private final @Nullable Certificate certificate;
    private final Point last;

    /** The start, if the solve was stopped before it could use it. */
    private final @Nullable StartingPoint unused;

    private final double tolerance;
    private final boolean mayBeSaddle;
    private final long nanos;

    Summary(Solve solve, Status status, String reason, StartingPoint start) {
        unused = wasCutShort(status) && !solve.monitor.hasAnnounced() ? start : null;
        Statement stated = solve.restatement.stated;
        point = solve.restatement.shown(solve.monitor.best(), solve.setup.feasibilityTolerance);
        // Errors that are each within the tolerance in hidden rows can add up in the row that they serve.
        boolean revoked = status == Status.OPTIMAL && !point.feasible && solve.monitor.best().feasible;
        this.status = revoked ? Status.NUMERICAL_FAILURE : status;
        certificate = status == Status.INFEASIBLE && solve.certificate != null
                ? solve.restatement.shown(solve.certificate)
                : null;
        this.reason = certificate != null
                ? Message.conflict(stated, certificate)
                : revoked ? "the solution of the problem's reformulation misses a row as it was stated" : reason;
        origin = stated.problem.origin().orElse(null);
        kink = hasStalled(status) ? Message.kink(solve.statement, solve.monitor.best()) : "";
        sign = solve.statement.sign;
        counts = solve.limits.counts;
        mayBeSaddle = counts.hessians == 0 && solve.free.indices.length > 0;
        usage = solve.usage;
        tolerance = solve.setup.tolerance;
        violated = point.feasible ? List.of() : findViolated(stated, point);
        worstRows = Message.worstRows(stated, point, violated);
        last = wasCutShort(status) && solve.monitor.hasAnnounced() ? solve.monitor.latest() : point;
        boolean sound = status == Status.OPTIMAL || wasCutShort(status);
        experience = new Experience(solve.hessian, sound ? solve.scales : null, wasCutShort(status) ? solve.radius : 0);
        nanos = solve.limits.elapsedNanos();
    }

    private static boolean hasStalled(Status status) {
        return status == Status.NUMERICAL_FAILURE
                || status == Status.ITERATION_LIMIT
                || status == Status.EVALUATION_LIMIT;
    }

    private static boolean wasCutShort(Status status) {
        return switch (status) {
            case ITERATION_LIMIT, EVALUATION_LIMIT, TIME_LIMIT, STOPPED -> true;
            default -> false;
        };
    }

    private static List<Integer> findViolated(Statement statement, Point point) {
        return IntStream.range(0, point.constraints.length)
                .filter(i -> point.violated[i])
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -statement.violation(i, point.constraints[i])))
                .toList();
    }

    public String message() {
        return switch (status) {
            case OPTIMAL ->
                "The point is feasible and stationary" + accuracy()
                        + (mayBeSaddle ? " Without a Hessian, a saddle point cannot be ruled out." : "");
            case INFEASIBLE -> reason + worstRows;
            case NUMERICAL_FAILURE -> "No more progress: " + reason + "." + shortfall() + kink;
            default -> reason + "." + (status == Status.UNBOUNDED ? "" : shortfall()) + kink;
        };
    }

    private String accuracy() {
        if (point.meetsTolerances) {
            return ".";
        }
        return String.format(
                Locale.ROOT,
                ", as far as noise and rounding in the functions allow: the objective is good to about %.1e, the"
                        + " stationarity error is %.1e and the violation %.1e.",
                point.objectiveError,
                point.optimality,
                point.violation);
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
        StartingPoint start =
                new StartingPoint(last.x, signed(last.multipliers), signed(last.boundMultipliers), experience);
        return Restatement.shown(unused != null ? unused : start, point);
    }

    public @Nullable Origin origin() {
        return origin;
    }

    public @Nullable Certificate certificate() {
        return certificate;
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
        return usage.methods();
    }

    public List<String> unusedSettings() {
        return usage.unusedSettings();
    }

    public List<Integer> violatedConstraints() {
        return violated;
    }

    public long nanos() {
        return nanos;
    }
}
