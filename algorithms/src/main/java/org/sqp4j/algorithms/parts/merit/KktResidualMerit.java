package org.sqp4j.algorithms.parts.merit;

import com.google.auto.service.AutoService;
import org.sqp4j.spi.MeritFunction;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Resources;

/** The augmented Lagrangian plus half the squared stationarity error r: L + c h'h/2 + r'r/2. */
@AutoService(MeritFunction.class)
public final class KktResidualMerit implements MeritFunction {
    @Override
    public String id() {
        return "kkt-residual";
    }

    @Override
    public String description() {
        return "The augmented Lagrangian plus the squared stationarity error; needs gradients at trial points";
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
        return new SmoothPenalty(problem, 1, 1, 1);
    }
}
