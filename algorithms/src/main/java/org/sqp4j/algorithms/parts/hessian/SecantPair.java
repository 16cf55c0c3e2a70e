package org.sqp4j.algorithms.parts.hessian;

import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.Iterate;

/** What one step reveals of the Hessian: the step s, and the change y in the Lagrangian's gradient along it. */
final class SecantPair {
    final double[] step;
    final double[] change;
    private final double[] before;

    SecantPair(int size) {
        step = new double[size];
        change = new double[size];
        before = new double[size];
    }

    /** Both gradients use the new multipliers, so that y measures curvature and not their change. */
    void measure(Iterate previous, Iterate current) {
        previous.lagrangianGradient(current.multipliers(), before);
        current.lagrangianGradient(current.multipliers(), change);
        for (int j = 0; j < step.length; j++) {
            step[j] = current.x()[j] - previous.x()[j];
            change[j] -= before[j];
        }
    }

    /** Returns s'y. */
    double curvature() {
        return Vectors.dot(step, change, step.length);
    }

    /**
     * Powell's damping: moves y towards Bs until s'y is at least a fifth of s'Bs, which keeps an update of B positive
     * definite where the Lagrangian is not convex.
     */
    void damp(double[] predictedChange, double predictedCurvature) {
        double curvature = curvature();
        if (curvature < 0.2 * predictedCurvature) {
            double weight = 0.8 * predictedCurvature / (predictedCurvature - curvature);
            for (int j = 0; j < change.length; j++) {
                change[j] = weight * change[j] + (1 - weight) * predictedChange[j];
            }
        }
    }
}
