package org.sqp4j.model.problem;

import org.sqp4j.model.evaluation.Network;
import org.sqp4j.model.graph.Checkpoint;
import org.sqp4j.model.graph.Graph;
import org.sqp4j.model.graph.Program;
import org.sqp4j.model.partition.Partitioner;

/** Functions that are compiled on first use, if not before. Their graph is kept only until then. */
final class DeferredNetwork extends Lazy<Network> {
    private final int[] roots;
    private final int variableCount;
    private final int parameterCount;
    private Graph graph;
    private Checkpoint checkpoint = Checkpoint.never();

    DeferredNetwork(Program program, int... roots) {
        graph = roots.length == 0 ? new Graph() : program.graph.snapshot();
        this.roots = roots;
        variableCount = program.variables.size();
        parameterCount = program.parameterNodes.size();
    }

    /** Compiles them now, before any other thread can ask. */
    Network compile(Checkpoint stoppable) {
        checkpoint = stoppable;
        return get();
    }

    @Override
    protected Network make() {
        Network network = Partitioner.compile(graph, roots, variableCount, parameterCount, checkpoint);
        graph = new Graph();
        return network;
    }
}
