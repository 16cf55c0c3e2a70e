package org.sqp4j.linalg.sparse;

import java.util.Arrays;
import org.sqp4j.linalg.Sparsity;

/** The off-diagonal pattern of a symmetric matrix, as a list of neighbours for each node. */
final class Graph {
    final int size;
    final int[] starts;
    final int[] neighbours;

    Graph(Sparsity lowerTriangle) {
        size = lowerTriangle.rowCount();
        starts = new int[size + 1];
        for (int row = 0; row < size; row++) {
            for (int entry = lowerTriangle.start(row); entry < lowerTriangle.end(row); entry++) {
                int column = lowerTriangle.column(entry);
                if (column != row) {
                    starts[row + 1]++;
                    starts[column + 1]++;
                }
            }
        }
        for (int node = 0; node < size; node++) {
            starts[node + 1] = Math.addExact(starts[node + 1], starts[node]);
        }
        neighbours = new int[starts[size]];
        int[] next = Arrays.copyOf(starts, size);
        for (int row = 0; row < size; row++) {
            for (int entry = lowerTriangle.start(row); entry < lowerTriangle.end(row); entry++) {
                int column = lowerTriangle.column(entry);
                if (column != row) {
                    neighbours[next[row]++] = column;
                    neighbours[next[column]++] = row;
                }
            }
        }
    }

    int degree(int node) {
        return starts[node + 1] - starts[node];
    }
}
