package org.sqp4j.linalg.sparse.ordering;

import java.util.Random;

/**
 * Finds a separator by the multilevel method of Karypis and Kumar: contract heavy edges until the graph is small, grow
 * separators there, and refine the best at each level on the way back.
 */
final class Bisection {
    private static final int COARSEST = 100;
    private static final int ATTEMPTS = 5;

    /** A graph that shrinks less than this, as a star does, is not worth contracting. */
    private static final double STALLED = 0.9;

    private final Random random;
    private final CheckpointThrottle throttle;
    private final int totalWeight;

    private Bisection(int totalWeight, Random random, CheckpointThrottle throttle) {
        this.totalWeight = totalWeight;
        this.random = random;
        this.throttle = throttle;
    }

    /** Returns the side of each node: 0, 1 or {@link Separator#BETWEEN}. */
    static byte[] of(Graph graph, Random random, CheckpointThrottle throttle) {
        return new Bisection(graph.size, random, throttle)
                .separate(graph, Forest.filled(graph.size, 1), Forest.filled(graph.starts[graph.size], 1));
    }

    private byte[] separate(Graph graph, int[] weights, int[] edgeWeights) {
        if (graph.size <= COARSEST) {
            return bestGrown(graph, weights);
        }
        Contraction contraction = new Contraction(graph, edgeWeights, match(graph, weights, edgeWeights), throttle);
        if (contraction.coarse.size > STALLED * graph.size) {
            return bestGrown(graph, weights);
        }
        int[] coarseWeights = new int[contraction.coarse.size];
        for (int node = 0; node < graph.size; node++) {
            coarseWeights[contraction.image[node]] += weights[node];
        }
        byte[] coarseSides = separate(contraction.coarse, coarseWeights, contraction.edgeWeights);
        byte[] sides = new byte[graph.size];
        for (int node = 0; node < graph.size; node++) {
            sides[node] = coarseSides[contraction.image[node]];
        }
        new Separator(graph, weights, sides, throttle).refine();
        return sides;
    }

    /** Matches nodes, in random order, along their heaviest free edges. */
    private int[] match(Graph graph, int[] weights, int[] edgeWeights) {
        int[] visits = new int[graph.size];
        for (int i = 0; i < graph.size; i++) {
            int other = random.nextInt(i + 1);
            visits[i] = visits[other];
            visits[other] = i;
        }
        int[] mate = Forest.identity(graph.size);
        for (int node : visits) {
            if (mate[node] == node) {
                int other = heaviestFreeNeighbour(graph, weights, edgeWeights, node, mate);
                mate[node] = other;
                mate[other] = node;
            }
        }
        return mate;
    }

    private int heaviestFreeNeighbour(Graph graph, int[] weights, int[] edgeWeights, int node, int[] mate) {
        // A node far heavier than the rest would leave no balanced cut.
        int room = 2 * (totalWeight / COARSEST + 1) - weights[node];
        int chosen = node;
        int heaviest = 0;
        for (int p = graph.starts[node]; p < graph.starts[node + 1]; p++) {
            int other = graph.neighbours[p];
            if (edgeWeights[p] > heaviest && mate[other] == other && weights[other] <= room) {
                heaviest = edgeWeights[p];
                chosen = other;
            }
        }
        throttle.visited(graph.degree(node));
        return chosen;
    }

    private byte[] bestGrown(Graph graph, int[] weights) {
        Separator best = grown(graph, weights);
        for (int attempt = 1; attempt < ATTEMPTS; attempt++) {
            Separator next = grown(graph, weights);
            best = next.cost() < best.cost() ? next : best;
        }
        return best.sides;
    }

    private Separator grown(Graph graph, int[] weights) {
        Separator separator = new Separator(graph, weights, new byte[graph.size], throttle);
        separator.growFrom(random.nextInt(graph.size));
        separator.refine();
        return separator;
    }
}
