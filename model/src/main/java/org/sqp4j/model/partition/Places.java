package org.sqp4j.model.partition;

import org.sqp4j.model.graph.Buckets;
import org.sqp4j.model.graph.Graph;
import org.sqp4j.model.graph.Operator;

/**
 * Lays out a network's values in one array: the variables, the parameters, the intermediate sums, and the roots. The
 * sums are in order of level, and each needs only sums of lower levels. The roots make up the last level.
 */
final class Places {
    final int variableCount;
    final int firstSum;
    /** The numbers that {@link Sums} gave the sums, in the order of their places. */
    final int[] order;
    /** For each level and for their end, the first position in {@link #order}. */
    final int[] levelStarts;

    private final Graph graph;
    private final int[] placesOfCuts;

    Places(Graph graph, Cuts cuts, Sums sums, int variableCount, int parameterCount) {
        this.graph = graph;
        this.variableCount = variableCount;
        firstSum = variableCount + parameterCount;
        int[] nodeLevels = cuts.nodes.size() == 0 ? new int[0] : cuts.levels();
        int[] levels = new int[sums.count()];
        int top = 0;
        for (int sum = sums.rootCount; sum < levels.length; sum++) {
            levels[sum] = nodeLevels[sums.ownNode(sum)];
            top = Math.max(top, levels[sum] + 1);
        }
        for (int sum = 0; sum < sums.rootCount; sum++) {
            levels[sum] = top;
        }
        Buckets byLevel = new Buckets(levels, levels.length, top + 1);
        order = byLevel.items;
        levelStarts = byLevel.starts;
        placesOfCuts = nodeLevels;
        for (int k = 0; k < cuts.nodes.size(); k++) {
            placesOfCuts[sums.ownNode(order[k])] = firstSum + k;
        }
    }

    int count() {
        return firstSum + order.length;
    }

    /** Returns the place of a variable, a parameter or a node that is cut. */
    int of(int node) {
        if (!graph.isLeaf(node)) {
            return placesOfCuts[node];
        }
        return graph.index(node) + (graph.operator(node) == Operator.PARAMETER ? variableCount : 0);
    }
}
