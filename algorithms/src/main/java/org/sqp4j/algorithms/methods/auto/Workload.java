package org.sqp4j.algorithms.methods.auto;

import org.sqp4j.spi.ProblemShape;

/**
 * Weighs an iteration of SQP, whose active-set subproblem is dense, against one of the barrier method, whose work
 * follows the nonzeros.
 */
final class Workload {
    /** The barrier method's work per nonzero, in one iteration. */
    private static final double PER_NONZERO = 900;

    /** It takes this many iterations for each of SQP's. A warm start keeps the method, so that it cannot cost more. */
    private static final double ITERATIONS = 3;

    /** Beyond this work, some 10 ms, SQP's savings in evaluations seldom repay it even on a full problem. */
    private static final double MOST = 1.6e7;

    /** An estimated Hessian is full, so the barrier method gains little from sparsity. */
    private static final double MOST_WITH_ESTIMATE = 27 * MOST;

    private Workload() {}

    static boolean favoursSqp(ProblemShape problem, boolean exactHessian) {
        double order = (double) problem.variableCount() + problem.constraintCount();
        // About one change of the active set for each variable and row, at the cost of a pass over them all.
        double dense = order * order * problem.variableCount();
        if (!exactHessian) {
            return dense <= MOST_WITH_ESTIMATE;
        }
        if (dense > MOST) {
            return false;
        }
        double nonzeros = order
                + problem.jacobianSparsity().entryCount()
                + problem.hessianSparsity().entryCount();
        return dense <= PER_NONZERO * nonzeros * ITERATIONS;
    }
}
