package org.sqp4j.algorithms.penalty;

import java.util.Arrays;
import org.sqp4j.algorithms.onesided.ArcSearch;
import org.sqp4j.algorithms.onesided.Curvature;
import org.sqp4j.algorithms.onesided.IndependentRows;
import org.sqp4j.algorithms.onesided.Position;
import org.sqp4j.algorithms.onesided.Stepper;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.HessianUpdate;
import org.sqp4j.spi.QpSolver;

/**
 * One iteration of the modified-QP method. Its merit function is f + &sigma;&Phi;, where &Phi; is the largest violation.
 *
 * <p>In the paper's symbols, {@code penalty} is &sigma;, {@code tilt} is &eta;, {@code tiltLimit} is &rho;,
 * {@code violationChange} is &Phi;* and {@code slope} is &theta;.
 */
final class PenaltyStepper implements Stepper {
    /** beta. */
    private static final double SUFFICIENT_DECREASE = 0.1;

    /** tau: between 2 and 3, so that the push beats the rows' third-order terms yet keeps the fast rate. */
    private static final double PUSH_POWER = 2.5;

    private static final double LEAST_TILT_LIMIT = 1e-8;
    private static final double DEPENDENCE = 1e-10;
    private static final double SHORTEST_ARC = 1e-16;

    final Position position;
    final Curvature curvature;
    final ModifiedQp qp;
    final double[] direction;
    final double[] correction;
    double penalty = 1;
    double tiltLimit = 0.1;
    double tilt = tiltLimit;
    double violationChange;
    double slope;

    private final boolean safeguards;
    private final IndependentRows corrected;
    private final ArcSearch search;
    private final double[] multipliers;
    private final double[] changes;

    PenaltyStepper(Position position, HessianUpdate hessian, QpSolver qpSolver, boolean safeguards) {
        this.position = position;
        this.safeguards = safeguards;
        curvature = new Curvature(hessian, position);
        qp = new ModifiedQp(position, qpSolver, !safeguards);
        direction = new double[position.variableCount()];
        correction = new double[direction.length];
        multipliers = new double[position.rowCount()];
        changes = new double[multipliers.length];
        corrected = new IndependentRows(position, Math.min(direction.length, multipliers.length));
        search = new ArcSearch(position);
    }

    @Override
    public boolean findDirection() {
        if (!curvature.isDefined() || !qp.solve(curvature.matrix(), tilt, direction)) {
            return false;
        }
        // A vanishing multiplier of the objective marks a Fritz John point, whose multipliers cannot be divided by it.
        double divisor = qp.objectiveMultiplier() > 1e-8 ? qp.objectiveMultiplier() : 1;
        for (int j = 0; j < multipliers.length; j++) {
            multipliers[j] = qp.multiplier(j) / divisor;
        }
        position.setMultipliers(multipliers);
        return true;
    }

    @Override
    public boolean isStationary() {
        return Vectors.norm(direction, direction.length) <= 1e-8;
    }

    @Override
    public double takeStep() {
        raisePenalty();
        correctForCurvature();
        double length = slope < 0
                ? search.searchPenalized(direction, correction, penalty, SUFFICIENT_DECREASE * slope, SHORTEST_ARC)
                : 0;
        if (length > 0) {
            curvature.update();
            reduceTilt();
        }
        return length;
    }

    /** Safeguard: failures come from an H that has degenerated. */
    @Override
    public boolean restart() {
        return safeguards && curvature.reset();
    }

    /** Makes the merit's predicted slope at most -d'Hd. */
    private void raisePenalty() {
        double violation = position.violation();
        double predicted = 0;
        for (int j = 0; j < changes.length; j++) {
            if (position.value(j) == violation) {
                predicted = Math.max(predicted, violation + position.slope(j, direction));
            }
        }
        violationChange = predicted - violation;
        double objectiveSlope = Vectors.dot(position.gradient(), direction, direction.length);
        double excess = objectiveSlope + curvature.along(direction);
        if (violationChange < 0 && excess + penalty * violationChange > 0) {
            penalty = Math.max(excess / -violationChange, 2 * penalty);
        }
        slope = objectiveSlope + penalty * violationChange;
    }

    private void correctForCurvature() {
        chooseRowsToCorrect();
        Arrays.fill(correction, 0);
        if (corrected.size() == 0 || !position.valuesAfter(direction, changes)) {
            return;
        }
        double norm = Vectors.norm(direction, direction.length);
        double push = Math.pow(norm, PUSH_POWER) + Math.sqrt(tilt) * Math.abs(qp.level()) * norm;
        push = safeguards ? capPush(push) : push;
        for (int k = 0; k < corrected.size(); k++) {
            int j = corrected.member(k);
            changes[j] = -push - (changes[j] - position.value(j) - position.slope(j, direction));
        }
        corrected.shortestStep(changes, correction);
        if (!(Vectors.norm(correction, correction.length) <= norm)) {
            Arrays.fill(correction, 0);
        }
    }

    /** Safeguard: the QP's active rows. The paper takes the most violated ones, and inside the set there are none. */
    private void chooseRowsToCorrect() {
        corrected.clear();
        double violation = position.violation();
        for (int j = 0; j < changes.length; j++) {
            if (safeguards ? qp.isActive(j) : position.value(j) == violation) {
                corrected.add(j, 0, DEPENDENCE);
            }
        }
    }

    /** Safeguard: the push may cost a tenth of the predicted gain. */
    private double capPush(double push) {
        double price = 0;
        for (int j = 0; j < changes.length; j++) {
            price += qp.multiplier(j);
        }
        return price > 0 ? Math.min(push, 0.1 * -slope * qp.objectiveMultiplier() / price) : push;
    }

    private void reduceTilt() {
        if (safeguards) {
            fitTiltToMultipliers();
        }
        tilt = Math.min(tiltLimit, Math.sqrt(Vectors.norm(direction, direction.length)));
    }

    /** Safeguard: &nu; = 1 / (1 + &eta; &Sigma; &lambda;), so with large multipliers the QP would all but ignore f. */
    private void fitTiltToMultipliers() {
        if (qp.objectiveMultiplier() < 0.5) {
            tiltLimit = Math.max(tiltLimit / 10, LEAST_TILT_LIMIT);
        }
    }
}
