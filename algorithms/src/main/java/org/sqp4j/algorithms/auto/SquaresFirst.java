package org.sqp4j.algorithms.auto;

import org.jspecify.annotations.Nullable;
import org.sqp4j.Status;
import org.sqp4j.algorithms.leastsquares.LevenbergMarquardt;
import org.sqp4j.spi.Algorithm.Method;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.Configuration;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.Run;

/** Gives a sum of squares to {@link LevenbergMarquardt} first, where that pays or the user asked for its Hessian. */
final class SquaresFirst implements Method {
    /** The iterations after which the general methods have their turn. */
    private static final int TURN = 1000;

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
        if (asked ? run.shape().residualCount() > 0 : LevenbergMarquardt.paysFor(run.shape())) {
            Outcome outcome = run.attempt(squares, false, TURN);
            if (outcome.status() == Status.OPTIMAL) {
                return outcome;
            }
        }
        return general.solve(run);
    }
}
