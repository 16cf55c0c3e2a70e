package org.sqp4j.cli;

import static org.sqp4j.internal.text.Digits.alignLeft;
import static org.sqp4j.internal.text.Digits.alignRight;

import java.util.LinkedHashMap;
import java.util.Map;
import org.sqp4j.Problem;
import org.sqp4j.Result;
import org.sqp4j.internal.text.Digits;

/** Answers as text for people, the same in every locale. */
final class Text {
    private static final int MOST_VALUES = 20;
    private static final String NEWLINE = System.lineSeparator();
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
        for (Map.Entry<String, String> fact : facts(answer).entrySet()) {
            text.append(labelled(fact.getKey(), fact.getValue()));
        }
        for (String note : answer.notes()) {
            text.append(labelled("note", note));
        }
        return text.toString();
    }

    private static String labelled(String label, String fact) {
        return alignLeft(label, 13) + printable(fact) + NEWLINE;
    }

    /** Lists the first variables of the answer's point, if it has one. */
    static String point(Answer answer) {
        return table(answer, false, MOST_VALUES, "value");
    }

    static String variables(Answer answer) {
        return table(answer, false, Integer.MAX_VALUE, "value");
    }

    static String multipliers(Answer answer) {
        return table(answer, true, Integer.MAX_VALUE, "multiplier");
    }

    static String solution(Answer answer) {
        return table(answer, false, Integer.MAX_VALUE, "value", "multiplier")
                + table(answer, true, Integer.MAX_VALUE, "value", "multiplier");
    }

    /** Lists the variables or the constraints, with the columns "value", "multiplier" or both. */
    private static String table(Answer answer, boolean ofRows, int most, String... headings) {
        Instance instance = answer.instance();
        Result result = answer.result();
        if (instance == null || result == null) {
            return "";
        }
        Problem problem = instance.problem();
        double[] values = ofRows ? result.constraintValues() : result.x();
        double[] multipliers = ofRows ? result.multipliers() : result.boundMultipliers();
        StringBuilder text = new StringBuilder(NEWLINE).append(alignLeft(ofRows ? "constraint" : "variable", 24));
        for (String heading : headings) {
            text.append(alignRight(heading, 19));
        }
        for (int i = 0; i < Math.min(most, values.length); i++) {
            String name = ofRows ? problem.constraintName(i) : problem.variableName(i);
            text.append(NEWLINE).append(alignLeft(printable(name), 24));
            for (String heading : headings) {
                text.append(alignRight(value(heading.equals("value") ? values[i] : multipliers[i]), 19));
            }
        }
        if (values.length > most) {
            text.append(NEWLINE).append("and " + (values.length - most) + " more, which --solution prints");
        }
        return text.append(NEWLINE).toString();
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
                        ((answer.isOptimal() ? "" : answer.message() + " ") + String.join(" ", answer.notes()))))
                .stripTrailing();
    }

    /** Ten digits, or fewer where the value is a whole number. */
    static String value(double value) {
        if (value == (int) value) {
            return Integer.toString((int) value);
        }
        return Digits.significant(value, 10);
    }

    static String residual(double value) {
        return Digits.scientific(value, 2);
    }

    static String seconds(double value) {
        return Digits.fixed(value, 6);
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
