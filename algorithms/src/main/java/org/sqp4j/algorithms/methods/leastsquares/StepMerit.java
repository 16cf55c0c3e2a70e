package org.sqp4j.algorithms.methods.leastsquares;

import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.Nlp;

/** Judges the trial points of one step by the l1 merit function, f + penalty * violation. */
final class StepMerit {
    /** Keeps feasibility worth something where the objective is flat. */
    private static final double LEAST_PENALTY = 1e-8;

    private final Nlp problem;
    private double penalty;
    private double merit;
    private double modelDecrease;
    private double remainingViolation;
    private double predicted;
    private double blur;

    StepMerit(Nlp problem) {
        this.problem = problem;
    }

    /** Sets a penalty that exceeds the multipliers, and at which the step promises a gain. It falls only by halves. */
    void begin(Iterate current, DampedStep step) {
        modelDecrease = step.predictedDecrease(current);
        double gain = step.rowShare() * current.violation();
        penalty = Math.max(0.5 * penalty, 1.5 * Vectors.maxNorm(step.multipliers(), problem.constraintCount()));
        if (gain > 0) {
            penalty = Math.max(penalty, Math.max(LEAST_PENALTY, -2 * modelDecrease / gain));
        }
        merit = current.objective() + penalty * current.violation();
        remainingViolation = current.violation() - gain;
        predicted = modelDecrease + penalty * gain;
        double noise = problem.objectiveNoise();
        for (int i = 0; i < problem.constraintCount(); i++) {
            noise += step.multipliers()[i] != 0 ? penalty * problem.constraintNoise(i) : 0;
        }
        blur = Math.max(8 * noise, 1e-14 * Math.abs(merit));
    }

    /** Returns the fall of the objective's model. */
    double modelDecrease() {
        return modelDecrease;
    }

    /** Evaluates a trial point, and returns its gain over the predicted one; minus infinity if it is undefined. */
    double agreementOf(Iterate trial) {
        return trial.evaluate() ? gainOf(trial) / predicted : Double.NEGATIVE_INFINITY;
    }

    /** Returns the same for a point with this objective, at which the rows are as predicted. */
    double agreementAt(double objective) {
        return (merit - objective - penalty * remainingViolation) / predicted;
    }

    /** Returns true if the predicted gain is too small for function values to confirm. */
    boolean isLostInNoise() {
        return predicted <= blur;
    }

    /** Evaluates a trial point, and returns true if noise can explain any loss. */
    boolean isNoWorse(Iterate trial) {
        return trial.evaluate() && gainOf(trial) >= -4 * blur;
    }

    private double gainOf(Iterate trial) {
        return merit - trial.objective() - penalty * trial.violation();
    }
}
