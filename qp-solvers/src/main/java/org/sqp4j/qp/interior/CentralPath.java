package org.sqp4j.qp.interior;

import java.util.Arrays;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.qp.kkt.SaddlePointSystem;
import org.sqp4j.qp.kkt.ScaledIterate;
import org.sqp4j.qp.kkt.ScaledProgram;
import org.sqp4j.spi.KktSystem.Inertia;

/**
 * Follows the central path by Mehrotra's predictor and corrector. Both blocks of the Newton matrix are regularized,
 * which makes each step a proximal one and leaves the solution where it is.
 */
final class CentralPath {
    private static final double LEAST_REGULARIZATION = 1e-13;
    private static final double STARTING_REGULARIZATION = 1e-6;
    private static final double GREATEST_REGULARIZATION = 1e-5;
    private static final double SHORT_STEP = 0.1;
    private static final int JAMMED = 4;

    final ScaledIterate point;
    final Barrier barrier;

    /** The last Newton step: the variables' changes, followed by the rows' multipliers' changes negated. */
    final double[] step;

    private final ScaledProgram program;
    private final SaddlePointSystem system;
    private final int size;
    private final double[] barrierDiagonal;
    private final double[] multiplierShifts;
    private final double[] changes;
    private final double[] primalDiagonal;
    private final double[] dualDiagonal;
    private final double[] rightSide;
    private double leastRegularization;
    private double regularization;
    private double boundary;
    private int shortSteps;

    CentralPath(ScaledProgram program, SaddlePointSystem system) {
        this.program = program;
        this.system = system;
        size = program.size;
        point = new ScaledIterate(size, program.count);
        barrier = new Barrier(program, point);
        step = new double[program.count];
        barrierDiagonal = new double[program.count];
        multiplierShifts = new double[program.count];
        changes = new double[program.count];
        primalDiagonal = new double[size];
        dualDiagonal = new double[program.count - size];
        rightSide = new double[program.count];
    }

    /** Starts where a whole Newton step from the origin leads, with slacks and duals as large as it suggests. */
    void start() {
        moveToOrigin();
        if (program.hasQuadraticRows()) {
            // A step along linearized rows says little here. Large duals keep the rows' curvature in the first steps.
            recenter(1, 100);
            return;
        }
        recenter(1, 1);
        if (predict(STARTING_REGULARIZATION)) {
            advance(1);
            recenter(Math.max(1, 1.5 * barrier.largestViolation()), Math.max(1, barrier.largestDual()));
        }
    }

    /** Starts again from the origin with these slacks and duals. */
    void restart(double slack, double dual) {
        moveToOrigin();
        recenter(slack, dual);
    }

    /** Steps stay short when there is no solution, or it is far larger than the starting slacks and duals. */
    boolean isJammed() {
        return shortSteps >= JAMMED;
    }

    private void moveToOrigin() {
        Arrays.fill(point.multipliers, 0);
        for (int j = 0; j < size; j++) {
            point.values[j] = program.isEquality(j) ? program.lower[j] : 0;
        }
        leastRegularization = LEAST_REGULARIZATION;
        barrier.findSides();
        program.evaluate(point);
    }

    private void recenter(double slack, double dual) {
        shortSteps = 0;
        barrier.center(slack, dual);
        program.evaluate(point);
    }

    /** Finds the predictor, or affine-scaling step. Returns false if no regularization makes that possible. */
    boolean predict(double wantedRegularization) {
        program.formHessian(point);
        barrier.barrierDiagonal(barrierDiagonal);
        barrier.targetZeroGap();
        regularization = Math.max(leastRegularization, wantedRegularization);
        while (factor() != Inertia.CORRECT || !solve()) {
            regularization *= 30;
            leastRegularization = regularization / 10;
            if (regularization > GREATEST_REGULARIZATION) {
                return false;
            }
        }
        return true;
    }

    /** Takes the corrected step, with Mehrotra's centering parameter (predicted gap / gap)^3. */
    void correctAndAdvance() {
        double gap = barrier.gapAfter(0);
        double predicted = Math.min(1, boundary);
        double ratio = gap > 0 ? Math.min(1, barrier.gapAfter(predicted) / gap) : 0;
        barrier.targetGap(ratio * ratio * ratio * gap, 1);
        solve();
        if (boundary < Math.min(0.3, 0.9 * predicted)
                || boundary < 0.1
                || barrier.gapAfter(Math.min(1, boundary)) > gap) {
            // The second-order term of a step that cannot be taken misleads.
            barrier.targetGap(Math.max(0.2, ratio * ratio * ratio) * gap, 0);
            solve();
        }
        double length = Math.min(1, (boundary < 0.5 ? 0.9 : 0.99) * boundary);
        shortSteps = length < SHORT_STEP ? shortSteps + 1 : 0;
        advance(length);
    }

    private Inertia factor() {
        // Regularization resists a change in the point or the multipliers, so the larger they are, the less is needed.
        double primal = regularization / Math.max(1, point.length / point.gradientSize);
        double dual =
                regularization / Math.max(1, Vectors.maxNorm(point.multipliers, program.count) / (1 + point.length));
        for (int j = 0; j < size; j++) {
            primalDiagonal[j] = program.isEquality(j) ? Double.POSITIVE_INFINITY : barrierDiagonal[j] + primal;
        }
        for (int k = size; k < program.count; k++) {
            dualDiagonal[k - size] = dual + program.elasticity() + (program.isEquality(k) ? 0 : 1 / barrierDiagonal[k]);
        }
        return system.factor(primalDiagonal, dualDiagonal);
    }

    private boolean solve() {
        barrier.multiplierShifts(multiplierShifts);
        for (int j = 0; j < size; j++) {
            rightSide[j] = multiplierShifts[j] - point.residual[j];
        }
        for (int k = size; k < program.count; k++) {
            rightSide[k] = program.isEquality(k)
                    ? program.lower[k] - point.values[k]
                    : barrierDiagonal[k] > 0 ? multiplierShifts[k] / barrierDiagonal[k] : 0;
        }
        boolean accurate = system.solve(rightSide, step);
        System.arraycopy(step, 0, changes, 0, size);
        for (int k = size; k < program.count; k++) {
            // Unlike the row's product with the step, this is accurate beside a tiny slack.
            changes[k] = barrierDiagonal[k] > 0 ? (multiplierShifts[k] + step[k]) / barrierDiagonal[k] : 0;
        }
        boundary = barrier.completeStep(changes);
        return accurate;
    }

    private void advance(double length) {
        Vectors.addScaled(length, step, point.values, size);
        for (int k = size; k < program.count; k++) {
            point.multipliers[k] -= length * step[k];
        }
        barrier.advance(length);
        program.evaluate(point);
    }
}
