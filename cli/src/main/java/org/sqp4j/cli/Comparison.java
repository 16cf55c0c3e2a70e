package org.sqp4j.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.sqp4j.cli.picture.PerformanceProfile;

/** The answers of several configurations to the same models. A model counts as solved if its status is optimal. */
final class Comparison {
    private static final String TOTALS = "%-4s %11s %11s %12s %8s  %s";

    private final List<String> labels;
    private final List<List<Answer>> rows = new ArrayList<>();

    Comparison(List<String> labels) {
        this.labels = labels;
    }

    /** Adds one model's answers, in the order of the labels, and returns its line of the table. */
    String add(List<Answer> answers) {
        rows.add(answers);
        List<String> cells = answers.stream()
                .map(answer -> answer.isOptimal()
                        ? String.format(Locale.ROOT, "%d %10.3f", answer.evaluations(), 1e3 * answer.seconds())
                        : answer.status())
                .toList();
        return line(answers.get(0).name(), cells);
    }

    String heading() {
        List<String> cells = new ArrayList<>();
        for (int i = 1; i <= labels.size(); i++) {
            cells.add("#" + i + " evals         ms");
        }
        return line("problem", cells);
    }

    List<String> totals() {
        List<String> lines = new ArrayList<>();
        lines.add(String.format(TOTALS, "", "optimal", "iterations", "evaluations", "time", "options"));
        for (int i = 0; i < labels.size(); i++) {
            int column = i;
            lines.add(String.format(
                    TOTALS,
                    "#" + (i + 1),
                    rows.stream().filter(row -> row.get(column).isOptimal()).count() + " of " + rows.size(),
                    ratio(i, Answer::iterations),
                    ratio(i, Answer::evaluations),
                    ratio(i, Answer::seconds),
                    Text.printable(labels.get(i))));
        }
        lines.add("Ratios are geometric means against #1, on the problems that both solve.");
        return lines;
    }

    String profile(String measure, ToDoubleFunction<Answer> cost) {
        PerformanceProfile profile = new PerformanceProfile(measure);
        // Files in different folders may share a name, so problems go by their place in the list.
        for (int problem = 0; problem < rows.size(); problem++) {
            for (int i = 0; i < labels.size(); i++) {
                Answer answer = rows.get(problem).get(i);
                profile.add(labels.get(i), Integer.toString(problem), answer.isOptimal(), cost.applyAsDouble(answer));
            }
        }
        return profile.svg();
    }

    private String ratio(int column, ToDoubleFunction<Answer> cost) {
        OptionalDouble meanLog = rows.stream()
                .filter(row -> row.get(0).isOptimal() && row.get(column).isOptimal())
                .mapToDouble(row -> Math.log(cost.applyAsDouble(row.get(column)) / cost.applyAsDouble(row.get(0))))
                .filter(Double::isFinite)
                .average();
        return meanLog.isEmpty() ? "-" : String.format(Locale.ROOT, "%.3f", Math.exp(meanLog.getAsDouble()));
    }

    private static String line(String name, List<String> cells) {
        StringBuilder line = new StringBuilder(String.format("%-24s", Text.printable(name)));
        cells.forEach(cell -> line.append(String.format(" %21s", cell)));
        return line.toString();
    }
}
