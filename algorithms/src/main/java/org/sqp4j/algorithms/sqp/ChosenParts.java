package org.sqp4j.algorithms.sqp;

import org.sqp4j.spi.HessianUpdate;
import org.sqp4j.spi.QpSolver;

/**
 * What one solve builds its subproblems from.
 *
 * @param elasticSolver solves them in elastic mode, where many rows make them much larger
 */
public record ChosenParts(HessianUpdate hessian, QpSolver solver, QpSolver elasticSolver) {
    /** Returns true if the Hessian is evaluated rather than estimated. */
    public boolean isExact() {
        return hessian.needsSecondDerivatives();
    }

    public boolean canRelax() {
        return elasticSolver.capabilities().contains(QpSolver.Capability.INEQUALITIES);
    }

    /** Completes a method's line in the result. */
    public String describe(String method) {
        return method + " hessian=" + hessian.id() + " qp_solver=" + solver.id();
    }
}
