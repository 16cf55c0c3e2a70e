package org.sqp4j.model;

import org.sqp4j.model.graph.Program;

/**
 * A number of a {@link Model} that can be {@linkplain ParametricProblem#with changed} without compiling the model again.
 * It may be used in expressions, bounds, sides and starts.
 */
public final class Parameter extends Expression {
    private final int index;

    Parameter(Program program, int index) {
        super(program, program.parameterNodes.get(index));
        this.index = index;
    }

    /** Returns the name that messages use. */
    public String name() {
        return program.parameterNames.get(index);
    }

    /** Returns the parameter's position in the model, from 0. */
    public int index() {
        return index;
    }

    @Override
    public String toString() {
        return name();
    }
}
