package org.sqp4j.algorithms.parts.merit;

import com.google.auto.service.AutoService;
import org.sqp4j.spi.MeritFunction;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Resources;

/** The squared optimality conditions, with f/2 added to favour minima: f/2 + c h'h/2 + r'r/2. */
@AutoService(MeritFunction.class)
public final class WeightedKktResidualMerit implements MeritFunction {
    @Override
    public String id() {
        return "weighted-kkt-residual";
    }

    @Override
    public String description() {
        return "Half the objective plus the squared optimality conditions; needs gradients at trial points";
    }

    @Override
    public boolean usesMultipliers() {
        return true;
    }

    @Override
    public boolean usesDerivatives() {
        return true;
    }

    @Override
    public Merit create(Nlp problem, Resources resources) {
        return new SmoothPenalty(problem, 0.5, 0, 1);
    }
}
