package org.sqp4j;

import static org.sqp4j.internal.text.Digits.alignRight;
import static org.sqp4j.internal.text.Digits.scientific;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.System.Logger;
import java.util.Objects;

/** Prints a table with one line per iteration. An {@code r} marks an iteration that sought only feasibility. */
public final class IterationLog implements IterationListener {
    private static final int[] WIDTHS = {6, 17, 11, 11, 10, 8};
    private static final String HEADING = line("iter ", "objective", "violation", "optimality", "step", "evals");

    private final Appendable out;

    private IterationLog(Appendable out) {
        this.out = out;
    }

    /** Returns a log that writes to a stream, writer or string builder. */
    public static IterationLog to(Appendable out) {
        return new IterationLog(out);
    }

    /** Returns a listener that logs each line of the table as one record. It does no work while the level is off. */
    public static IterationListener to(Logger logger, Logger.Level level) {
        Objects.requireNonNull(logger, "logger");
        Objects.requireNonNull(level, "level");
        return iteration -> {
            if (logger.isLoggable(level)) {
                if (iteration.number() == 0) {
                    logger.log(level, HEADING);
                }
                logger.log(level, row(iteration));
            }
        };
    }

    @Override
    public void onIteration(Iteration iteration) {
        String heading = iteration.number() == 0 ? HEADING + System.lineSeparator() : "";
        try {
            out.append(heading + row(iteration) + System.lineSeparator());
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write the iteration log", e);
        }
    }

    private static String row(Iteration iteration) {
        return line(
                iteration.number() + (iteration.isRestoration() ? "r" : " "),
                scientific(iteration.objective(), 8),
                scientific(iteration.violation(), 2),
                scientific(iteration.optimality(), 2),
                scientific(iteration.stepLength(), 2),
                Integer.toString(iteration.objectiveEvaluations()));
    }

    private static String line(String... cells) {
        StringBuilder line = new StringBuilder(alignRight(cells[0], WIDTHS[0]));
        for (int i = 1; i < cells.length; i++) {
            line.append(' ').append(alignRight(cells[i], WIDTHS[i] - 1));
        }
        return line.toString();
    }
}
