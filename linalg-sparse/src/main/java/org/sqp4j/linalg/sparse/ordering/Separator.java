package org.sqp4j.linalg.sparse.ordering;

/**
 * A set of nodes between two sides that no edge joins, improved in the manner of Fiduccia and Mattheyses. A move takes
 * a node from the separator to one side, and pulls its neighbours on the other side into the separator. A pass makes
 * the cheapest moves to one side, even those that enlarge the separator, and then returns to the best state that it
 * saw.
 */
final class Separator {
    static final byte BETWEEN = 2;

    private static final double LARGEST_SIDE = 0.7;
    private static final int MAX_PASSES = 10;
    private static final int MAX_FRUITLESS_MOVES = 1000;

    final byte[] sides;

    private final Graph graph;
    private final int[] weights;
    private final CheckpointThrottle throttle;
    private final int[] sideWeights = new int[3];
    private final int totalWeight;
    /** The separator's nodes by what moving them adds to its weight, offset by the heaviest node's. */
    private final DegreeLists queue;

    private final int[] keys;
    private final int heaviest;
    /** The nodes that changed sides in this pass, in order. */
    private final int[] changes;

    private int changeCount;

    Separator(Graph graph, int[] weights, byte[] sides, CheckpointThrottle throttle) {
        this.graph = graph;
        this.weights = weights;
        this.sides = sides;
        this.throttle = throttle;
        int largest = 0;
        for (int node = 0; node < graph.size; node++) {
            sideWeights[sides[node]] += weights[node];
            largest = Math.max(largest, weights[node]);
        }
        heaviest = largest;
        totalWeight = sideWeights[0] + sideWeights[1] + sideWeights[BETWEEN];
        queue = new DegreeLists(graph.size, totalWeight + heaviest);
        keys = new int[graph.size];
        changes = new int[2 * graph.size];
    }

    /** Returns the separator's weight, raised a little by imbalance. */
    double cost() {
        double imbalance = (double) (sideWeights[0] - sideWeights[1]) / totalWeight;
        return sideWeights[BETWEEN] * (1 + imbalance * imbalance);
    }

    /** With every node on side 0, grows side 1 to half of the graph, starting again wherever a component runs out. */
    void growFrom(int seed) {
        int next = seed;
        while (sideWeights[1] < sideWeights[0]) {
            if (queue.isEmpty()) {
                while (sides[next] != 0) {
                    next = (next + 1) % graph.size;
                }
                pullIn(next, 0);
            }
            moveCheapest(1);
        }
        queue.clear();
    }

    void refine() {
        int side = sideWeights[0] < sideWeights[1] ? 0 : 1;
        for (int pass = 0, fruitless = 0; pass < MAX_PASSES && fruitless < 2; pass++) {
            fruitless = improveTowards(side) ? 0 : fruitless + 1;
            side = 1 - side;
        }
    }

    private boolean improveTowards(int side) {
        int patience = Math.min(MAX_FRUITLESS_MOVES, 3 * enqueueSeparator(1 - side));
        changeCount = 0;
        int bestCount = 0;
        double best = cost();
        for (int fruitless = 0; fruitless < patience && !queue.isEmpty(); fruitless++) {
            moveCheapest(side);
            if (sideWeights[side] > LARGEST_SIDE * totalWeight) {
                break;
            }
            if (cost() < best) {
                best = cost();
                bestCount = changeCount;
                fruitless = 0;
            }
        }
        while (changeCount > bestCount) {
            int node = changes[--changeCount];
            place(node, sides[node] == BETWEEN ? 1 - side : BETWEEN);
        }
        queue.clear();
        return bestCount > 0;
    }

    private int enqueueSeparator(int shrinking) {
        int count = 0;
        for (int node = 0; node < graph.size; node++) {
            if (sides[node] == BETWEEN) {
                enqueue(node, shrinking);
                count++;
            }
        }
        return count;
    }

    private void enqueue(int node, int shrinking) {
        int key = heaviest - weights[node];
        for (int p = graph.starts[node]; p < graph.starts[node + 1]; p++) {
            key += sides[graph.neighbours[p]] == shrinking ? weights[graph.neighbours[p]] : 0;
        }
        keys[node] = key;
        queue.add(node, key);
        throttle.visited(graph.degree(node));
    }

    private void moveCheapest(int side) {
        int node = queue.removeLeast();
        place(node, side);
        changes[changeCount++] = node;
        for (int p = graph.starts[node]; p < graph.starts[node + 1]; p++) {
            if (sides[graph.neighbours[p]] == 1 - side) {
                pullIn(graph.neighbours[p], 1 - side);
            }
        }
    }

    private void pullIn(int node, int shrinking) {
        place(node, BETWEEN);
        changes[changeCount++] = node;
        for (int p = graph.starts[node]; p < graph.starts[node + 1]; p++) {
            int other = graph.neighbours[p];
            if (sides[other] == BETWEEN) {
                queue.remove(other, keys[other]);
                keys[other] -= weights[node];
                queue.add(other, keys[other]);
            }
        }
        enqueue(node, shrinking);
    }

    private void place(int node, int side) {
        sideWeights[sides[node]] -= weights[node];
        sideWeights[side] += weights[node];
        sides[node] = (byte) side;
    }
}
