package org.example.plugin;

import java.util.Arrays;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.Run;

/**
 * One solve by the Wei-Yao-Liu method. With g the gradient and p the one before, the direction d becomes -g + beta d,
 * where beta = g'(g - (|g|/|p|) p) / |p|^2.
 */
final class ConjugateGradient {
    private static final double[] NO_MULTIPLIERS = {};

    /** The share of the predicted decrease that a step must deliver. */
    private static final double SUFFICIENT = 1e-4;

    /** A direction whose slope is less than this share of steepest descent's is replaced by that. */
    private static final double DESCENT = 1e-3;

    private final Run run;
    private final int size;
    private final double[] direction;
    private final double[] recentObjectives;
    private Iterate current;
    private Iterate trial;

    /** The objective's second derivative along the last step, per unit length. */
    private double curvature = 1;

    ConjugateGradient(Run run, int memory) {
        this.run = run;
        Nlp problem = run.prepare(Run.Preparation.SCALED);
        size = problem.variableCount();
        direction = new double[size];
        recentObjectives = new double[memory + 1];
        current = run.start();
        trial = new Iterate(problem);
    }

    /** The loop needs no limit: the run ends it when iterations, evaluations or time are used up. */
    Outcome solve() {
        if (!current.evaluate() || !current.differentiate()) {
            return Outcome.UNDEFINED;
        }
        if (run.check(current.x(), NO_MULTIPLIERS)) {
            return Outcome.CONVERGED;
        }
        Arrays.fill(recentObjectives, current.objective());
        turn(0);
        for (int iteration = 0; ; iteration++) {
            recentObjectives[iteration % recentObjectives.length] = current.objective();
            double length = search();
            if (length == 0) {
                return Outcome.stalled("the line search found no lower point");
            }
            if (run.report(trial.x(), NO_MULTIPLIERS, length)) {
                return Outcome.CONVERGED;
            }
            advance(length);
        }
    }

    static double beta(double[] gradient, double[] previous) {
        double norm = Vectors.norm(gradient, gradient.length);
        double previousNorm = Vectors.norm(previous, previous.length);
        double overlap = Vectors.dot(gradient, previous, gradient.length);
        return (norm * norm - norm / previousNorm * overlap) / (previousNorm * previousNorm);
    }

    /** Backtracks until the trial is well below the highest recent objective; returns the length, or 0 for none. */
    private double search() {
        double reference = Double.NEGATIVE_INFINITY;
        for (double objective : recentObjectives) {
            reference = Math.max(reference, objective);
        }
        double slope = slope(current);
        double shortest = Math.ulp(Vectors.maxNorm(current.x(), size)) / Vectors.maxNorm(direction, size);
        double first = Math.min(1e20, -slope / (curvature * dot(direction, direction)));
        for (double length = first; length > shortest; length /= 2) {
            trial.moveTo(current.x(), length, direction);
            if (trial.evaluate()
                    && trial.objective() <= reference + SUFFICIENT * length * slope
                    && trial.differentiate()) {
                return length;
            }
        }
        return 0;
    }

    private void advance(double length) {
        double measured = (slope(trial) - slope(current)) / (length * dot(direction, direction));
        curvature = measured > 0 ? measured : curvature / 4;
        Iterate previous = current;
        current = trial;
        trial = previous;
        turn(beta(current.gradient(), previous.gradient()));
        // An inexact search does not guarantee that the next direction descends.
        if (!(slope(current) <= -DESCENT * dot(current.gradient(), current.gradient()))) {
            Arrays.fill(direction, 0);
            turn(0);
        }
    }

    private void turn(double beta) {
        for (int j = 0; j < size; j++) {
            direction[j] = beta * direction[j] - current.gradient()[j];
        }
    }

    private double slope(Iterate at) {
        return dot(at.gradient(), direction);
    }

    private double dot(double[] a, double[] b) {
        return Vectors.dot(a, b, size);
    }
}
