package org.sqp4j.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.sqp4j.Sense;
import org.sqp4j.cli.picture.PerformanceProfile;

/** The answers of several configurations to the same models. A model counts as solved if its status is optimal. */
final class Comparison {
    private static final String TOTALS = "%-4s %11s %7s %6s %11s %12s %8s  %s";

    /** Objectives that differ by more than this, relative to the larger of 1 and their size, are of different optima. */
    private static final double SAME_OPTIMUM = 1e-5;

    private final List<String> labels;
    private final List<List<Answer>> rows = new ArrayList<>();

    Comparison(List<String> labels) {
        this.labels = labels;
    }

    /** Adds one model's answers, in the order of the labels, and returns its line of the table. */
    String add(List<Answer> answers) {
        rows.add(answers);
        List<String> cells = answers.stream()
                .map(answer -> answer.isOptimal() ? cell(answer, answers) : answer.status())
                .toList();
        return line(answers.get(0).name(), cells);
    }

    private static String cell(Answer answer, List<Answer> rivals) {
        boolean beaten = rivals.stream().anyMatch(rival -> isBetter(rival, answer));
        return String.format(
                Locale.ROOT,
                "%.7g%s %6d %10.3f",
                answer.objective(),
                beaten ? "*" : " ",
                answer.evaluations(),
                1e3 * answer.seconds());
    }

    /** Returns true if both are optimal, and the first at a better optimum. */
    private static boolean isBetter(Answer first, Answer second) {
        Instance instance = first.instance();
        if (instance == null || !first.isOptimal() || !second.isOptimal()) {
            return false;
        }
        double gain =
                (instance.problem().sense() == Sense.MINIMIZE ? 1 : -1) * (second.objective() - first.objective());
        return gain > SAME_OPTIMUM * Math.max(1, Math.abs(first.objective()));
    }

    String heading() {
        List<String> cells = new ArrayList<>();
        for (int i = 1; i <= labels.size(); i++) {
            cells.add("#" + i + " objective   evals         ms");
        }
        return line("problem", cells);
    }

    List<String> totals() {
        List<String> lines = new ArrayList<>();
        lines.add(String.format(
                TOTALS, "", "optimal", "better", "worse", "iterations", "evaluations", "time", "options"));
        for (int i = 0; i < labels.size(); i++) {
            int column = i;
            lines.add(String.format(
                    TOTALS,
                    "#" + (i + 1),
                    rows.stream().filter(row -> row.get(column).isOptimal()).count() + " of " + rows.size(),
                    rows.stream()
                            .filter(row -> isBetter(row.get(column), row.get(0)))
                            .count(),
                    rows.stream()
                            .filter(row -> isBetter(row.get(0), row.get(column)))
                            .count(),
                    ratio(i, Answer::iterations),
                    ratio(i, Answer::evaluations),
                    ratio(i, Answer::seconds),
                    Text.printable(labels.get(i))));
        }
        lines.add("All is against #1, on the problems that both solve: better and worse count objectives, and the");
        lines.add("ratios are geometric means. A * above marks an optimum that another configuration beats.");
        return lines;
    }

    /** Says why solves were refused or failed with an error, and gives their notes. Each text comes once. */
    List<String> remarks() {
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < labels.size(); i++) {
            Map<String, List<String>> problemsByRemark = new LinkedHashMap<>();
            for (List<Answer> row : rows) {
                Answer answer = row.get(i);
                List<String> remarks = new ArrayList<>(answer.isOptimal() ? answer.notes() : List.of());
                if (answer.instance() != null && answer.result() == null) {
                    remarks.add(answer.status() + ": " + answer.message());
                }
                remarks.forEach(remark -> problemsByRemark
                        .computeIfAbsent(remark, _key -> new ArrayList<>())
                        .add(answer.name()));
            }
            for (Map.Entry<String, List<String>> remark : problemsByRemark.entrySet()) {
                List<String> names = remark.getValue();
                String more = names.size() > 1 ? " and " + (names.size() - 1) + " more" : "";
                lines.add(Text.printable("#" + (i + 1) + " on " + names.get(0) + more + ": " + remark.getKey()));
            }
        }
        if (!lines.isEmpty()) {
            lines.add(0, "");
        }
        return lines;
    }

    String csv() {
        Csv csv = new Csv();
        for (List<Answer> row : rows) {
            for (int i = 0; i < labels.size(); i++) {
                csv.add(labels.get(i), row.get(i));
            }
        }
        return csv.content();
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
        cells.forEach(cell -> line.append(String.format(" %34s", cell)));
        return line.toString();
    }
}
