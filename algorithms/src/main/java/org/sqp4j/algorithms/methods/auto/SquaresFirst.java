package org.sqp4j.algorithms.methods.auto;

import org.jspecify.annotations.Nullable;
import org.sqp4j.Status;
import org.sqp4j.algorithms.parts.hessian.SquaresModel;
import org.sqp4j.spi.Algorithm.Method;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.Configuration;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.ProblemShape;
import org.sqp4j.spi.Run;

/** Gives a sum of squares to {@code levenberg-marquardt} first, where that pays or the user asked for its Hessian. */
final class SquaresFirst implements Method {
    /** The iterations after which the general methods have their turn. */
    private static final int TURN = 1000;

    /**
     * A step takes several factorizations to Newton's one. With more variables than this, the evaluations that it saves
     * make up for that only if there are many data.
     */
    private static final int FEW_VARIABLES = 40;

    private static final int DATA_PER_VARIABLE = 10;

    private final Method squares;
    private final boolean asked;
    private final Method general;

    private SquaresFirst(Method squares, boolean asked, Method general) {
        this.squares = squares;
        this.asked = asked;
        this.general = general;
    }

    /** Returns the general method alone if the user's choices rule out the other. */
    static Method before(Method general, @Nullable Method squares, Configuration configuration) {
        return squares == null
                ? general
                : new SquaresFirst(squares, configuration.isChosen(ComponentKind.HESSIAN), general);
    }

    @Override
    public Outcome solve(Run run) {
        if (asked ? run.shape().residualCount() > 0 : paysFor(run.shape())) {
            Outcome outcome = run.attempt(squares, false, TURN);
            if (outcome.status() == Status.OPTIMAL) {
                return outcome;
            }
        }
        return general.solve(run);
    }

    /** Returns true if the method is likely to be cheaper than Newton's or a quasi-Newton method. */
    private static boolean paysFor(ProblemShape problem) {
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
}
