package org.sqp4j.testkit;

import java.util.List;
import java.util.function.Consumer;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.Progress;
import org.sqp4j.spi.StepAcceptance;

/** The contract of a {@link StepAcceptance}. Whole solves use it in {@code line-search-sqp}. */
public abstract class StepAcceptanceContract extends ComponentContract<StepAcceptance> {
    private static final double FAR_WORSE = 1e9;

    /** Tests this rule, with any options written as {@code key=value}. */
    protected StepAcceptanceContract(StepAcceptance acceptance, String... options) {
        super(
                ComponentKind.ACCEPTANCE,
                acceptance,
                builder -> builder.algorithm("line-search-sqp").acceptance(acceptance),
                options);
    }

    @Override
    final List<Clause> clauses() {
        return List.of(
                clause("accepts steps that improve both measures as predicted", this::checkImprovement),
                clause("accepts a predicted decrease between feasible points", this::checkFeasibleDecrease),
                clause("rejects a point that is far worse, and still takes a better one", this::checkRejection),
                clause("rejects a rise in the objective at the first, feasible point", this::checkFeasibleRise),
                clause("forgets everything at a reset", this::checkReset),
                clause("ends restoration at a feasible point, and not at a worse one", this::checkRestoration));
    }

    private Clause clause(String rule, Consumer<StepAcceptance.Rule> check) {
        return new Clause(rule, () -> host.withResources(resources -> check.accept(component.create(resources))));
    }

    private void checkImprovement(StepAcceptance.Rule rule) {
        rule.reset(1);
        double violation = 1;
        for (int step = 0; step < 100; step++, violation /= 4) {
            require(true, rule, predicted(violation, -step, violation / 4, -step - 1));
        }
    }

    private void checkFeasibleDecrease(StepAcceptance.Rule rule) {
        rule.reset(0);
        for (int step = 0; step < 100; step++) {
            require(true, rule, predicted(0, -step, 0, -step - 1));
        }
    }

    private void checkRejection(StepAcceptance.Rule rule) {
        rule.reset(1);
        require(false, rule, predicted(1, 0, 0, -1).to(FAR_WORSE, FAR_WORSE));
        require(true, rule, predicted(1, 0, 0.25, -1));
    }

    private void checkFeasibleRise(StepAcceptance.Rule rule) {
        rule.reset(0);
        require(false, rule, predicted(0, 0, 0, -1).to(0, FAR_WORSE));
    }

    private void checkReset(StepAcceptance.Rule rule) {
        checkImprovement(rule);
        rule.beginRestoration(1e-3, -1000);
        rule.reset(10);
        require(true, rule, predicted(10, 50, 2, 49));
    }

    private void checkRestoration(StepAcceptance.Rule rule) {
        rule.reset(1);
        rule.beginRestoration(1, 0);
        Require.that(!rule.endsRestoration(FAR_WORSE, FAR_WORSE), "it ended restoration at a far worse point");
        Require.that(rule.endsRestoration(0, 0), "it did not end restoration at a feasible point of equal objective");
    }

    /** A trial that does just what the model predicted. */
    private static Progress predicted(double violation, double objective, double newViolation, double newObjective) {
        return new Progress()
                .from(violation, objective)
                .to(newViolation, newObjective)
                .predicting(violation - newViolation, objective - newObjective);
    }

    private static void require(boolean verdict, StepAcceptance.Rule rule, Progress step) {
        Require.that(
                rule.accepts(step) == verdict,
                "it " + (verdict ? "rejected" : "accepted") + " a step from violation " + step.violation()
                        + " and objective " + step.objective() + " to " + step.trialViolation() + " and "
                        + step.trialObjective());
    }
}
