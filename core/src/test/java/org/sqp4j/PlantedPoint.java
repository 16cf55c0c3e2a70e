package org.sqp4j;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.sqp4j.linalg.Vectors;

/**
 * A problem of quadratic functions, built around a point whose verdict is known by construction, and the disguises that
 * must not change that verdict. The plain problem's sizes are near 1.
 */
final class PlantedPoint implements Problem {
    enum Kind {
        /** The KKT conditions hold, and the problem is strictly convex. */
        SOLUTION,
        /** A step along the active rows gains {@link #GAIN}. */
        SHORT_ALONG_ROWS,
        /** A row that bears a multiplier is short of its side, by a distance that is worth about as much. */
        SHORT_OF_A_SIDE,
        /** The KKT conditions hold, but the curvature along the active rows is negative. */
        SADDLE
    }

    static final double GAIN = 1e-2;
    private static final double INF = Double.POSITIVE_INFINITY;

    /** value + slopes'd + d'(curvature)d / 2 between two sides, where d is the move from the planted point. */
    private static final class Quadratic {
        double value;
        double[] slopes;
        double[][] curvature;
        double lower = -INF;
        double upper = INF;

        Quadratic(int n) {
            slopes = new double[n];
            curvature = new double[n][n];
        }

        void add(double factor, Quadratic other) {
            value += factor * other.value;
            Vectors.addScaled(factor, other.slopes, slopes, slopes.length);
            for (int j = 0; j < slopes.length; j++) {
                Vectors.addScaled(factor, other.curvature[j], curvature[j], slopes.length);
            }
        }

        /** Substitutes d = map e. */
        void substitute(double[][] map) {
            int n = map[0].length;
            double[] newSlopes = new double[n];
            double[][] newCurvature = new double[n][n];
            for (int j = 0; j < map.length; j++) {
                Vectors.addScaled(slopes[j], map[j], newSlopes, n);
                for (int k = 0; k < map.length; k++) {
                    for (int l = 0; l < n; l++) {
                        Vectors.addScaled(map[j][l] * curvature[j][k], map[k], newCurvature[l], n);
                    }
                }
            }
            slopes = newSlopes;
            curvature = newCurvature;
        }
    }

    double[] point;
    private double[] lower;
    private double[] upper;
    private final Quadratic objective;
    private final List<Quadratic> rows = new ArrayList<>();
    private final Derivatives derivatives;
    private final Random random;

    PlantedPoint(long seed, Kind kind, Derivatives derivatives) {
        this.derivatives = derivatives;
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        int free = 3 + random.nextInt(4);
        int n = free + random.nextInt(3);
        point = gaussian(n, n);
        lower = filled(n, -INF);
        upper = filled(n, INF);
        objective = new Quadratic(n);
        objective.value = random.nextBoolean() ? 0 : random.nextGaussian();
        // The weakest direction, which no bound or row obstructs.
        double[] valley = gaussian(n, free);
        scale(valley, 1 / Vectors.norm(valley, n));
        double weak = decades(-4, 0);
        addSquare(objective, kind == Kind.SADDLE ? -1 : weak, valley);
        for (int k = 0; k < 2 * n; k++) {
            addSquare(objective, 1, across(valley));
        }
        for (int j = free; j < n; j++) {
            lower[j] = point[j];
            objective.slopes[j] += decades(-1, 1);
        }
        plantRow(valley, true, random.nextGaussian(), 0);
        for (int k = 1 + random.nextInt(free - 2); k > 0; k--) {
            plantRow(valley, false, -decades(-0.3, 0.3), kind == Kind.SHORT_OF_A_SIDE ? GAIN : 0);
        }
        plantRow(valley, false, 0, 1e3);
        if (kind == Kind.SHORT_ALONG_ROWS) {
            Vectors.addScaled(Math.sqrt(2 * GAIN * weak), valley, objective.slopes, n);
        }
    }

    /** Adds a row and its force. Inequalities are convex, and curve across the valley. */
    private void plantRow(double[] valley, boolean equality, double multiplier, double slack) {
        Quadratic row = new Quadratic(point.length);
        row.slopes = across(valley);
        row.value = random.nextBoolean() ? 0 : random.nextGaussian();
        row.upper = row.value + slack;
        row.lower = equality ? row.upper : -INF;
        addSquare(row, equality || random.nextBoolean() ? 0 : 0.3, across(valley));
        Vectors.addScaled(multiplier, row.slopes, objective.slopes, point.length);
        rows.add(row);
    }

    PlantedPoint withConstant() {
        objective.value += Math.copySign(decades(0, 8), random.nextGaussian());
        return this;
    }

    PlantedPoint withMultipleOfEquality() {
        objective.add(Math.copySign(decades(0, 7), random.nextGaussian()), rows.get(0));
        return this;
    }

    PlantedPoint withEqualityTwice() {
        Quadratic copy = new Quadratic(point.length);
        copy.add(1, rows.get(0));
        copy.lower = rows.get(0).lower;
        copy.upper = rows.get(0).upper;
        rows.add(copy);
        return this;
    }

    /** Adds a variable with a steep price, held by a bound or a row, and a large one at the bottom of its own bowl. */
    PlantedPoint withIndependentVariables() {
        int n = point.length;
        double[][] map = new double[n][n + 2];
        for (int j = 0; j < n; j++) {
            map[j][j] = 1;
        }
        substitute(map);
        point = Arrays.copyOf(point, n + 2);
        lower = Arrays.copyOf(lower, n + 2);
        upper = Arrays.copyOf(upper, n + 2);
        Arrays.fill(lower, n, n + 2, -INF);
        Arrays.fill(upper, n, n + 2, INF);
        point[n] = random.nextBoolean() ? 0 : decades(0, 3);
        objective.slopes[n] = decades(0, point[n] == 0 ? 10 : 6);
        objective.value += objective.slopes[n] * point[n];
        if (random.nextBoolean()) {
            lower[n] = point[n];
        } else {
            Quadratic row = new Quadratic(n + 2);
            row.slopes[n] = 1;
            row.value = point[n];
            row.lower = point[n];
            rows.add(row);
        }
        point[n + 1] = decades(0, 8);
        objective.curvature[n + 1][n + 1] = decades(-4, 2);
        return this;
    }

