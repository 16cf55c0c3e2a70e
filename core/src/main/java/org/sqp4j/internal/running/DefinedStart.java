package org.sqp4j.internal.running;

import org.sqp4j.Status;
import org.sqp4j.internal.evaluation.Evaluator;
import org.sqp4j.internal.evaluation.Stop;
import org.sqp4j.internal.problem.Sample;
import org.sqp4j.internal.scaling.Scaling;

/**
 * Finds a start at which the functions and their first derivatives are defined. A default start of zero, or one on a
 * bound, often sits exactly on the singularity of a logarithm, root or quotient.
 */
final class DefinedStart {
    private static final double[] PUSHES = {1e-2, 1e-1, 1};

    private final Solve solve;
    private final Scaling scaling;

    DefinedStart(Solve solve, Scaling scaling) {
        this.solve = solve;
        this.scaling = scaling;
    }

    /** Returns the evaluated start, or a point near it; ends the solve if there is none. */
    Sample near(double[] start) {
        Sample sample = solve.evaluator.at(start);
        if (isDefined(sample)) {
            return sample;
        }
        String failure = solve.evaluator.callbacks.lastFailure();
        for (double push : PUSHES) {
            sample = solve.evaluator.at(pushed(start, push));
            if (isDefined(sample)) {
                return sample;
            }
        }
        throw new Stop(Status.EVALUATION_ERROR, failure + " at the start, and no point tried near it was better");
    }

    private boolean isDefined(Sample sample) {
        Evaluator evaluator = solve.evaluator;
        return evaluator.mayEvaluateObjective(sample)
                ? evaluator.everything(sample)
                : evaluator.constraints(sample) && evaluator.jacobian(sample);
    }

    /** Moves each variable towards its farther bound, by unequal amounts so that differences leave zero too. */
    private double[] pushed(double[] start, double push) {
        double[] x = start.clone();
        for (int j : solve.free.indices) {
            double above = solve.statement.upper[j] - x[j];
            double below = x[j] - solve.statement.lower[j];
            double size = Math.min(scaling.variables[j], Math.max(above, below) / 2);
            double move = push * size * (1 - 0.5 * j / x.length);
            x[j] += above >= below ? move : -move;
        }
        return x;
    }
}
