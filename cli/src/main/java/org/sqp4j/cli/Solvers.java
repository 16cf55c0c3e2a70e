package org.sqp4j.cli;

import java.util.List;
import org.sqp4j.IterationListener;
import org.sqp4j.Plugins;
import org.sqp4j.Solver;

/** Builds solvers from {@code key=value} settings. Each of them stops at Ctrl-C. */
record Solvers(Plugins plugins, List<String> settings, Interruption interruption) {
    Solver build(List<IterationListener> listeners) {
        try {
            Solver.Builder builder = Solver.builder()
                    .plugins(plugins)
                    .options(settings.toArray(new String[0]))
                    .listener(interruption);
            for (IterationListener listener : listeners) {
                builder.listener(listener);
            }
            return builder.build();
        } catch (IllegalArgumentException e) {
            throw new UsageException(Failures.describe(e), e);
        }
    }
}
