package org.sqp4j.internal.running;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sqp4j.Problem;
import org.sqp4j.internal.configuration.Setup;
import org.sqp4j.internal.evaluation.Allowance;
import org.sqp4j.internal.evaluation.Stop;
import org.sqp4j.internal.evaluation.UsersRefusal;
import org.sqp4j.internal.problem.StartingPoint;
import org.sqp4j.internal.problem.Statement;
import org.sqp4j.internal.verdict.Point;

/** The judge's verdict on one point that no solve led to, in the user's terms. */
public final class Check {
    private static final int NAMES = 10;
    private static final Allowance UNLIMITED =
            new Allowance(Integer.MAX_VALUE, Integer.MAX_VALUE, Double.POSITIVE_INFINITY, List.of());

    public final Point point;
    public final List<String> worstRows;
    public final List<String> worstVariables;
    private final double sign;

    public static Check of(Setup setup, Problem problem, StartingPoint given) {
        try (Workspaces workspaces = new Workspaces(setup)) {
            return new Check(new Solve(setup, problem, UNLIMITED, workspaces), given);
        } catch (UsersRefusal carried) {
            throw carried.refusal;
        } catch (Stop interrupted) {
            throw new CancellationException(interrupted.getMessage());
        }
    }

    private Check(Solve solve, StartingPoint given) {
        Statement stated = solve.restatement.stated;
        sign = stated.sign;
        Point whole = decide(solve, solve.restatement.start(given));
        point = solve.restatement.shown(whole, solve.setup.feasibilityTolerance);
        point.optimal &= point.feasible;
        point.lower = whole.lower == null ? null : Arrays.copyOf(whole.lower, stated.variableCount);
        double[] rows = new double[solve.statement.rowCount];
        double[] variables = new double[solve.statement.variableCount];
        if (!point.feasible) {
            Arrays.setAll(
                    rows,
                    i -> i < stated.rowCount && point.violated[i] ? stated.violation(i, point.constraints[i]) : 0);
        } else if (!point.optimal) {
            solve.judge.blame(whole, variables, rows);
        }
        double[] outside = boundViolations(given.x(), solve.setup.feasibilityTolerance);
        worstRows = worst(rows, stated.rowCount, stated.problem::constraintName);
        worstVariables =
                worst(point.feasible ? variables : outside, stated.variableCount, stated.problem::variableName);
        point.meetsTolerances &= point.optimal;
    }

    private Point decide(Solve solve, StartingPoint start) {
        Point whole = new Point(solve.statement);
        double[] multipliers = start.multipliers();
        if (multipliers != null) {
            Arrays.setAll(whole.multipliers, i -> sign * multipliers[i]);
        }
        solve.judge.decide(solve.evaluator.at(start.x()), whole);
        return whole;
    }

    /** The functions were evaluated at the nearest point within the bounds, which other solvers often miss by a little. */
    private double[] boundViolations(double[] x, double tolerance) {
        double[] violations = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            double violation = Math.abs(x[j] - point.x[j]) / Math.max(1, Math.abs(point.x[j]));
            point.violation = Math.max(point.violation, violation);
            if (violation > tolerance) {
                violations[j] = violation;
                point.feasible = false;
                point.optimal = false;
                point.gain = Double.NaN;
            }
        }
        return violations;
    }

    private static List<String> worst(double[] faults, int count, IntFunction<String> name) {
        return IntStream.range(0, count)
                .filter(k -> faults[k] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -faults[k]))
                .limit(NAMES)
                .map(name::apply)
                .toList();
    }

    public double signed(double value) {
        return sign * value + 0.0;
    }

    public double[] signed(double[] values) {
        return Arrays.stream(values).map(this::signed).toArray();
    }

    public String message() {
        if (Double.isNaN(point.optimality)) {
            return "Not optimal: a function or derivative is undefined at the point.";
        }
        String verdict = point.meetsTolerances
                ? "Optimal"
                : point.optimal ? "Optimal as far as noise allows" : point.feasible ? "Not optimal" : "Not feasible";
        return String.format(
                        Locale.ROOT,
                        "%s: the violation is %.1e and the stationarity error %.1e",
                        verdict,
                        point.violation,
                        point.optimality)
                + (Double.isNaN(point.gain)
                        ? "."
                        : String.format(Locale.ROOT, ", with about %.1e to gain.", point.gain))
                + (worstRows.isEmpty() ? "" : " Worst rows: " + String.join(", ", worstRows) + ".")
                + (worstVariables.isEmpty() ? "" : " Worst variables: " + String.join(", ", worstVariables) + ".");
    }
}
