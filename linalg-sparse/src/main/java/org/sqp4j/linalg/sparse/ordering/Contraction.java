package org.sqp4j.linalg.sparse.ordering;

/**
 * A coarser graph, in which each node of a finer one has merged with its mate in a matching. Pairs are numbered by
 * their first node.
 */
final class Contraction {
    final Graph coarse;
    /** The coarse node of each fine one. */
    final int[] image;
    /** The total weight of the fine edges that each coarse one stands for. */
    final int[] edgeWeights;

    /** Where each coarse node last entered a list of neighbours. */
    private final int[] slot;

    Contraction(Graph fine, int[] mate, CheckpointThrottle throttle) {
        this(fine, Forest.filled(fine.starts[fine.size], 1), mate, throttle);
    }

    Contraction(Graph fine, int[] fineEdgeWeights, int[] mate, CheckpointThrottle throttle) {
        image = new int[fine.size];
        int count = 0;
        for (int node = 0; node < fine.size; node++) {
            image[node] = mate[node] >= node ? count++ : image[mate[node]];
        }
        coarse = new Graph(new int[count + 1], new int[fine.starts[fine.size]]);
        edgeWeights = new int[coarse.neighbours.length];
        slot = Forest.none(count);
        for (int node = 0; node < fine.size; node++) {
            if (mate[node] >= node) {
                int end = addEdges(fine, fineEdgeWeights, node, coarse.starts[image[node]]);
                coarse.starts[image[node] + 1] =
                        mate[node] > node ? addEdges(fine, fineEdgeWeights, mate[node], end) : end;
                throttle.visited(fine.degree(node));
            }
        }
    }

    private int addEdges(Graph fine, int[] fineEdgeWeights, int node, int from) {
        int own = image[node];
        int end = from;
        for (int p = fine.starts[node]; p < fine.starts[node + 1]; p++) {
            int other = image[fine.neighbours[p]];
            if (other != own) {
                if (slot[other] < coarse.starts[own]) {
                    slot[other] = end;
                    coarse.neighbours[end++] = other;
                }
                edgeWeights[slot[other]] += fineEdgeWeights[p];
            }
        }
        return end;
    }

    /** Turns an order of the pairs into an order of their nodes. */
    static int[] expand(int[] orderOfPairs, int[] mate) {
        int[] first = new int[orderOfPairs.length];
        for (int node = 0, count = 0; node < mate.length; node++) {
            if (mate[node] >= node) {
                first[count++] = node;
            }
        }
        int[] order = new int[mate.length];
        int count = 0;
        for (int pair : orderOfPairs) {
            order[count++] = first[pair];
            if (mate[first[pair]] != first[pair]) {
                order[count++] = mate[first[pair]];
            }
        }
        return order;
    }
}
