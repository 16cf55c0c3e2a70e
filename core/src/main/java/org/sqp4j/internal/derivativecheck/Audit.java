package org.sqp4j.internal.derivativecheck;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sqp4j.Derivatives;
import org.sqp4j.Problem;
import org.sqp4j.internal.problem.StartingPoint;
import org.sqp4j.internal.problem.Statement;
import org.sqp4j.linalg.Sparsity;

/**
 * Compares first derivatives with the slopes of the values, and then Hessians with the slopes of the first derivatives.
 * Function 0 is the objective, and function i + 1 is constraint i.
 */
public final class Audit {
    /** A stated derivative has rounding errors of its own. */
    private static final double RELATIVE_TOLERANCE = 1e-7;

    private static final double SHIFT = 0.05;

    private final Statement statement;
    private final Functions functions;
    private final Sparsity pattern;
    private final Map<Entry, Finding> findings = new LinkedHashMap<>();
    private final BitSet wrongFirstDerivatives = new BitSet();
    private long inconclusiveCount;

    private Audit(Problem problem) {
        statement = new Statement(problem.forSolve(), false);
        if (IntStream.rangeClosed(0, statement.rowCount).noneMatch(this::isStated)) {
            throw new IllegalArgumentException("the problem declares Derivatives.NONE, so there is nothing to check");
        }
        functions = new Functions(statement);
        pattern = functions.pattern;
    }

    /** Returns true if the problem gives this function's first derivatives. */
    private boolean isStated(int function) {
        return function == 0 ? !statement.differencesObjective : !statement.isDifferenced(function - 1);
    }

    public static Audit aroundStart(Problem problem) {
        Audit audit = new Audit(problem);
        double[] start = audit.intoBounds(null);
        return audit.run(List.of(start, audit.beside(start)));
    }

    public static Audit at(Problem problem, double[] x) {
        Audit audit = new Audit(problem);
        return audit.run(List.of(audit.intoBounds(x)));
    }

    public Collection<Finding> findings() {
        return findings.values();
    }

    public long inconclusiveCount() {
        return inconclusiveCount;
    }

    private double[] intoBounds(double @Nullable [] x) {
        return statement.start(x == null ? null : StartingPoint.at(x)).x();
    }

