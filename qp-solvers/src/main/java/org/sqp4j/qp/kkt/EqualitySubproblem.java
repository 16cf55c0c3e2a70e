package org.sqp4j.qp.kkt;

import java.util.Arrays;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.KktSystem.Inertia;
import org.sqp4j.spi.Resources;

/**
 * Minimizes with chosen constraints held as equations and the others ignored.
 *
 * <p>The Newton matrix has -I/c in its (2,2) block, for a large penalty parameter c, so dependent rows do no harm.
 * Repeating the step from the true residuals, which is the method of multipliers, removes the error that this makes;
 * where the point or the multipliers are not unique, they stay near their start.
 */
public final class EqualitySubproblem {
    /** How a minimization ended. */
    public enum Outcome {
        SOLVED,
        /** The held constraints could not be met. */
        INCONSISTENT,
        /** They were coming nearer, but too slowly. */
        SLOW,
        /** They were met, but the gradient of the Lagrangian is not zero. */
        NOT_STATIONARY,
        /** The matrix could not be factored with the inertia of a minimum. */
        NOT_CONVEX
    }

    /** The first value of 1/c. */
    public static final double REGULARIZATION = 1e-10;

    private static final double LEAST_REGULARIZATION = 1e-19;
    private static final double GREATEST_REGULARIZATION = 1e-6;
    private static final double ROUNDING = 2e-15;
    private static final double ACCURATE = 1e-10;
    private static final int MAX_STEPS = 25;

    /** For each constraint, 1 to hold it at its lower side, -1 at its upper side, and 0 to ignore it. */
    public final int[] signs;

    public final ScaledIterate point;

    private final ScaledProgram program;
    private final SaddlePointSystem system;
    private final Resources resources;
    private final boolean semidefinite;
    private final int size;
    private final double[] primalDiagonal;
    private final double[] dualDiagonal;
    private final double[] rightSide;
    private final double[] step;
    private double regularization;
    private double rowError;
    private double contradiction;

    /** If the Hessian may be semidefinite, the (1,1) block is regularized as well. */
    public EqualitySubproblem(
            ScaledProgram program, SaddlePointSystem system, Resources resources, boolean semidefinite) {
        this.program = program;
        this.system = system;
        this.resources = resources;
        this.semidefinite = semidefinite;
        size = program.size;
        signs = new int[program.count];
        point = new ScaledIterate(size, program.count);
        primalDiagonal = new double[size];
        dualDiagonal = new double[program.count - size];
        rightSide = new double[program.count];
        step = new double[program.count];
    }

    /** Holds the equalities alone, and moves the point to the origin. */
    public void reset() {
        for (int k = 0; k < signs.length; k++) {
            signs[k] = program.isEquality(k) ? 1 : 0;
        }
        Arrays.fill(point.values, 0);
        Arrays.fill(point.multipliers, 0);
    }

    /** Factors the Newton matrix with these multiples of the identity added to its blocks. */
    public Inertia factor(double primal, double dual) {
        resources.checkpoint();
        for (int j = 0; j < size; j++) {
            primalDiagonal[j] = signs[j] != 0 ? Double.POSITIVE_INFINITY : primal;
        }
        for (int k = size; k < signs.length; k++) {
            dualDiagonal[k - size] = signs[k] != 0 ? dual : Double.POSITIVE_INFINITY;
        }
        return system.factor(primalDiagonal, dualDiagonal);
    }

    /** Moves the point to the minimizer, starting with this value of 1/c, which may be zero. */
    public Outcome minimize(double firstRegularization) {
        for (int k = 0; k < signs.length; k++) {
            if (signs[k] == 0) {
                point.multipliers[k] = 0;
            } else if (k < size) {
                point.values[k] = program.side(k, signs[k]);
            }
        }
        measure();
        regularization = firstRegularization;
        if (!factorUsably()) {
            return Outcome.NOT_CONVEX;
        }
        boolean stalled = iterate();
        if (!(contradiction <= ACCURATE)) {
            return stalled && Double.isFinite(contradiction) ? Outcome.INCONSISTENT : Outcome.SLOW;
        }
        return point.stationarityError() <= ACCURATE ? Outcome.SOLVED : Outcome.NOT_STATIONARY;
    }

    /** Takes Newton steps, and returns true if they ceased to have any effect. */
    private boolean iterate() {
        double leastRows = Double.POSITIVE_INFINITY;
        double leastResidual = Double.POSITIVE_INFINITY;
        double previous = Double.POSITIVE_INFINITY;
        for (int count = 0;
                count < MAX_STEPS && (rowError > ROUNDING || point.stationarityError() > ROUNDING);
                count++) {
            takeStep();
            double rows = largestShortfall();
            double residual = Vectors.maxNorm(point.residual, size);
            boolean progress = (rowError > ROUNDING && rows < 0.3 * leastRows)
                    || (point.stationarityError() > ROUNDING && residual < 0.3 * leastResidual);
            leastRows = Math.min(leastRows, rows);
            leastResidual = Math.min(leastResidual, residual);
            if (!progress) {
                double error = Math.max(contradiction, point.stationarityError());
                // A contradiction between the rows does not shrink at all; an error due to 1/c shrinks slowly.
                boolean stalled = !(Math.max(rows, residual) < 0.9999 * previous);
                if (stalled || error <= ACCURATE || !sharpen()) {
                    return stalled;
                }
            } else if (program.hasQuadraticRows() && !factorUsably()) {
                return false;
            }
            previous = Math.max(rows, residual);
        }
        return false;
    }

    private boolean sharpen() {
        regularization *= 1e-3;
        return regularization >= 0.5 * LEAST_REGULARIZATION
                && factor(semidefinite ? regularization : 0, regularization) == Inertia.CORRECT;
    }

    /** Raises 1/c until the matrix has the right inertia and its solutions are accurate. */
    private boolean factorUsably() {
        program.formHessian(point);
        while (factor(semidefinite ? regularization : 0, regularization) != Inertia.CORRECT) {
            regularization = Math.max(REGULARIZATION, 100 * regularization);
            if (regularization > 2 * GREATEST_REGULARIZATION) {
                return false;
            }
        }
        return true;
    }

    private void takeStep() {
        resources.checkpoint();
        system.solve(rightSide, step);
        Vectors.addScaled(1, step, point.values, size);
        for (int k = size; k < signs.length; k++) {
            point.multipliers[k] -= step[k];
        }
        measure();
    }

    /**
     * Evaluates the point and forms the next right side. The multiplier of a variable at a bound is set to make its
     * residual zero.
     */
    private void measure() {
        program.evaluate(point);
        for (int j = 0; j < size; j++) {
            if (signs[j] != 0) {
                point.multipliers[j] += point.residual[j];
                point.residual[j] = 0;
            }
            rightSide[j] = -point.residual[j];
        }
        rowError = 0;
        contradiction = 0;
        for (int k = size; k < signs.length; k++) {
            rightSide[k] = signs[k] == 0 ? 0 : program.side(k, signs[k]) - point.values[k];
            rowError = Math.max(rowError, Math.abs(rightSide[k]) / point.valueSize(k));
            contradiction =
                    Math.max(contradiction, point.relativeViolation(k, Math.abs(rightSide[k]) - program.resolution()));
        }
    }

    private double largestShortfall() {
        double largest = 0;
        for (int k = size; k < signs.length; k++) {
            largest = Math.max(largest, Math.abs(rightSide[k]));
        }
        return largest;
    }
}
