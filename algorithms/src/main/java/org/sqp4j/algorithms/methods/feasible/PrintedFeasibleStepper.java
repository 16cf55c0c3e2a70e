package org.sqp4j.algorithms.methods.feasible;

import java.util.Arrays;
import org.sqp4j.algorithms.shared.onesided.OneSidedIterate;
import org.sqp4j.linalg.Vectors;

/** The paper's own form of the steps that {@link FeasibleStepper} leaves open. */
final class PrintedFeasibleStepper extends FeasibleStepper {
    private static final double ZERO = 1e-8;

    private final SquareSubmatrix submatrix;
    private final double[] gradient;
    private final double[] changes;

    PrintedFeasibleStepper(OneSidedIterate iterate, FeasibleSettings settings) {
        super(iterate, settings);
        submatrix = new SquareSubmatrix(iterate, workingSet);
        gradient = new double[iterate.variableCount()];
        changes = new double[iterate.rowCount()];
    }

    /** Step 1: halves &epsilon; until the rows (6) within it are independent. Dependent active rows never are. */
    @Override
    boolean chooseWorkingSet() {
        for (double epsilon = settings.epsilon0; epsilon > 1e-30; epsilon /= 2) {
            workingSet.clear();
            for (int j = 0; j < changes.length; j++) {
                if (iterate.value(j) >= -epsilon) {
                    workingSet.add(j);
                }
            }
            if (!workingSet.dropDependent(DEPENDENCE)) {
                return true;
            }
        }
        return false;
    }

    /** Step 2: solves (7). For a negative estimate, the right side of (8) aims outside the feasible set. */
    @Override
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

    /** Step 4: solves (9), dropping rows for as long as its direction vanishes. */
    @Override
    boolean solveTiltedQp() {
        slope = solveWithSlopeAsVariable();
        while (!Double.isNaN(slope) && Vectors.norm(direction, direction.length) <= ZERO && dropRows()) {
            slope = factors.factor() ? solveWithSlopeAsVariable() : Double.NaN;
        }
        return slope < 0;
    }

    /**
     * Step 4.1: (9) minimizes z + d'Hd/2 with grad f'd = z and every row changing by &eta;z. If &mu; is the first constraint's
     * multiplier, d solves the equality QP with gradient &mu; grad f; the QP is linear in &mu; and z, which therefore
     * follow from two equations. Returns z, or NaN on failure.
     */
    private double solveWithSlopeAsVariable() {
        Arrays.fill(changes, 0);
        boolean solved = factors.solve(iterate.gradient(), changes, direction, multipliers);
        double tangentSlope = Vectors.dot(iterate.gradient(), direction, direction.length);
        double coupling = 1 + tilt * sum(multipliers);
        Arrays.fill(gradient, 0);
        Arrays.fill(changes, 1);
        solved &= factors.solve(gradient, changes, direction, multipliers);
        double determinant = coupling * coupling + tilt * tilt * tangentSlope * sum(multipliers);
        double weight = coupling / determinant;
        double z = tangentSlope / determinant;
        Vectors.addScaled(weight, iterate.gradient(), gradient, gradient.length);
        Arrays.fill(changes, tilt * z);
        if (!solved || !Double.isFinite(weight) || !qp.solve(gradient, changes, direction, multipliers)) {
            return Double.NaN;
        }
        for (int j = 0; j < multipliers.length; j++) {
            multipliers[j] /= weight;
        }
        return z;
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

    /** Step 5.1: solves (10), which moves only the pivot variables. */
    @Override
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

    @Override
    public boolean restart() {
        return false;
    }

    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }
}
