package org.sqp4j.model.graph;

import org.sqp4j.Sense;

/** A nonlinear program as the modelling API or a file states it, before it is compiled. */
public final class Program {
    public final Graph graph = new Graph();
    public final Columns variables = new Columns("x");
    public final Columns constraints = new Columns("c");
    public final DoubleList start = new DoubleList();
    public Sense sense = Sense.MINIMIZE;
    public int objective = graph.constant(0);
    public double objectiveScale;

    /** Adds a free, unnamed variable that starts at zero, and returns its index. */
    public int addVariable() {
        start.add(0);
        int node = graph.variable(variables.size());
        return variables.add(node, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
}
