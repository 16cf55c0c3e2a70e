package org.sqp4j.cli;

import java.io.PrintWriter;
import org.sqp4j.Iteration;
import org.sqp4j.IterationListener;
import org.sqp4j.IterationLog;

/** The iteration table, with each line shown as soon as it is known. */
final class LiveLog implements IterationListener {
    private final PrintWriter out;
    private final String margin;
    private final StringBuilder lines = new StringBuilder();
    private final IterationLog log = IterationLog.to(lines);

    /** Begins each line with the margin. */
    LiveLog(PrintWriter out, String margin) {
        this.out = out;
        this.margin = margin;
    }

    @Override
    public void onIteration(Iteration iteration) {
        lines.setLength(0);
        log.onIteration(iteration);
        out.println(margin + lines.toString().stripTrailing().replace("\n", "\n" + margin));
        out.flush();
    }
}
