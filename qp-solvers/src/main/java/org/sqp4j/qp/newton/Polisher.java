package org.sqp4j.qp.newton;

import org.sqp4j.spi.QpSolution;

/** Turns a guess of the active constraints into an exact solution, mending a guess that is slightly wrong. */
final class Polisher {
    private static final double FEASIBLE = 1e-12;
    private static final double RIGHT_SIGN = 1e-12;
    private static final int MAX_ROUNDS = 6;
    private static final int FEW = 5;

    private final ScaledProgram program;
    private final Face face;

    Polisher(ScaledProgram program, Face face) {
        this.program = program;
        this.face = face;
    }

    /** Takes the face's signs from a solution's activities, and returns true if they hold any inequality. */
    boolean guessFrom(QpSolution solution) {
        boolean any = false;
        for (int k = 0; k < program.count; k++) {
            int sign = switch (program.constraints().activity(solution, k)) {
                case INACTIVE -> 0;
                case LOWER -> 1;
                case UPPER -> -1;
            };
            face.signs[k] = program.isEquality(k) ? 1 : Double.isFinite(program.side(k, sign)) ? sign : 0;
            any |= face.signs[k] != 0 && !program.isEquality(k);
        }
        return any;
    }

    /** Returns true if the face's signs, mended while that takes ever fewer changes, lead from a point to a solution. */
    boolean polish(Point start) {
        return polish(start, MAX_ROUNDS, true);
    }

    /** Polishes for longer, when there is no better point to come. */
    boolean polishPatiently(Point start) {
        return polish(start, 3 * MAX_ROUNDS, false);
    }

    private boolean polish(Point start, int rounds, boolean impatient) {
        int allowed = FEW + program.count / 10;
        for (int round = 0; round < rounds; round++) {
            face.point.set(start);
            Face.Outcome outcome = face.minimize(Face.REGULARIZATION);
            if (outcome == Face.Outcome.NOT_CONVEX) {
                return false;
            }
            int changes = mend();
            if (changes == 0 || changes > allowed) {
                return changes == 0 && outcome == Face.Outcome.SOLVED;
            }
            allowed = impatient ? Math.min(changes, FEW + changes / 2) : allowed;
        }
        return false;
    }

    /** Holds the violated constraints, releases those that pull the wrong way, and returns how many there were. */
    private int mend() {
        Point point = face.point;
        int changes = 0;
        for (int k = 0; k < program.count; k++) {
            int sign = face.signs[k];
            if (sign == 0) {
                double tolerance = FEASIBLE * point.valueSize(k);
                face.signs[k] = point.values[k] < program.lower[k] - tolerance
                        ? 1
                        : point.values[k] > program.upper[k] + tolerance ? -1 : 0;
            } else if (sign * point.multipliers[k] < -RIGHT_SIGN * point.gradientSize && !program.isEquality(k)) {
                face.signs[k] = 0;
            }
            changes += face.signs[k] == sign ? 0 : 1;
        }
        return changes;
    }
}
