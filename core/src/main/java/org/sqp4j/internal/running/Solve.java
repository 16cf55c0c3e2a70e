package org.sqp4j.internal.running;

import org.jspecify.annotations.Nullable;
import org.sqp4j.Problem;
import org.sqp4j.Status;
import org.sqp4j.internal.assessment.Gauge;
import org.sqp4j.internal.assessment.Judge;
import org.sqp4j.internal.assessment.Point;
import org.sqp4j.internal.configuration.Setup;
import org.sqp4j.internal.configuration.Usage;
import org.sqp4j.internal.evaluation.Allowance;
import org.sqp4j.internal.evaluation.Evaluator;
import org.sqp4j.internal.evaluation.Limits;
import org.sqp4j.internal.evaluation.Stop;
import org.sqp4j.internal.problem.FreeVariables;
import org.sqp4j.internal.problem.History;
import org.sqp4j.internal.problem.KeptHessian;
import org.sqp4j.internal.problem.KeptScales;
import org.sqp4j.internal.problem.Sample;
import org.sqp4j.internal.problem.StartingPoint;
import org.sqp4j.internal.problem.Statement;
import org.sqp4j.internal.verdict.Certificate;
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
    final Gauge gauge;
    final Judge judge;
    final Monitor monitor;
    final Usage usage;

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

    /** The leads that prove nothing, and may still be followed. */
    int leadsLeft = 3;

    private Solve(Setup setup, Problem problem, Allowance allowance) {
        this.setup = setup;
        usage = new Usage(setup.choices);
        limits = new Limits(allowance);
        restatement = new Restatement(problem, setup.forcesDifferences);
        statement = restatement.solved;
        free = new FreeVariables(statement);
        evaluator = new Evaluator(statement, limits);
        gauge = new Gauge(statement, evaluator);
        judge = new Judge(statement, evaluator, gauge, setup.tolerance, setup.feasibilityTolerance);
        monitor = new Monitor(this);
    }

    public static Summary run(Setup setup, Problem problem, @Nullable StartingPoint start, Allowance allowance) {
        return new Solve(setup, problem, allowance).from(start);
    }

    private Summary from(@Nullable StartingPoint given) {
        StartingPoint start = restatement.start(given);
        System.arraycopy(start.x(), 0, monitor.best().x, 0, statement.variableCount);
        System.arraycopy(start.x(), 0, monitor.latest().x, 0, statement.variableCount);
        History earlier = start.experience().history();
        if (earlier != null) {
            gauge.history.adopt(earlier);
        }
        Status status;
        String reason;
        try {
            Algorithm.Method method = free.indices.length == 0 ? Solve::judgeOnlyPoint : setup.method;
            Outcome outcome = new Campaign(this, method, Integer.MAX_VALUE).from(start);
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
            judge.assessFeasibility(sample, best);
        }
    }
}
