package org.sqp4j.cli;

import java.util.HexFormat;
import java.util.StringJoiner;
import org.sqp4j.Result;

/** An answer as one line of JSON. A number that is missing or not finite is null. */
final class Json {
    private Json() {}

    static String line(Answer answer) {
        Result result = answer.result();
        return new StringJoiner(",", "{", "}")
                .add(field("problem", string(answer.name())))
                .add(field("status", string(answer.status())))
                .add(field("objective", number(result == null ? Double.NaN : result.objective())))
                .add(field("violation", number(result == null ? Double.NaN : result.violation())))
                .add(field("iterations", answer.iterations()))
                .add(field("objectiveEvaluations", answer.evaluations()))
                .add(field("gradientEvaluations", result == null ? 0 : result.gradientEvaluations()))
                .add(field("seconds", number(answer.seconds())))
                .add(field("message", string(answer.message())))
                .toString();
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
