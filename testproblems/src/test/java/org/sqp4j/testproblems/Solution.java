package org.sqp4j.testproblems;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.sqp4j.Problem;
import org.sqp4j.linalg.Sparsity;

/** A stored point with its multipliers, and the KKT conditions there. Bounds count as rows, after the constraints. */
final class Solution {
    private static final double ACTIVE = 1e-8;

    final double objective;
    private final double[] gradient;
    private final double[][] normals;
    private final double[] values;
    private final double[] lower;
    private final double[] upper;
    private final double[] multipliers;

    private Solution(Problem problem, double[] x, double[] y) {
        int n = problem.variableCount();
        int m = problem.constraintCount();
        objective = problem.objective(x.clone());
        gradient = new double[n];
        problem.gradient(x.clone(), gradient);
        double[] constraints = new double[m];
        problem.constraints(x.clone(), constraints);
        values = join(constraints, x);
        normals = normals(problem, x);
        double[][] sides = {infinite(m, -1), infinite(m, 1), infinite(n, -1), infinite(n, 1)};
        problem.constraintBounds(sides[0], sides[1]);
        problem.variableBounds(sides[2], sides[3]);
        lower = join(sides[0], sides[2]);
        upper = join(sides[1], sides[3]);
        multipliers = join(y, gradient);
        for (int i = 0; i < m; i++) {
            for (int j = 0; j < n; j++) {
                multipliers[m + j] -= y[i] * normals[i][j];
            }
        }
    }

    static List<Solution> of(TestProblem test) throws IOException {
        try (InputStream in = Objects.requireNonNull(Solution.class.getResourceAsStream("solutions.txt"))) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> line.startsWith(test.name() + " "))
                    .map(line -> line.split("\\|", -1))
                    .map(fields -> new Solution(test.problem(), numbers(fields[1]), numbers(fields[2])))
                    .toList();
        }
    }

    double violation() {
        double worst = 0;
        for (int i = 0; i < values.length; i++) {
            worst = Math.max(worst, Math.max(lower[i] - values[i], values[i] - upper[i]) / size(i));
        }
        return worst;
    }

    /** Returns the largest multiplier whose side is not active, relative to the gradient. */
    double unheldForce() {
        double worst = 0;
        for (int i = 0; i < values.length; i++) {
            if (!isAt(i, multipliers[i] > 0 ? lower : upper)) {
                worst = Math.max(worst, Math.abs(multipliers[i]));
            }
        }
        return worst / Math.max(1, Math.sqrt(dot(gradient, gradient)));
    }

    boolean hasDependentActiveNormals() {
        List<double[]> basis = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            if (isAt(i, lower) || isAt(i, upper)) {
                double[] rest = normals[i].clone();
                for (double[] earlier : basis) {
                    double share = dot(rest, earlier) / dot(earlier, earlier);
                    Arrays.setAll(rest, j -> rest[j] - share * earlier[j]);
                }
                if (dot(rest, rest) <= 1e-16 * dot(normals[i], normals[i])) {
                    return true;
                }
                basis.add(rest);
            }
        }
        return false;
    }

    private boolean isAt(int row, double[] sides) {
        return Math.abs(values[row] - sides[row]) <= ACTIVE * size(row);
    }

    private double size(int row) {
        return Math.max(1, Math.abs(values[row]));
    }

    private static double[][] normals(Problem problem, double[] x) {
        Sparsity pattern = problem.jacobianSparsity();
        double[] entries = new double[pattern.entryCount()];
        problem.jacobian(x.clone(), entries);
        double[][] normals = new double[pattern.rowCount() + x.length][x.length];
        for (int i = 0; i < pattern.rowCount(); i++) {
            for (int entry = pattern.start(i); entry < pattern.end(i); entry++) {
                normals[i][pattern.column(entry)] = entries[entry];
            }
        }
        for (int j = 0; j < x.length; j++) {
            normals[pattern.rowCount() + j][j] = 1;
        }
        return normals;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int j = 0; j < a.length; j++) {
            sum += a[j] * b[j];
        }
        return sum;
    }

    private static double[] join(double[] first, double[] second) {
        double[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }

    static double[] infinite(int length, int sign) {
        double[] array = new double[length];
        Arrays.fill(array, sign * Double.POSITIVE_INFINITY);
        return array;
    }

    private static double[] numbers(String text) {
        return Pattern.compile(" ")
                .splitAsStream(text)
                .filter(word -> !word.isEmpty())
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
