package org.sqp4j.qp.activeset;

import static org.sqp4j.qp.activeset.ConstraintValues.FREE;

import java.util.Arrays;
import org.sqp4j.spi.Resources;

/** The moves that both phases share, adding a blocking constraint and dropping a wrong one, guarded against cycling. */
final class WorkingSetChanges {
    /** This many degenerate steps, of length zero, in a row are taken for a cycle. */
    private static final int STALL = 12;

    final double[] multipliers;
    private final ConstraintValues constraints;
    private final WorkingSetLq workingSet;
    private final Resources resources;

    /** For each constraint, the value of {@link #moves} when it last blocked a zero step just after being dropped. */
    private final int[] readdedAt;

    private int pivots;
    private int moves;
    private int stalled;
    private int perturbations;
    private int lastDropped;
    private boolean added;

    WorkingSetChanges(ConstraintValues constraints, WorkingSetLq workingSet, Resources resources) {
        this.constraints = constraints;
        this.workingSet = workingSet;
        this.resources = resources;
        multipliers = new double[constraints.count];
        readdedAt = new int[constraints.count];
    }

    void begin() {
        pivots = 0;
        added = false;
        moves = 1;
        stalled = 0;
        perturbations = 0;
        lastDropped = RatioTest.NONE;
        Arrays.fill(readdedAt, 0);
    }

    /** Counts a pass of either phase's loop; returns false when there have been more than any sound solve needs. */
    boolean mayContinue() {
        if (++pivots % 4 == 0) {
            resources.checkpoint();
        }
        return pivots < 200 + 30L * constraints.count;
    }

    boolean hasAdded() {
        return added;
    }

    boolean hasPerturbed() {
        return perturbations > 0;
    }

    /** Takes the step that the ratio test found, and adds the constraint that blocked it, if any. */
    void advance(RatioTest step) {
        constraints.move(step.length);
        if (step.blocker == RatioTest.NONE) {
            lastDropped = RatioTest.NONE;
            return;
        }
        workingSet.add(step.blocker, step.side);
        added = true;
        if (step.length * Math.abs(constraints.rates[step.blocker]) > constraints.tolerance(step.blocker)) {
            moves++;
            stalled = 0;
        } else if (step.blocker == lastDropped) {
            // Only rounding can have given its multiplier the wrong sign.
            readdedAt[step.blocker] = moves;
        } else if (lastDropped != RatioTest.NONE && ++stalled == STALL) {
            stalled = 0;
            constraints.perturb(Math.scalb(8.0, Math.min(perturbations++, 7)));
        }
        lastDropped = RatioTest.NONE;
    }

    /** Computes the multipliers and drops the inequality whose sign is most wrong; returns false if none is. */
    boolean dropWorst(double[] gradient, double negligible) {
        workingSet.computeMultipliers(gradient, multipliers);
        int worst = RatioTest.NONE;
        double largest = negligible;
        for (int k = 0; k < constraints.count; k++) {
            double wrong = -constraints.states[k] * multipliers[k] * constraints.norms[k];
            if (wrong > largest
                    && constraints.states[k] != FREE
                    && !constraints.isEquality(k)
                    && readdedAt[k] != moves) {
                largest = wrong;
                worst = k;
            }
        }
        if (worst != RatioTest.NONE) {
            workingSet.drop(worst);
            lastDropped = worst;
        }
        return worst != RatioTest.NONE;
    }
}
