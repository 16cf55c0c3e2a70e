package org.sqp4j.model.partition;

import org.sqp4j.model.graph.Graph;

/**
 * Says whether functions are better compiled whole than split into shapes. Whole, equal subexpressions are merged
 * wherever they are, and there is one tape to run; but every term is differentiated by itself. That pays if the model
 * is small, or of moderate size with much in it that is repeated exactly, as in a file written without defined
 * variables.
 */
final class Redundancy {
    private static final int SMALL = 200;
    private static final int MODERATE = 8000;
    private static final double MIN_REPEATED_SHARE = 0.3;
    private static final int MIX = 0x9E3779B9;

    private final Graph graph;
    private final int[] hashes;
    /** The hashes of the nonlinear operations, by open addressing. */
    private final int[] table;

    private int repeats;

    private Redundancy(Graph graph, int size, int functionCount) {
        this.graph = graph;
        hashes = new int[size];
        table = new int[4 * Integer.highestOneBit(functionCount)];
    }

    /** Judges the nodes whose count of uses is not zero, of which {@code functionCount} are nonlinear operations. */
    static boolean favoursWhole(Graph graph, byte[] uses, int functionCount) {
        if (functionCount <= SMALL || functionCount > MODERATE) {
            return functionCount <= SMALL;
        }
        Redundancy redundancy = new Redundancy(graph, uses.length, functionCount);
        for (int node = 0; node < uses.length; node++) {
            if (uses[node] > 0) {
                redundancy.hash(node);
            }
        }
        return redundancy.repeats >= MIN_REPEATED_SHARE * functionCount;
    }

    private void hash(int node) {
        int hash = graph.operator(node).code();
        if (graph.isLeaf(node)) {
            hashes[node] = mix(hash, graph.isConstant(node) ? Double.hashCode(graph.value(node)) : graph.index(node));
            return;
        }
        boolean sum = graph.isSum(node);
        for (int k = graph.operandCount(node) - 1; k >= 0; k--) {
            hash = mix(hash, hashes[graph.operand(node, k)] + (sum ? Double.hashCode(graph.coefficient(node, k)) : 0));
        }
        hashes[node] = hash;
        if (!sum) {
            count(hash | 1);
        }
    }

    private void count(int hash) {
        int place = (hash >>> 1) & (table.length - 1);
        while (table[place] != 0 && table[place] != hash) {
            place = (place + 1) & (table.length - 1);
        }
        repeats += table[place] == hash ? 1 : 0;
        table[place] = hash;
    }

    private static int mix(int hash, int more) {
        int mixed = (hash * 31 + more) * MIX;
        return mixed ^ (mixed >>> 15);
    }
}
