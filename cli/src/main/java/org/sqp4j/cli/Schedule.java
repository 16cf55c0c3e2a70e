package org.sqp4j.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.sqp4j.Solver;

/** Solves a list of models in turn, in one pass or several. After Ctrl-C it begins no further solve. */
record Schedule(List<String> models, int passes, Interruption interruption) {
    private static final double LONGEST_REPEATED_SECONDS = 1;

    Schedule {
        if (passes < 1) {
            throw new UsageException("--repeat is " + passes + "; it must be at least 1");
        }
    }

    /**
     * Gives each model's answers, one per solver, to the receiver. With several passes that waits until all are over,
     * so that nothing but solving runs between the timed solves. The solvers take turns at each model, so that none has
     * a warmer JVM than another.
     *
     * @param first the solvers of the first pass, which may have listeners
     * @param again the same solvers for the other passes
     */
    void run(List<Solver> first, List<Solver> again, Consumer<List<Answer>> receiver) {
        List<List<Answer>> kept = new ArrayList<>();
        Consumer<List<Answer>> destination = passes == 1 ? receiver : kept::add;
        for (int i = 0; i < models.size() && (i == 0 || !interruption.shouldStop()); i++) {
            destination.accept(readAndSolve(first, models.get(i)));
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

    static List<Answer> readAndSolve(List<Solver> solvers, String model) {
        List<Answer> answers = new ArrayList<>();
        Instance instance;
        try {
            instance = Instance.read(model);
        } catch (IOException | RuntimeException | VirtualMachineError e) {
            answers.addAll(Collections.nCopies(solvers.size(), Answer.unreadable(Instance.nameOf(model), e)));
            return answers;
        }
        for (Solver solver : solvers) {
            answers.add(Answer.solve(solver, instance));
        }
        return answers;
    }

    private Answer repeat(Solver solver, Answer earlier) {
        Instance instance = earlier.instance();
        if (instance == null
                || earlier.result() == null
                || earlier.seconds() > LONGEST_REPEATED_SECONDS
                || interruption.shouldStop()) {
            return earlier;
        }
        Answer later = Answer.solve(solver, instance);
        // A solve that was cut short is fast for the wrong reason.
        boolean complete = later.result() != null && !interruption.shouldStop();
        boolean better = later.isOptimal() == earlier.isOptimal() ? later.nanos() < earlier.nanos() : later.isOptimal();
        return complete && better ? later : earlier;
    }
}
