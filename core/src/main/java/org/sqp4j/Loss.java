package org.sqp4j;

/**
 * What a residual r costs in place of r&sup2;, so that outliers pull less on a fit. Each loss is r&sup2; for residuals
 * well below its scale s, which should be about the largest weighted residual that is no outlier. Immutable.
 */
public final class Loss {
    private enum Kind {
        HUBER,
        SOFT_L1,
        CAUCHY
    }

    private final Kind kind;
    private final double scale;

    private Loss(Kind kind, double scale) {
        if (!(scale > 0 && scale < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("the loss's scale is " + scale + "; it must be positive and finite");
        }
        this.kind = kind;
        this.scale = scale;
    }

    /** Returns Huber's loss: r&sup2; up to the scale, and 2 s |r| - s&sup2; beyond. */
    public static Loss huber(double scale) {
        return new Loss(Kind.HUBER, scale);
    }

    /** Returns 2 s&sup2; (sqrt(1 + r&sup2;/s&sup2;) - 1), a smooth form of Huber's loss. */
    public static Loss softL1(double scale) {
        return new Loss(Kind.SOFT_L1, scale);
    }

    /** Returns s&sup2; log(1 + r&sup2;/s&sup2;), which all but ignores gross outliers, and is not convex. */
    public static Loss cauchy(double scale) {
        return new Loss(Kind.CAUCHY, scale);
    }

    /**
     * Returns the problem with this loss in place of each square of its objective. The problem may come from a model or
     * a file, and keeps its variables and constraints.
     *
     * @throws IllegalArgumentException unless the objective is known to be a sum of squares and nothing else
     */
    public Problem appliedTo(Problem problem) {
        if (!problem.residuals().map(Residuals::isWholeObjective).orElse(false)) {
            throw new IllegalArgumentException(
                    "a loss needs an objective that is a sum of squares with no other terms, and this one is not");
        }
        return new RobustProblem(problem, this, false);
    }

    /** Returns the root of the loss, with the residual's sign: the residual whose square costs as much. */
    double root(double residual) {
        double size = Math.abs(residual / scale);
        double root = size < 1e-8
                ? size
                : switch (kind) {
                    case HUBER -> size <= 1 ? size : Math.sqrt(2 * size - 1);
                    case SOFT_L1 -> size * Math.sqrt(2 / (1 + Math.hypot(1, size)));
                    case CAUCHY -> Math.sqrt(size < 1e8 ? Math.log1p(size * size) : 2 * Math.log(size));
                };
        return Math.copySign(scale * root, residual);
    }

    /** Returns half the loss's slope, the influence function. */
    double influence(double residual) {
        double size = Math.abs(residual / scale);
        return residual
                / switch (kind) {
                    case HUBER -> Math.max(1, size);
                    case SOFT_L1 -> Math.hypot(1, size);
                    case CAUCHY -> 1 + size * size;
                };
    }

    /** Returns the slope of {@link #influence}. */
    double influenceSlope(double residual) {
        double weight = 1 / (1 + residual / scale * residual / scale);
        return switch (kind) {
            case HUBER -> Math.abs(residual) <= scale ? 1 : 0;
            case SOFT_L1 -> weight * Math.sqrt(weight);
            case CAUCHY -> weight * (2 * weight - 1);
        };
    }
}