    /** Gives every variable, every row and the objective another unit, or another origin, or both. */
    PlantedPoint inOtherUnitsAndOrigins() {
        boolean both = random.nextBoolean();
        double spread = both ? 3 : random.nextBoolean() ? 6 : 0;
        double shift = both ? 3 : 6 - spread;
        int n = point.length;
        double[][] map = new double[n][n];
        for (int j = 0; j < n; j++) {
            double unit = decades(-spread, spread);
            double origin = shift == 0 ? 0 : decades(0, shift);
            map[j][j] = 1 / unit;
            point[j] = unit * (point[j] + origin);
            lower[j] = unit * (lower[j] + origin);
        }
        substitute(map);
        for (Quadratic function : functions()) {
            double unit = decades(-spread, spread);
            double origin = shift == 0 ? 0 : decades(0, shift);
            function.value = unit * (function.value + origin);
            function.lower = unit * (function.lower + origin);
            function.upper = unit * (function.upper + origin);
            scale(function.slopes, unit);
            Arrays.stream(function.curvature).forEach(row -> scale(row, unit));
        }
        return this;
    }

    /** Reflects the free variables in a random plane. */
    PlantedPoint rotated() {
        int n = point.length;
        double[] normal = new double[n];
        Arrays.setAll(normal, j -> lower[j] == -INF ? random.nextGaussian() : 0);
        scale(normal, Math.sqrt(2) / Vectors.norm(normal, n));
        double[][] map = new double[n][n];
        for (int j = 0; j < n; j++) {
            map[j][j] = 1;
            Vectors.addScaled(-normal[j], normal, map[j], n);
        }
        substitute(map);
        Vectors.addScaled(-Vectors.dot(normal, point, n), normal, point, n);
        return this;
    }

    private void substitute(double[][] map) {
        functions().forEach(function -> function.substitute(map));
    }

    private List<Quadratic> functions() {
        List<Quadratic> all = new ArrayList<>(rows);
        all.add(objective);
        return all;
    }

    private double decades(double from, double to) {
        return Math.pow(10, from + (to - from) * random.nextDouble());
    }

    private double[] gaussian(int length, int nonzeros) {
        double[] vector = new double[length];
        Arrays.setAll(vector, j -> j < nonzeros ? random.nextGaussian() : 0);
        return vector;
    }

    private double[] across(double[] valley) {
        double[] vector = gaussian(valley.length, valley.length);
        Vectors.addScaled(-Vectors.dot(vector, valley, vector.length), valley, vector, vector.length);
        return vector;
    }

    private static void addSquare(Quadratic function, double weight, double[] vector) {
        for (int j = 0; j < vector.length; j++) {
            Vectors.addScaled(weight * vector[j], vector, function.curvature[j], vector.length);
        }
    }

    private static void scale(double[] vector, double factor) {
        Arrays.setAll(vector, j -> factor * vector[j]);
    }

    private static double[] filled(int length, double value) {
        double[] vector = new double[length];
        Arrays.fill(vector, value);
        return vector;
    }

    private double[] move(double[] x) {
        double[] move = x.clone();
        Vectors.addScaled(-1, point, move, x.length);
        return move;
    }

    private double valueOf(Quadratic function, double[] x) {
        double[] move = move(x);
        double change = 0;
        for (int j = 0; j < x.length; j++) {
            change += move[j] * (function.slopes[j] + Vectors.dot(function.curvature[j], move, x.length) / 2);
        }
        return function.value + change;
    }

    private void writeSlopes(Quadratic function, double[] x, double[] target, int offset) {
        double[] move = move(x);
        for (int j = 0; j < x.length; j++) {
            target[offset + j] = function.slopes[j] + Vectors.dot(function.curvature[j], move, x.length);
        }
    }

    @Override
    public int variableCount() {
        return point.length;
    }

    @Override
    public int constraintCount() {
        return rows.size();
    }

    @Override
    public Derivatives derivatives() {
        return derivatives;
    }

    @Override
    public void variableBounds(double[] least, double[] most) {
        Arrays.setAll(least, j -> lower[j]);
        Arrays.setAll(most, j -> upper[j]);
    }

    @Override
    public void constraintBounds(double[] least, double[] most) {
        Arrays.setAll(least, i -> rows.get(i).lower);
        Arrays.setAll(most, i -> rows.get(i).upper);
    }

    @Override
    public double objective(double[] x) {
        return valueOf(objective, x);
    }

    @Override
    public void constraints(double[] x, double[] values) {
        Arrays.setAll(values, i -> valueOf(rows.get(i), x));
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        writeSlopes(objective, x, gradient, 0);
    }

    @Override
    public void jacobian(double[] x, double[] values) {
        for (int i = 0; i < rows.size(); i++) {
            writeSlopes(rows.get(i), x, values, i * x.length);
        }
    }

    @Override
    public void hessian(double[] x, double objectiveWeight, double[] weights, double[] values) {
        for (int j = 0, entry = 0; j < x.length; j++) {
            for (int k = 0; k <= j; k++, entry++) {
                values[entry] = objectiveWeight * objective.curvature[j][k];
                for (int i = 0; i < weights.length; i++) {
                    values[entry] += weights[i] * rows.get(i).curvature[j][k];
                }
            }
        }
    }
}
