package org.sqp4j.qp.interior;

import org.sqp4j.linalg.Vectors;
import org.sqp4j.qp.kkt.ScaledIterate;
import org.sqp4j.qp.kkt.ScaledProgram;

/** Reads proofs that a program has no solution from iterates that diverge. */
final class Certificates {
    private static final double FAR = 1e7;
    private static final double FLAT = 1e-14;

    private Certificates() {}

    /**
     * Returns a distance, in multiples of the point's own size, within which no feasible point lies. The multipliers
     * combine the constraints into one convex constraint; the distance is its violation over its slope.
     */
    static double infeasibleRadius(ScaledProgram program, ScaledIterate point) {
        double violation = 0;
        for (int k = 0; k < program.count; k++) {
            double multiplier = point.multipliers[k];
            if (multiplier != 0) {
                double value = point.values[k] - (k < program.size ? 0 : program.elasticity() * multiplier);
                violation += multiplier * (program.side(k, multiplier > 0 ? 1 : -1) - value);
                violation -= Math.abs(multiplier) * (program.resolution() + 1e-12 * point.termSizes[k]);
            }
        }
        double slope = Double.MIN_NORMAL;
        for (int j = 0; j < program.size; j++) {
            slope += Math.abs(point.gradient[j] - point.residual[j]);
        }
        return violation / slope / (1 + point.length);
    }

    /** Returns true if the point is far out, and along the step the objective falls linearly and no side comes nearer. */
    static boolean isUnbounded(ScaledProgram program, ScaledIterate point, double[] step) {
        double length = Vectors.maxNorm(step, program.size);
        double descent = -Vectors.dot(program.gradient, step, program.size);
        if (point.length < FAR || !(descent > length / FAR) || program.curvatureAlong(step) > FLAT * length * length) {
            return false;
        }
        for (int k = 0; k < program.count; k++) {
            double change = k < program.size ? step[k] : program.jacobian.rowDot(k - program.size, step);
            if (Math.abs(change) > descent / FAR && Double.isFinite(program.side(k, change < 0 ? 1 : -1))) {
                return false;
            }
        }
        return true;
    }
}
