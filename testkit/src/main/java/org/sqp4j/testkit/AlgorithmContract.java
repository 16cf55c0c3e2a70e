package org.sqp4j.testkit;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.sqp4j.Option;
import org.sqp4j.Options;
import org.sqp4j.Problem;
import org.sqp4j.RefusedException;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.Start;
import org.sqp4j.Status;
import org.sqp4j.UndefinedException;
import org.sqp4j.model.Model;
import org.sqp4j.model.Variable;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.ComponentKind;

/**
 * The contract of an {@link Algorithm}. It may refuse any class of problem, such as those with constraints, but must
 * solve easy problems of the classes that it takes, and must leave limits and exceptions to the solver.
 */
public abstract class AlgorithmContract extends ComponentContract<Algorithm> {
    /** Tests this algorithm, with any options written as {@code key=value}. */
    protected AlgorithmContract(Algorithm algorithm, String... options) {
        super(ComponentKind.ALGORITHM, algorithm, builder -> builder.algorithm(algorithm), options);
    }

    @Override
    final List<Clause> clauses() {
        return List.of(
                new Clause("refuses a problem before evaluating it, and says why", this::checkRefusals),
                new Clause("reports its iterations", this::checkReports),
                new Clause("lets the solver end a solve", this::checkStops),
                new Clause("lets an exception from the problem through", this::checkExceptions),
                new Clause("copes with a start where the problem is undefined", this::checkUndefinedStart),
                new Clause("accepts a warm start at the solution", this::checkWarmStart),
                new Clause("works from finite differences, or refuses to", this::checkDifferences),
                new Clause("ends on an infeasible problem", this::checkInfeasible));
    }

    private void checkRefusals() {
        Solver solver = host.builder().build();
        for (Exercise exercise : Exercise.all()) {
            AtomicInteger evaluations = new AtomicInteger();
            try {
                solver.solve(new Watched(exercise.problem(), evaluations::incrementAndGet));
            } catch (RefusedException refusal) {
                Require.that(
                        evaluations.get() == 0,
                        "it refused " + exercise.name() + " too late; inspect run.shape() before run.prepare()");
                String reason = refusal.getMessage();
                Require.that(reason != null && !reason.isBlank(), "it refused " + exercise.name() + " with no reason");
            }
        }
    }

    private void checkReports() {
        Solver solver = host.builder().build();
        for (Exercise exercise : host.accepted()) {
            Require.that(
                    solver.solve(exercise.problem()).iterations() > 0,
                    "no iteration was counted on " + exercise.name() + "; call run.report() after each step");
        }
    }

    private void checkStops() {
        checkLimit(Options.MAX_EVALUATIONS, 1, Status.EVALUATION_LIMIT);
        checkLimit(Options.MAX_ITERATIONS, 0, Status.ITERATION_LIMIT);
    }

    private void checkLimit(Option<Integer> limit, int value, Status expected) {
        Solver solver = host.builder().option(limit, value).build();
        for (Exercise exercise : host.accepted()) {
            Result result = solver.solve(exercise.problem());
            Require.that(
                    result.status() == expected,
                    "with " + limit.key() + "=" + value + ", " + exercise.name() + " ended as " + result
                            + "; a limit is an unchecked exception, which must not be caught");
        }
    }

    private void checkExceptions() {
        Solver solver = host.builder().build();
        RuntimeException failure = new IllegalStateException("the simulation crashed");
        for (Exercise exercise : host.accepted()) {
            AtomicInteger evaluations = new AtomicInteger();
            solver.solve(new Watched(exercise.problem(), evaluations::incrementAndGet));
            // The last evaluation is the algorithm's own, where the first may be the solver's.
            Problem crashing = new Watched(exercise.problem(), () -> {
                if (evaluations.decrementAndGet() == 0) {
                    throw failure;
                }
            });
            Require.that(
                    Require.escapes(failure, () -> solver.solve(crashing)),
                    "an exception from the objective of " + exercise.name() + " did not reach the caller unchanged");
        }
    }

    private void checkUndefinedStart() {
        Solver solver = host.builder().build();
        for (Exercise exercise : host.accepted()) {
            Result result = solver.solve(new Watched(exercise.problem(), () -> {
                throw new UndefinedException("undefined everywhere");
            }));
            Require.that(
                    result.status() == Status.EVALUATION_ERROR,
                    exercise.name() + " with an undefined objective ended as " + result + "; return Outcome.UNDEFINED");
        }
    }

    private void checkWarmStart() {
        Solver solver = host.builder().build();
        for (Exercise exercise : host.accepted()) {
            exercise.requireSolved(solver.solve(exercise.problem(), Start.from(solver.solve(exercise.problem()))));
        }
    }

    private void checkDifferences() {
        for (Exercise exercise : host.accepted()) {
            resultUnlessRefused(
                            host.builder()
                                    .option(Options.GRADIENT, Options.Gradient.FINITE_DIFFERENCE)
                                    .tolerance(1e-5),
                            exercise.problem())
                    .ifPresent(exercise::requireSolved);
        }
    }

    private void checkInfeasible() {
        Model model = new Model();
        Variable x = model.variable("x").start(0.5);
        Variable y = model.variable("y").start(0.25);
        model.minimize(x.square().plus(y));
        model.constrain(x.square().plus(y.square()).atMost(1));
        model.constrain(x.plus(y).atLeast(3));
        Set<Status> fitting = EnumSet.of(Status.INFEASIBLE, Status.NUMERICAL_FAILURE, Status.ITERATION_LIMIT);
        resultUnlessRefused(host.builder().maxIterations(200), model.problem())
                .ifPresent(result -> Require.that(
                        fitting.contains(result.status()), "a disc and a distant half-plane ended as " + result));
    }

    private static Optional<Result> resultUnlessRefused(Solver.Builder builder, Problem problem) {
        try {
            return Optional.of(builder.build().solve(problem));
        } catch (RefusedException e) {
            return Optional.empty();
        }
    }
}
