package org.sqp4j.internal.problem;

import org.jspecify.annotations.Nullable;

/**
 * What one solve hands on to the next, besides its point and multipliers.
 *
 * @param radius the trust radius to go on with, or 0
 */
public record Experience(
        @Nullable KeptHessian hessian, @Nullable KeptScales scales, double radius) {
    static final Experience NONE = new Experience(null, null, 0);
}
