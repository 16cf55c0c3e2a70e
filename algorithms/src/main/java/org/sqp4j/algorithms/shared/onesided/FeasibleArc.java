package org.sqp4j.algorithms.shared.onesided;

import java.util.Arrays;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.LineSearch;

/**
 * The arc of a feasible method. The merit is the objective, which is evaluated only where every row holds exactly.
 * Whatever the search asks for, no point is taken unless it is feasible and strictly better.
 */
public final class FeasibleArc extends ArcPath {
    /** A point this little beyond a bound, relatively, was aimed at the bound and missed by rounding. */
    private static final double ROUNDING = 0x1p-50;

    private final boolean[] blocking;
    private boolean blocked;
    private boolean previousBlocked;

    public FeasibleArc(OneSidedIterate iterate, LineSearch search) {
        super(iterate, search);
        blocking = new boolean[iterate.rowCount()];
    }

    @Override
    void begin(double[] direction, double[] correction, double slope) {
        super.begin(direction, correction, slope);
        Arrays.fill(blocking, false);
        blocked = false;
    }

    @Override
    double currentMerit() {
        return iterate.objective();
    }

    @Override
    double evaluateTrial(Iterate trial) {
        previousBlocked = blocked;
        blocked = false;
        return isWithinBounds() && rowsHold(trial) && trial.evaluateObjective()
                ? trial.objective()
                : Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean isAcceptable() {
        return super.isAcceptable() && trialMerit < initialMerit;
    }

    @Override
    public boolean take() {
        return trialMerit < initialMerit && super.take();
    }

    /** The objective never rises, so there is never a reason to go back. */
    @Override
    public void remember() {}

    @Override
    public double rememberedMerit() {
        return initialMerit;
    }

    @Override
    public void returnToRemembered() {}

    /** Returns true if the row was violated at the last search's last infeasible trial. */
    public boolean wasBlocking(int j) {
        return blocking[j];
    }

    /** Returns true if the trial before the one taken was infeasible. */
    public boolean wasPreviousTrialInfeasible() {
        return previousBlocked;
    }

    /** Returns how far the last search moved the iterate. */
    public double distanceMoved() {
        return Vectors.norm(step, step.length);
    }

    private boolean isWithinBounds() {
        OneSidedRows rows = iterate.rows();
        for (int j = rows.generalCount(); j < rows.count(); j++) {
            double size = Math.abs(iterate.x()[rows.source(j)]) + Math.abs(step[rows.source(j)]);
            if (iterate.value(j) + iterate.slope(j, step) > ROUNDING * size) {
                block(j);
            }
        }
        return !blocked;
    }

    private boolean rowsHold(Iterate trial) {
        OneSidedRows rows = iterate.rows();
        if (!trial.evaluateConstraints()) {
            return false;
        }
        for (int j = 0; j < rows.generalCount(); j++) {
            if (rows.value(j, trial.x(), trial.constraints()) > 0) {
                block(j);
            }
        }
        return !blocked;
    }

    private void block(int j) {
        if (!blocked) {
            Arrays.fill(blocking, false);
            blocked = true;
        }
        blocking[j] = true;
    }
}
