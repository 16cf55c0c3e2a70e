package org.sqp4j.algorithms.interior;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.KktSystem;
import org.sqp4j.spi.KktSystem.Inertia;

/**
 * Newton's equations for a point on the central path. The duals and the slacks are eliminated, which leaves a {@link
 * KktSystem} in the variables and the rows: a bound adds its stiffness, dual / gap, to its unknown's diagonal, and a
 * slack's stiffness reappears inverted on its row's.
 */
final class NewtonSystem {
    private final Bounds bounds;
    private final KktSystem system;
    private final double[] stiffness;
    private final double[] rowDiagonal;
    private final double[] forces;
    private final double[] rightSide;
    private final double[] solution;
    private final double[] targets;
    int factorizations; boolean hold;
    boolean keeps = true;

    NewtonSystem(Bounds bounds, KktSystem system) {
        this.bounds = bounds;
        this.system = system;
        stiffness = new double[bounds.unknownCount()];
        rowDiagonal = new double[bounds.rowCount];
        forces = new double[stiffness.length];
        rightSide = new double[stiffness.length];
        solution = new double[stiffness.length];
        targets = new double[bounds.count];
    }

    /**
     * Factors the equations at a point.
     *
     * @param shift added to the Hessian's diagonal, to make it positive along the rows
     * @param softness how far a row may miss its linearization per unit change of its multiplier
     */
    Inertia factor(BarrierPoint point, @Nullable SymmetricMatrix hessian, double shift, double softness) {
        factorizations++;
        int n = bounds.variableCount;
        Arrays.fill(stiffness, 0, n, shift);
        Arrays.fill(stiffness, n, stiffness.length, shift * T.g("sshift", 0));
        for (int k = 0; k < bounds.count; k++) {
            stiffness[bounds.unknown[k]] += point.duals[k] / point.gaps[k];
        }
        for (int i = 0; i < bounds.rowCount; i++) {
            rowDiagonal[i] = bounds.isEquality(i) ? softness : softness + 1 / stiffness[n + i];
        }
        return system.factor(hessian, stiffness, point.iterate.jacobian(), rowDiagonal);
    }

    boolean hasDependentRows() {
        return system.hasDependentRows();
    }

    /** Aims later directions at the point of the central path with this barrier parameter. */
    void aimAt(double mu) {
        Arrays.fill(targets, mu);
    }

    /** Like {@link #aimAt(double)}, allowing for the curvature of gap times dual that a predictor step revealed. */
    void aimAt(double mu, Direction predictor, double weight) {
        for (int k = 0; k < targets.length; k++) {
            targets[k] = mu - weight * predictor.gaps[k] * predictor.duals[k];
        }
    }

    /**
     * Finds the direction that removes the given residuals and meets the targets, to first order.
     *
     * @param gradient the objective's gradient
     * @param accurate false for a direction that only informs a choice
     * @return the backward error of the linear solve, or zero if it was not measured
     */
    double solve(
            BarrierPoint point, double[] gradient, double[] residuals, double mu, boolean accurate, Direction result) {
        int n = bounds.variableCount;
        gatherForces(point, gradient, mu);
        double kept = bounds.count > 0 ? T.g("keep", 1e-3) * Math.min(1, mu) : 0;
        if (hold) kept = Math.max(kept, point.primalError());
double size = Vectors.maxNorm(residuals, bounds.rowCount);
        double share = !keeps ? 1 : size > kept ? 1 - kept / size : 0;
        result.residualShare = share;
        System.arraycopy(forces, 0, rightSide, 0, n);
        for (int i = 0, j = n; i < bounds.rowCount; i++, j++) {
            rightSide[j] =
                    (stiffness[j] > 0 && !bounds.isFixed(j) ? forces[j] / stiffness[j] : 0) - share * residuals[i];
        }
        double error = 0;
        if (accurate) {
            error = system.solve(rightSide, solution);
        } else {
            system.solveRoughly(rightSide, solution);
        }
        recover(point, result);
        return error;
    }

    private void gatherForces(BarrierPoint point, double[] gradient, double mu) {
        int n = bounds.variableCount;
        double[] multipliers = point.iterate.multipliers();
        for (int j = 0; j < n; j++) {
            forces[j] = -gradient[j];
        }
        point.iterate.jacobian().addTransposed(1, multipliers, forces);
        for (int i = 0; i < bounds.rowCount; i++) {
            forces[n + i] = -multipliers[i];
        }
        for (int k = 0; k < bounds.count; k++) {
            forces[bounds.unknown[k]] += bounds.sign[k] * (targets[k] / point.gaps[k] - mu * bounds.damping[k]);
        }
    }

    private void recover(BarrierPoint point, Direction result) {
        int n = bounds.variableCount;
        System.arraycopy(solution, 0, result.primal, 0, n);
        for (int i = 0, j = n; i < bounds.rowCount; i++, j++) {
            result.multipliers[i] = -solution[j];
            result.primal[j] = stiffness[j] > 0 && !bounds.isFixed(j) ? (forces[j] + solution[j]) / stiffness[j] : 0;
        }
        double gapUse = 0;
        double dualUse = 0;
        for (int k = 0; k < bounds.count; k++) {
            double gap = point.gaps[k];
            double dual = point.duals[k];
            double gapStep = bounds.sign[k] * result.primal[bounds.unknown[k]];
            double dualStep = (targets[k] - dual * gapStep) / gap - dual;
            result.gaps[k] = gapStep;
            result.duals[k] = dualStep;
            gapUse = -gapStep > gapUse * gap ? -gapStep / gap : gapUse;
            dualUse = -dualStep > dualUse * dual ? -dualStep / dual : dualUse;
        }
        result.gapUse = gapUse;
        result.dualUse = dualUse;
    }

    /** Sets the equalities' multipliers to those that best balance the gradient, or to zero if they exceed the limit. */
    void estimateMultipliers(BarrierPoint point, double limit) {
        int n = bounds.variableCount;
        double[] multipliers = point.iterate.multipliers();
        Arrays.fill(multipliers, 0);
        point.tieMultipliers();
        Arrays.fill(stiffness, 1);
        Arrays.fill(rightSide, 0);
        point.iterate.lagrangianGradient(multipliers, rightSide);
        for (int k = 0; k < bounds.count && bounds.unknown[k] < n; k++) {
            rightSide[bounds.unknown[k]] -= bounds.sign[k] * point.duals[k];
        }
        for (int i = 0; i < bounds.rowCount; i++) {
            rowDiagonal[i] = bounds.isEquality(i) ? T.g("lsreg", 1e-10) : Double.POSITIVE_INFINITY;
        }
        if (Vectors.maxNorm(rightSide, n) > 0
                && system.factor(null, stiffness, point.iterate.jacobian(), rowDiagonal) == Inertia.CORRECT) {
            system.solveRoughly(rightSide, solution);
            System.arraycopy(solution, n, rowDiagonal, 0, bounds.rowCount);
            if (Vectors.maxNorm(rowDiagonal, bounds.rowCount) <= limit) {
                Vectors.addScaled(1, rowDiagonal, multipliers, bounds.rowCount);
            }
        }
    }
}
