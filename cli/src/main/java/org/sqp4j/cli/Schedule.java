package org.sqp4j.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Solves a list of models in turn, in one pass or several. After Ctrl-C it begins no further solve. */
final class Schedule {
    private static final double LONGEST_REPEATED_SECONDS = 1;

    private final List<Source> models;
    private final int passes;
    private final List<Settings> settings;
    private final Terminal terminal;
    private final Interruption interruption;
    private Reading reading;

    /** Begins to read the first model at once. */
    Schedule(List<Source> models, int passes, List<Settings> settings, Terminal terminal) {
        if (passes < 1) {
            throw new UsageException("--repeat is " + passes + "; it must be at least 1");
        }
        this.models = models;
        this.passes = passes;
        this.settings = settings;
        this.terminal = terminal;
        interruption = terminal.interruption();
        reading = Reading.begin(models.get(0), settings, terminal);
    }

    /**
     * Gives each model's answers, one per solver, to the receiver. With several passes that waits until all are over,
     * so that nothing but solving runs between the timed solves. The solvers take turns at each model, so that none has
     * a warmer JVM than another.
     *
     * @param first the solvers of the first pass, which may have listeners
     * @param again the same solvers for the other passes
     */
    void run(List<ConfiguredSolver> first, List<ConfiguredSolver> again, Consumer<List<Answer>> receiver) {
        List<List<Answer>> kept = new ArrayList<>();
        for (int i = 0; i < models.size() && (i == 0 || !interruption.shouldStop()); i++) {
            if (i > 0) {
                reading = Reading.begin(models.get(i), settings, terminal);
            }
            if (passes == 1) {
                receiver.accept(reading.solveWith(first));
            } else {
                kept.add(reading.solveWith(first));
            }
        }
        for (int pass = 1; pass < passes && !interruption.shouldStop(); pass++) {
            for (List<Answer> answers : kept) {
                for (int i = 0; i < answers.size(); i++) {
                    answers.set(i, repeat(again.get(i), answers.get(i)));
                }
            }
        }
        kept.forEach(receiver);
    }

    private Answer repeat(ConfiguredSolver solver, Answer earlier) {
        Instance instance = earlier.instance();
        if (instance == null
                || earlier.result() == null
                || earlier.seconds() > LONGEST_REPEATED_SECONDS
                || interruption.shouldStop()) {
            return earlier;
        }
        Answer later = solver.solve(instance, 0);
        // A solve that was cut short is fast for the wrong reason.
        boolean complete = later.result() != null && !interruption.shouldStop();
        boolean better = later.isOptimal() == earlier.isOptimal() ? later.nanos() < earlier.nanos() : later.isOptimal();
        return complete && better ? later : earlier;
    }
}
