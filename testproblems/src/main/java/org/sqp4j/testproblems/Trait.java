package org.sqp4j.testproblems;

/** A property to choose test problems by. */
public enum Trait {
    /** There is at least one equality constraint. */
    EQUALITIES,
    /** There is at least one inequality constraint other than a variable's bound. */
    INEQUALITIES,
    /** At least one variable has a finite bound. */
    BOUNDS,
    /** At least one constraint is not linear. */
    NONLINEAR_CONSTRAINTS,
    /** The objective is linear or quadratic. */
    QUADRATIC_OBJECTIVE,
    /** The start meets the bounds and constraints, but for rounding in the equalities. */
    FEASIBLE_START,
    /** The objective and every inequality are known to be convex within the bounds, and the equalities are linear. */
    CONVEX,
    /** The gradients of the active constraints and bounds are linearly dependent at the optimum. */
    DEGENERATE,
    /** No multipliers satisfy the KKT conditions at the optimum. */
    NO_KKT_POINT,
    /** The problem belongs to a family that comes in any size. */
    SCALABLE
}
