package org.sqp4j.toolkit;

import org.sqp4j.spi.Nlp;

/** A small, irregular and repeatable displacement, for leaving a point where the derivatives show no way to go. */
final class Perturbation {
    private static final double GOLDEN = 0.6180339887498949;

    private Perturbation() {}

    /** Writes a direction of about this size relative to each variable, turned away from a bound in its way. */
    static void direction(Nlp problem, double[] x, double size, double[] direction) {
        for (int j = 0; j < x.length; j++) {
            double phase = (j + 1) * GOLDEN % 1;
            double move = size * (1 + Math.abs(x[j])) * (phase < 0.5 ? phase - 1 : phase);
            boolean fits = x[j] + move >= problem.variableLower()[j] && x[j] + move <= problem.variableUpper()[j];
            direction[j] = fits ? move : -move;
        }
        problem.keepLinearRows(x, direction);
    }
}
