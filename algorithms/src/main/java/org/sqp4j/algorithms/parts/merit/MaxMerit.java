package org.sqp4j.algorithms.parts.merit;

import com.google.auto.service.AutoService;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.MeritFunction;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Resources;

/** The exact penalty on the largest violation, with c above the sum of the multipliers. */
@AutoService(MeritFunction.class)
public final class MaxMerit implements MeritFunction {
    @Override
    public String id() {
        return "max";
    }

    @Override
    public String description() {
        return "Objective plus a penalty on the largest violation";
    }

    @Override
    public Merit create(Nlp problem, Resources resources) {
        double[] lower = problem.constraintLower();
        double[] upper = problem.constraintUpper();
        return new ExactPenalty() {
            @Override
            double violation(Iterate iterate, double[] rows) {
                double largest = 0;
                for (int i = 0; i < rows.length; i++) {
                    largest = Math.max(largest, Math.max(lower[i] - rows[i], rows[i] - upper[i]));
                }
                return largest;
            }

            @Override
            double dualNorm(double[] multipliers) {
                double sum = 0;
                for (double multiplier : multipliers) {
                    sum += Math.abs(multiplier);
                }
                return sum;
            }
        };
    }
}
