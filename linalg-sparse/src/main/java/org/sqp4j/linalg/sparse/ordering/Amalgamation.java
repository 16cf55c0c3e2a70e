package org.sqp4j.linalg.sparse.ordering;

import java.util.Arrays;

/** Groups columns with nearly the same pattern into supernodes. */
final class Amalgamation {
    private static final int FREE_ZEROS = 32;
    private static final double ZERO_SHARE = 0.12;
    private static final int LONG_COLUMN = 24;

    private final EliminationTree tree;
    private final Forest forest;
    /** Which columns join their parent's supernode. */
    private final boolean[] joins;
    /** The number of columns and of structural nonzeros in the supernode that ends in each column. */
    private final int[] width;

    private final long[] entries;

    private Amalgamation(EliminationTree tree) {
        this.tree = tree;
        forest = new Forest(tree.parent);
        joins = new boolean[tree.parent.length];
        width = new int[joins.length];
        entries = new long[joins.length];
    }

    /** Keeps each likely 2x2 pivot, a row and its {@code mate}, in one supernode if they are adjacent in the order. */
    static Supernodes of(EliminationTree tree, int[] order, int[] mate) {
        chainLongLeaves(tree);
        Amalgamation amalgamation = new Amalgamation(tree);
        for (int node = 0; node < order.length; node++) {
            amalgamation.absorbChildren(node, node > 0 && mate[order[node]] == order[node - 1]);
        }
        return amalgamation.number(order);
    }

    /**
     * Makes a chain of sibling leaves that each cover most of their parent, as the rows of a dense Jacobian do. They
     * can then share fronts, where each would have left a large contribution block on the stack.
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

    /** Joins children to a column's supernode, at the price of a few explicit zeros. */
    private void absorbChildren(int node, boolean followsMate) {
        width[node] = 1;
        entries[node] = tree.below[node] + 1L;
        if (followsMate && tree.parent[node - 1] == node) {
            join(node - 1, node);
        }
        // Children that add no explicit zeros are merged first.
        for (int pass = 0; pass < 2; pass++) {
            for (int child = forest.firstChild[node]; child >= 0; child = forest.nextSibling[child]) {
                long columns = (long) width[node] + width[child];
                long stored = Supernodes.triangle(columns) + columns * tree.below[node];
                long zeros = stored - entries[node] - entries[child];
                boolean cheap = pass == 1 && zeros <= Math.max(FREE_ZEROS, ZERO_SHARE * (double) stored);
                if (!joins[child] && (cheap || tree.below[child] == tree.below[node] + width[node])) {
                    join(child, node);
                }
            }
        }
    }

    private void join(int child, int node) {
        joins[child] = true;
        width[node] += width[child];
        entries[node] += entries[child];
    }

    private Supernodes number(int[] order) {
        int size = order.length;
        int[] supernode = new int[size];
        int[] lastColumn = new int[size];
        int count = 0;
        for (int column : forest.postorder()) {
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
}
