package org.sqp4j.algorithms.onesided;

import org.jspecify.annotations.Nullable;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.LineSearch;

/** An arc, clipped into the bounds, whose merit is the objective plus a penalty times the largest violation. */
public final class PenaltyArc extends ArcPath {
    /** An arc to return to, with the weight of the equalities for which its origin was evaluated. */
    private record Remembered(Iterate origin, double[] direction, double[] correction, double slope, double weight) {}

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
        Iterate origin = new Iterate(iterate.problem());
        origin.copyFrom(iterate.current());
        remembered = new Remembered(origin, direction.clone(), correction.clone(), slope, iterate.equalityWeight());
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

    /** The objective includes the equalities' gaps, so it is out of date once their weight has risen. */
    private boolean reevaluate(Remembered arc) {
        return arc.weight == iterate.equalityWeight() || (arc.origin.evaluate() && arc.origin.differentiate());
    }
}
