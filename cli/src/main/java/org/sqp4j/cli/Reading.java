package org.sqp4j.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.sqp4j.Status;
import org.sqp4j.model.ampl.NlModel;

/**
 * A model that is being read and compiled on a thread of its own. Meanwhile the command builds its solver, and it can
 * give up at the time limit or at Ctrl-C, even on a pipe that never ends.
 */
final class Reading implements Callable<Instance> {
    /** Reading gets this long whatever the limit, so that a tiny limit still returns the model's start. */
    private static final double LEAST_SECONDS = 1;

    private static final long POLL_MILLISECONDS = 20;

    /** Says that reading was given up. */
    static final class Abandoned extends Exception {
        private static final long serialVersionUID = 1L;

        final Status status;
        final transient Source source;

        private Abandoned(Status status, String cause, Source source) {
            super(cause + " while reading the model.", null, false, false);
            this.status = status;
            this.source = source;
        }
    }

    private final Source source;
    private final boolean relaxesIntegrality;
    private final double timeLimit;
    private final Terminal terminal;
    private final FutureTask<Instance> task = new FutureTask<>(this);
    private final long began = System.nanoTime();

    private Reading(Source source, boolean relaxesIntegrality, double timeLimit, Terminal terminal) {
        this.source = source;
        this.relaxesIntegrality = relaxesIntegrality;
        this.timeLimit = timeLimit;
        this.terminal = terminal;
    }

    /** Begins to read a model for solvers with these settings, of which the most patient sets the limit. */
    static Reading begin(Source source, List<Settings> settings, Terminal terminal) {
        double timeLimit = 0;
        for (Settings each : settings) {
            timeLimit = Math.max(timeLimit, each.timeLimit());
        }
        Reading reading = new Reading(source, settings.get(0).get(Settings.RELAX_INTEGRALITY), timeLimit, terminal);
        Thread thread = new Thread(reading.task, "sqp4j-reading");
        thread.setDaemon(true);
        thread.start();
        return reading;
    }

    @Override
    public Instance call() throws Exception {
        return source.read(NlModel.reader().relaxIntegrality(relaxesIntegrality), terminal.in());
    }

    /** Waits for the model, and returns each solver's answer to it. */
    List<Answer> solveWith(List<ConfiguredSolver> solvers) {
        Instance instance;
        try {
            instance = await();
        } catch (ExecutionException | Abandoned e) {
            Throwable failure = Objects.requireNonNullElse(e.getCause(), e);
            return new ArrayList<>(Collections.nCopies(solvers.size(), Answer.unread(source.name(), failure)));
        }
        double spent = seconds();
        List<Answer> answers = new ArrayList<>();
        for (ConfiguredSolver solver : solvers) {
            answers.add(solver.solve(instance, spent));
        }
        return answers;
    }

    private Instance await() throws ExecutionException, Abandoned {
        while (true) {
            try {
                return task.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                if (terminal.interruption().shouldStop()) {
                    throw abandon(Status.STOPPED, "Interrupted");
                }
                if (seconds() >= Math.max(timeLimit, LEAST_SECONDS)) {
                    throw abandon(Status.TIME_LIMIT, "Reached time_limit=" + timeLimit);
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw abandon(Status.STOPPED, "Interrupted");
            }
        }
    }

    private Abandoned abandon(Status status, String cause) {
        task.cancel(true);
        return new Abandoned(status, cause, source);
    }

    private double seconds() {
        return (System.nanoTime() - began) / 1e9;
    }
}
