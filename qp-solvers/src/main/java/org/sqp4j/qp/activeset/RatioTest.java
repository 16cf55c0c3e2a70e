package org.sqp4j.qp.activeset;

import static org.sqp4j.qp.activeset.ConstraintValues.AT_LOWER;
import static org.sqp4j.qp.activeset.ConstraintValues.AT_UPPER;
import static org.sqp4j.qp.activeset.ConstraintValues.FREE;

import org.sqp4j.linalg.Vectors;

/** Finds how far the point can go along its direction, and which constraint stops it. */
final class RatioTest {
    static final int NONE = -1;

    /** A constraint that changes more slowly than this, relative to the direction, is parallel to it. */
    private static final double PARALLEL = 1e-11;

    int blocker;
    byte side;
    double length;
    private final ConstraintValues constraints;
    private double negligible;

    RatioTest(ConstraintValues constraints) {
        this.constraints = constraints;
    }

    /**
     * Harris's two passes: find the longest step that misses no side by more than the tolerance, then, of the
     * constraints reached by then, take the one with the largest pivot, whose normal is most nearly along the
     * direction. That keeps the working set well conditioned.
     */
    void run(double longest) {
        negligible = PARALLEL * Vectors.maxNorm(constraints.rates, constraints.variableCount);
        double relaxedLength = longest;
        for (int k = 0; k < constraints.count; k++) {
            double room = room(k);
            // Most constraints are far away, so that is tested first.
            if (room < relaxedLength * Math.abs(constraints.rates[k]) && speed(k) > 0) {
                relaxedLength = Math.min(relaxedLength, Math.max(0, room + constraints.tolerance(k)) / speed(k));
            }
        }
        blocker = NONE;
        length = longest;
        double squarest = 0;
        for (int k = 0; relaxedLength < longest && k < constraints.count; k++) {
            double speed = speed(k);
            if (speed > squarest * constraints.norms[k] && room(k) <= relaxedLength * speed * (1 + 1e-15)) {
                squarest = speed / constraints.norms[k];
                blocker = k;
                side = constraints.rates[k] < 0 ? AT_LOWER : AT_UPPER;
                length = Math.max(0, room(k)) / speed;
            }
        }
    }

    /**
     * Phase I: passes the points where violated constraints come to hold, for as long as the sum of the violations
     * falls, but no satisfied constraint.
     *
     * @param slope the sum's rate of change at the point
     * @param violated each constraint's violated side; overwritten
     */
    void runToFeasibility(double slope, byte[] violated) {
        for (int k = 0; k < constraints.count; k++) {
            // A violated side does not block, so hide the constraints that are moving further past theirs.
            if (violated[k] * constraints.rates[k] < 0) {
                constraints.states[k] = violated[k];
            }
        }
        run(Double.POSITIVE_INFINITY);
        for (int k = 0; k < constraints.count; k++) {
            if (violated[k] != FREE) {
                constraints.states[k] = FREE;
            }
        }
        double remaining = slope;
        int passed = NONE;
        byte passedSide = FREE;
        while (remaining < 1e-9 * slope) {
            int next = nearestViolated(violated);
            if (next == NONE) {
                break;
            }
            if (distance(next, violated[next]) >= length) {
                return;
            }
            passed = next;
            passedSide = violated[next];
            violated[next] = FREE;
            remaining += Math.abs(constraints.rates[next]) / constraints.norms[next];
        }
        blocker = passed;
        side = passedSide;
        length = passed == NONE ? 0 : distance(passed, passedSide);
    }

    private int nearestViolated(byte[] violated) {
        int nearest = NONE;
        double shortest = Double.POSITIVE_INFINITY;
        for (int k = 0; k < constraints.count; k++) {
            if (violated[k] * constraints.rates[k] > negligible * constraints.norms[k]
                    && distance(k, violated[k]) < shortest) {
                shortest = distance(k, violated[k]);
                nearest = k;
            }
        }
        return nearest;
    }

    private double distance(int k, byte towards) {
        return (constraints.side(k, towards) - constraints.values[k]) / constraints.rates[k];
    }

    private double speed(int k) {
        double speed = Math.abs(constraints.rates[k]);
        return constraints.states[k] == FREE && speed > negligible * constraints.norms[k] ? speed : 0;
    }

    private double room(int k) {
        double value = constraints.values[k];
        return constraints.rates[k] < 0 ? value - constraints.lower[k] : constraints.upper[k] - value;
    }
}
