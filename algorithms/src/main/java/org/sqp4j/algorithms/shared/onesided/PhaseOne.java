package org.sqp4j.algorithms.shared.onesided;

import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Run;

/** Moves a start to where every inequality holds exactly, by running the method on a {@link PhaseOneProblem}. */
final class PhaseOne {
    private final Run run;
    private final Nlp problem;
    private final OneSidedRows rows;
    private final Iterate start;
    private final Stepper.Factory method;

    PhaseOne(Run run, Nlp problem, Iterate start, Stepper.Factory method) {
        this.run = run;
        this.problem = problem;
        this.start = start;
        this.method = method;
        rows = new OneSidedRows(problem);
    }

    /** Leaves the start at the last point, which is feasible if the goal was reached. */
    MainLoop.Ending solve() {
        if (rowsHold()) {
            return MainLoop.Ending.REACHED;
        }
        if (!differentiateRows()) {
            return MainLoop.Ending.UNDEFINED;
        }
        PhaseOneProblem lifted = new PhaseOneProblem(problem, rows, start);
        OneSidedIterate iterate =
                new OneSidedIterate(lifted, lifted.start(), new double[lifted.constraintCount()], run);
        return MainLoop.run(run, iterate, method, length -> {
            System.arraycopy(iterate.x(), 0, start.x(), 0, start.x().length);
            if (length > 0) {
                run.reportRestoration(start.x(), length);
            }
            return rowsHold();
        });
    }

    /** Returns true if every inequality holds exactly at the start. */
    boolean rowsHold() {
        boolean hold = start.evaluateConstraints();
        for (int j = 0; hold && j < rows.generalCount(); j++) {
            hold = rows.value(j, start.x(), start.constraints()) <= 0;
        }
        return hold;
    }

    /** Evaluates the rows and their gradients at the start, but not the objective; returns false if it cannot. */
    boolean differentiateRows() {
        return start.evaluateConstraints()
                && problem.jacobian(start.x(), start.jacobian().values());
    }
}