    /** Moves each variable a little, towards the side with more room. */
    private double[] beside(double[] x) {
        SplittableRandom random = new SplittableRandom(1);
        double[] moved = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            double above = statement.upper[j] - x[j];
            double below = x[j] - statement.lower[j];
            double size = x[j] == 0 ? Axis.typicalSize(statement, j) : Math.abs(x[j]);
            double shift = SHIFT * random.nextDouble(0.5, 1) * Math.min(size, Math.max(above, below));
            moved[j] = above >= below ? x[j] + shift : x[j] - shift;
        }
        return moved;
    }

    private Audit run(List<double[]> points) {
        List<Site> sites =
                points.stream().map(Site::new).filter(Site::isDefined).toList();
        if (sites.isEmpty()) {
            throw new IllegalArgumentException(
                    "the objective or a constraint is undefined at the point to be checked; choose another point");
        }
        sites.forEach(Site::checkFirstDerivatives);
        if (statement.problem.derivatives() == Derivatives.SECOND) {
            sites.forEach(Site::checkHessians);
        }
        return this;
    }

    /** The comparisons at one point. */
    private final class Site {
        private final double[] x;
        private final List<Double> point;
        private final double[] values;

        Site(double[] x) {
            this.x = x;
            point = Arrays.stream(x).boxed().toList();
            values = functions.values(x);
        }

        boolean isDefined() {
            return Arrays.stream(values).allMatch(Double::isFinite);
        }

        void checkFirstDerivatives() {
            double[] derivatives = functions.derivatives(x);
            double[] sizes = new double[values.length];
            for (int function = 0; function < values.length; function++) {
                sizes[function] = Math.abs(values[function]);
                for (int entry = pattern.start(function); entry < pattern.end(function); entry++) {
                    sizes[function] += termSize(derivatives[entry], pattern.column(entry));
                }
            }
            for (int j = 0; j < x.length; j++) {
                Axis axis = new Axis(statement, x, j, functions::values, values);
                for (int function = 0; function < values.length; function++) {
                    int entry = pattern.find(function, j);
                    double stated = entry < 0 ? 0 : derivatives[entry];
                    if (isStated(function)
                            && (stated != 0 || !axis.isFlat(function))
                            && isWrong(Entry.first(function - 1, j), stated, axis.slopes(function, sizes[function]))) {
                        wrongFirstDerivatives.set(function);
                    }
                }
            }
        }

        void checkHessians() {
            double[] derivatives = functions.derivatives(x);
            double[] sizes = Arrays.stream(derivatives).map(Math::abs).toArray();
            List<Map<Integer, Double>> columns = new ArrayList<>();
            for (int j = 0; j < x.length; j++) {
                columns.add(new HashMap<>());
            }
            int[] sound = soundFunctions();
            for (int function : sound) {
                readHessian(function, columns, sizes);
            }
            for (int j = 0; j < x.length; j++) {
                Axis axis = new Axis(statement, x, j, functions::derivatives, derivatives);
                for (int function : sound) {
                    for (int entry = pattern.start(function); entry < pattern.end(function); entry++) {
                        double stated = columns.get(j).getOrDefault(entry, 0.0);
                        if (stated != 0 || !axis.isFlat(entry)) {
                            isWrong(
                                    Entry.second(function - 1, pattern.column(entry), j),
                                    stated,
                                    axis.slopes(entry, sizes[entry]));
                        }
                    }
                }
            }
        }

        /** Files each nonzero, by variable, as the slope of the first derivative that it belongs to. */
        private void readHessian(int function, List<Map<Integer, Double>> columns, double[] sizes) {
            Sparsity triangle = statement.hessianPattern();
            double[] hessian = functions.hessian(x, function);
            for (int row = 0; row < x.length; row++) {
                for (int entry = triangle.start(row); entry < triangle.end(row); entry++) {
                    double stated = hessian[entry];
                    if (stated == 0) {
                        continue;
                    }
                    int column = triangle.column(entry);
                    int byRow = pattern.find(function, row);
                    int byColumn = pattern.find(function, column);
                    if (byRow >= 0 && byColumn >= 0) {
                        columns.get(column).put(byRow, stated);
                        columns.get(row).put(byColumn, stated);
                        sizes[byRow] += termSize(stated, column);
                        sizes[byColumn] += termSize(stated, row);
                    } else if (Double.isFinite(stated)) {
                        // The function does not depend on one of the two variables.
                        report(Entry.second(function - 1, row, column), stated, 0, 0);
                    }
                }
            }
        }

        /** A value near zero may be a sum of large terms; their sizes set its rounding error. */
        private double termSize(double derivative, int variable) {
            return Double.isFinite(derivative) ? Math.abs(derivative * x[variable]) : 0;
        }

        /** Reports the entry unless it lies on or between the slopes of the two sides, which differ at a kink. */
        private boolean isWrong(Entry entry, double stated, List<Slope> slopes) {
            if (slopes.isEmpty()) {
                inconclusiveCount++;
                return false;
            }
            double low = slopes.stream()
                    .mapToDouble(s -> s.value() - s.error())
                    .min()
                    .orElseThrow();
            double high = slopes.stream()
                    .mapToDouble(s -> s.value() + s.error())
                    .max()
                    .orElseThrow();
            double size = Math.max(Math.abs(low), Math.abs(high));
            boolean tight = high - low <= 2 * Slope.TIGHT * size;
            double slack = RELATIVE_TOLERANCE * size;
            boolean wrong = Double.isFinite(stated) ? stated < low - slack || stated > high + slack : tight;
            if (wrong && slopes.stream().noneMatch(slope -> slope.confirms(stated))) {
                Slope best = slopes.stream()
                        .min(Comparator.comparingDouble(Slope::error))
                        .orElseThrow();
                report(entry, stated, best.value(), best.error());
                return true;
            }
            if (!tight && stated != 0) {
                inconclusiveCount++;
            }
            return false;
        }

        private void report(Entry entry, double stated, double estimate, double uncertainty) {
            String name = entry.nameIn(statement.problem);
            findings.putIfAbsent(
                    entry, new Finding(entry, name, point, stated, estimate, uncertainty, isMissing(entry)));
        }
    }

    private int[] soundFunctions() {
        return IntStream.range(0, pattern.rowCount())
                .filter(function -> !wrongFirstDerivatives.get(function))
                .toArray();
    }

    private boolean isMissing(Entry entry) {
        List<Integer> variables = entry.variables();
        return variables.size() == 1
                ? pattern.find(entry.row() + 1, variables.get(0)) < 0
                : statement.hessianPattern().find(variables.get(0), variables.get(1)) < 0;
    }
}
