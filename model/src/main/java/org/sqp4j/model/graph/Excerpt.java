package org.sqp4j.model.graph;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/**
 * A few expressions copied out of a graph, to be evaluated now and then without being compiled. The cost is in
 * proportion to their own size. Immutable.
 */
public final class Excerpt {
    private final Graph graph;
    private final int[] roots;

    /** Shares the whole graph instead, which is cheaper for expressions that make up much of it. */
    public static Excerpt ofWhole(Graph source, int[] roots) {
        return new Excerpt(roots, source.snapshot());
    }

    private Excerpt(int[] roots, Graph graph) {
        this.graph = graph;
        this.roots = roots;
    }

    public Excerpt(Graph source, int... sourceRoots) {
        graph = new Graph();
        Map<Integer, Integer> images = new HashMap<>();
        for (int node : reach(source, sourceRoots, images)) {
            images.put(node, graph.copy(source, node, operand -> images.getOrDefault(operand, -1)));
        }
        roots = new int[sourceRoots.length];
        for (int k = 0; k < roots.length; k++) {
            roots[k] = images.getOrDefault(sourceRoots[k], -1);
        }
    }

    /** Returns the expressions' values, given those of the variables and the parameters by index. */
    public double[] values(IntToDoubleFunction variables, IntToDoubleFunction parameters) {
        double[] values = new double[graph.size()];
        for (int node = 0; node < values.length; node++) {
            values[node] = switch (graph.operator(node)) {
                case CONSTANT -> graph.value(node);
                case VARIABLE -> variables.applyAsDouble(graph.index(node));
                case PARAMETER -> parameters.applyAsDouble(graph.index(node));
                default -> graph.isSum(node) ? sum(node, values) : function(node, values);
            };
        }
        double[] results = new double[roots.length];
        for (int k = 0; k < roots.length; k++) {
            results[k] = values[roots[k]];
        }
        return results;
    }

    private double sum(int node, double[] values) {
        double sum = 0;
        for (int k = 0; k < graph.operandCount(node); k++) {
            sum += graph.coefficient(node, k) * values[graph.operand(node, k)];
        }
        return sum;
    }

    private double function(int node, double[] values) {
        double b = graph.operandCount(node) == 2 ? values[graph.operand(node, 1)] : 0;
        return graph.operator(node).apply(values[graph.operand(node, 0)], b, 0);
    }

    /** Returns the nodes that the roots use, in order. */
    private static int[] reach(Graph source, int[] roots, Map<Integer, Integer> seen) {
        IntList nodes = new IntList();
        for (int root : roots) {
            if (seen.put(root, -1) == null) {
                nodes.add(root);
            }
        }
        for (int next = 0; next < nodes.size(); next++) {
            int node = nodes.get(next);
            for (int k = 0; k < source.operandCount(node); k++) {
                if (seen.put(source.operand(node, k), -1) == null) {
                    nodes.add(source.operand(node, k));
                }
            }
        }
        int[] sorted = nodes.toArray();
        Arrays.sort(sorted);
        return sorted;
    }
}
