package org.sqp4j.algorithms.methods.feasible;

import java.util.Arrays;
import org.sqp4j.algorithms.shared.onesided.ArcPath;
import org.sqp4j.algorithms.shared.onesided.DefiniteHessian;
import org.sqp4j.algorithms.shared.onesided.DelegatedEqualityQp;
import org.sqp4j.algorithms.shared.onesided.EqualityQp;
import org.sqp4j.algorithms.shared.onesided.FeasibleArc;
import org.sqp4j.algorithms.shared.onesided.OneSidedIterate;
import org.sqp4j.algorithms.shared.onesided.Stepper;
import org.sqp4j.algorithms.shared.onesided.WorkingSet;
import org.sqp4j.linalg.Vectors;

/**
 * One iteration of the feasible method with two equality QPs as printed, under the paper's step and equation numbers. The first QP
 * gives an SQP direction on the working set J; the second tilts it into the feasible set; a correction bends it round
 * the boundary. {@link SafeguardedFeasibleStepper} has the changes that the default form makes to each step.
 *
 * <p>In the paper's symbols, {@code estimates} are a, {@code firstDirection} is d0, {@code direction} is d,
 * {@code slope} is z and {@code tilt} is &eta;. The {@code targets} are the changes that (8) makes in the rows of J.
 */
class FeasibleStepper implements Stepper {
    /** Section 5's threshold for a direction that has vanished. */
    private static final double ZERO = 1e-8;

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

    /** The right side of the system that is being solved, by row number. */
    final double[] changes;

    double tilt;
    double slope;

    private final SquareSubmatrix submatrix;
    private final double[] linearTerm;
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
        submatrix = new SquareSubmatrix(iterate, workingSet);
        firstDirection = new double[iterate.variableCount()];
        linearTerm = new double[firstDirection.length];
        direction = new double[firstDirection.length];
        correction = new double[firstDirection.length];
        estimates = new double[iterate.rowCount()];
        targets = new double[estimates.length];
        multipliers = new double[estimates.length];
        changes = new double[estimates.length];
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
        double descent = iterate.objectiveSlope(firstDirection);
        return Vectors.norm(firstDirection, direction.length) <= ZERO
                || Math.abs(descent) <= 1e-14 * Math.max(1, Math.abs(iterate.objective()));
    }

    /** Step 1: halves &epsilon; until the rows (6) within it are independent. Dependent active rows never are. */
    boolean chooseWorkingSet() {
        for (double epsilon = settings.epsilon0; epsilon > 1e-30; epsilon /= 2) {
            workingSet.clear();
            for (int j = 0; j < changes.length; j++) {
                if (iterate.value(j) >= -epsilon) {
                    workingSet.add(j);
                }
            }
            if (!workingSet.dropDependent()) {
                return true;
            }
        }
        return false;
    }

    /** Step 2: solves (7). For a negative estimate, the right side of (8) aims outside the feasible set. */
    boolean estimateMultipliers() {
        if (!submatrix.factor()) {
            return false;
        }
        submatrix.solve(iterate.gradient(), estimates);
        for (int k = 0; k < workingSet.size(); k++) {
            int j = workingSet.member(k);
            estimates[j] = -estimates[j];
            targets[j] = -iterate.value(j) - Math.min(0, estimates[j]);
        }
        return true;
    }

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

    /** Step 4: solves (9), dropping rows for as long as its direction vanishes; returns false unless d descends. */
    boolean solveTiltedQp() {
        slope = solveWithSlopeAsVariable();
        while (!Double.isNaN(slope) && Vectors.norm(direction, direction.length) <= ZERO && dropRows()) {
            slope = factors.factor() ? solveWithSlopeAsVariable() : Double.NaN;
        }
        return slope < 0;
    }

    /**
     * Step 4.1: (9) minimizes z + d'Hd/2 + &delta;z<sup>2</sup>/2 with grad f'd = z and every row changing by &eta;z. If &mu; is the first constraint's
     * multiplier, d solves the equality QP with gradient &mu; grad f; the QP is linear in &mu; and z, which therefore
     * follow from two equations. Returns z, or NaN on failure.
     */
    private double solveWithSlopeAsVariable() {
        Arrays.fill(changes, 0);
        boolean solved = factors.solve(iterate.gradient(), changes, direction, multipliers);
        double tangentSlope = iterate.objectiveSlope(direction);
        double coupling = 1 + tilt * sum(multipliers);
        Arrays.fill(linearTerm, 0);
        Arrays.fill(changes, 1);
        solved &= factors.solve(linearTerm, changes, direction, multipliers);
        double determinant =
                coupling * coupling + tilt * tilt * tangentSlope * sum(multipliers) - delta() * tangentSlope;
        double mu = coupling / determinant;
        double z = tangentSlope / determinant;
        Vectors.addScaled(mu, iterate.gradient(), linearTerm, linearTerm.length);
        Arrays.fill(changes, tilt * z);
        if (!solved || !Double.isFinite(mu) || !qp.solve(linearTerm, changes, direction, multipliers)) {
            return Double.NaN;
        }
        for (int j = 0; j < multipliers.length; j++) {
            multipliers[j] /= mu;
        }
        return z;
    }

    /** Algorithm A has no term in z<sup>2</sup>. The experiments of Section 5 add one, with this weight. */
    private double delta() {
        return settings.zSquared ? Math.max(Math.min(tilt, 0.5), 1e-4) : 0;
    }

    /** Steps 4.2 to 4.4: drops the most negative multiplier's row, or else the rows that break complementarity. */
    private boolean dropRows() {
        int before = workingSet.size();
        int worst = 0;
        for (int k = 1; k < before; k++) {
            worst = multipliers[workingSet.member(k)] < multipliers[workingSet.member(worst)] ? k : worst;
        }
        if (before > 0 && multipliers[workingSet.member(worst)] < 0) {
            workingSet.remove(worst);
            return true;
        }
        for (int k = before - 1; k >= 0; k--) {
            int j = workingSet.member(k);
            if (Math.abs(multipliers[j] * iterate.value(j)) > ZERO) {
                workingSet.remove(k);
            }
        }
        return workingSet.size() < before;
    }

    /** Step 5: finds the correction, which Step 5.2 drops if it is longer than d. */
    private void correctForCurvature() {
        double norm = Vectors.norm(direction, direction.length);
        boolean found = workingSet.size() > 0
                && iterate.valuesAfter(direction, valuesAfter)
                && solveForCorrection(valuesAfter, norm);
        if (found) {
            ArcPath.dropIfLonger(correction, norm);
        } else {
            Arrays.fill(correction, 0);
        }
    }

    /** Step 5.1: solves (10), which takes the rows of J from their values at x + d to -&psi; by the pivot variables alone. */
    boolean solveForCorrection(double[] valuesAfter, double norm) {
        if (!submatrix.factor()) {
            return false;
        }
        double push = Math.max(Math.pow(norm, settings.tau), -tilt * slope * norm);
        for (int j = 0; j < changes.length; j++) {
            changes[j] = -push - valuesAfter[j];
        }
        submatrix.solveTransposed(changes, correction);
        return true;
    }

    /** Step 7. */
    void update() {
        hessian.update();
    }

    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }
}
