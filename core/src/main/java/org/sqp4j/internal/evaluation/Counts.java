package org.sqp4j.internal.evaluation;

/** The work done in one solve. */
public final class Counts {
    public int iterations;
    public int values;
    public int gradients;
    public int hessians;
}
