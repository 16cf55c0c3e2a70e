package org.sqp4j;

/**
 * A problem restated with hidden variables and constraints, so that it is smooth or its Hessian is sparse. The solver
 * works on the restated problem, while starts, iterations and results speak only of the original.
 */
public interface Reformulation {
    /**
     * Returns the restated problem. It begins with the original's variables and constraints, in their order and with
     * their bounds, and those parts of its solutions and multipliers are the original's.
     */
    Problem problem();

    /** Takes a point of the restated problem that holds only the original's variables, and writes the hidden ones. */
    void complete(double[] x);
}
