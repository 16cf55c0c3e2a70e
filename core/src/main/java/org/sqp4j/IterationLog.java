package org.sqp4j;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;

/** Prints a table with one line per iteration. An {@code r} marks an iteration that sought only feasibility. */
public final class IterationLog implements IterationListener {
    private static final String ROW = "%5s%s %16s %10s %10s %9s %7s%n";

    private final Appendable out;

    private IterationLog(Appendable out) {
        this.out = out;
    }

    /** Returns a log that writes to a stream, writer or string builder. */
    public static IterationLog to(Appendable out) {
        return new IterationLog(out);
    }

    @Override
    public void onIteration(Iteration iteration) {
        String header = iteration.number() == 0
                ? String.format(ROW, "iter", " ", "objective", "violation", "optimality", "step", "evals")
                : "";
        String line = String.format(
                ROW,
                iteration.number(),
                iteration.isRestoration() ? "r" : " ",
                number("%.8e", iteration.objective()),
                number("%.2e", iteration.violation()),
                number("%.2e", iteration.optimality()),
                number("%.2e", iteration.stepLength()),
                iteration.objectiveEvaluations());
        try {
            out.append(header + line);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write the iteration log", e);
        }
    }

    private static String number(String format, double value) {
        return Double.isNaN(value) ? "-" : String.format(Locale.ROOT, format, value);
    }
}
