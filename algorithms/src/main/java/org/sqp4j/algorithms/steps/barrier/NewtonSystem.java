package org.sqp4j.algorithms.steps.barrier;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.KktSystem;
import org.sqp4j.spi.KktSystem.Inertia;
import org.sqp4j.spi.Regularization;

/**
 * Newton's equations for a point on the central path. The duals, slacks and elastics are eliminated, which leaves a {@link
 * KktSystem} in the variables and the rows: a bound adds dual / gap to its unknown's diagonal, and a
 * slack's diagonal reappears inverted on its row's.
 */
final class NewtonSystem {
    private static final double LEAST_CURVATURE = 1e-2;

    /** A larger estimate of a multiplier, in the scaled problem, spoils the Hessian more often than it helps. */
    private static final double LARGEST_ESTIMATE = 1e2;

    /** What each gap times its dual should become. */
    final double[] targets;

    private final Bounds bounds;
    private final Elastics elastics;
    private final KktSystem system;
    private final Regularization.Regularizer regularizer;
    private final double[] gradient;
    private final double[] diagonal;
    /** The inverse of each slack's diagonal; zero for an equality and for a row without sides. */
    private final double[] slackInverses;

    private final double[] rowDiagonal;
    private final double[] primalSide;
    private final double[] rightSide;
    private final double[] solution;

    private double mu;
    private double keptResidual;

    NewtonSystem(Bounds bounds, KktSystem system, Regularization.Regularizer regularizer) {
        this.regularizer = regularizer;
        this.bounds = bounds;
        this.system = system;
        elastics = bounds.elastics;
        gradient = new double[bounds.variableCount];
        diagonal = new double[bounds.unknownCount()];
        slackInverses = new double[bounds.rowCount];
        rowDiagonal = new double[bounds.rowCount];
        primalSide = new double[diagonal.length];
        rightSide = new double[elastics.first];
        solution = new double[elastics.first];
        targets = new double[bounds.count];
    }

    /** Takes the objective's gradient for later directions, and returns its copy, which may still be adjusted. */
    double[] useGradient(double[] source) {
        System.arraycopy(source, 0, gradient, 0, gradient.length);
        return gradient;
    }

    /**
     * Factors the equations at a point.
     *
     * @param shift the strength of the regularization that makes the Hessian positive along the rows
     * @param dualShift how far a row may miss its linearization per unit change of its multiplier
     */
    Inertia factor(BarrierPoint point, @Nullable SymmetricMatrix hessian, double shift, double dualShift) {
        int n = bounds.variableCount;
        Arrays.fill(diagonal, 0);
        if (shift > 0 && hessian != null) {
            regularizer.write(hessian, LEAST_CURVATURE, shift, diagonal);
        } else {
            Arrays.fill(diagonal, 0, n, shift);
        }
        for (int k = 0; k < bounds.count; k++) {
            diagonal[bounds.unknown[k]] += point.duals[k] / point.gaps[k];
        }
        for (int i = 0; i < bounds.rowCount; i++) {
            double inverse = bounds.isEquality(i) ? 0 : 1 / diagonal[n + i];
            rowDiagonal[i] = dualShift + inverse;
            slackInverses[i] = Double.isFinite(inverse) ? inverse : 0;
        }
        for (int e = 0; e < elastics.count; e++) {
            rowDiagonal[elastics.row[e]] += 1 / diagonal[elastics.first + e];
        }
        return system.factor(hessian, diagonal, point.iterate.jacobian(), rowDiagonal);
    }

    boolean hasDependentRows() {
        return system.hasDependentRows();
    }

    /** Aims later directions at the central path for this barrier parameter, leaving the rows this much residual. */
    void aimAt(double barrierParameter, double residual) {
        mu = barrierParameter;
        keptResidual = residual;
        Arrays.fill(targets, mu);
    }

    /** Finds, roughly, the direction straight to the solution, with no barrier. */
    void predict(BarrierPoint point, Direction result) {
        aimAt(0, 0);
        solveRoughly(point, 1, result);
    }

