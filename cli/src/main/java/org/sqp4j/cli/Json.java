package org.sqp4j.cli;

import java.util.HexFormat;
import org.sqp4j.Result;

/** An answer as one line of JSON. A number that is missing or not finite is null. */
final class Json {
    private Json() {}

    static String line(Answer answer) {
        Result result = answer.result();
        return new StringBuilder("{\"problem\":")
                .append(string(answer.name()))
                .append(",\"status\":")
                .append(string(answer.status()))
                .append(",\"objective\":")
                .append(number(result == null ? Double.NaN : result.objective()))
                .append(",\"violation\":")
                .append(number(result == null ? Double.NaN : result.violation()))
                .append(",\"iterations\":")
                .append(answer.iterations())
                .append(",\"objectiveEvaluations\":")
                .append(answer.evaluations())
                .append(",\"gradientEvaluations\":")
                .append(result == null ? 0 : result.gradientEvaluations())
                .append(",\"seconds\":")
                .append(number(answer.seconds()))
                .append(",\"message\":")
                .append(string(answer.message()))
                .append('}')
                .toString();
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
