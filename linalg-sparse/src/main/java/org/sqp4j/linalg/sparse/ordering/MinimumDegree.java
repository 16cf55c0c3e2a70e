package org.sqp4j.linalg.sparse.ordering;

import java.util.Arrays;

/**
 * The approximate minimum degree ordering of Amestoy, Davis and Duff.
 *
 * <p>An eliminated node becomes an <em>element</em>: the list of the variables that its elimination joined into a
 * clique. A variable lists its elements, then the variables that it touches directly, so the graph never outgrows the
 * matrix. Variables with equal lists merge, and a weight counts how many one stands for. Dense rows, which would make
 * every step slow, are left out and ordered last.
 *
 * <p>Each node has a stage, and no node is eliminated before those of earlier stages.
 */
final class MinimumDegree {
    private static final int GONE = -1;

    private final int size;
    private final CheckpointThrottle throttle;
    private final DegreeLists queue;
    private int[] lists;
    private int used;
    private final int[] start;
    private final int[] length;
    private final int[] elementCount;
    /** Positive for a variable, negated while it is in the pivot's clique, and zero for anything else. */
    private final int[] weight;
    /** For a variable, a bound on the weight of its neighbours; for an element, its weight, or GONE once absorbed. */
    private final int[] degree;
    /** For an element that meets the pivot's clique, its weight outside the clique. */
    private final int[] outside;

    private final long[] seen;
    private long stamp;
    private final int[] hash;
    private final int[] hashHead;
    private final int[] hashNext;
    /** Links the variables that have merged into a ring. */
    private final int[] nextMerged;

    private final int[] order;
    private int ordered;
    private int sparseCount;

    private final int[] stages;
    /** The queue holds the variables of this stage only. */
    private int stage;

    /** Returns the nodes in the order of their elimination. */
    static int[] order(Graph graph, int[] stages, CheckpointThrottle throttle) {
        MinimumDegree ordering = new MinimumDegree(graph, stages, throttle);
        while (ordering.ordered < ordering.sparseCount) {
            ordering.eliminate(ordering.nextPivot());
        }
        return ordering.order;
    }

    private MinimumDegree(Graph graph, int[] stages, CheckpointThrottle throttle) {
        this.stages = stages;
        this.throttle = throttle;
        size = graph.size;
        queue = new DegreeLists(size, size);
        used = graph.starts[size];
        lists = Arrays.copyOf(graph.neighbours, Math.addExact(used, used / 4 + 2 * size));
        start = Arrays.copyOf(graph.starts, size);
        length = new int[size];
        elementCount = new int[size];
        weight = new int[size];
        degree = new int[size];
        outside = new int[size];
        seen = new long[size];
        hash = new int[size];
        hashHead = Forest.none(size);
        hashNext = new int[size];
        nextMerged = new int[size];
        order = new int[size];
        enqueueSparseRows(graph);
    }

    private void enqueueSparseRows(Graph graph) {
        int dense = graph.denseDegree();
        sparseCount = size;
        for (int node = size - 1; node >= 0; node--) {
            nextMerged[node] = node;
            if (graph.degree(node) > dense) {
                order[--sparseCount] = node;
            } else {
                weight[node] = 1;
                length[node] = graph.degree(node);
            }
        }
        for (int node = size - 1; node >= 0; node--) {
            if (weight[node] > 0) {
                measureDegree(node);
                enqueue(node);
            }
        }
    }

    private void measureDegree(int node) {
        for (int p = start[node]; p < start[node] + length[node]; p++) {
            degree[node] += weight[lists[p]];
        }
        throttle.visited(length[node]);
    }

    private void enqueue(int variable) {
        if (stages[variable] == stage) {
            queue.add(variable, degree[variable]);
        }
    }

    private int nextPivot() {
        while (queue.isEmpty()) {
            stage++;
            for (int node = size - 1; node >= 0; node--) {
                if (weight[node] > 0) {
                    enqueue(node);
                }
            }
        }
        return queue.removeLeast();
    }

    private void eliminate(int pivot) {
        emit(pivot);
        formClique(pivot);
        int from = start[pivot];
        measureElements(from);
        for (int p = from; p < used; p++) {
            prune(lists[p], pivot);
        }
        for (int p = from; p < used; p++) {
            if (weight[lists[p]] != 0) {
                mergeTwins(hash[lists[p]]);
            }
        }
        requeue(pivot);
    }

    private void emit(int variable) {
        int member = variable;
        do {
            order[ordered++] = member;
            member = nextMerged[member];
        } while (member != variable);
        weight[variable] = 0;
    }

