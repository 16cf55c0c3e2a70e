package org.sqp4j.cli;

import static org.sqp4j.cli.picture.Markup.escape;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.sqp4j.Conflict;
import org.sqp4j.Problem;
import org.sqp4j.Result;
import org.sqp4j.cli.picture.Axis;
import org.sqp4j.cli.picture.Chart;
import org.sqp4j.cli.picture.PathPicture;
import org.sqp4j.cli.picture.Sides;

/** One solve as an HTML page that has no scripts and loads nothing. */
record Report(Problem problem, Answer answer, List<String> settings, Trace trace) {
    private static final int CHART_WIDTH = 440;
    /** A picture that is shrunk to fit a phone has illegible labels, so the page holds each in this width too. */
    private static final int NARROW_CHART_WIDTH = 256;

    private static final int CHART_HEIGHT = 178;

    /** Residuals below this, zero among them, are drawn on the axis. */
    private static final double LEAST_RESIDUAL = 1e-16;

    String html() {
        Result result = answer.result();
        String body = heading() + facts();
        if (result != null) {
            trace.conclude(result);
            ReportTable constraints = new ReportTable(
                    problem::constraintName,
                    Sides.ofConstraints(problem),
                    result.constraintValues(),
                    result.multipliers());
            ReportTable variables = new ReportTable(
                    problem::variableName, Sides.ofVariables(problem), result.x(), result.boundMultipliers());
            String conflict = result.conflict()
                    .map(members -> conflict(members, constraints, variables))
                    .orElse("");
            body = heading()
                    + conflict
                    + facts()
                    + charts(result)
                    + constraints.html("Constraints", result.violatedConstraints())
                    + variables.html("Variables", List.of());
        }
        return String.format(
                """
                <!DOCTYPE html>
                <html lang="en">
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                <title>%s</title>
                <style>%s</style>
                %s<footer>%s</footer>
                </html>
                """, escape(answer.name()), Resources.text("report.css"), body, escape(Resources.version()));
    }

    private String heading() {
        StringBuilder html = new StringBuilder("<h1>" + escape(answer.name()) + " <span class=\""
                + (answer.isOptimal() ? "good" : "bad") + "\">" + answer.status() + "</span></h1>\n<p>"
                + escape(answer.message()) + "</p>\n");
        answer.notes().forEach(note -> html.append("<p class=\"note\">" + escape(note) + "</p>\n"));
        return html.toString();
    }

    private static String conflict(Conflict conflict, ReportTable constraints, ReportTable variables) {
        String rows = constraints.members(conflict.constraints(), "constraint")
                + variables.members(conflict.lowerBounds(), "lower bound")
                + variables.members(conflict.upperBounds(), "upper bound");
        return "<h2>Conflict</h2>\n<p>These cannot all hold" + (conflict.isProven() ? "" : " near this point")
                + ". Loosen or remove at least one.</p>\n<table class=\"conflict\">\n"
                + "<tr><th>name<th>kind<th>lower<th>value<th>upper\n" + rows + "</table>\n";
    }

    private String facts() {
        Map<String, String> facts = Text.facts(answer);
        facts.keySet().removeAll(List.of("problem", "status", "message"));
        facts.put("variables", Integer.toString(problem.variableCount()));
        facts.put("constraints", Integer.toString(problem.constraintCount()));
        facts.put("options", settings.isEmpty() ? "defaults" : String.join(" ", settings));
        StringBuilder html = new StringBuilder("<dl>\n");
        facts.forEach((label, fact) -> html.append("<div><dt>" + label + "<dd>" + escape(fact) + "</div>\n"));
        return html.append("</dl>\n").toString();
    }

    private String charts(Result result) {
        double[] objective = trace.column(Trace.Entry::objective);
        long known = Arrays.stream(objective).filter(Double::isFinite).count();
        String plot = known > 1 ? inBothWidths(this::objectiveChart) : "";
        String gaps = known == objective.length
                ? ""
                : "<p>The objective is " + (known > 1 ? "missing" : "not plotted: it is missing") + " at "
                        + (objective.length - known) + " of " + objective.length
                        + " points, where only feasibility was sought or it is undefined.</p>\n";
        String path = problem.variableCount() == 2
                ? inBothWidths(PathPicture.of(problem, trace.path(), result.x())::svg)
                : "";
        return "<div class=\"charts\"><div>\n" + plot + inBothWidths(this::residualChart) + "</div>\n" + path
                + "</div>\n" + gaps;
    }

    private static String inBothWidths(IntFunction<String> picture) {
        return "<div class=\"wide\">" + picture.apply(CHART_WIDTH) + "</div><div class=\"narrow\">"
                + picture.apply(NARROW_CHART_WIDTH) + "</div>\n";
    }

    private String objectiveChart(int width) {
        double[] objective = trace.column(Trace.Entry::objective);
        DoubleSummaryStatistics range =
                Arrays.stream(objective).filter(Double::isFinite).summaryStatistics();
        double margin = 0.05 * (range.getMax() - range.getMin());
        return chart("Objective", Axis.linear("", range.getMin() - margin, range.getMax() + margin), width)
                .series("", trace.column(Trace.Entry::number), objective)
                .svg();
    }

    private String residualChart(int width) {
        double[] violation = trace.column(Trace.Entry::violation);
        double[] optimality = trace.column(Trace.Entry::optimality);
        double largest = DoubleStream.concat(Arrays.stream(violation), Arrays.stream(optimality))
                .filter(Double::isFinite)
                .reduce(1, Math::max);
        double[] numbers = trace.column(Trace.Entry::number);
        return chart("Residuals", Axis.logarithmic("", 10, LEAST_RESIDUAL, largest), width)
                .series("optimality", numbers, optimality)
                .series("violation", numbers, violation)
                .svg();
    }

    private Chart chart(String title, Axis vertical, int width) {
        int last = (int) Arrays.stream(trace.column(Trace.Entry::number)).max().orElse(0);
        return new Chart(title, Axis.counting("iteration", last), vertical, width, CHART_HEIGHT);
    }
}
