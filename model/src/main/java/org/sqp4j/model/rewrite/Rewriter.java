package org.sqp4j.model.rewrite;

import java.util.Arrays;
import java.util.Map;
import org.sqp4j.model.graph.Columns;
import org.sqp4j.model.graph.Excerpt;
import org.sqp4j.model.graph.Graph;
import org.sqp4j.model.graph.IntList;
import org.sqp4j.model.graph.Numbers;
import org.sqp4j.model.graph.Operator;
import org.sqp4j.model.graph.Program;

/** Copies a program, with new variables in place of some of its nodes. They follow the program's own variables. */
public final class Rewriter {
    private static final int NONE = -1;

    public final Program target = new Program();

    private final Program source;
    private final IntList replaced = new IntList();
    /** For each node, what its users read in the copy. */
    private final int[] images;
    /** For each node, the same operation on its operands' images. */
    private final int[] bodies;

    public Rewriter(Program source) {
        this.source = source;
        images = new int[source.graph.size()];
        bodies = new int[images.length];
        Arrays.fill(images, NONE);
        for (int j = 0; j < source.variables.size(); j++) {
            target.addVariable();
            images[source.variables.nodes.get(j)] = target.variables.nodes.get(j);
        }
        target.variables.names.adopt(source.variables.names);
        target.constraints.names.adopt(source.constraints.names);
    }

    /** Puts a new variable in a node's place, and returns its index. Call this before {@link #copy}. */
    public int replace(int node, String name) {
        int variable = target.addVariable();
        target.variables.names.set(variable, name);
        images[node] = target.variables.nodes.get(variable);
        replaced.add(node);
        return variable;
    }

    /** Copies the expressions, the objective, the constraints, and all that is stated about them. */
    public void copy() {
        Graph graph = source.graph;
        for (int k = 0; k < source.parameterNodes.size(); k++) {
            int parameter = target.addParameter(source.parameterValues.get(k));
            int node = source.parameterNodes.get(k);
            images[node] = images[node] == NONE ? target.parameterNodes.get(parameter) : images[node];
        }
        for (int node = 0; node < images.length; node++) {
            Operator operator = graph.operator(node);
            if (operator != Operator.VARIABLE && operator != Operator.PARAMETER) {
                bodies[node] = target.graph.copy(graph, node, this::image);
                images[node] = images[node] == NONE ? bodies[node] : images[node];
            }
        }
        target.objective = images[source.objective];
        target.sense = source.sense;
        target.objectiveScale = source.objectiveScale;
        for (int row = 0; row < source.constraints.size(); row++) {
            target.constraints.add(images[source.constraints.nodes.get(row)], 0, 0);
        }
        copy(source.variables, target.variables);
        copy(source.constraints, target.constraints);
        copy(source.start, target.start, source.variables.size());
    }

    /** Returns the copy's node that stands for a node of the source. */
    public int image(int node) {
        return images[node];
    }

    /** Returns the copy of the expression that a new variable has replaced. */
    int body(int node) {
        return bodies[node];
    }

    /** Adds a row: a replaced node's variable, less a multiple of some node of the copy, lies within these sides. */
    void relate(int replacedNode, double coefficient, int other, double lower, double upper) {
        Graph graph = target.graph;
        graph.addTerm(1, images[replacedNode]);
        graph.addTerm(-coefficient, other);
        int row = target.constraints.add(graph.endSum(), lower, upper);
        target.constraints.names.set(row, target.variables.names.get(graph.index(images[replacedNode])));
    }

    /** Returns the source's expressions for the new variables, in their order. */
    public Excerpt definitions() {
        return Excerpt.ofWhole(source.graph, replaced.toArray());
    }

    private void copy(Columns from, Columns to) {
        copy(from.lower, to.lower, from.size());
        copy(from.upper, to.upper, from.size());
        for (int k = 0; k < from.size(); k++) {
            to.scales.set(k, from.scales.get(k));
        }
    }

    private void copy(Numbers from, Numbers to, int count) {
        for (int k = 0; k < count; k++) {
            to.set(k, from.get(k));
        }
        for (Map.Entry<Integer, Integer> link : from.links.entrySet()) {
            to.link(link.getKey(), images[link.getValue()], from.get(link.getKey()));
        }
    }
}
