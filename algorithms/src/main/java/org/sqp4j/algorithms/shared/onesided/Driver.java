package org.sqp4j.algorithms.shared.onesided;

import org.sqp4j.RefusedException;
import org.sqp4j.algorithms.shared.onesided.PaperOptions.Equalities;
import org.sqp4j.spi.DenseBackend;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.ProblemShape;
import org.sqp4j.spi.Run;

/** Runs a method from the start to the end of a solve: phase I if it needs that, then the problem itself. */
public final class Driver {
    private final Run run;
    private final Nlp problem;
    private final Iterate start;
    private final PhaseOne phaseOne;
    private final boolean promisesFeasibility;
    private final Stepper.Factory method;

    /** Refuses a problem too large for dense algebra, and otherwise prepares it. */
    public Driver(String id, Run run, Run.Preparation preparation, Stepper.Factory method) {
        this(id, run, preparation, method, method);
    }

    private Driver(
            String id, Run run, Run.Preparation preparation, Stepper.Factory inPhaseOne, Stepper.Factory method) {
        ProblemShape shape = run.shape();
        int rowCount = new OneSidedRows(shape).count() + shape.equalityCount();
        DenseBackend.requireFits(Math.max(shape.variableCount() + 1, rowCount), "algorithm=" + id);
        this.run = run;
        this.method = method;
        problem = run.prepare(preparation);
        start = run.start();
        phaseOne = new PhaseOne(run, problem, start, inPhaseOne);
        promisesFeasibility = preparation == Run.Preparation.FEASIBLE;
    }

    /** Creates the driver of a method that knows only inequalities, and takes equalities only if asked to. */
    public static Driver forInequalities(
            String id, Run run, Run.Preparation preparation, Equalities equalities, Stepper.Factory method) {
        int count = run.shape().equalityCount();
        if (count == 0) {
            return new Driver(id, run, preparation, method);
        }
        if (equalities == Equalities.REFUSE) {
            throw new RefusedException("algorithm=" + id + " takes only inequalities, and the problem has " + count
                    + (count == 1 ? " equality" : " equalities")
                    + "; add equalities=parametric, or use algorithm=parametric-eqp or algorithm=auto");
        }
        Driver driver = new Driver(id, run, preparation, method, iterate -> new ParametricEqualities(iterate, method));
        driver.startInsideBounds();
        return driver;
    }

    /** Moves a cold start a little off its bounds, where an equality and the bounds may leave no room to move. */
    public void startInsideBounds() {
        if (!run.isWarm() && !BoundPush.apply(problem, start, phaseOne, promisesFeasibility)) {
            start.copyFrom(run.start());
        }
    }

    /** Solves the problem with a method whose iterates must satisfy the inequalities, after phase I if need be. */
    public Outcome solveFromFeasiblePoint() {
        return switch (phaseOne.solve()) {
            case REACHED -> solveFromStart();
            case UNDEFINED -> Outcome.UNDEFINED;
            case STATIONARY ->
                run.isFeasible(start.x())
                        ? Outcome.stalled("phase I found no point at which every inequality holds exactly")
                        : Outcome.INFEASIBLE;
            case NO_STEP -> Outcome.stalled("phase I could go no further, and found no feasible point");
        };
    }

    /** Solves the problem with a method that can begin where the start is. */
    public Outcome solveFromStart() {
        if (!start.evaluateConstraints()) {
            return Outcome.UNDEFINED;
        }
        OneSidedIterate iterate = new OneSidedIterate(problem, start.x(), start.constraints(), run);
        double[] prices = new double[problem.constraintCount()];
        MainLoop.Ending ending = MainLoop.run(run, iterate, method, length -> {
            iterate.shadowPrices(prices);
            return length > 0 ? run.report(iterate.x(), prices, length) : run.check(iterate.x(), prices);
        });
        return switch (ending) {
            case REACHED -> Outcome.CONVERGED;
            case UNDEFINED -> Outcome.UNDEFINED;
            case STATIONARY ->
                iterate.violation() > 0 && !run.isFeasible(iterate.x())
                        ? Outcome.INFEASIBLE
                        : Outcome.stalled("the direction vanished at a point that fails the optimality check");
            case NO_STEP -> Outcome.stalled("no acceptable step was found");
        };
    }
}
