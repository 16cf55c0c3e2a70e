package org.sqp4j.linalg.sparse.ordering;

/** A priority queue of nodes by degree, as one doubly linked list per degree. */
final class DegreeLists {
    private final int[] heads;
    private final int[] next;
    private final int[] previous;
    private int least;
    private int count;

    DegreeLists(int size, int largestDegree) {
        heads = Forest.none(largestDegree + 1);
        next = new int[size];
        previous = new int[size];
    }

    void add(int node, int degree) {
        int head = heads[degree];
        next[node] = head;
        previous[node] = -1;
        if (head >= 0) {
            previous[head] = node;
        }
        heads[degree] = node;
        least = Math.min(least, degree);
        count++;
    }

    void remove(int node, int degree) {
        count--;
        if (next[node] >= 0) {
            previous[next[node]] = previous[node];
        }
        if (previous[node] >= 0) {
            next[previous[node]] = next[node];
        } else {
            heads[degree] = next[node];
        }
    }

    boolean isEmpty() {
        return count == 0;
    }

    void clear() {
        while (count > 0) {
            removeLeast();
        }
    }

    int removeLeast() {
        while (heads[least] < 0) {
            least++;
        }
        int node = heads[least];
        remove(node, least);
        return node;
    }
}
