package org.sqp4j.model.graph;

import org.sqp4j.Sense;

/** A nonlinear program as the modelling API or a file states it, before it is compiled. */
public final class Program {
    public final Graph graph;
    public final Columns variables = new Columns("x");
    public final Columns constraints = new Columns("c");
    public final Numbers start = new Numbers();
    public final IntList parameterNodes = new IntList();
    /** The values that the parameters have until they are given others. */
    public final DoubleList parameterValues = new DoubleList();

    public final Names parameterNames = new Names("p");
    public Sense sense = Sense.MINIMIZE;
    public int objective;
    public double objectiveScale;

    public Program() {
        graph = new Graph();
        objective = graph.constant(0);
    }

    private Program(Program other) {
        graph = other.graph.snapshot();
        variables.adopt(other.variables);
        constraints.adopt(other.constraints);
        start.addAll(other.start);
        parameterNodes.add(other.parameterNodes);
        parameterValues.add(other.parameterValues);
        parameterNames.adopt(other.parameterNames);
        sense = other.sense;
        objective = other.objective;
        objectiveScale = other.objectiveScale;
    }

    /** Returns the program as it stands, to be read but not changed. */
    public Program snapshot() {
        return new Program(this);
    }

    /** Adds a parameter and returns its index. */
    public int addParameter(double value) {
        parameterNodes.add(graph.parameter(parameterValues.size()));
        parameterValues.add(value);
        return parameterValues.size() - 1;
    }

    /** Adds a free, unnamed variable that starts at zero, and returns its index. */
    public int addVariable() {
        start.add(0);
        int node = graph.variable(variables.size());
        return variables.add(node, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
}
