package org.sqp4j.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;

/** A Markdown table under a heading and a sentence on its method. Doubles get three significant digits. */
final class Table {
    private static final MathContext DIGITS = new MathContext(3);

    private final StringBuilder text = new StringBuilder();

    Table(String heading, String method, String... columns) {
        text.append("\n### " + heading + "\n\n" + method + "\n\n");
        row((Object[]) columns);
        text.append("|---".repeat(columns.length)).append("|\n");
    }

    void row(Object... cells) {
        for (Object cell : cells) {
            text.append("| ")
                    .append(cell instanceof Double value ? number(value) : cell)
                    .append(' ');
        }
        text.append("|\n");
    }

    /** Adds a row with two contestants' mean times on the cases that begin with these words, and their ratio. */
    void compare(String label, String words, Map<String, Double> first, Map<String, Double> second) {
        double firstTime = Statistics.meanTime(first, words);
        double secondTime = Statistics.meanTime(second, words);
        row(label, time(firstTime), time(secondTime), secondTime / firstTime);
    }

    static String number(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toPlainString()
                : "-";
    }

    static String time(double seconds) {
        if (seconds < 1e-6) {
            return number(1e9 * seconds) + " ns";
        }
        if (seconds < 1e-3) {
            return number(1e6 * seconds) + " us";
        }
        return seconds < 1 ? number(1e3 * seconds) + " ms" : number(seconds) + " s";
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
