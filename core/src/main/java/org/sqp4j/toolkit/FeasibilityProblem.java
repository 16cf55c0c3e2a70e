package org.sqp4j.toolkit;

import java.util.Arrays;
import org.sqp4j.spi.Nlp;

/** A problem with its objective replaced by zero, so that a Hessian plugin models the rows' curvature alone. */
final class FeasibilityProblem extends NewObjectiveNlp {
    FeasibilityProblem(Nlp original) {
        super(original);
    }

    @Override
    public double objective(double[] x) {
        return 0;
    }

    @Override
    public boolean gradient(double[] x, double[] gradient) {
        Arrays.fill(gradient, 0);
        return true;
    }

    @Override
    public boolean hessian(double[] x, double objectiveWeight, double[] weights, double[] values) {
        return original().hessian(x, 0, weights, values);
    }

    @Override
    public double objectiveNoise() {
        return 0;
    }
}
