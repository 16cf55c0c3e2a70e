package org.sqp4j.algorithms.methods.feasible;

import java.util.Arrays;
import org.sqp4j.algorithms.shared.onesided.DefiniteHessian;
import org.sqp4j.algorithms.shared.onesided.DelegatedEqualityQp;
import org.sqp4j.algorithms.shared.onesided.EqualityQp;
import org.sqp4j.algorithms.shared.onesided.FeasibleArc;
import org.sqp4j.algorithms.shared.onesided.OneSidedIterate;
import org.sqp4j.algorithms.shared.onesided.Stepper;
import org.sqp4j.algorithms.shared.onesided.WorkingSet;
import org.sqp4j.linalg.Vectors;

/**
 * One iteration of the feasible method with two equality QPs, under the paper's step and equation numbers. The first QP
 * gives an SQP direction on the working set J; the second tilts it into the feasible set; a correction bends it round
 * the boundary. Steps 1, 2, 4 and 5.1 have two forms: {@link PrintedFeasibleStepper} and
 * {@link SafeguardedFeasibleStepper}.
 *
 * <p>In the paper's symbols, {@code estimates} are a, {@code firstDirection} is d0, {@code direction} is d,
 * {@code slope} is z and {@code tilt} is &eta;. The {@code targets} are the changes that (8) makes in the rows of J.
 */
abstract class FeasibleStepper implements Stepper {
    /** A gradient with less than this share of its length outside the span of the others depends on them. */
    static final double DEPENDENCE = 1e-6;

    final OneSidedIterate iterate;
    final FeasibleSettings settings;
    final WorkingSet workingSet;
    final DefiniteHessian hessian;
    final FactoredEqualityQp factors;
    final EqualityQp qp;
    final FeasibleArc arc;
    final double[] estimates;
    final double[] targets;
    final double[] firstDirection;
    final double[] direction;
    final double[] correction;

    /** Those of the QP that was solved last. */
    final double[] multipliers;

    double tilt;
    double slope;

    private final double[] valuesAfter;

    FeasibleStepper(OneSidedIterate iterate, FeasibleSettings settings) {
        this.iterate = iterate;
        this.settings = settings;
        workingSet = new WorkingSet(iterate);
        hessian = new DefiniteHessian(settings.hessian, iterate);
        factors = new FactoredEqualityQp(iterate, hessian, workingSet);
        qp = settings.qpSolver == null
                ? factors
                : new DelegatedEqualityQp(settings.qpSolver, iterate, hessian, workingSet);
        arc = new FeasibleArc(iterate, settings.search);
        firstDirection = new double[iterate.variableCount()];
        direction = new double[firstDirection.length];
        correction = new double[firstDirection.length];
        estimates = new double[iterate.rowCount()];
        targets = new double[estimates.length];
        multipliers = new double[estimates.length];
        valuesAfter = new double[estimates.length];
    }

    @Override
    public boolean findDirection() {
        return chooseWorkingSet() // Step 1
                && factors.factor()
                && estimateMultipliers() // Step 2
                && solveFirstQp(); // Step 3
    }

    @Override
    public double takeStep() {
        if (!solveTiltedQp()) { // Step 4
            return 0;
        }
        correctForCurvature(); // Step 5
        double length = arc.search(direction, correction, slope, settings.alpha, 0); // Step 6: (11) and (12)
        if (length > 0) {
            update(); // Step 7
        }
        return length;
    }

    /** The stop test of Step 3, d0 = 0. */
    @Override
    public boolean isStationary() {
        double descent = Vectors.dot(iterate.gradient(), firstDirection, direction.length);
        return Vectors.norm(firstDirection, direction.length) <= 1e-8
                || Math.abs(descent) <= 1e-14 * Math.max(1, Math.abs(iterate.objective()));
    }

    /** Step 1: chooses independent rows near their boundaries; returns false if it cannot. */
    abstract boolean chooseWorkingSet();

    /** Step 2: sets the estimates, and from them the targets; returns false if it cannot. */
    abstract boolean estimateMultipliers();

    /** Step 3: solves (8) for d0, and sets &eta;. */
    private boolean solveFirstQp() {
        if (!qp.solve(iterate.gradient(), targets, firstDirection, multipliers)) {
            return false;
        }
        for (int j = 0; j < multipliers.length; j++) {
            multipliers[j] = Math.max(multipliers[j], 0);
        }
        iterate.setMultipliers(multipliers);
        tilt = Math.min(StrictMath.pow(Vectors.norm(firstDirection, direction.length), settings.nu), settings.rho);
        return true;
    }

    /** Step 4: finds d and z; returns false unless d descends. */
    abstract boolean solveTiltedQp();

    /** Step 5: finds the correction, which Step 5.2 drops if it is longer than d. */
    private void correctForCurvature() {
        double norm = Vectors.norm(direction, direction.length);
        boolean found = workingSet.size() > 0
                && iterate.valuesAfter(direction, valuesAfter)
                && solveForCorrection(valuesAfter, norm);
        if (!found || !(Vectors.norm(correction, correction.length) <= norm)) {
            Arrays.fill(correction, 0);
        }
    }

    /** Step 5.1: takes the rows of J from their values at x + d to a little inside; returns false if it cannot. */
    abstract boolean solveForCorrection(double[] valuesAfter, double norm);

    /** Step 7. */
    void update() {
        hessian.update();
    }
}
