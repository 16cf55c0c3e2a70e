package org.sqp4j;

/** Stands for one variable of a problem, so that a result can be asked about it. */
public interface VariableHandle {
    /** Returns the variable's position in the problem, from 0. */
    int index();
}
