package org.sqp4j.linalg.sparse;

import java.util.Arrays;
import org.sqp4j.linalg.Sparsity;

/** Orders a matrix and groups columns with nearly the same pattern into supernodes, which are numbered in postorder. */
final class Supernodes {
    /** Up to this size one dense front is faster than any analysis. */
    private static final int TINY = 12;

    private static final int FREE_ZEROS = 16;
    private static final double ZERO_SHARE = 0.12;
    private static final int LONG_COLUMN = 24;

    final int count;
    /** The matrix's rows in the order of elimination. */
    final int[] order;
    /** Where each supernode's columns begin in the order. */
    final int[] starts;

    final int[] parent;
    /** An upper bound on the number of rows below each supernode's columns. */
    final int[] border;

    Supernodes(int[] order, int[] starts, int[] parent, int[] border) {
        this.count = parent.length;
        this.order = order;
        this.starts = starts;
        this.parent = parent;
        this.border = border;
    }

    static Supernodes of(Sparsity lowerTriangle, Pacer pacer) {
        int size = lowerTriangle.rowCount();
        if (size <= TINY) {
            int[] order = new int[size];
            Arrays.setAll(order, row -> row);
            return new Supernodes(order, new int[] {0, size}, new int[] {-1}, new int[1]);
        }
        Graph graph = new Graph(lowerTriangle);
        int[] order = MinimumDegree.order(graph, pacer);
        EliminationTree tree = new EliminationTree(graph, order);
        pacer.worked(16L * graph.neighbours.length);
        chainLongLeaves(tree);
        return number(tree, order, amalgamate(tree));
    }

    /**
     * Makes a chain of sibling leaves that each cover most of their parent, as the rows of a dense Jacobian do. They
     * can then share fronts, where each would have left a large block of its own waiting on the stack.
     */
    private static void chainLongLeaves(EliminationTree tree) {
        Forest forest = new Forest(tree.parent);
        for (int node = 0; node < tree.parent.length; node++) {
            int whole = tree.below[node] + 1;
            int previous = -1;
            for (int child = forest.firstChild[node]; child >= 0; child = forest.nextSibling[child]) {
                if (forest.firstChild[child] < 0 && tree.below[child] >= Math.max(LONG_COLUMN, whole / 2)) {
                    if (previous >= 0) {
                        tree.parent[previous] = child;
                        tree.below[child] = whole;
                    }
                    previous = child;
                }
            }
        }
    }

    /** Returns which columns join their parent's supernode, at the price of a few explicit zeros. */
    private static boolean[] amalgamate(EliminationTree tree) {
        int size = tree.parent.length;
        Forest forest = new Forest(tree.parent);
        boolean[] joins = new boolean[size];
        int[] width = new int[size];
        long[] entries = new long[size];
        for (int node = 0; node < size; node++) {
            width[node] = 1;
            entries[node] = tree.below[node] + 1L;
            // Children that bring no zeros have the first claim.
            for (int pass = 0; pass < 2; pass++) {
                for (int child = forest.firstChild[node]; child >= 0; child = forest.nextSibling[child]) {
                    long columns = (long) width[node] + width[child];
                    long stored = triangle(columns) + columns * tree.below[node];
                    long zeros = stored - entries[node] - entries[child];
                    boolean cheap = pass == 1 && zeros <= Math.max(FREE_ZEROS, ZERO_SHARE * (double) stored);
                    if (!joins[child] && (cheap || tree.below[child] == tree.below[node] + width[node])) {
                        joins[child] = true;
                        width[node] += width[child];
                        entries[node] += entries[child];
                    }
                }
            }
        }
        return joins;
    }

    private static Supernodes number(EliminationTree tree, int[] order, boolean[] joins) {
        int size = order.length;
        int[] supernode = new int[size];
        int[] lastColumn = new int[size];
        int count = 0;
        for (int column : new Forest(tree.parent).postorder()) {
            if (!joins[column]) {
                lastColumn[count] = column;
                supernode[column] = count++;
            }
        }
        int[] starts = new int[count + 1];
        for (int column = size - 1; column >= 0; column--) {
            if (joins[column]) {
                supernode[column] = supernode[tree.parent[column]];
            }
            starts[supernode[column] + 1]++;
        }
        int[] parent = new int[count];
        int[] border = new int[count];
        for (int node = 0; node < count; node++) {
            int above = tree.parent[lastColumn[node]];
            parent[node] = above < 0 ? -1 : supernode[above];
            border[node] = tree.below[lastColumn[node]];
            starts[node + 1] += starts[node];
        }
        int[] next = Arrays.copyOf(starts, count);
        int[] grouped = new int[size];
        for (int column = 0; column < size; column++) {
            grouped[next[supernode[column]]++] = order[column];
        }
        return new Supernodes(grouped, starts, parent, border);
    }

    static long triangle(long size) {
        return size * (size + 1) / 2;
    }

    int width(int node) {
        return starts[node + 1] - starts[node];
    }
}
