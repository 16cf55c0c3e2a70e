package org.sqp4j.algorithms.methods.parametric;

import org.sqp4j.algorithms.shared.onesided.OneSidedIterate;
import org.sqp4j.algorithms.shared.onesided.Projection;
import org.sqp4j.linalg.Vectors;

/**
 * The first-order direction q of (2.8), for when the QP's step fails. With &rho; a measure of how far the point is from
 * stationary, both F and every active row fall along q at a rate of at least &rho;<sup>2</sup>/2.
 */
final class ProjectionFallback {
    private final OneSidedIterate iterate;
    private final Projection projection;
    private final double[] changes;
    private final double[] direction;

    ProjectionFallback(OneSidedIterate iterate, Projection projection) {
        this.iterate = iterate;
        this.projection = projection;
        changes = new double[iterate.rowCount()];
        direction = new double[iterate.variableCount()];
    }

    /** Returns &rho;, which is zero exactly at a KKT point. */
    double rho() {
        double[] projected = projection.projectedGradient();
        double error = Vectors.dot(projected, projected, projected.length);
        double sum = 0;
        for (int j = 0; j < changes.length; j++) {
            error += projection.estimate(j) * wantedChange(j);
            sum += projection.estimate(j);
        }
        return 2 * error / (1 + 2 * Math.abs(sum));
    }

    /** Returns q. */
    double[] direction() {
        double rho = rho();
        for (int j = 0; j < changes.length; j++) {
            changes[j] = wantedChange(j) - rho;
        }
        projection.step(changes, direction);
        for (int i = 0; i < direction.length; i++) {
            direction[i] = rho * (direction[i] - projection.projectedGradient()[i]);
        }
        return direction;
    }

    /** An equality moves to zero; an inequality is approached if its estimate is positive, and left otherwise. */
    private double wantedChange(int j) {
        double value = iterate.value(j);
        if (iterate.isEquality(j)) {
            return -value;
        }
        return projection.estimate(j) >= 0 ? value * value : -1;
    }
}
