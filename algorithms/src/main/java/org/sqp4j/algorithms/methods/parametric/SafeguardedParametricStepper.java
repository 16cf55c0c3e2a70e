package org.sqp4j.algorithms.methods.parametric;

import java.util.Arrays;
import org.sqp4j.algorithms.shared.onesided.ArcPath;
import org.sqp4j.algorithms.shared.onesided.OneSidedIterate;

/** The safeguards of {@code parametric-eqp}, in the order of the steps of {@link ParametricStepper} that they change. */
final class SafeguardedParametricStepper extends ParametricStepper {
    /** The rows that had a positive multiplier in the last QP, or whose violation shortened its step. */
    private final boolean[] carriedOver;

    SafeguardedParametricStepper(OneSidedIterate iterate, ParametricSettings settings) {
        super(iterate, settings);
        carriedOver = new boolean[iterate.rowCount()];
    }

    /** Step 2: dependent rows are skipped, since they would make the QP singular. */
    @Override
    void chooseWorkingSet() {
        super.chooseWorkingSet();
        workingSet.putEqualitiesFirst();
        workingSet.dropDependent();
    }

    /**
     * Step 2: a row with a negative estimate is left out, so that the iterate can come off it. One that is carried over stays,
     * which stops zigzags.
     */
    @Override
    boolean belongsInWorkingSet(int j) {
        return projection.estimate(j) >= 0 && (super.belongsInWorkingSet(j) || carriedOver[j]);
    }

    /** Step 4: marks the rows to carry over to the next Step 2. */
    @Override
    double takeCorrectedStep() {
        double length = super.takeCorrectedStep();
        for (int j = 0; j < carriedOver.length; j++) {
            carriedOver[j] = qpMultipliers[j] > 0 || (arc.wasPreviousTrialInfeasible() && arc.wasBlocking(j));
        }
        return length;
    }

    /** Step 4: (2.12) is dropped, because it depends on the problem's units. */
    @Override
    boolean isNearKktPoint(double norm) {
        return true;
    }

    /** Step 4: the push is at most |d0| / 100, and raises F by at most a tenth of -grad F'd0, to first order. */
    @Override
    double pushSize(double slope, double norm) {
        double multiplierSum = 0;
        for (double multiplier : qpMultipliers) {
            multiplierSum += Math.abs(multiplier);
        }
        return Math.min(super.pushSize(slope, norm), Math.min(0.01 * norm, 0.1 * -slope / multiplierSum));
    }

    /** Step 4: a correction that is longer than the step is dropped. */
    @Override
    void correctForCurvature(double norm) {
        super.correctForCurvature(norm);
        ArcPath.dropIfLonger(correction, norm);
    }

    /** Step 4: a step that fails is shortened along an arc, and not lost. */
    @Override
    double shortestArc() {
        return 1e-8;
    }

    /** Step 5: the QP's step has failed, so no row is carried over. */
    @Override
    double fallBackOnProjection() {
        Arrays.fill(carriedOver, false);
        return super.fallBackOnProjection();
    }

    /** Step 6: a nearly singular H is reset. */
    @Override
    void updateHessian() {
        super.updateHessian();
        hessian.resetIfNearlySingular();
    }

    /** So is an H with which no step was found. */
    @Override
    public boolean restart() {
        return hessian.reset();
    }
}
