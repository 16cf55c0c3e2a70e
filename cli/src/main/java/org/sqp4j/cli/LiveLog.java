package org.sqp4j.cli;

import java.io.PrintWriter;
import org.sqp4j.Iteration;
import org.sqp4j.IterationListener;
import org.sqp4j.IterationLog;

/** The iteration table, with each line shown as soon as it is known. */
final class LiveLog implements IterationListener {
    private final PrintWriter out;
    private final IterationLog log;

    LiveLog(PrintWriter out) {
        this.out = out;
        log = IterationLog.to(out);
    }

    @Override
    public void onIteration(Iteration iteration) {
        log.onIteration(iteration);
        out.flush();
    }
}
