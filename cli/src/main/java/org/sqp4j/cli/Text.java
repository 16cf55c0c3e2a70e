package org.sqp4j.cli;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import org.sqp4j.Result;

/** Answers as text for people, the same in every locale. */
final class Text {
    private static final int MOST_VALUES = 20;
    private static final String ROW = "%11s  %-24s %-18s %16s %9s %6s %6s %9s  %s";

    private Text() {}

    /** Returns the facts of an answer by their labels, in the order in which to show them. */
    static Map<String, String> facts(Answer answer) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("problem", answer.name());
        facts.put("status", answer.status());
        facts.put("message", answer.message());
        Result result = answer.result();
        if (result != null) {
            facts.put("objective", value(result.objective()));
            facts.put("violation", residual(result.violation()));
            facts.put("optimality", residual(result.optimality()));
            facts.put("iterations", Integer.toString(result.iterations()));
            facts.put(
                    "evaluations",
                    result.objectiveEvaluations() + " of functions, " + result.gradientEvaluations() + " of gradients, "
                            + result.hessianEvaluations() + " of Hessians");
            facts.put("seconds", seconds(answer.seconds()));
            facts.put("method", String.join("; then ", result.methods()));
        }
        return facts;
    }

    static String summary(Answer answer) {
        StringBuilder text = new StringBuilder();
        facts(answer).forEach((label, fact) -> text.append(String.format("%-12s %s%n", label, printable(fact))));
        return text.toString();
    }

    /** Lists the first variables of the answer's point, if it has one. */
    static String point(Answer answer) {
        Instance instance = answer.instance();
        Result result = answer.result();
        if (instance == null || result == null) {
            return "";
        }
        return values("variable", "value", instance.problem()::variableName, result.x(), MOST_VALUES);
    }

    static String values(String what, String heading, IntFunction<String> names, double[] values, int most) {
        String row = "%-24s %18s%n";
        StringBuilder text = new StringBuilder(System.lineSeparator()).append(String.format(row, what, heading));
        for (int i = 0; i < Math.min(most, values.length); i++) {
            text.append(String.format(row, printable(names.apply(i)), value(values[i])));
        }
        if (values.length > most) {
            text.append(String.format(Locale.ROOT, "and %d more, which a .sol file holds%n", values.length - most));
        }
        return text.toString();
    }

    static String heading() {
        return String.format(ROW, "", "problem", "status", "objective", "violation", "iter", "evals", "seconds", "")
                .stripTrailing();
    }

    static String row(int number, int count, Answer answer) {
        Result result = answer.result();
        return printable(String.format(
                        ROW,
                        "[" + number + "/" + count + "]",
                        answer.name(),
                        answer.status(),
                        result == null ? "-" : value(result.objective()),
                        result == null ? "-" : residual(result.violation()),
                        result == null ? "-" : result.iterations(),
                        result == null ? "-" : result.objectiveEvaluations(),
                        result == null ? "-" : seconds(answer.seconds()),
                        answer.isOptimal() ? "" : answer.message()))
                .stripTrailing();
    }

    /** Ten digits, or fewer where the value is a whole number. */
    static String value(double value) {
        if (value == (int) value) {
            return Integer.toString((int) value);
        }
        return Double.isNaN(value) ? "-" : String.format(Locale.ROOT, "%.10g", value);
    }

    static String residual(double value) {
        return Double.isNaN(value) ? "-" : String.format(Locale.ROOT, "%.2e", value);
    }

    static String seconds(double value) {
        return String.format(Locale.ROOT, "%.6f", value);
    }

    /** Names come from files, and must neither break a line nor steer the terminal. */
    static String printable(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            characters[i] = Character.isISOControl(characters[i]) ? ' ' : characters[i];
        }
        return new String(characters);
    }
}
