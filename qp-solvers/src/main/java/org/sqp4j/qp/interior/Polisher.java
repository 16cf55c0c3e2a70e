package org.sqp4j.qp.interior;

import org.sqp4j.qp.kkt.EqualitySubproblem;
import org.sqp4j.qp.kkt.ScaledIterate;
import org.sqp4j.qp.kkt.ScaledProgram;
import org.sqp4j.spi.QpSolution;

/** Turns a guess of the active constraints into an exact solution, correcting a guess that is slightly wrong. */
final class Polisher {
    private static final double FEASIBLE = 1e-12;
    private static final double RIGHT_SIGN = 1e-12;
    private static final int MAX_ROUNDS = 6;
    private static final int FEW = 5;

    private final ScaledProgram program;
    private final EqualitySubproblem subproblem;

    Polisher(ScaledProgram program, EqualitySubproblem subproblem) {
        this.program = program;
        this.subproblem = subproblem;
    }

    /** Takes the working set from a solution's activities, and returns true if they hold any inequality. */
    boolean guessFrom(QpSolution solution) {
        boolean any = false;
        for (int k = 0; k < program.count; k++) {
            int sign = switch (program.constraints().activity(solution, k)) {
                case INACTIVE -> 0;
                case LOWER -> 1;
                case UPPER -> -1;
            };
            subproblem.signs[k] = program.isEquality(k) ? 1 : Double.isFinite(program.side(k, sign)) ? sign : 0;
            any |= subproblem.signs[k] != 0 && !program.isEquality(k);
        }
        return any;
    }

    /**
     * Returns true if the working set leads from a point to a solution. It is corrected for as long as the number of
     * changes falls.
     */
    boolean polish(ScaledIterate start) {
        return polish(start, MAX_ROUNDS, true);
    }

    /** Polishes for longer, when there is no better point to come. */
    boolean polishPatiently(ScaledIterate start) {
        return polish(start, 3 * MAX_ROUNDS, false);
    }

    private boolean polish(ScaledIterate start, int rounds, boolean impatient) {
        int allowed = FEW + program.count / 10;
        for (int round = 0; round < rounds; round++) {
            subproblem.point.set(start);
            EqualitySubproblem.Outcome outcome = subproblem.minimize(EqualitySubproblem.REGULARIZATION);
            if (outcome == EqualitySubproblem.Outcome.NOT_CONVEX) {
                return false;
            }
            int changes = correctWorkingSet();
            if (changes == 0 || changes > allowed) {
                return changes == 0 && outcome == EqualitySubproblem.Outcome.SOLVED;
            }
            allowed = impatient ? Math.min(changes, FEW + changes / 2) : allowed;
        }
        return false;
    }

    /**
     * Holds the violated constraints, releases those whose multipliers have the wrong sign, and returns how many there
     * were.
     */
    private int correctWorkingSet() {
        ScaledIterate point = subproblem.point;
        int changes = 0;
        for (int k = 0; k < program.count; k++) {
            int sign = subproblem.signs[k];
            if (sign == 0) {
                double tolerance = FEASIBLE * point.valueSize(k);
                subproblem.signs[k] = point.values[k] < program.lower[k] - tolerance
                        ? 1
                        : point.values[k] > program.upper[k] + tolerance ? -1 : 0;
            } else if (sign * point.multipliers[k] < -RIGHT_SIGN * point.gradientSize && !program.isEquality(k)) {
                subproblem.signs[k] = 0;
            }
            changes += subproblem.signs[k] == sign ? 0 : 1;
        }
        return changes;
    }
}
