package org.sqp4j.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.sqp4j.Solver;

/** Solves a list of models in turn, in one pass or several. After Ctrl-C it begins no further solve. */
record Batch(List<String> models, int passes, Interruption interruption) {
    private static final double LONGEST_REPEATED_SECONDS = 1;

    Batch {
        if (passes < 1) {
            throw new UsageException("--repeat is " + passes + "; it must be at least 1");
        }
    }

    /**
     * Gives each model's answer to the receiver, in order. With several passes that waits until all are over, so that
     * nothing but solving runs between the timed solves.
     *
     * @param first the solver of the first pass, which may have listeners
     * @param again the solver of the other passes
     */
    void run(Solver first, Solver again, Consumer<Answer> receiver) {
        List<Answer> answers = new ArrayList<>();
        for (int i = 0; i < models.size() && (i == 0 || !interruption.shouldStop()); i++) {
            Answer answer = readAndSolve(first, models.get(i));
            if (passes == 1) {
                receiver.accept(answer);
            } else {
                answers.add(answer);
            }
        }
        for (int pass = 1; pass < passes && !interruption.shouldStop(); pass++) {
            answers.replaceAll(answer -> repeat(again, answer));
        }
        answers.forEach(receiver);
    }

    static Answer readAndSolve(Solver solver, String model) {
        try {
            return Answer.solve(solver, Instance.read(model));
        } catch (IOException | RuntimeException | VirtualMachineError e) {
            return Answer.unreadable(Instance.nameOf(model), e);
        }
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
