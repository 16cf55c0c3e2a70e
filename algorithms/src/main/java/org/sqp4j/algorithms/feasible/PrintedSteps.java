package org.sqp4j.algorithms.feasible;

import java.util.Arrays;
import org.sqp4j.algorithms.onesided.EqualityQp;
import org.sqp4j.algorithms.onesided.Position;
import org.sqp4j.algorithms.onesided.WorkingSet;
import org.sqp4j.linalg.Vectors;

/** The paper's own form of the steps that the safeguards replace. Equation and step numbers are the paper's. */
final class PrintedSteps {
    private static final double ZERO = 1e-8;

    private final Position position;
    private final WorkingSet workingSet;
    private final FactoredEqualityQp factors;
    private final SquareSubmatrix submatrix;
    private final double[] gradient;
    private final double[] changes;
    private final double[] multipliers;

    PrintedSteps(Position position, WorkingSet workingSet, FactoredEqualityQp factors) {
        this.position = position;
        this.workingSet = workingSet;
        this.factors = factors;
        submatrix = new SquareSubmatrix(position, workingSet);
        gradient = new double[position.variableCount()];
        changes = new double[position.rowCount()];
        multipliers = new double[changes.length];
    }

    /** Step 1: halves the reach until the rows within it are independent. Dependent active rows never are. */
    boolean chooseWorkingSet(double firstReach, double dependence) {
        for (double reach = firstReach; reach > 1e-30; reach /= 2) {
            workingSet.clear();
            for (int j = 0; j < changes.length; j++) {
                if (position.value(j) >= -reach) {
                    workingSet.add(j);
                }
            }
            if (!workingSet.dropDependent(dependence)) {
                return true;
            }
        }
        return false;
    }

    /** Step 2, and the right side of (8), which for a negative estimate aims outside the feasible set. */
    boolean chooseTargets(double[] targets) {
        if (!submatrix.factor()) {
            return false;
        }
        submatrix.solve(position.gradient(), multipliers);
        for (int k = 0; k < workingSet.size(); k++) {
            int j = workingSet.member(k);
            targets[j] = -position.value(j) - Math.min(0, -multipliers[j]);
        }
        return true;
    }

    /** Step 4: solves (9), dropping rows for as long as its direction vanishes. Returns z, or NaN on failure. */
    double solveTiltedQp(EqualityQp qp, double tilt, double[] direction) {
        double slope = solveWithSlopeAsVariable(qp, tilt, direction);
        while (!Double.isNaN(slope) && Vectors.norm(direction, direction.length) <= ZERO && dropRows()) {
            slope = factors.factor() ? solveWithSlopeAsVariable(qp, tilt, direction) : Double.NaN;
        }
        return slope;
    }

    /**
     * (9) minimizes z + d'Hd/2 with grad f'd = z and every row changing by &eta;z. If &mu; is the first constraint's
     * multiplier, d solves the equality QP with gradient &mu; grad f; the QP is linear in &mu; and z, which therefore
     * follow from two equations.
     */
    private double solveWithSlopeAsVariable(EqualityQp qp, double tilt, double[] direction) {
        Arrays.fill(changes, 0);
        boolean solved = factors.solve(position.gradient(), changes, direction, multipliers);
        double tangentSlope = Vectors.dot(position.gradient(), direction, direction.length);
        double coupling = 1 + tilt * sum(multipliers);
        Arrays.fill(gradient, 0);
        Arrays.fill(changes, 1);
        solved &= factors.solve(gradient, changes, direction, multipliers);
        double determinant = coupling * coupling + tilt * tilt * tangentSlope * sum(multipliers);
        double weight = coupling / determinant;
        double slope = tangentSlope / determinant;
        Vectors.addScaled(weight, position.gradient(), gradient, gradient.length);
        Arrays.fill(changes, tilt * slope);
        if (!solved || !Double.isFinite(weight) || !qp.solve(gradient, changes, direction, multipliers)) {
            return Double.NaN;
        }
        for (int j = 0; j < multipliers.length; j++) {
            multipliers[j] /= weight;
        }
        return slope;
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
            if (Math.abs(multipliers[j] * position.value(j)) > ZERO) {
                workingSet.remove(k);
            }
        }
        return workingSet.size() < before;
    }

    /** Step 5: brings each row from its value after the step to minus the push, moving only the pivot variables. */
    boolean correct(double push, double[] valuesAfter, double[] correction) {
        if (!submatrix.factor()) {
            return false;
        }
        for (int j = 0; j < changes.length; j++) {
            changes[j] = -push - valuesAfter[j];
        }
        submatrix.solveTransposed(changes, correction);
        return true;
    }

    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }
}
