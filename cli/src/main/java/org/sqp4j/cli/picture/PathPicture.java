package org.sqp4j.cli.picture;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.sqp4j.Problem;
import org.sqp4j.UndefinedException;

/** The iterates of a problem in two variables, over the objective's contours and the infeasible region. */
public final class PathPicture {
    private static final int SAMPLES = 101;
    private static final int LEVELS = 14;
    private static final int MOST_EQUALITIES = 12;
    private static final String SHADE = "#d55e0026";

    private final Problem problem;
    private final Sides rows;
    private final double[] pathX;
    private final double[] pathY;
    private final double[] best;
    private final double[] xs;
    private final double[] ys;
    private final Field objective;
    private final Field excess;
    private final int[] equalities;
    private final List<Field> residuals;

    private PathPicture(Problem problem, List<double[]> path, double[] best) {
        this.best = best;
        this.problem = problem;
        rows = Sides.ofConstraints(problem);
        pathX = path.stream().mapToDouble(point -> point[0]).toArray();
        pathY = path.stream().mapToDouble(point -> point[1]).toArray();
        Sides bounds = Sides.ofVariables(problem);
        xs = gridAround(pathX, best[0], bounds.lower(0), bounds.upper(0));
        ys = gridAround(pathY, best[1], bounds.lower(1), bounds.upper(1));
        objective = new Field(xs, ys);
        excess = new Field(xs, ys);
        equalities = IntStream.range(0, problem.constraintCount())
                .filter(rows::isEquality)
                .limit(MOST_EQUALITIES)
                .toArray();
        residuals =
                Arrays.stream(equalities).mapToObj(_row -> new Field(xs, ys)).toList();
    }

    /** Prepares a picture of a path and the best point. The problem is evaluated only within its bounds. */
    public static PathPicture of(Problem problem, List<double[]> path, double[] best) {
        PathPicture picture = new PathPicture(problem.forSolve(), path, best);
        for (int row = 0; row < SAMPLES; row++) {
            for (int column = 0; column < SAMPLES; column++) {
                picture.sample(column, row);
            }
        }
        return picture;
    }

    private static double[] gridAround(double[] path, double best, double lower, double upper) {
        DoubleSummaryStatistics range = Arrays.stream(path).summaryStatistics();
        range.accept(best);
        double span = range.getMax() - range.getMin();
        double size = Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
        double margin = span > 1e-6 * size ? 0.3 * span : Math.max(1, 0.3 * size);
        double first = Math.max(lower, range.getMin() - margin);
        double last = Math.min(upper, range.getMax() + margin);
        double[] grid = new double[SAMPLES];
        Arrays.setAll(grid, i -> Math.min(last, first + (last - first) * i / (SAMPLES - 1)));
        return grid;
    }

    private void sample(int column, int row) {
        double[] values = new double[problem.constraintCount()];
        try {
            objective.set(column, row, problem.objective(new double[] {xs[column], ys[row]}));
            problem.constraints(new double[] {xs[column], ys[row]}, values);
        } catch (UndefinedException e) {
            return;
        }
        double worst = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < values.length; i++) {
            worst = rows.isEquality(i) ? worst : Math.max(worst, rows.excess(i, values[i]));
        }
        excess.set(column, row, worst);
        for (int k = 0; k < equalities.length; k++) {
            residuals.get(k).set(column, row, values[equalities[k]] - rows.lower(equalities[k]));
        }
    }

    /** Draws the picture with a square plotting area of this many pixels a side. */
    public String svg(int size) {
        Chart chart = new Chart(
                "Path of the iterates",
                Axis.linear(problem.variableName(0), xs[0], xs[SAMPLES - 1]),
                Axis.linear(problem.variableName(1), ys[0], ys[SAMPLES - 1]),
                size,
                size);
        drawContours(chart);
        drawConstraints(chart);
        chart.series("iterates", pathX, pathY);
        chart.dot(best[0], best[1], 5.5, "#000");
        chart.legend(
                "best point",
                Chart.stroke("#000", 11) + " stroke-linecap=\"round\" stroke-dasharray=\"0 99\""
                        + " stroke-dashoffset=\"-11\"");
        return chart.svg();
    }

    /** Levels at quantiles share the picture evenly, however steep the objective. */
    private void drawContours(Chart chart) {
        double[] sorted = objective.sorted();
        String style = Chart.stroke("#a9b2bc", 1);
        for (int level = 0; level < LEVELS && sorted.length > 0; level++) {
            chart.path(objective.contour(sorted[(int) (sorted.length * (level + 0.3) / LEVELS)], chart::at), style);
        }
        chart.legend("objective", style);
    }

    private void drawConstraints(Chart chart) {
        String region = excess.positiveRegion(chart::at);
        if (!region.isEmpty()) {
            chart.path(region, "fill=\"" + SHADE + "\"");
            chart.path(excess.contour(0, chart::at), Chart.stroke("#d55e00", 1.2));
            chart.legend("infeasible", Chart.stroke(SHADE, 12));
        }
        if (!residuals.isEmpty()) {
            String style = Chart.stroke("#009e73", 2);
            residuals.forEach(residual -> chart.path(residual.contour(0, chart::at), style));
            chart.legend("equality", style);
        }
    }
}
