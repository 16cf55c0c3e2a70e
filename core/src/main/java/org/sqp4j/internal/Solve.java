package org.sqp4j.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sqp4j.Problem;
import org.sqp4j.Status;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.Run;

/** One call of the solver, start to finish: validate, run the algorithm under guard, and sum up the best point. */
public final class Solve {
    final Setup setup;
    final Limits limits;
    final Statement statement;
    final FreeVariables free;
    final Evaluator evaluator;
    final KktCheck check;
    final Monitor monitor;
    final List<String> methods = new ArrayList<>(2);

    @Nullable
    KeptHessian hessian;

    private Solve(Setup setup, Problem problem) {
        this.setup = setup;
        limits = new Limits(setup);
        statement = new Statement(problem.forSolve(), setup.forcesDifferences);
        free = new FreeVariables(statement);
        evaluator = new Evaluator(statement, limits);
        check = new KktCheck(statement, evaluator, setup);
        monitor = new Monitor(statement, evaluator, check, limits, setup.listeners);
    }

    public static Summary run(Setup setup, Problem problem, @Nullable StartingPoint start) {
        return new Solve(setup, problem).from(start);
    }

    private Summary from(@Nullable StartingPoint given) {
        StartingPoint start = statement.start(given);
        System.arraycopy(start.x(), 0, monitor.best().x, 0, statement.variableCount);
        Status status;
        String reason;
        try {
            Outcome outcome = new Attempt(this, start, Integer.MAX_VALUE)
                    .run(free.indices.length == 0 ? Solve::judgeOnlyPoint : setup.method);
            status = outcome.status();
            reason = status == Status.EVALUATION_ERROR ? evaluator.callbacks.lastFailure() : outcome.reason();
        } catch (Stop stop) {
            status = monitor.best().optimal && stop.status != Status.UNBOUNDED ? Status.OPTIMAL : stop.status;
            reason = String.valueOf(stop.getMessage());
        }
        completeBestPoint();
        if (methods.isEmpty()) {
            methods.add(setup.algorithmId);
        }
        return new Summary(this, status, reason);
    }

    /** With every variable fixed there is nothing for an algorithm to do. */
    private static Outcome judgeOnlyPoint(Run run) {
        run.describe("none: every variable is fixed");
        run.prepare(Run.Preparation.UNSCALED);
        Iterate only = run.start();
        return run.check(only.x(), only.multipliers()) ? Outcome.CONVERGED : Outcome.INFEASIBLE;
    }

    /** The best point may be the bare start, or one where only the constraints were evaluated. */
    private void completeBestPoint() {
        Point best = monitor.best();
        limits.finish();
        if (Double.isNaN(best.objective) && limits.counts.values < setup.maxEvaluations) {
            Sample sample = evaluator.at(best.x);
            if (check.mayEvaluateObjective(sample)) {
                evaluator.objective(sample);
            }
            check.assessFeasibility(sample, best);
        }
    }
}
