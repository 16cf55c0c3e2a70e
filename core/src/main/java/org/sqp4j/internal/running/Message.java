package org.sqp4j.internal.running;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sqp4j.Problem;
import org.sqp4j.internal.problem.Statement;
import org.sqp4j.internal.verdict.Certificate;
import org.sqp4j.internal.verdict.Point;

/** Words the parts of a result's message that name rows and variables. */
final class Message {
    private static final int WORST_ROWS = 3;
    private static final int MEMBERS = 12;

    private Message() {}

    static String worstRows(Statement statement, Point point, List<Integer> violated) {
        if (violated.isEmpty()) {
            return "";
        }
        Stream<String> rows = violated.stream()
                .map(i -> statement.problem.constraintName(i) + " is " + point.constraints[i]
                        + (point.constraints[i] < statement.rowLower[i]
                                ? ", below " + statement.rowLower[i]
                                : ", above " + statement.rowUpper[i]));
        return " Worst rows: " + some(rows, violated.size(), WORST_ROWS, "; ") + ".";
    }

    static String kink(Statement statement, Point point) {
        return statement
                .problem
                .kinkAt(point.x.clone())
                .map(kink -> " The point is at the kink of " + kink
                        + ", where the slope jumps; the methods need smooth functions.")
                .orElse("");
    }

    static String conflict(Statement statement, Certificate certificate) {
        Problem problem = statement.problem;
        Stream<String> rows = certificate.rows().stream().map(problem::constraintName);
        Stream<String> lower =
                certificate.lower().stream().map(j -> problem.variableName(j) + " >= " + statement.lower[j]);
        Stream<String> upper =
                certificate.upper().stream().map(j -> problem.variableName(j) + " <= " + statement.upper[j]);
        int boundCount = certificate.lower().size() + certificate.upper().size();
        String members = some(rows, certificate.rows().size(), MEMBERS, ", ")
                + (boundCount == 0 ? "" : ", with " + some(Stream.concat(lower, upper), boundCount, MEMBERS, ", "));
        return certificate.proven()
                ? "Proven infeasible: no point meets all of " + members + "." + radius(certificate.radius())
                : "Locally infeasible: no point near this one meets all of " + members
                        + ", though one may exist elsewhere.";
    }

    private static String radius(double radius) {
        return Double.isInfinite(radius)
                ? ""
                : String.format(Locale.ROOT, " The proof holds within %.0e of this point in each variable.", radius);
    }

    private static String some(Stream<String> names, int count, int limit, String separator) {
        return names.limit(limit).collect(Collectors.joining(separator))
                + (count > limit ? ", and " + (count - limit) + " more" : "");
    }
}
