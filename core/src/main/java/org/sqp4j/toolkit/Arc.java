package org.sqp4j.toolkit;

import java.util.Arrays;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Step;

/** The arc x + t d + t^2 p from an iterate, which is a line until a correction p is set. It keeps its own step. */
final class Arc implements Step {
    /** Zero until a step model writes it. */
    final double[] correction;

    private final double[] direction;
    private final double[] multipliers;
    private final double[] predicted;
    private final double[] chord;
    private double curvature;

    Arc(Nlp problem) {
        direction = new double[problem.variableCount()];
        correction = new double[direction.length];
        chord = new double[direction.length];
        multipliers = new double[problem.constraintCount()];
        predicted = new double[multipliers.length];
    }

    void follow(Step step) {
        System.arraycopy(step.direction(), 0, direction, 0, direction.length);
        System.arraycopy(step.multipliers(), 0, multipliers, 0, multipliers.length);
        System.arraycopy(step.predictedConstraints(), 0, predicted, 0, predicted.length);
        curvature = step.curvature();
        Arrays.fill(correction, 0);
    }

    /** A correction that is longer than its step says nothing of the way there. */
    void dropLongCorrection() {
        if (Vectors.maxNorm(correction, correction.length) > Vectors.maxNorm(direction, direction.length)) {
            Arrays.fill(correction, 0);
        }
    }

    /** Puts the trial at a length along the arc, and its multipliers a share of the way to the step's. */
    void place(Iterate trial, Iterate origin, double length, double multiplierShare) {
        for (int j = 0; j < chord.length; j++) {
            chord[j] = direction[j] + length * correction[j];
        }
        trial.moveTo(origin.x(), length, chord);
        for (int i = 0; i < multipliers.length; i++) {
            trial.multipliers()[i] = multiplierShare * multipliers[i] + (1 - multiplierShare) * origin.multipliers()[i];
        }
    }

    @Override
    public double[] direction() {
        return direction;
    }

    @Override
    public double[] multipliers() {
        return multipliers;
    }

    @Override
    public double[] predictedConstraints() {
        return predicted;
    }

    @Override
    public double curvature() {
        return curvature;
    }
}
