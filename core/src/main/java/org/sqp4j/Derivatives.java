package org.sqp4j;

/** The derivatives that a problem can supply. */
public enum Derivatives {
    /** Function values only; gradients come from finite differences. */
    NONE,
    /** The objective's gradient and the constraints' Jacobian. */
    FIRST,
    /** First derivatives and Hessians. */
    SECOND
}