    /** Appends the union of the pivot's elements and variables to the lists, and absorbs those elements. */
    private void formClique(int pivot) {
        if (used + degree[pivot] > lists.length) {
            compact();
        }
        int from = used;
        int variables = start[pivot] + elementCount[pivot];
        for (int p = start[pivot]; p < variables; p++) {
            int element = lists[p];
            addToClique(start[element], start[element] + length[element]);
            absorb(element);
        }
        addToClique(variables, start[pivot] + length[pivot]);
        start[pivot] = from;
    }

    private void addToClique(int from, int to) {
        for (int p = from; p < to; p++) {
            int variable = lists[p];
            if (weight[variable] > 0) {
                weight[variable] = -weight[variable];
                if (stages[variable] == stage) {
                    queue.remove(variable, degree[variable]);
                }
                lists[used++] = variable;
            }
        }
    }

    private void absorb(int element) {
        degree[element] = GONE;
        length[element] = 0;
    }

    private void compact() {
        int[] fresh = new int[lists.length];
        used = 0;
        for (int node = 0; node < size; node++) {
            System.arraycopy(lists, start[node], fresh, used, length[node]);
            start[node] = used;
            used += length[node];
        }
        lists = fresh;
    }

    private void measureElements(int from) {
        stamp++;
        for (int p = from; p < used; p++) {
            int variable = lists[p];
            for (int q = start[variable], end = q + elementCount[variable]; q < end; q++) {
                int element = lists[q];
                if (seen[element] != stamp) {
                    seen[element] = stamp;
                    outside[element] = degree[element];
                }
                outside[element] += weight[variable];
            }
            throttle.visited(length[variable]);
        }
    }

    /** Drops from a variable's list what the new element covers, and bounds its degree outside that element. */
    private void prune(int variable, int pivot) {
        int from = start[variable];
        int variables = from + elementCount[variable];
        int kept = from;
        long external = 0;
        int sum = 0;
        for (int p = from; p < variables; p++) {
            int element = lists[p];
            if (degree[element] != GONE && outside[element] > 0) {
                external += outside[element];
                sum += element;
                lists[kept++] = element;
            } else {
                absorb(element);
            }
        }
        int keptElements = kept - from;
        for (int p = variables; p < from + length[variable]; p++) {
            int neighbour = lists[p];
            if (weight[neighbour] > 0) {
                external += weight[neighbour];
                sum += neighbour;
                lists[kept++] = neighbour;
            }
        }
        if (kept == from && stages[variable] == stage) {
            // Nothing outside the clique is left, so it follows the pivot with no further fill.
            emit(variable);
            length[variable] = 0;
            return;
        }
        // There is room for the pivot, because the pivot or one of its elements has just been dropped.
        lists[kept] = lists[from + keptElements];
        lists[from + keptElements] = pivot;
        elementCount[variable] = keptElements + 1;
        length[variable] = kept + 1 - from;
        degree[variable] = (int) Math.min(degree[variable], external);
        hash[variable] = Math.floorMod(sum, size);
        hashNext[variable] = hashHead[hash[variable]];
        hashHead[hash[variable]] = variable;
    }

    private void mergeTwins(int bucket) {
        for (int first = hashHead[bucket]; first >= 0 && hashNext[first] >= 0; first = hashNext[first]) {
            stamp++;
            for (int p = start[first]; p < start[first] + length[first]; p++) {
                seen[lists[p]] = stamp;
            }
            int previous = first;
            for (int other = hashNext[first]; other >= 0; other = hashNext[other]) {
                throttle.visited(length[other]);
                if (length[other] == length[first] && stages[other] == stages[first] && isAllSeen(other)) {
                    merge(first, other);
                    hashNext[previous] = hashNext[other];
                } else {
                    previous = other;
                }
            }
        }
        hashHead[bucket] = -1;
    }

    private boolean isAllSeen(int variable) {
        for (int p = start[variable]; p < start[variable] + length[variable]; p++) {
            if (seen[lists[p]] != stamp) {
                return false;
            }
        }
        return true;
    }

    private void merge(int kept, int twin) {
        weight[kept] += weight[twin];
        weight[twin] = 0;
        length[twin] = 0;
        int after = nextMerged[kept];
        nextMerged[kept] = nextMerged[twin];
        nextMerged[twin] = after;
    }

    private void requeue(int pivot) {
        int kept = start[pivot];
        int cliqueWeight = 0;
        for (int p = start[pivot]; p < used; p++) {
            int variable = lists[p];
            if (weight[variable] != 0) {
                weight[variable] = -weight[variable];
                cliqueWeight += weight[variable];
                lists[kept++] = variable;
            }
        }
        used = kept;
        length[pivot] = used - start[pivot];
        degree[pivot] = cliqueWeight;
        for (int p = start[pivot]; p < used; p++) {
            int variable = lists[p];
            degree[variable] = Math.min(degree[variable] + cliqueWeight, sparseCount - ordered) - weight[variable];
            enqueue(variable);
        }
    }
}
