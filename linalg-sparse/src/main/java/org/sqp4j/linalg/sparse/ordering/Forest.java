package org.sqp4j.linalg.sparse.ordering;

import java.util.Arrays;

/** The children of each node of a forest given by parents, in increasing order; -1 stands for no node. */
public final class Forest {
    public final int[] firstChild;
    public final int[] nextSibling;
    private final int[] parent;

    public Forest(int[] parent) {
        this.parent = parent;
        firstChild = none(parent.length);
        nextSibling = none(parent.length);
        for (int node = parent.length - 1; node >= 0; node--) {
            if (parent[node] >= 0) {
                nextSibling[node] = firstChild[parent[node]];
                firstChild[parent[node]] = node;
            }
        }
    }

    public static int[] none(int length) {
        return filled(length, -1);
    }

    static int[] filled(int length, int value) {
        int[] values = new int[length];
        Arrays.fill(values, value);
        return values;
    }

    public static int[] identity(int length) {
        int[] nodes = new int[length];
        for (int node = 0; node < length; node++) {
            nodes[node] = node;
        }
        return nodes;
    }

    public static int[] inverse(int[] permutation) {
        int[] inverse = new int[permutation.length];
        for (int i = 0; i < permutation.length; i++) {
            inverse[permutation[i]] = i;
        }
        return inverse;
    }

    /** Returns the nodes with every subtree contiguous and ending in its root. */
    int[] postorder() {
        int[] order = new int[parent.length];
        int count = 0;
        for (int root = 0; root < parent.length; root++) {
            if (parent[root] < 0) {
                int node = firstLeaf(root);
                while (node != root) {
                    order[count++] = node;
                    node = nextSibling[node] >= 0 ? firstLeaf(nextSibling[node]) : parent[node];
                }
                order[count++] = root;
            }
        }
        return order;
    }

    private int firstLeaf(int node) {
        int leaf = node;
        while (firstChild[leaf] >= 0) {
            leaf = firstChild[leaf];
        }
        return leaf;
    }
}
