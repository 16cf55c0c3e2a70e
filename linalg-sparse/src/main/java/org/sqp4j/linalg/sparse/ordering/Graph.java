package org.sqp4j.linalg.sparse.ordering;

import java.util.Arrays;
import org.sqp4j.linalg.Sparsity;

/** The off-diagonal pattern of a symmetric matrix, as a list of neighbours for each node. */
final class Graph {
    final int size;
    final int[] starts;
    /** May be longer than the lists that it holds. */
    final int[] neighbours;

    Graph(int[] starts, int[] neighbours) {
        this.size = starts.length - 1;
        this.starts = starts;
        this.neighbours = neighbours;
    }

    static Graph of(Sparsity lowerTriangle, CheckpointThrottle throttle) {
        int size = lowerTriangle.rowCount();
        int[] starts = new int[size + 1];
        for (int row = 0; row < size; row++) {
            count(lowerTriangle, row, starts, throttle);
        }
        for (int node = 0; node < size; node++) {
            starts[node + 1] = Math.addExact(starts[node + 1], starts[node]);
        }
        Graph graph = new Graph(starts, new int[starts[size]]);
        int[] next = Arrays.copyOf(starts, size);
        for (int row = 0; row < size; row++) {
            graph.link(lowerTriangle, row, next, throttle);
        }
        return graph;
    }

    private static void count(Sparsity pattern, int row, int[] starts, CheckpointThrottle throttle) {
        for (int entry = pattern.start(row), end = pattern.end(row); entry < end; entry++) {
            int column = pattern.column(entry);
            if (column != row) {
                starts[row + 1]++;
                starts[column + 1]++;
            }
        }
        throttle.visited(starts[row + 1]);
    }

    private void link(Sparsity pattern, int row, int[] next, CheckpointThrottle throttle) {
        for (int entry = pattern.start(row), end = pattern.end(row); entry < end; entry++) {
            int column = pattern.column(entry);
            if (column != row) {
                neighbours[next[row]++] = column;
                neighbours[next[column]++] = row;
            }
        }
        throttle.visited(degree(row));
    }

    int degree(int node) {
        return starts[node + 1] - starts[node];
    }

    /** Returns the degree above which a node would slow every step of an ordering, and is better ordered last. */
    int denseDegree() {
        return (int) Math.max(16, 10 * Math.sqrt(size));
    }

    /**
     * Returns the graph of some nodes, renumbered by their place in the list.
     *
     * @param place scratch space of this graph's size, which holds -1 before and after
     */
    Graph induced(int[] nodes, int[] place) {
        int capacity = 0;
        for (int i = 0; i < nodes.length; i++) {
            place[nodes[i]] = i;
            capacity += degree(nodes[i]);
        }
        Graph part = new Graph(new int[nodes.length + 1], new int[capacity]);
        for (int i = 0; i < nodes.length; i++) {
            part.starts[i + 1] = copyNeighbours(nodes[i], place, part.neighbours, part.starts[i]);
        }
        for (int node : nodes) {
            place[node] = -1;
        }
        return part;
    }

    private int copyNeighbours(int node, int[] place, int[] target, int start) {
        int end = start;
        for (int p = starts[node]; p < starts[node + 1]; p++) {
            if (place[neighbours[p]] >= 0) {
                target[end++] = place[neighbours[p]];
            }
        }
        return end;
    }
}
