package org.sqp4j.cli;

import static org.sqp4j.cli.picture.Markup.escape;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sqp4j.cli.picture.Sides;

/** A report's table of constraints or variables: the violated ones first, then the active ones by their multipliers. */
final class ReportTable {
    private static final int MOST_ROWS = 200;

    /** An interior-point method leaves an active row about this far from its side. */
    private static final double ACTIVE_DISTANCE = 1e-5;

    private final IntFunction<String> names;
    private final Sides sides;
    private final double[] values;
    private final double[] multipliers;

    ReportTable(IntFunction<String> names, Sides sides, double[] values, double[] multipliers) {
        this.names = names;
        this.sides = sides;
        this.values = values;
        this.multipliers = multipliers;
    }

    /** Takes the violated indices from the solver, the worst first, so that table and status agree. */
    String html(String title, List<Integer> violated) {
        if (values.length == 0) {
            return "";
        }
        StringBuilder html = new StringBuilder("<h2>" + title + "</h2>\n<table class=\"rows\">\n")
                .append("<tr><th>name<th>state<th>lower<th>value<th>upper<th>multiplier\n");
        boolean[] listed = new boolean[values.length];
        violated.forEach(i -> listed[i] = true);
        List<Integer> others = IntStream.range(0, values.length)
                .filter(i -> !listed[i])
                .boxed()
                .sorted(Comparator.comparingDouble(i -> isActive(i) ? -Math.abs(multipliers[i]) : 1))
                .limit(Math.max(0, MOST_ROWS - violated.size()))
                .toList();
        violated.stream().limit(MOST_ROWS).forEach(i -> html.append(row(i, "violated")));
        others.forEach(i -> html.append(row(i, isActive(i) ? "active" : "inactive")));
        html.append("</table>\n");
        if (values.length > MOST_ROWS) {
            long active = IntStream.range(0, values.length)
                    .filter(i -> !listed[i] && isActive(i))
                    .count();
            html.append(String.format(
                    Locale.ROOT,
                    "<p>Shown are %d of %d. In all, %d are violated and %d are active.</p>%n",
                    MOST_ROWS,
                    values.length,
                    violated.size(),
                    active));
        }
        return html.toString();
    }

    /** Returns rows for members of a conflict, without their multipliers, which mean nothing there. */
    String members(List<Integer> indices, String kind) {
        StringBuilder html = new StringBuilder();
        indices.stream().limit(MOST_ROWS).forEach(i -> html.append("<tr>" + cells(i, kind) + "</tr>\n"));
        if (indices.size() > MOST_ROWS) {
            html.append("<tr><td>and " + (indices.size() - MOST_ROWS) + " more<td>" + kind + "\n");
        }
        return html.toString();
    }

    /** A value in small units is near its side without resting on it; then its multiplier is smaller than the gap. */
    private boolean isActive(int i) {
        double gap = -sides.excess(i, values[i]);
        return gap <= 0
                || (gap <= ACTIVE_DISTANCE * Math.max(1, Math.abs(values[i])) && gap <= Math.abs(multipliers[i]));
    }

    private String row(int i, String state) {
        return "<tr class=\"" + state + "\">" + cells(i, state) + "<td>" + Text.value(multipliers[i]) + "\n";
    }

    private String cells(int i, String state) {
        return "<td>" + escape(names.apply(i)) + "<td>" + state + "<td>" + side(sides.lower(i)) + "<td>"
                + Text.value(values[i]) + "<td>" + side(sides.upper(i));
    }

    private static String side(double value) {
        return Double.isInfinite(value) ? "" : Text.value(value);
    }
}
