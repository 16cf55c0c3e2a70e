package org.sqp4j.toolkit;

import org.sqp4j.BuiltIn.Hessians;
import org.sqp4j.RefusedException;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.Configuration;
import org.sqp4j.spi.DenseBackend;
import org.sqp4j.spi.HessianUpdate;
import org.sqp4j.spi.ProblemShape;

/** The user's Hessian, or else the one that suits each problem. It is taken once, while a solver is built. Immutable. */
public final class HessianChoice {
    /** Above this many variables, the O(n^3) of dense factorizations outweighs what a full matrix gains. */
    static final int LARGE = 400;

    private final HessianUpdate exact;
    private final HessianUpdate dense;
    private final HessianUpdate limited;

    private HessianChoice(Configuration configuration) {
        exact = configuration.component(ComponentKind.HESSIAN, Hessians.EXACT);
        dense = configuration.component(ComponentKind.HESSIAN, Hessians.DAMPED_BFGS);
        limited = configuration.component(ComponentKind.HESSIAN, Hessians.LBFGS);
    }

    /** Takes the choice from a configuration. */
    public static HessianChoice from(Configuration configuration) {
        return new HessianChoice(configuration);
    }

    /**
     * Chooses for a problem, without evaluating it.
     *
     * @throws RefusedException if the user's Hessian cannot take the problem
     */
    public HessianUpdate choose(ProblemShape problem) {
        HessianUpdate hessian = problem.hasHessian() ? exact : problem.variableCount() > LARGE ? limited : dense;
        if (hessian.needsSecondDerivatives() && !problem.hasHessian()) {
            throw new RefusedException("hessian=" + hessian.id() + " needs second derivatives, and none are on offer;"
                    + " supply them with exact gradients, or use hessian=damped-bfgs or hessian=lbfgs");
        }
        if (!hessian.isSparse() && problem.variableCount() > LARGE) {
            DenseBackend.requireFits(problem.variableCount(), "hessian=" + hessian.id());
        }
        return hessian;
    }
}
