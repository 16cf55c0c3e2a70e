package org.sqp4j.algorithms.methods.penalty;

import java.util.Arrays;
import org.sqp4j.algorithms.shared.onesided.ArcPath;
import org.sqp4j.algorithms.shared.onesided.DefiniteHessian;
import org.sqp4j.algorithms.shared.onesided.IndependentRows;
import org.sqp4j.algorithms.shared.onesided.OneSidedIterate;
import org.sqp4j.algorithms.shared.onesided.PenaltyArc;
import org.sqp4j.algorithms.shared.onesided.Stepper;
import org.sqp4j.linalg.Vectors;

/**
 * One iteration of the modified-QP method as printed, under the paper's step and equation numbers.
 * {@link SafeguardedPenaltyStepper} has the changes that the default form makes to each step.
 *
 * <p>The merit function is f + &sigma;&Phi;, where &Phi; is the largest violation. In the paper's symbols,
 * {@code penalty} is &sigma;, {@code tilt} is &eta;, {@code tiltLimit} is &rho;, {@code violationChange} is &Phi;* and
 * {@code slope} is &theta;.
 */
class PenaltyStepper implements Stepper {
    final OneSidedIterate iterate;
    final DefiniteHessian hessian;
    final ModifiedQp qp;
    final double[] direction;
    final double[] correction;
    double penalty;
    double tiltLimit;
    double tilt;
    double violationChange;
    double slope;

    private final PenaltySettings settings;
    private final IndependentRows corrected;
    private final PenaltyArc arc;
    private final double[] multipliers;
    private final double[] changes;

    /** Step 0. The first {@code tiltedCount} rows have z in them: as printed, all. */
    PenaltyStepper(OneSidedIterate iterate, PenaltySettings settings, int tiltedCount) {
        this.iterate = iterate;
        this.settings = settings;
        penalty = settings.sigma0;
        tiltLimit = settings.rho;
        tilt = settings.rho;
        hessian = new DefiniteHessian(settings.hessian, iterate);
        qp = new ModifiedQp(iterate, settings.qpSolver, tiltedCount);
        direction = new double[iterate.variableCount()];
        correction = new double[direction.length];
        multipliers = new double[iterate.rowCount()];
        changes = new double[multipliers.length];
        corrected = new IndependentRows(iterate, Math.min(direction.length, multipliers.length));
        arc = new PenaltyArc(iterate, settings.search);
    }

    /** Step 1: solves (1.2) for d and z. */
    @Override
    public boolean findDirection() {
        if (!hessian.isDefined() || !qp.solve(hessian.matrix(), tilt, direction)) {
            return false;
        }
        // A vanishing multiplier of the objective marks a Fritz John point, whose multipliers cannot be divided by it.
        double divisor = qp.objectiveMultiplier() > 1e-8 ? qp.objectiveMultiplier() : 1;
        for (int j = 0; j < multipliers.length; j++) {
            multipliers[j] = qp.multiplier(j) / divisor;
        }
        iterate.setMultipliers(multipliers);
        return true;
    }

    @Override
    public double takeStep() {
        raisePenalty(); // Step 2
        correctForCurvature(); // Step 3
        double length = searchArc(); // Step 4
        if (length > 0) {
            update(); // Step 5
        }
        return length;
    }

    /** The stop test of Step 1, d = 0. */
    @Override
    public boolean isStationary() {
        return Vectors.norm(direction, direction.length) <= 1e-8;
    }

    /** Step 2: makes the merit's predicted slope at most -d'Hd. */
    private void raisePenalty() {
        double violation = iterate.violation();
        double predicted = 0;
        for (int j = 0; j < changes.length; j++) {
            if (iterate.value(j) == violation) {
                predicted = Math.max(predicted, violation + iterate.slope(j, direction));
            }
        }
        violationChange = predicted - violation;
        double objectiveSlope = iterate.objectiveSlope(direction);
        double excess = objectiveSlope + hessian.quadraticForm(direction);
        if (violationChange < 0 && excess + penalty * violationChange > 0) {
            penalty = Math.max(excess / -violationChange, 2 * penalty);
        }
        slope = objectiveSlope + penalty * violationChange;
    }

    /** Step 3: finds the correction (2.1), and drops it if it is longer than d. */
    private void correctForCurvature() {
        corrected.clear();
        double violation = iterate.violation();
        for (int j = 0; j < changes.length; j++) {
            if (needsCorrection(j, violation)) {
                corrected.add(j, 0);
            }
        }
        Arrays.fill(correction, 0);
        if (corrected.size() == 0 || !iterate.valuesAfter(direction, changes)) {
            return;
        }
        double norm = Vectors.norm(direction, direction.length);
        double push = pushSize(norm);
        for (int k = 0; k < corrected.size(); k++) {
            int j = corrected.member(k);
            changes[j] = -push - (changes[j] - iterate.value(j) - iterate.slope(j, direction));
        }
        corrected.shortestStep(changes, correction);
        ArcPath.dropIfLonger(correction, norm);
    }

    /** The set I0 of the most violated rows. */
    boolean needsCorrection(int j, double violation) {
        return iterate.value(j) == violation;
    }

    /** The push in (2.1), which exceeds the rows' error of O(|d|<sup>3</sup>) and is o(|d|<sup>2</sup>). */
    double pushSize(double norm) {
        return Math.pow(norm, settings.tau) + StrictMath.pow(tilt, settings.xi) * Math.abs(qp.z()) * norm;
    }

    /** Step 4: searches until (2.3) holds. */
    private double searchArc() {
        arc.setPenalty(penalty);
        return slope < 0 ? arc.search(direction, correction, slope, settings.beta, 0) : 0;
    }

    /** Step 5: updates H and &eta;. */
    void update() {
        hessian.update();
        tilt = Math.min(tiltLimit, StrictMath.pow(Vectors.norm(direction, direction.length), settings.gamma));
    }
}
