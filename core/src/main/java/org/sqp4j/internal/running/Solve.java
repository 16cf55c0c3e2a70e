package org.sqp4j.internal.running;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sqp4j.Problem;
import org.sqp4j.Status;
import org.sqp4j.internal.configuration.Setup;
import org.sqp4j.internal.configuration.Usage;
import org.sqp4j.internal.evaluation.Allowance;
import org.sqp4j.internal.evaluation.Evaluator;
import org.sqp4j.internal.evaluation.Limits;
import org.sqp4j.internal.evaluation.Stop;
import org.sqp4j.internal.evaluation.UsersRefusal;
import org.sqp4j.internal.problem.FreeVariables;
import org.sqp4j.internal.problem.KeptHessian;
import org.sqp4j.internal.problem.KeptScales;
import org.sqp4j.internal.problem.Sample;
import org.sqp4j.internal.problem.StartingPoint;
import org.sqp4j.internal.problem.Statement;
import org.sqp4j.internal.verdict.Certificate;
import org.sqp4j.internal.verdict.Judge;
import org.sqp4j.internal.verdict.Point;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.Run;

/** One call of the solver, start to finish: validate, run the algorithm under guard, and sum up the best point. */
public final class Solve {
    final Setup setup;
    final Limits limits;
    final Restatement restatement;
    final Statement statement;
    final FreeVariables free;
    final Evaluator evaluator;
    final Judge judge;
    final Monitor monitor;
    final Usage usage;
    final Workspaces workspaces;

    @Nullable
    KeptHessian hessian;

    @Nullable
    KeptScales scales;

    double radius;

    /** The latest certificate of infeasibility, and the point at which it holds. */
    @Nullable
    Certificate certificate;

    @Nullable
    Point certified;

    /** The campaigns that have ended, and the restarts that all have made. */
    final List<Campaign> campaigns = new ArrayList<>(2);

    int restarts;
    /** A conflict is refuted again only once the violation is below this. */
    double refutedViolation = Double.POSITIVE_INFINITY;

    Solve(Setup setup, Problem problem, Allowance allowance, Workspaces workspaces) {
        this.setup = setup;
        this.workspaces = workspaces;
        usage = new Usage(setup.choices);
        limits = new Limits(allowance);
        restatement = new Restatement(problem, setup.forcesDifferences);
        statement = restatement.solved;
        free = new FreeVariables(statement);
        evaluator = new Evaluator(statement, limits);
        judge = new Judge(
                statement,
                evaluator,
                new Judge.Terms(
                        setup.tolerance,
                        setup.feasibilityTolerance,
                        setup.allowsHessian,
                        setup.hasSparseBackend() ? workspaces.sparse() : null,
                        limits::checkpoint));
        monitor = new Monitor(this);
    }

    public static Summary run(Setup setup, Problem problem, @Nullable StartingPoint start, Allowance allowance) {
        try (Workspaces workspaces = new Workspaces(setup)) {
            return new Solve(setup, problem, allowance, workspaces).from(start);
        } catch (UsersRefusal carried) {
            throw carried.refusal;
        }
    }

    private Summary from(@Nullable StartingPoint given) {
        StartingPoint start = restatement.start(given);
        System.arraycopy(start.x(), 0, monitor.best().x, 0, statement.variableCount);
        System.arraycopy(start.x(), 0, monitor.latest().x, 0, statement.variableCount);
        Status status;
        String reason;
        try {
            Algorithm.Method method = free.indices.length == 0 ? Solve::judgeOnlyPoint : setup.method;
            Outcome outcome = Campaign.run(this, method, start, Integer.MAX_VALUE);
            status = outcome.status();
            reason = status == Status.EVALUATION_ERROR ? evaluator.callbacks.lastFailure() : outcome.reason();
        } catch (Stop stop) {
            status = monitor.best().optimal && stop.status != Status.UNBOUNDED ? Status.OPTIMAL : stop.status;
            reason = String.valueOf(stop.getMessage());
        }
        if (status == Status.INFEASIBLE && certified != null) {
            monitor.best().copyFrom(certified);
        }
        completeBestPoint();
        if (!usage.hasMethod()) {
            usage.noteMethod(setup.algorithmId);
        }
        return new Summary(this, status, reason, start);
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
        if (Double.isNaN(best.objective) && limits.hasEvaluationsLeft()) {
            Sample sample = evaluator.at(best.x);
            if (evaluator.mayEvaluateObjective(sample)) {
                evaluator.objective(sample);
            }
            judge.examineRows(sample, best);
        }
    }
}
