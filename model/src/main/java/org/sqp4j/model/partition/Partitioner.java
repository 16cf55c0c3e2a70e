package org.sqp4j.model.partition;

import org.sqp4j.model.evaluation.Network;
import org.sqp4j.model.graph.Checkpoint;
import org.sqp4j.model.graph.Graph;

/** Runs the steps that turn functions of a graph into a network. */
public final class Partitioner {
    private Partitioner() {}

    /** Compiles the functions whose nodes are the roots. */
    public static Network compile(
            Graph graph, int[] roots, int variableCount, int parameterCount, Checkpoint checkpoint) {
        Cuts cuts = new Cuts(graph, roots, checkpoint);
        Sums sums = new Sums(graph, roots, cuts, checkpoint);
        Sharing sharing = new Sharing(graph, cuts, sums);
        Places places = new Places(graph, cuts, sums, variableCount, parameterCount);
        Splitter split = new Splitter(graph, cuts, sums, sharing, places, checkpoint);
        int[] sumNodes = new int[places.order.length - sums.rootCount];
        for (int k = 0; k < sumNodes.length; k++) {
            sumNodes[k] = sums.ownNode(places.order[k]);
        }
        Network.Parts parts = new Network.Parts(
                variableCount,
                parameterCount,
                sums.rootCount,
                sumNodes,
                split.linear,
                split.batches,
                places.levelStarts,
                split.levelBatches);
        return new Network(graph, parts, checkpoint);
    }
}
