package org.sqp4j.algorithms.methods.auto;

import org.sqp4j.algorithms.parts.hessian.SquaresModel;
import org.sqp4j.spi.ProblemShape;
import org.sqp4j.spi.Run;

/** The kinds of problem that {@link Auto} tells apart, by the work that each method would have with them. */
final class Workload {
    /**
     * What the user's choices leave open.
     *
     * @param choseHessian whether the user named a Hessian, which least squares then takes only if it is its own
     */
    record Preferences(boolean exactHessian, boolean choseHessian, boolean hasBarrier) {}

    /** The barrier method's work per nonzero, in one iteration. */
    private static final double PER_NONZERO = 900;

    /** It takes this many iterations for each of SQP's. A warm start keeps the method, so that it cannot cost more. */
    private static final double ITERATIONS = 3;

    /** Beyond this work, some 10 ms, SQP's savings in evaluations seldom repay it even on a full problem. */
    private static final double MOST = 1.6e7;

    /** An estimated Hessian is full, so the barrier method gains little from sparsity. */
    private static final double MOST_WITH_ESTIMATE = 27 * MOST;

    /**
     * A step of Levenberg and Marquardt takes several factorizations to Newton's one. With more variables than this, the
     * evaluations that it saves make up for that only if there are many data.
     */
    private static final int FEW_VARIABLES = 40;

    private static final int DATA_PER_VARIABLE = 10;

    final ProblemShape problem;
    private final boolean warm;
    private final boolean choseHessian;
    private final boolean exactHessian;
    private final boolean small;

    Workload(Run run, Preferences preferences) {
        problem = run.shape();
        warm = run.isWarm();
        choseHessian = preferences.choseHessian;
        exactHessian = problem.hasHessian() && preferences.exactHessian;
        small = !preferences.hasBarrier || favoursSqp();
    }

    boolean isAny() {
        return true;
    }

    boolean isSmall() {
        return small;
    }

    boolean isLarge() {
        return !small;
    }

    boolean isSmallWithHessian() {
        return small && exactHessian;
    }

    boolean isSmallWithEstimate() {
        return small && !exactHessian;
    }

    /** With as many equations as unknowns, the barrier method's steps are Newton's, which no trust region cuts short. */
    boolean isSmallSquareSystem() {
        int equalities = 0;
        for (int i = 0; i < problem.constraintCount(); i++) {
            equalities += problem.constraintLower()[i] == problem.constraintUpper()[i] ? 1 : 0;
        }
        return isSmallWithHessian() && !warm && equalities == problem.variableCount() && !problem.hasOnlyLinearRows();
    }

    /** Returns true if Gauss-Newton steps were asked for, or are likely to be cheaper than Newton or quasi-Newton steps. */
    boolean isWorthFitting() {
        if (choseHessian) {
            return problem.residualCount() > 0;
        }
        if (problem.hasQuadraticObjective() || problem.residualCount() == 0) {
            return false;
        }
        if (problem.hasHessian()
                && problem.variableCount() > FEW_VARIABLES
                && problem.residualCount() < DATA_PER_VARIABLE * (long) problem.variableCount()) {
            return false;
        }
        boolean overdetermined = problem.residualCount() > problem.variableCount();
        boolean linear = problem.hasOnlyLinearRows();
        if (problem.variableCount() > SquaresModel.FULL) {
            return problem.isSumOfSquares() && linear;
        }
        return problem.isSumOfSquares() ? linear || overdetermined : linear && overdetermined;
    }

    /** Weighs an iteration of SQP, whose subproblem is dense, against one of the barrier method, which follows the nonzeros. */
    private boolean favoursSqp() {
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
