package org.sqp4j.algorithms.onesided;

import java.util.function.DoublePredicate;
import org.sqp4j.RefusedException;
import org.sqp4j.algorithms.onesided.PaperOptions.Equalities;
import org.sqp4j.spi.DenseBackend;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.ProblemShape;
import org.sqp4j.spi.Run;

/** Runs a method from the start to the end of a solve: phase I if it needs that, then the problem itself. */
public final class Driver {
    /**
     * A run ends after this many steps in a row that are negligible, with a restart halfway. It does not end at the
     * first, because the solver's check may ask for more than a method's own stop test.
     */
    private static final int IDLE_STEPS = 16;

    /** The fraction of a bound's size, or of the range, by which a start is moved inside. */
    private static final double BOUND_MARGIN = 0.01;

    private enum Ending {
        REACHED,
        STATIONARY,
        STUCK
    }

    private final Run run;
    private final Nlp problem;
    private final OneSidedRows rows;
    private final boolean promisesFeasibility;
    private final Iterate start;
    private final Stepper.Factory method;
    private Stepper.Factory mainMethod;

    /** Refuses a problem too large for dense algebra, and otherwise prepares it. */
    public Driver(String id, Run run, Run.Preparation preparation, Stepper.Factory method) {
        ProblemShape shape = run.shape();
        int rowCount = new OneSidedRows(shape).count() + shape.equalityCount();
        DenseBackend.requireFits(Math.max(shape.variableCount() + 1, rowCount), "algorithm=" + id);
        this.run = run;
        this.method = method;
        mainMethod = method;
        problem = run.prepare(preparation);
        start = run.start();
        rows = new OneSidedRows(problem);
        promisesFeasibility = preparation == Run.Preparation.FEASIBLE;
    }

    /** Creates the driver of a method that knows only inequalities, and takes equalities only if asked to. */
    public static Driver forInequalities(
            String id, Run run, Run.Preparation preparation, Equalities equalities, Stepper.Factory method) {
        ProblemShape shape = run.shape();
        if (shape.equalityCount() == 0) {
            return new Driver(id, run, preparation, method);
        }
        if (equalities == Equalities.REFUSE) {
            throw new RefusedException("algorithm=" + id + " takes only inequalities, and the problem has "
                    + shape.equalityCount() + (shape.equalityCount() == 1 ? " equality" : " equalities")
                    + "; add equalities=parametric, or use algorithm=parametric-eqp or algorithm=auto");
        }
        Driver driver = new Driver(id, run, preparation, method);
        driver.mainMethod = position -> new ParametricEqualities(position, method);
        driver.startInsideBounds();
        return driver;
    }

    /**
     * Moves a cold start a little off its bounds, where an equality and the bounds together may leave no room to move.
     * It stays if the functions are undefined there, or if a feasible method would lose its feasible start.
     */
    public void startInsideBounds() {
        if (run.isWarm()) {
            return;
        }
        boolean mustHold = promisesFeasibility && rowsHoldAtStart();
        double[] x = start.x();
        for (int i = 0; i < x.length; i++) {
            double lower = problem.variableLower()[i];
            double upper = problem.variableUpper()[i];
            x[i] = Double.isFinite(lower) ? Math.max(x[i], lower + margin(lower, upper - lower)) : x[i];
            x[i] = Double.isFinite(upper) ? Math.min(x[i], upper - margin(upper, upper - lower)) : x[i];
        }
        boolean usable = rowsHoldAtStart()
                ? start.evaluateObjective() && start.differentiate()
                : !mustHold && differentiateRowsAtStart();
        if (!usable) {
            start.copyFrom(run.start());
        }
    }

    private static double margin(double bound, double range) {
        return BOUND_MARGIN * Math.min(Math.max(1, Math.abs(bound)), range);
    }

    /** Solves the problem with a method whose iterates must satisfy the inequalities, after phase I if need be. */
    public Outcome solveFromFeasiblePoint() {
        if (rowsHoldAtStart()) {
            return solveFromStart();
        }
        if (!differentiateRowsAtStart()) {
            return Outcome.UNDEFINED;
        }
        FeasibilityProblem phaseOne = new FeasibilityProblem(problem, rows, start);
        Position position = new Position(phaseOne, phaseOne.start(), new double[phaseOne.constraintCount()], run);
        if (!position.refresh()) {
            return Outcome.UNDEFINED;
        }
        Ending ending = iterate(position, method.create(position), length -> {
            System.arraycopy(position.x(), 0, start.x(), 0, start.x().length);
            if (length > 0) {
                run.reportRestoration(start.x(), length);
            }
            return rowsHoldAtStart();
        });
        return switch (ending) {
            case REACHED -> solveFromStart();
            case STATIONARY ->
                run.isFeasible(start.x())
                        ? Outcome.stalled("phase I found no point at which every inequality holds exactly")
                        : Outcome.INFEASIBLE;
            case STUCK -> Outcome.stalled("phase I could go no further, and found no feasible point");
        };
    }

    private boolean differentiateRowsAtStart() {
        return start.evaluateConstraints()
                && problem.jacobian(start.x(), start.jacobian().values());
    }

    private boolean rowsHoldAtStart() {
        boolean hold = start.evaluateConstraints();
        for (int j = 0; hold && j < rows.generalCount(); j++) {
            hold = rows.value(j, start.x(), start.constraints()) <= 0;
        }
        return hold;
    }

    /** Solves the problem with a method that can begin where the start is. */
    public Outcome solveFromStart() {
        if (!start.evaluateConstraints()) {
            return Outcome.UNDEFINED;
        }
        Position position = new Position(problem, start.x(), start.constraints(), run);
        if (!position.refresh()) {
            return Outcome.UNDEFINED;
        }
        double[] prices = new double[problem.constraintCount()];
        Ending ending = iterate(position, mainMethod.create(position), length -> {
            position.shadowPrices(prices);
            return length > 0 ? run.report(position.x(), prices, length) : run.check(position.x(), prices);
        });
        return switch (ending) {
            case REACHED -> Outcome.CONVERGED;
            case STATIONARY ->
                position.violation() > 0 && !run.isFeasible(position.x())
                        ? Outcome.INFEASIBLE
                        : Outcome.stalled("the direction vanished at a point that fails the optimality check");
            case STUCK -> Outcome.stalled("no acceptable step was found");
        };
    }

    /**
     * The loop of every method. A point is judged only once its direction is known, because that brings its multipliers.
     *
     * @param goal judges the current point, given the length of the step that led to it, or 0 if it has not moved
     */
    private Ending iterate(Position position, Stepper stepper, DoublePredicate goal) {
        double length = 0;
        int idleSteps = 0;
        while (true) {
            boolean found = stepper.findDirection();
            if (goal.test(length)) {
                return Ending.REACHED;
            }
            boolean stationary = found && stepper.isStationary();
            length = found ? stepper.takeStep() : 0;
            idleSteps = length == 0 || stationary || position.hasBarelyMoved() ? idleSteps + 1 : 0;
            boolean needsHelp = length == 0 || idleSteps == IDLE_STEPS / 2;
            if (idleSteps >= IDLE_STEPS || (needsHelp && !recover(position, stepper) && length == 0)) {
                return goal.test(length) ? Ending.REACHED : stationary ? Ending.STATIONARY : Ending.STUCK;
            }
        }
    }

    private boolean recover(Position position, Stepper stepper) {
        return (run.refineDerivatives() && position.refresh()) || stepper.restart();
    }
}
