package org.sqp4j.qp.interior;

import java.util.Arrays;
import org.sqp4j.qp.kkt.ScaledIterate;
import org.sqp4j.qp.kkt.ScaledProgram;

/**
 * The finite sides of the inequalities. Each has a slack s, which is to equal its distance from the constraint's value,
 * and a dual z; both stay positive. A constraint's multiplier is the dual of its lower side less that of its upper.
 */
final class Barrier {
    private final ScaledProgram program;
    private final ScaledIterate point;
    private final int[] owners;
    private final int[] signs;
    private final double[] slacks;
    private final double[] duals;
    private final double[] slackSteps;
    private final double[] dualSteps;

    /** The change in each product sz that the next step should make: the right side of z ds + s dz. */
    private final double[] productChanges;

    private int count;

    Barrier(ScaledProgram program, ScaledIterate point) {
        this.program = program;
        this.point = point;
        int capacity = 2 * program.count;
        owners = new int[capacity];
        signs = new int[capacity];
        slacks = new double[capacity];
        duals = new double[capacity];
        slackSteps = new double[capacity];
        dualSteps = new double[capacity];
        productChanges = new double[capacity];
    }

    void findSides() {
        count = 0;
        for (int k = 0; k < program.count; k++) {
            for (int sign = 1; sign >= -1 && !program.isEquality(k); sign -= 2) {
                if (Double.isFinite(program.side(k, sign))) {
                    owners[count] = k;
                    signs[count++] = sign;
                }
            }
        }
    }

    /** Starts with all products sz equal, no slack below the one given and no dual above the one given. */
    void center(double leastSlack, double greatestDual) {
        for (int i = 0; i < count; i++) {
            slacks[i] = Math.max(leastSlack, distance(i));
            duals[i] = greatestDual * leastSlack / slacks[i];
        }
        publishMultipliers();
    }

    /** Returns how far the point is inside a side. */
    private double distance(int i) {
        return signs[i] * (point.values[owners[i]] - program.side(owners[i], signs[i]));
    }

    double largestViolation() {
        double largest = 0;
        for (int i = 0; i < count; i++) {
            largest = Math.max(largest, -distance(i));
        }
        return largest;
    }

    double largestDual() {
        double largest = 0;
        for (int i = 0; i < count; i++) {
            largest = Math.max(largest, Math.abs(duals[i]));
        }
        return largest;
    }

    /** Returns the mean product sz after a step of this length. */
    double gapAfter(double length) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += length == 0
                    ? slacks[i] * duals[i]
                    : (slacks[i] + length * slackSteps[i]) * (duals[i] + length * dualSteps[i]);
        }
        return sum / Math.max(1, count);
    }

    /** Writes each constraint's sum of z/s, its entry on the Newton matrix's diagonal. */
    void barrierDiagonal(double[] barrierDiagonal) {
        Arrays.fill(barrierDiagonal, 0);
        for (int i = 0; i < count; i++) {
            barrierDiagonal[owners[i]] += duals[i] / slacks[i];
        }
    }

    /** Sets up the predictor, or affine-scaling step, whose target is sz = 0. */
    void targetZeroGap() {
        for (int i = 0; i < count; i++) {
            productChanges[i] = -slacks[i] * duals[i];
        }
    }

    /** Sets up the corrector, whose target is sz = gap, allowing for this fraction of the last step's ds dz. */
    void targetGap(double gap, double share) {
        for (int i = 0; i < count; i++) {
            productChanges[i] = gap - slacks[i] * duals[i] - share * slackSteps[i] * dualSteps[i];
        }
    }

    /**
     * Writes the change in each multiplier that the target for sz requires if the constraint's value stays the same.
     */
    void multiplierShifts(double[] multiplierShifts) {
        Arrays.fill(multiplierShifts, 0);
        for (int i = 0; i < count; i++) {
            multiplierShifts[owners[i]] +=
                    signs[i] * (productChanges[i] - duals[i] * (distance(i) - slacks[i])) / slacks[i];
        }
    }

    /** Completes a step from the changes in the constraints' values, and returns its length to the boundary. */
    double completeStep(double[] changes) {
        double steepest = 0;
        for (int i = 0; i < count; i++) {
            slackSteps[i] = signs[i] * changes[owners[i]] + (distance(i) - slacks[i]);
            dualSteps[i] = (productChanges[i] - duals[i] * slackSteps[i]) / slacks[i];
            steepest = Math.max(steepest, Math.max(-slackSteps[i] / slacks[i], -dualSteps[i] / duals[i]));
        }
        return 1 / steepest;
    }

    void advance(double length) {
        for (int i = 0; i < count; i++) {
            slacks[i] += length * slackSteps[i];
            duals[i] += length * dualSteps[i];
        }
        publishMultipliers();
    }

    private void publishMultipliers() {
        for (int i = 0; i < count; i++) {
            boolean second = i > 0 && owners[i - 1] == owners[i];
            point.multipliers[owners[i]] = (second ? point.multipliers[owners[i]] : 0) + signs[i] * duals[i];
        }
    }

    /** Marks as active the sides whose slack the last step shrank faster than their dual: Tapia's test, free of scale. */
    void guessActive(int[] active) {
        Arrays.setAll(active, k -> program.isEquality(k) ? 1 : 0);
        for (int i = 0; i < count; i++) {
            if (slackSteps[i] / slacks[i] < dualSteps[i] / duals[i] && signs[i] * point.multipliers[owners[i]] > 0) {
                active[owners[i]] = signs[i];
            }
        }
    }
}
