package org.sqp4j.model;

import org.sqp4j.VariableHandle;
import org.sqp4j.model.graph.Program;

/** An unknown of a {@link Model}. It is free and starts at zero until told otherwise. */
public final class Variable extends Expression implements VariableHandle {
    private final int index;

    Variable(Program program, int index) {
        super(program, program.variables.nodes.get(index));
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

    /**
     * Makes both bounds follow the parameters, and returns this variable. The same expression twice fixes it.
     *
     * @throws IllegalArgumentException here and wherever else a bound or start is an expression, if it depends on a variable
     */
    public Variable bounds(Expression lower, Expression upper) {
        upper.fixedNodeIn(graph, "the upper bound of " + name());
        return lowerBound(lower).upperBound(upper);
    }

    /** Sets the lower bound and returns this variable. */
    public Variable lowerBound(double lower) {
        Checks.interval(name(), lower, program.variables.upper.get(index));
        program.variables.lower.set(index, lower);
        return this;
    }

    /** Makes the lower bound follow the parameters, and returns this variable. */
    public Variable lowerBound(Expression lower) {
        int link = lower.fixedNodeIn(graph, "the lower bound of " + name());
        program.variables.lower.link(index, link, Double.NEGATIVE_INFINITY);
        return this;
    }

    /** Sets the upper bound and returns this variable. */
    public Variable upperBound(double upper) {
        Checks.interval(name(), program.variables.lower.get(index), upper);
        program.variables.upper.set(index, upper);
        return this;
    }

    /** Makes the upper bound follow the parameters, and returns this variable. */
    public Variable upperBound(Expression upper) {
        int link = upper.fixedNodeIn(graph, "the upper bound of " + name());
        program.variables.upper.link(index, link, Double.POSITIVE_INFINITY);
        return this;
    }

    /** Makes the starting value follow the parameters, and returns this variable. */
    public Variable start(Expression value) {
        program.start.link(index, value.fixedNodeIn(graph, "the start of " + name()), 0);
        return this;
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
