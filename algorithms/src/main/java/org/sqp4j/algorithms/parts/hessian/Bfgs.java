package org.sqp4j.algorithms.parts.hessian;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sqp4j.Option;
import org.sqp4j.spi.HessianUpdate;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Resources;

/** Plain BFGS, which stays positive definite by skipping the steps that show no positive curvature. */
@AutoService(HessianUpdate.class)
public final class Bfgs implements HessianUpdate {
    @Override
    public String id() {
        return "bfgs";
    }

    @Override
    public String description() {
        return "Dense BFGS that skips steps without positive curvature";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(BfgsEstimate.RESCALE);
    }

    @Override
    public boolean isPositiveDefinite() {
        return true;
    }

    @Override
    public Estimate create(Nlp problem, Resources resources) {
        return new BfgsEstimate(problem, false, resources.option(BfgsEstimate.RESCALE), resources);
    }
}
