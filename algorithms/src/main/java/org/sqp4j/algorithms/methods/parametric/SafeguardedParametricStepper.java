package org.sqp4j.algorithms.methods.parametric;

import java.util.Arrays;
import org.sqp4j.algorithms.shared.onesided.OneSidedIterate;
import org.sqp4j.linalg.Vectors;

/** The safeguards of {@code parametric-eqp}, in the order of the steps of {@link ParametricStepper} that they change. */
final class SafeguardedParametricStepper extends ParametricStepper {
    private static final double DEPENDENCE = 1e-8;
    private static final double SHORTEST_ARC = 1e-8;

    /** The rows that held the last step, or cut it short. */
    private final boolean[] remembered;

    SafeguardedParametricStepper(OneSidedIterate iterate, ParametricSettings settings) {
        super(iterate, settings);
        remembered = new boolean[iterate.rowCount()];
    }

    /** Step 2: dependent rows are skipped, since they would make the QP singular. */
    @Override
    void chooseWorkingSet() {
        super.chooseWorkingSet();
        workingSet.putEqualitiesFirst();
        workingSet.dropDependent(DEPENDENCE);
    }

    /**
     * Step 2: a row with a negative estimate is left out, so that the iterate can come off it. A remembered one stays,
     * which stops zigzags.
     */
    @Override
    boolean belongsInWorkingSet(int j) {
        return projection.estimate(j) >= 0 && (super.belongsInWorkingSet(j) || remembered[j]);
    }

    /** Step 4: remembers rows for the next Step 2. */
    @Override
    double takeCorrectedStep() {
        double length = super.takeCorrectedStep();
        for (int j = 0; j < remembered.length; j++) {
            remembered[j] = qpMultipliers[j] > 0 || (arc.wasCutShortByRows() && arc.wasBlocking(j));
        }
        return length;
    }

    /** Step 4: (2.12) is dropped, because it depends on the problem's units. */
    @Override
    boolean hasPlausibleMultipliers(double norm) {
        return true;
    }

    /** Step 4: the push may cost a hundredth of the step's length, and a tenth of its descent. */
    @Override
    double pushSize(double slope, double norm) {
        double price = 0;
        for (double multiplier : qpMultipliers) {
            price += Math.abs(multiplier);
        }
        return Math.min(super.pushSize(slope, norm), Math.min(0.01 * norm, 0.1 * -slope / price));
    }

    /** Step 4: a correction that is longer than the step is dropped. */
    @Override
    void correctForCurvature(double norm) {
        super.correctForCurvature(norm);
        if (!(Vectors.norm(correction, correction.length) <= norm)) {
            Arrays.fill(correction, 0);
        }
    }

    /** Step 4: a step that fails is shortened along an arc, and not lost. */
    @Override
    double shortestArc() {
        return SHORTEST_ARC;
    }

    /** Step 5: the QP's step has failed, so its rows are forgotten. */
    @Override
    double fallBackOnProjection() {
        Arrays.fill(remembered, false);
        return super.fallBackOnProjection();
    }

    /** Step 6: an H that has degenerated starts afresh. */
    @Override
    void updateHessian() {
        super.updateHessian();
        hessian.resetIfNearlySingular();
    }

    /** So does an H with which no step was found. */
    @Override
    public boolean restart() {
        return hessian.reset();
    }
}
