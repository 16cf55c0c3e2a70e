package org.sqp4j;

/** Stands for one constraint of a problem, so that a result can be asked about it. */
public interface ConstraintHandle {
    /** Returns the constraint's position in the problem, from 0. */
    int index();
}
