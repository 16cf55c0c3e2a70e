package org.sqp4j.testkit;

import java.util.ArrayList;
import java.util.List;
import org.sqp4j.BuiltIn.Acceptances;
import org.sqp4j.BuiltIn.Algorithms;
import org.sqp4j.Solver;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.StepModel;

/**
 * The contract of a {@link StepModel}. It may refuse any class of problem, but must solve easy problems of the classes
 * that it takes in both loops.
 */
public abstract class StepModelContract extends ComponentContract<StepModel> {
    /** Tests this model, with any options written as {@code key=value}. */
    protected StepModelContract(StepModel model, String... options) {
        super(ComponentKind.STEP, model, builder -> builder.step(model), options);
    }

    @Override
    final List<Clause> clauses() {
        List<Clause> clauses = new ArrayList<>();
        for (String loop : List.of(Algorithms.LINE_SEARCH_LOOP, Algorithms.TRUST_REGION_LOOP)) {
            for (String acceptance : List.of(Acceptances.FILTER, Acceptances.MERIT)) {
                clauses.add(new Clause(
                        "converges in algorithm=" + loop + " with acceptance=" + acceptance,
                        () -> checkConvergence(loop, acceptance)));
            }
        }
        return clauses;
    }

    private void checkConvergence(String loop, String acceptance) {
        Solver solver = host.builder().algorithm(loop).acceptance(acceptance).build();
        for (Exercise exercise : host.accepted()) {
            exercise.requireSolved(solver.solve(exercise.problem()));
        }
    }
}