    /** Finds, without refinement, the direction that removes this share of the residuals and meets the aim. */
    void solveRoughly(BarrierPoint point, double share, Direction result) {
        formRightSide(point, point.residuals, share);
        system.solveRoughly(rightSide, solution);
        recover(point, share, result);
    }

    /** Finds the direction that removes the given residuals and meets the aim, to first order. */
    void solve(BarrierPoint point, double[] residuals, Direction result) {
        double size = Vectors.maxNorm(residuals, bounds.rowCount);
        double share = size > keptResidual ? 1 - keptResidual / size : 0;
        formRightSide(point, residuals, share);
        system.solve(rightSide, solution);
        recover(point, share, result);
    }

    private void formRightSide(BarrierPoint point, double[] residuals, double share) {
        int n = bounds.variableCount;
        double[] multipliers = point.iterate.multipliers();
        for (int j = 0; j < n; j++) {
            primalSide[j] = -gradient[j];
        }
        point.iterate.jacobian().addTransposed(1, multipliers, primalSide);
        for (int i = 0; i < bounds.rowCount; i++) {
            primalSide[n + i] = -multipliers[i];
        }
        for (int e = 0; e < elastics.count; e++) {
            primalSide[elastics.first + e] = -elastics.gradient(e, multipliers);
        }
        for (int k = 0; k < bounds.count; k++) {
            primalSide[bounds.unknown[k]] += bounds.sign[k] * (targets[k] / point.gaps[k] - mu * bounds.damping[k]);
        }
        System.arraycopy(primalSide, 0, rightSide, 0, n);
        for (int i = 0; i < bounds.rowCount; i++) {
            rightSide[n + i] = primalSide[n + i] * slackInverses[i] - share * residuals[i];
        }
        for (int e = 0, j = elastics.first; e < elastics.count; e++, j++) {
            rightSide[n + elastics.row[e]] -= elastics.sign[e] * primalSide[j] / diagonal[j];
        }
    }

    private void recover(BarrierPoint point, double share, Direction result) {
        int n = bounds.variableCount;
        System.arraycopy(solution, 0, result.primal, 0, n);
        for (int i = 0; i < bounds.rowCount; i++) {
            result.multipliers[i] = -solution[n + i];
            result.primal[n + i] = (primalSide[n + i] + solution[n + i]) * slackInverses[i];
        }
        for (int e = 0, j = elastics.first; e < elastics.count; e++, j++) {
            result.primal[j] = (primalSide[j] - elastics.sign[e] * solution[n + elastics.row[e]]) / diagonal[j];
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
        result.residualShare = share;
        // With K d = r + J'dy and J d = -share * residuals, d'K d needs no product with K.
        result.curvature = Vectors.dot(primalSide, result.primal, primalSide.length)
                - share * Vectors.dot(result.multipliers, point.residuals, bounds.rowCount);
    }

    /** Sets the equalities' multipliers to those that best balance the gradient, or to zero if they are too large. */
    void estimateMultipliers(BarrierPoint point) {
        int n = bounds.variableCount;
        double[] multipliers = point.iterate.multipliers();
        Arrays.fill(multipliers, 0);
        point.tieMultipliers();
        Arrays.fill(diagonal, 1);
        Arrays.fill(rightSide, 0);
        point.iterate.lagrangianGradient(multipliers, rightSide);
        double limit = point.plusSlopes(LARGEST_ESTIMATE);
        for (int k = 0; k < bounds.count && bounds.unknown[k] < n; k++) {
            rightSide[bounds.unknown[k]] -= bounds.sign[k] * point.duals[k];
        }
        for (int i = 0; i < bounds.rowCount; i++) {
            rowDiagonal[i] = bounds.isEquality(i) ? 1e-10 : Double.POSITIVE_INFINITY;
        }
        if (Vectors.maxNorm(rightSide, n) > 0
                && system.factor(null, diagonal, point.iterate.jacobian(), rowDiagonal) == Inertia.CORRECT) {
            system.solveRoughly(rightSide, solution);
            System.arraycopy(solution, n, primalSide, 0, bounds.rowCount);
            if (Vectors.maxNorm(primalSide, bounds.rowCount) <= limit) {
                Vectors.addScaled(1, primalSide, multipliers, bounds.rowCount);
            }
        }
    }
}
