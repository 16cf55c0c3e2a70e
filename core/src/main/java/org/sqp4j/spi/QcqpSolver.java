package org.sqp4j.spi;

/** A QP solver that also takes convex quadratic rows. It is registered, and chosen, as a {@link QpSolver}. */
public interface QcqpSolver extends QpSolver {
    /**
     * Creates the working memory for solving one program again and again as its values change. In the solution, a
     * quadratic row's multiplier belongs to its gradient a + Qx and is not positive.
     */
    Workspace create(QuadraticallyConstrainedProgram program, Resources resources);
}
