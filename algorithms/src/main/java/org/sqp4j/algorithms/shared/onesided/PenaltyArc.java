package org.sqp4j.algorithms.shared.onesided;

import org.jspecify.annotations.Nullable;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.LineSearch;

/** An arc, clipped into the bounds, whose merit is the objective plus a penalty times the largest violation. */
public final class PenaltyArc extends ArcPath {
    /** An arc to return to, with the weight of the equalities for which its origin was evaluated. */
    private static final class Remembered {
        final Iterate origin;
        final double[] direction;
        final double[] correction;
        final double slope;
        final double weight;

        Remembered(ArcPath arc) {
            origin = new Iterate(arc.iterate.problem());
            origin.copyFrom(arc.iterate.current());
            direction = arc.direction.clone();
            correction = arc.correction.clone();
            slope = arc.slope;
            weight = arc.iterate.equalityWeight();
        }
    }

    private double penalty;
    private @Nullable Remembered remembered;

    public PenaltyArc(OneSidedIterate iterate, LineSearch search) {
        super(iterate, search);
    }

    public void setPenalty(double penalty) {
        this.penalty = penalty;
    }

    @Override
    double currentMerit() {
        return meritAt(iterate.current());
    }

    @Override
    double evaluateTrial(Iterate trial) {
        return trial.evaluate() ? meritAt(trial) : Double.POSITIVE_INFINITY;
    }

    private double meritAt(Iterate point) {
        return point.objective() + penalty * iterate.violationAt(point);
    }

    @Override
    public void remember() {
        remembered = new Remembered(this);
    }

    @Override
    public double rememberedMerit() {
        return remembered != null && reevaluate(remembered) ? meritAt(remembered.origin) : initialMerit;
    }

    @Override
    public void returnToRemembered() {
        if (remembered != null && reevaluate(remembered)) {
            iterate.returnTo(remembered.origin);
            begin(remembered.direction, remembered.correction, remembered.slope);
        }
    }

    /** The objective includes the equalities' residuals, so it is out of date once their weight has risen. */
    private boolean reevaluate(Remembered arc) {
        return arc.weight == iterate.equalityWeight() || (arc.origin.evaluate() && arc.origin.differentiate());
    }
}
