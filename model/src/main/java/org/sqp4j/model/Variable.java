package org.sqp4j.model;

import org.sqp4j.VariableHandle;
import org.sqp4j.model.graph.Program;

/** An unknown of a {@link Model}. It is free and starts at zero until told otherwise. */
public final class Variable extends Expression implements VariableHandle {
    private final Program program;
    private final int index;

    Variable(Program program, int index) {
        super(program.graph, program.variables.nodes.get(index));
        this.program = program;
        this.index = index;
    }

    /**
     * Sets both bounds, which hold at every evaluation, and returns this variable. Equal bounds fix it.
     *
     * @throws IllegalArgumentException if no finite number lies between them
     */
    public Variable bounds(double lower, double upper) {
        Checks.interval(name(), lower, upper);
        program.variables.lower.set(index, lower);
        program.variables.upper.set(index, upper);
        return this;
    }

    /** Sets the lower bound and returns this variable. */
    public Variable lowerBound(double lower) {
        return bounds(lower, program.variables.upper.get(index));
    }

    /** Sets the upper bound and returns this variable. */
    public Variable upperBound(double upper) {
        return bounds(program.variables.lower.get(index), upper);
    }

    /** Sets the starting value, which the solver moves into the bounds, and returns this variable. */
    public Variable start(double value) {
        program.start.set(index, Checks.finite("the start of " + name(), value));
        return this;
    }

    /** Sets the typical size, which overrides automatic scaling, and returns this variable. */
    public Variable scale(double typicalSize) {
        program.variables.scales.set(index, Checks.scale(name(), typicalSize));
        return this;
    }

    /** Returns the name that messages and reports use. */
    public String name() {
        return program.variables.names.get(index);
    }

    @Override
    public int index() {
        return index;
    }

    @Override
    public String toString() {
        return name();
    }
}
