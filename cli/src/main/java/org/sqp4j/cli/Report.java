package org.sqp4j.cli;

import static org.sqp4j.cli.picture.Markup.escape;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.sqp4j.Problem;
import org.sqp4j.Result;
import org.sqp4j.cli.picture.Axis;
import org.sqp4j.cli.picture.Chart;
import org.sqp4j.cli.picture.PathPicture;
import org.sqp4j.cli.picture.Sides;

/** One solve as an HTML page that has no scripts and loads nothing. */
record Report(Problem problem, Answer answer, List<String> settings, Trace trace) {
    private static final int CHART_WIDTH = 440;
    private static final int CHART_HEIGHT = 178;

    /** Residuals below this, zero among them, are drawn on the axis. */
    private static final double LEAST_RESIDUAL = 1e-16;

    String html() {
        StringBuilder body = new StringBuilder(summary());
        Result result = answer.result();
        if (result != null) {
            trace.conclude(result);
            body.append("<div class=\"charts\"><div>\n" + objectiveChart() + residualChart() + "</div>\n")
                    .append(pathPicture(result))
                    .append("</div>\n")
                    .append(tables(result));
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

    private String summary() {
        Map<String, String> facts = Text.facts(answer);
        facts.keySet().removeAll(List.of("problem", "status", "message"));
        facts.put("variables", Integer.toString(problem.variableCount()));
        facts.put("constraints", Integer.toString(problem.constraintCount()));
        facts.put("options", settings.isEmpty() ? "defaults" : String.join(" ", settings));
        StringBuilder html = new StringBuilder("<h1>" + escape(answer.name()) + " <span class=\""
                + (answer.isOptimal() ? "good" : "bad") + "\">" + answer.status() + "</span></h1>\n<p>"
                + escape(answer.message()) + "</p>\n<dl>\n");
        facts.forEach((label, fact) -> html.append("<div><dt>" + label + "<dd>" + escape(fact) + "</div>\n"));
        return html.append("</dl>\n").toString();
    }

    private String objectiveChart() {
        double[] objective = trace.column(Trace.Entry::objective);
        DoubleSummaryStatistics range =
                Arrays.stream(objective).filter(Double::isFinite).summaryStatistics();
        double margin = 0.05 * (range.getMax() - range.getMin());
        return chart("Objective", Axis.linear("", range.getMin() - margin, range.getMax() + margin))
                .series("", trace.column(Trace.Entry::number), objective)
                .svg();
    }

    private String residualChart() {
        double[] violation = trace.column(Trace.Entry::violation);
        double[] optimality = trace.column(Trace.Entry::optimality);
        double largest = DoubleStream.concat(Arrays.stream(violation), Arrays.stream(optimality))
                .filter(Double::isFinite)
                .reduce(1, Math::max);
        double[] numbers = trace.column(Trace.Entry::number);
        return chart("Residuals", Axis.logarithmic("", 10, LEAST_RESIDUAL, largest))
                .series("optimality", numbers, optimality)
                .series("violation", numbers, violation)
                .svg();
    }

    private Chart chart(String title, Axis vertical) {
        int last = (int) Arrays.stream(trace.column(Trace.Entry::number)).max().orElse(0);
        return new Chart(title, Axis.counting("iteration", last), vertical, CHART_WIDTH, CHART_HEIGHT);
    }

    private String pathPicture(Result result) {
        return problem.variableCount() == 2 ? PathPicture.svg(problem, trace.path(), result.x()) : "";
    }

    private String tables(Result result) {
        ReportTable constraints = new ReportTable(
                problem::constraintName, Sides.ofConstraints(problem), result.constraintValues(), result.multipliers());
        ReportTable variables = new ReportTable(
                problem::variableName, Sides.ofVariables(problem), result.x(), result.boundMultipliers());
        return constraints.html("Constraints", result.violatedConstraints()) + variables.html("Variables", List.of());
    }
}
