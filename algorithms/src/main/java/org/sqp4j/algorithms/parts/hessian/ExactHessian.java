package org.sqp4j.algorithms.parts.hessian;

import com.google.auto.service.AutoService;
import org.sqp4j.spi.HessianUpdate;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Resources;

/** The Lagrangian's own Hessian, which makes SQP Newton's method on the optimality conditions. */
@AutoService(HessianUpdate.class)
public final class ExactHessian implements HessianUpdate {
    @Override
    public String id() {
        return "exact";
    }

    @Override
    public String description() {
        return "The problem's second derivatives; shifted to convexity where a subproblem needs it";
    }

    @Override
    public boolean needsSecondDerivatives() {
        return true;
    }

    @Override
    public boolean isSparse() {
        return true;
    }

    @Override
    public Estimate create(Nlp problem, Resources resources) {
        return new LagrangianHessian(problem, 0);
    }
}
