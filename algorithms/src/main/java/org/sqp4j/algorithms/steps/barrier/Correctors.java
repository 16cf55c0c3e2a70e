package org.sqp4j.algorithms.steps.barrier;

/**
 * Improves a Newton direction by further solves with the same factorization. They cost no evaluation, and correct what
 * the linearization of gap times dual leaves out, so that the bounds allow a longer step.
 */
final class Correctors {
    /** A corrector is dropped if it goes less far than this share of the way that its predictor could. */
    private static final double LONG_ENOUGH = 0.9;

    private static final int CENTRING_ROUNDS = 2;

    /** A product of gap and dual within this factor of mu is central enough. */
    private static final double SPREAD = 10;

    private final NewtonSystem system;
    private final BarrierParameter mu;
    private final Direction other;
    private final double[] formerTargets;

    Correctors(Bounds bounds, NewtonSystem system, BarrierParameter mu) {
        this.system = system;
        this.mu = mu;
        other = new Direction(bounds);
        formerTargets = new double[bounds.count];
    }

    /** Mehrotra's direction, which also chooses mu. Returns false if it is worse than its predictor. */
    boolean predictAndCorrect(BarrierPoint point, Direction direction) {
        Direction predictor = other;
        system.predict(point, predictor);
        double predicted = predictor.longestStep();
        mu.choose(point, predictor);
        system.aimAt(mu.value(), mu.keptResidual());
        // The second-order term of gap times dual counts for less if the predictor was soon blocked.
        double weight = predicted < 0.1 ? predictor.primalLength(1) * predictor.dualLength(1) : 1;
        for (int k = 0; k < system.targets.length; k++) {
            system.targets[k] -= weight * predictor.gaps[k] * predictor.duals[k];
        }
        system.solve(point, point.residuals, direction);
        centre(point, direction);
        return direction.longestStep() >= LONG_ENOUGH * predicted;
    }

    /** Gondzio's centrality correctors (1996): re-aims the few products that would block a somewhat longer step. */
    void centre(BarrierPoint point, Direction direction) {
        boolean changed = false;
        for (int round = 0; round < CENTRING_ROUNDS && direction.longestStep() < LONG_ENOUGH; round++) {
            System.arraycopy(system.targets, 0, formerTargets, 0, formerTargets.length);
            aimAtOutliers(point, direction);
            system.solveRoughly(point, direction.residualShare, other);
            if (!isLonger(other, direction)) {
                System.arraycopy(formerTargets, 0, system.targets, 0, formerTargets.length);
                break;
            }
            direction.copyFrom(other);
            changed = true;
        }
        if (changed) {
            system.solve(point, point.residuals, direction);
        }
    }

    private void aimAtOutliers(BarrierPoint point, Direction direction) {
        double primalLength = wished(direction.primalLength(1));
        double dualLength = wished(direction.dualLength(1));
        double least = mu.value() / SPREAD;
        double most = mu.value() * SPREAD;
        for (int k = 0; k < system.targets.length; k++) {
            double product = (point.gaps[k] + primalLength * direction.gaps[k])
                    * (point.duals[k] + dualLength * direction.duals[k]);
            system.targets[k] +=
                    product < least ? least - product : product > most ? Math.max(-most, most - product) : 0;
        }
    }

    private static double wished(double length) {
        return Math.min(1, 1.5 * length + 0.1);
    }

    private static boolean isLonger(Direction candidate, Direction direction) {
        return candidate.longestStep() >= direction.longestStep()
                && candidate.primalLength(1) + candidate.dualLength(1)
                        >= 1.01 * (direction.primalLength(1) + direction.dualLength(1));
    }
}
