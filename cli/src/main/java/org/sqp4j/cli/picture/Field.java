package org.sqp4j.cli.picture;

import java.util.Arrays;
import java.util.function.BiFunction;

/** A function of two variables sampled on a grid, traced by marching squares. Cells where it is undefined stay blank. */
final class Field {
    private static final int CORNERS = 4;

    private final double[] xs;
    private final double[] ys;
    private final double[] values;

    Field(double[] xs, double[] ys) {
        this.xs = xs;
        this.ys = ys;
        values = new double[xs.length * ys.length];
        Arrays.fill(values, Double.NaN);
    }

    void set(int column, int row, double value) {
        values[row * xs.length + column] = value;
    }

    /** Returns the defined values in increasing order. */
    double[] sorted() {
        return Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    }

    /** Returns the curve on which the function equals the level, as SVG path data. */
    String contour(double level, BiFunction<Double, Double, String> pixel) {
        StringBuilder path = new StringBuilder();
        for (int row = 0; row + 1 < ys.length; row++) {
            for (int column = 0; column + 1 < xs.length; column++) {
                Cell cell = new Cell(column, row, level);
                boolean joined = false;
                for (int corner = 0; corner < CORNERS; corner++) {
                    if (cell.crossesAfter(corner)) {
                        path.append(joined ? 'L' : 'M').append(cell.crossingAfter(corner, pixel));
                        joined = !joined;
                    }
                }
            }
        }
        return path.toString();
    }

    /** Returns the region where the function is positive, as SVG path data. Runs of whole cells are one rectangle. */
    String positiveRegion(BiFunction<Double, Double, String> pixel) {
        StringBuilder path = new StringBuilder();
        for (int row = 0; row + 1 < ys.length; row++) {
            int column = 0;
            while (column + 1 < xs.length) {
                int end = column;
                while (end + 1 < xs.length && new Cell(end, row, 0).isWhollyAbove()) {
                    end++;
                }
                if (end == column) {
                    path.append(new Cell(column, row, 0).partAbove(pixel));
                } else {
                    path.append("M" + pixel.apply(xs[column], ys[row]) + " " + pixel.apply(xs[end], ys[row]) + " "
                            + pixel.apply(xs[end], ys[row + 1]) + " " + pixel.apply(xs[column], ys[row + 1]) + "z");
                }
                column = Math.max(end, column + 1);
            }
        }
        return path.toString();
    }

    /** A cell's corners, counterclockwise, and the function's height above the level at each. */
    private final class Cell {
        private final double[] x;
        private final double[] y;
        private final double[] heights;
        private final boolean defined;

        Cell(int column, int row, double level) {
            int below = row * xs.length + column;
            int above = below + xs.length;
            x = new double[] {xs[column], xs[column + 1], xs[column + 1], xs[column]};
            y = new double[] {ys[row], ys[row], ys[row + 1], ys[row + 1]};
            heights = new double[] {
                values[below] - level, values[below + 1] - level, values[above + 1] - level, values[above] - level
            };
            defined = Double.isFinite(heights[0] + heights[1] + heights[2] + heights[3]);
        }

        boolean isWhollyAbove() {
            return defined && heights[0] > 0 && heights[1] > 0 && heights[2] > 0 && heights[3] > 0;
        }

        boolean crossesAfter(int corner) {
            return defined && (heights[corner] > 0) != (heights[(corner + 1) % CORNERS] > 0);
        }

        String crossingAfter(int corner, BiFunction<Double, Double, String> pixel) {
            int next = (corner + 1) % CORNERS;
            double share = heights[corner] / (heights[corner] - heights[next]);
            return pixel.apply(x[corner] + share * (x[next] - x[corner]), y[corner] + share * (y[next] - y[corner]));
        }

        String partAbove(BiFunction<Double, Double, String> pixel) {
            StringBuilder outline = new StringBuilder();
            for (int corner = 0; corner < CORNERS && defined; corner++) {
                if (heights[corner] > 0) {
                    outline.append(' ').append(pixel.apply(x[corner], y[corner]));
                }
                if (crossesAfter(corner)) {
                    outline.append(' ').append(crossingAfter(corner, pixel));
                }
            }
            return outline.isEmpty() ? "" : "M" + outline + "z";
        }
    }
}
