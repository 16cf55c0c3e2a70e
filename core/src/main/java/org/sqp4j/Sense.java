package org.sqp4j;

/** The direction in which the objective is optimized. */
public enum Sense {
    /** Seek the least objective value. */
    MINIMIZE,
    /** Seek the greatest objective value. */
    MAXIMIZE
}
