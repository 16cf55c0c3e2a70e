package org.sqp4j.algorithms.parts.merit;

import com.google.auto.service.AutoService;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.MeritFunction;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Resources;

/** The exact penalty on the sum of the violations, with c above the largest multiplier. */
@AutoService(MeritFunction.class)
public final class L1Merit implements MeritFunction {
    @Override
    public String id() {
        return "l1";
    }

    @Override
    public String description() {
        return "Objective plus a penalty on the sum of the violations";
    }

    @Override
    public Merit create(Nlp problem, Resources resources) {
        return new ExactPenalty() {
            @Override
            double violation(Iterate iterate, double[] rows) {
                return iterate.violationOf(rows);
            }

            @Override
            double dualNorm(double[] multipliers) {
                return Vectors.maxNorm(multipliers, multipliers.length);
            }
        };
    }
}
