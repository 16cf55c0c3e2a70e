package org.sqp4j.cli.picture;

import java.math.BigDecimal;
import java.util.Locale;

/** An SVG chart with two axes and a legend below. It needs no style sheet, so it can stand alone or in a page. */
public final class Chart {
    /** Okabe and Ito's colours, which stay apart under colour blindness. */
    private static final String[] COLOURS = {"#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000"};

    private static final String[] DASHES = {"none", "7 3", "2 3"};
    private static final int LEFT = 76;
    private static final int TOP = 34;
    private static final int RIGHT = 18;
    private static final int BOTTOM = 46;
    private static final int LEGEND_LINE = 18;
    private static final int CHARACTER_WIDTH = 7;
    private static final int MOST_DOTS = 60;

    private final String title;
    private final Axis horizontal;
    private final Axis vertical;
    private final int width;
    private final int height;
    private final StringBuilder marks = new StringBuilder();
    private int lines;
    private int legendX = LEFT;
    private int legendRows;
    private int widestEntry;

    /** Begins a chart whose plotting area has this size in pixels. */
    public Chart(String title, Axis horizontal, Axis vertical, int width, int height) {
        this.title = title;
        this.horizontal = horizontal;
        this.vertical = vertical;
        this.width = width;
        this.height = height;
    }

    /** Draws a line in the next colour, with a dot at each point if there are few. NaN leaves a gap. */
    public Chart series(String name, double[] x, double[] y) {
        String colour = COLOURS[lines % COLOURS.length];
        line(name, x, y);
        for (int i = 0; i < x.length && x.length <= MOST_DOTS; i++) {
            dot(x[i], y[i], 2.5, colour);
        }
        return this;
    }

    /** Returns the chart as an {@code svg} element. */
    public String svg() {
        int fullWidth = LEFT + Math.max(width + RIGHT, widestEntry);
        int fullHeight = TOP + height + BOTTOM + legendRows * LEGEND_LINE + 4;
        return String.format(Locale.ROOT, """
                <svg xmlns="http://www.w3.org/2000/svg" role="img" width="%1$d" height="%2$d" viewBox="0 0 %1$d %2$d" \
                font-family="Helvetica, Arial, sans-serif" font-size="12" fill="#333">
                <title>%3$s</title><rect width="%1$d" height="%2$d" fill="#fff"/>
                <text x="%4$d" y="20" font-size="14" font-weight="bold">%3$s</text>
                %5$s%6$s</svg>
                """, fullWidth, fullHeight, Markup.escape(title), LEFT, axes(), marks);
    }

    void line(String name, double[] x, double[] y) {
        StringBuilder path = new StringBuilder();
        boolean joined = false;
        for (int i = 0; i < x.length; i++) {
            boolean known = !Double.isNaN(x[i]) && !Double.isNaN(y[i]);
            if (known) {
                path.append(joined ? 'L' : 'M').append(at(x[i], y[i]));
            }
            joined = known;
        }
        String style = stroke(COLOURS[lines % COLOURS.length], 2) + " stroke-dasharray=\""
                + DASHES[lines / 3 % DASHES.length] + "\"";
        lines++;
        path(path, style);
        legend(name, style);
    }

    void dot(double x, double y, double radius, String colour) {
        if (!Double.isNaN(x) && !Double.isNaN(y)) {
            path("M" + at(x, y) + "h0", stroke(colour, 2 * radius) + " stroke-linecap=\"round\"");
        }
    }

    void path(CharSequence data, String style) {
        if (!data.isEmpty()) {
            marks.append("<path d=\"" + data + "\" " + style + "/>\n");
        }
    }

    /** Adds an entry with a sample of the style, unless the name is empty. Entries flow like words. */
    void legend(String name, String style) {
        if (name.isEmpty()) {
            return;
        }
        int entryWidth = 40 + CHARACTER_WIDTH * name.length();
        if (legendRows == 0 || legendX + entryWidth > LEFT + width + RIGHT) {
            legendRows++;
            legendX = LEFT;
        }
        int y = TOP + height + BOTTOM + legendRows * LEGEND_LINE - 6;
        path("M" + legendX + " " + (y - 4) + "h22", style);
        marks.append(text(legendX + 28, y, "start", name));
        legendX += entryWidth;
        widestEntry = Math.max(widestEntry, entryWidth);
    }

    /** Returns a point's pixel coordinates, as a path takes them. */
    String at(double x, double y) {
        return pixelX(x) + " " + pixelY(y);
    }

    static String stroke(String colour, double width) {
        return "fill=\"none\" stroke=\"" + colour + "\" stroke-width=\"" + width + "\" stroke-linejoin=\"round\"";
    }

    private String axes() {
        StringBuilder labels = new StringBuilder();
        StringBuilder grid = new StringBuilder();
        double labelsEnd = 0;
        for (BigDecimal tick : horizontal.ticks) {
            double x = pixelX(tick.doubleValue());
            grid.append("M" + x + " " + TOP + "v" + height);
            double halfLabel = CHARACTER_WIDTH * (Axis.label(tick).length() + 1) / 2.0;
            if (x - halfLabel >= labelsEnd) {
                labels.append(text(x, TOP + height + 17, "middle", Axis.label(tick)));
                labelsEnd = x + halfLabel;
            }
        }
        for (BigDecimal tick : vertical.ticks) {
            double y = pixelY(tick.doubleValue());
            grid.append("M" + LEFT + " " + y + "h" + width);
            labels.append(text(LEFT - 6, y + 4, "end", Axis.label(tick)));
        }
        String frame = "M" + LEFT + " " + TOP + "h" + width + "v" + height + "h" + -width + "z";
        return "<path d=\"" + grid + "\" " + stroke("#ececec", 1) + "/>\n"
                + "<path d=\"" + frame + "\" " + stroke("#999", 1) + "/>\n"
                + labels
                + text(LEFT + width / 2.0, TOP + height + 36, "middle", horizontal.title)
                + "<g transform=\"rotate(-90)\">" + text(-TOP - height / 2.0, 16, "middle", vertical.title) + "</g>\n";
    }

    private static String text(double x, double y, String anchor, String content) {
        return "<text x=\"" + rounded(x) + "\" y=\"" + rounded(y) + "\" text-anchor=\"" + anchor + "\">"
                + Markup.escape(content) + "</text>\n";
    }

    private double pixelX(double x) {
        return rounded(LEFT + width * horizontal.fraction(x));
    }

    private double pixelY(double y) {
        return rounded(TOP + height * (1 - vertical.fraction(y)));
    }

    private static double rounded(double pixel) {
        return Math.rint(10 * pixel) / 10;
    }
}
