package org.sqp4j.algorithms.parts.hessian;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sqp4j.Option;
import org.sqp4j.spi.HessianUpdate;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Resources;

/** BFGS with Powell's damping, which learns from every step, even where the Lagrangian is not convex. */
@AutoService(HessianUpdate.class)
public final class DampedBfgs implements HessianUpdate {
    @Override
    public String id() {
        return "damped-bfgs";
    }

    @Override
    public String description() {
        return "Dense BFGS with Powell's damping, updated on its Cholesky factor; the choice without second derivatives";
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
        return new BfgsEstimate(problem, true, resources.option(BfgsEstimate.RESCALE), resources);
    }
}
