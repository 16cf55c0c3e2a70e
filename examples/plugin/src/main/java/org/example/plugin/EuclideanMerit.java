package org.example.plugin;

import com.google.auto.service.AutoService;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.MeritFunction;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Resources;
import org.sqp4j.spi.Step;

/** The exact penalty f + c |v|, where v holds the rows' violations and the norm is the Euclidean one. */
@AutoService(MeritFunction.class)
public final class EuclideanMerit implements MeritFunction {
    /** For the service loader. */
    public EuclideanMerit() {}

    @Override
    public String id() {
        return "l2";
    }

    @Override
    public String description() {
        return "Objective plus a penalty on the Euclidean norm of the violations";
    }

    @Override
    public Merit create(Nlp problem, Resources resources) {
        return new Penalty(problem);
    }

    private static final class Penalty implements Merit {
        private final Nlp problem;
        private double weight = 1e-3;

        Penalty(Nlp problem) {
            this.problem = problem;
        }

        /** An SQP step with positive curvature descends once the weight exceeds the multipliers' norm. */
        @Override
        public double prepare(Iterate current, Step step) {
            weight = Math.max(weight, 1.5 * Vectors.norm(step.multipliers(), problem.constraintCount()));
            double gain = violation(current.constraints()) - violation(step.predictedConstraints());
            return Vectors.dot(current.gradient(), step.direction(), problem.variableCount()) - weight * gain;
        }

        @Override
        public double value(Iterate iterate) {
            return iterate.objective() + weight * violation(iterate.constraints());
        }

        private double violation(double[] rows) {
            double squares = 0;
            for (int i = 0; i < problem.constraintCount(); i++) {
                double excess =
                        Math.max(problem.constraintLower()[i] - rows[i], rows[i] - problem.constraintUpper()[i]);
                squares += excess > 0 ? excess * excess : 0;
            }
            return Math.sqrt(squares);
        }
    }
}
