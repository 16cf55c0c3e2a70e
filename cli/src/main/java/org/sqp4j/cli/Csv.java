package org.sqp4j.cli;

import java.util.List;

/** Answers as rows of CSV, in which names and messages stay text when a spreadsheet opens them. */
final class Csv {
    private static final String LINE_END = "\r\n";

    private final StringBuilder rows = new StringBuilder(
            "problem,configuration,status,objective,violation,iterations,evaluations,seconds,message" + LINE_END);

    void add(String configuration, Answer answer) {
        List<String> cells = List.of(
                text(answer.name()),
                text(configuration),
                answer.status(),
                number(answer.objective()),
                number(answer.violation()),
                Integer.toString(answer.iterations()),
                Integer.toString(answer.evaluations()),
                number(answer.seconds()),
                text((answer.message() + " " + String.join(" ", answer.notes())).strip()));
        rows.append(String.join(",", cells)).append(LINE_END);
    }

    /** Without a byte-order mark, Excel would read other characters than ASCII in a legacy code page. */
    String content() {
        return (rows.chars().allMatch(c -> c < 0x80) ? "" : "\ufeff") + rows;
    }

    /** Quotes do not keep a spreadsheet from running a cell as a formula; an apostrophe does. */
    private static String text(String text) {
        String printable = Text.printable(text);
        return "\"" + (printable.matches("(?s)\\s*[-+=@].*") ? "'" : "") + printable.replace("\"", "\"\"") + "\"";
    }

    private static String number(double value) {
        return Double.isFinite(value) ? Double.toString(value) : "";
    }
}
