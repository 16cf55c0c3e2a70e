package org.sqp4j.cli;

import java.util.List;
import java.util.Map;
import org.sqp4j.IterationListener;
import org.sqp4j.Options;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.Start;

/** A solver built from the user's settings. It stops at Ctrl-C, and its time limit covers reading the model too. */
final class ConfiguredSolver {
    private final Settings settings;
    private final Solver.Builder builder = Solver.builder();
    private final Solver solver;

    ConfiguredSolver(Settings settings, Interruption interruption, List<IterationListener> listeners) {
        this.settings = settings;
        builder.plugins(settings.plugins().plugins()).listener(interruption);
        for (Map.Entry<String, String> setting : settings.forSolver().entrySet()) {
            builder.option(setting.getKey(), setting.getValue());
        }
        for (IterationListener listener : listeners) {
            builder.listener(listener);
        }
        try {
            solver = builder.build();
        } catch (IllegalArgumentException e) {
            throw new UsageException(Failures.describe(e), e);
        }
    }

    /** Solves the instance in what is left of the time. Whatever goes wrong, in a plugin too, ends this solve alone. */
    Answer solve(Instance instance, double secondsSpent) {
        double limit = settings.timeLimit();
        Solver timed = secondsSpent == 0 || Double.isInfinite(limit)
                ? solver
                : builder.option(Options.TIME_LIMIT, Math.max(0, limit - secondsSpent))
                        .build();
        Start start = settings.ipopt().warmStarts() ? instance.start() : null;
        long began = System.nanoTime();
        try {
            Result result = start == null ? timed.solve(instance.problem()) : timed.solve(instance.problem(), start);
            return new Answer(instance.name(), instance, result, null, System.nanoTime() - began, limit);
        } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
            return new Answer(instance.name(), instance, null, e, System.nanoTime() - began, limit);
        }
    }
}
