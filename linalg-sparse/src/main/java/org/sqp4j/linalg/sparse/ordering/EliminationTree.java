package org.sqp4j.linalg.sparse.ordering;

/**
 * The elimination tree of an ordered graph and the length of each column of its factor, in time nearly proportional to
 * the size of the graph, however large the factor. Nodes are numbered by their place in the order.
 */
final class EliminationTree {
    final int[] parent;
    /** The number of entries below the diagonal in each column. */
    final int[] below;

    private final Graph graph;
    private final int[] order;
    private final int[] place;
    private final CheckpointThrottle throttle;

    EliminationTree(Graph graph, int[] order, CheckpointThrottle throttle) {
        this.throttle = throttle;
        this.graph = graph;
        this.order = order;
        place = Forest.inverse(order);
        parent = Forest.none(graph.size);
        below = new int[graph.size];
        findParents();
        countColumns();
    }

    private void findParents() {
        int[] ancestor = Forest.none(graph.size);
        for (int row = 0; row < graph.size; row++) {
            linkRow(row, ancestor);
        }
    }

    private void linkRow(int row, int[] ancestor) {
        for (int p = graph.starts[order[row]]; p < graph.starts[order[row] + 1]; p++) {
            int node = place[graph.neighbours[p]];
            while (node >= 0 && node < row) {
                int next = ancestor[node];
                ancestor[node] = row;
                if (next < 0) {
                    parent[node] = row;
                }
                node = next;
            }
        }
        throttle.visited(graph.degree(order[row]));
    }

    /**
     * A row of the factor is the union of the paths from its entries in the matrix up to the diagonal. Marking +1 at
     * each entry, -1 where its path meets the previous one in postorder, and -1 at the diagonal makes every column's
     * count the sum of the marks in its subtree (Gilbert, Ng and Peyton).
     */
    private void countColumns() {
        int[] previous = Forest.none(graph.size);
        int[] finishedInto = Forest.none(graph.size);
        for (int column : new Forest(parent).postorder()) {
            markColumn(column, previous, finishedInto);
        }
        for (int column = 0; column < graph.size; column++) {
            if (parent[column] >= 0) {
                below[parent[column]] += below[column];
            }
        }
    }

    private void markColumn(int column, int[] previous, int[] finishedInto) {
        for (int p = graph.starts[order[column]]; p < graph.starts[order[column] + 1]; p++) {
            int row = place[graph.neighbours[p]];
            if (row > column) {
                below[column]++;
                below[previous[row] < 0 ? row : unfinishedAncestor(previous[row], finishedInto)]--;
                previous[row] = column;
            }
        }
        finishedInto[column] = parent[column];
        throttle.visited(graph.degree(order[column]));
    }

    private static int unfinishedAncestor(int from, int[] finishedInto) {
        int root = from;
        while (finishedInto[root] >= 0) {
            root = finishedInto[root];
        }
        int node = from;
        while (node != root) {
            int next = finishedInto[node];
            finishedInto[node] = root;
            node = next;
        }
        return root;
    }
}
