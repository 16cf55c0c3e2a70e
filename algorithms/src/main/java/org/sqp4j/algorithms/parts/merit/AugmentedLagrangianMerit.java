package org.sqp4j.algorithms.parts.merit;

import com.google.auto.service.AutoService;
import org.sqp4j.spi.MeritFunction;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Resources;

/** The augmented Lagrangian, L + c h'h/2. It is smooth, so it takes full steps near a solution without a correction. */
@AutoService(MeritFunction.class)
public final class AugmentedLagrangianMerit implements MeritFunction {
    @Override
    public String id() {
        return "augmented-lagrangian";
    }

    @Override
    public String description() {
        return "The Lagrangian plus a quadratic penalty, searched in point and multipliers together";
    }

    @Override
    public boolean usesMultipliers() {
        return true;
    }

    @Override
    public Merit create(Nlp problem, Resources resources) {
        return new SmoothPenalty(problem, 1, 1, 0);
    }
}
