package org.sqp4j.cli;

import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sqp4j.Conflict;
import org.sqp4j.Problem;
import org.sqp4j.Result;

/** An answer as one line of JSON. A number that is missing or not finite is null. */
final class Json {
    private Json() {}

    static String line(Answer answer, boolean withSolution) {
        Result result = answer.result();
        StringJoiner fields = new StringJoiner(",", "{", "}")
                .add(field("problem", string(answer.name())))
                .add(field("status", string(answer.status())))
                .add(field("objective", number(answer.objective())))
                .add(field("violation", number(answer.violation())))
                .add(field("iterations", answer.iterations()))
                .add(field("objectiveEvaluations", answer.evaluations()))
                .add(field("gradientEvaluations", result == null ? 0 : result.gradientEvaluations()))
                .add(field("seconds", number(answer.seconds())))
                .add(field("message", string(answer.message())))
                .add(field("notes", strings(answer.notes())));
        Instance instance = answer.instance();
        if (withSolution && instance != null && result != null) {
            addSolution(fields, instance.problem(), result);
        }
        return fields.toString();
    }

    private static void addSolution(StringJoiner fields, Problem problem, Result result) {
        fields.add(field("variableNames", names(problem::variableName, problem.variableCount())))
                .add(field("x", numbers(result.x())))
                .add(field("boundMultipliers", numbers(result.boundMultipliers())))
                .add(field("constraintNames", names(problem::constraintName, problem.constraintCount())))
                .add(field("constraintValues", numbers(result.constraintValues())))
                .add(field("multipliers", numbers(result.multipliers())));
        result.conflict().ifPresent(conflict -> fields.add(field("conflict", object(conflict))));
    }

    private static String object(Conflict conflict) {
        return new StringJoiner(",", "{", "}")
                .add(field("constraints", conflict.constraints()))
                .add(field("lowerBounds", conflict.lowerBounds()))
                .add(field("upperBounds", conflict.upperBounds()))
                .add(field("proven", conflict.isProven()))
                .toString();
    }

    private static String names(IntFunction<String> names, int count) {
        return strings(IntStream.range(0, count).mapToObj(names).toList());
    }

    private static String strings(List<String> texts) {
        StringJoiner array = new StringJoiner(",", "[", "]");
        for (String text : texts) {
            array.add(string(text));
        }
        return array.toString();
    }

    private static String numbers(double[] values) {
        StringJoiner array = new StringJoiner(",", "[", "]");
        for (double value : values) {
            array.add(number(value));
        }
        return array.toString();
    }

    private static String field(String key, Object value) {
        return string(key) + ":" + value;
    }

    private static String number(double value) {
        return Double.isFinite(value) ? Double.toString(value) : "null";
    }

    /** Writes pure ASCII, which survives whatever encoding the reader assumes. */
    static String string(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') {
                quoted.append('\\').append(c);
            } else if (c < ' ' || c > '~') {
                quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                quoted.append(c);
            }
        }
        return quoted.append('"').toString();
    }
}
