package org.sqp4j.linalg.sparse.ordering;

import java.util.Arrays;
import java.util.Random;

/**
 * George's nested dissection: a small separator splits the graph in two, each half is split in turn, and separators are
 * eliminated after what they separate. It only assigns stages; {@link MinimumDegree} orders the nodes within each.
 */
final class NestedDissection {
    /** Minimum degree orders a part of this size as well as further dissection would. */
    private static final int SMALL_PART = 200;

    /** Nearly all of the work is in the top separators, while each level costs as much to find as the first. */
    private static final int LEVELS = 8;

    private final Graph graph;
    private final CheckpointThrottle throttle;
    private final int[] stages;
    private final int[] place;
    /** Seeded, so that a pattern always gets the same order. */
    private final Random random = new Random(1);

    private NestedDissection(Graph graph, CheckpointThrottle throttle) {
        this.graph = graph;
        this.throttle = throttle;
        stages = new int[graph.size];
        place = Forest.none(graph.size);
    }

    /** Returns the stage of each node: zero within the parts, and highest in the first separator. */
    static int[] stages(Graph graph, CheckpointThrottle throttle) {
        int[] sparse = new int[graph.size];
        int count = 0;
        for (int node = 0, dense = graph.denseDegree(); node < graph.size; node++) {
            if (graph.degree(node) <= dense) {
                sparse[count++] = node;
            }
        }
        NestedDissection dissection = new NestedDissection(graph, throttle);
        dissection.dissect(Arrays.copyOf(sparse, count), LEVELS);
        return dissection.stages;
    }

    private void dissect(int[] nodes, int stage) {
        if (stage == 0 || nodes.length <= SMALL_PART) {
            return;
        }
        byte[] sides = Bisection.of(graph.induced(nodes, place), random, throttle);
        for (int node : select(nodes, sides, Separator.BETWEEN)) {
            stages[node] = stage;
        }
        dissect(select(nodes, sides, 0), stage - 1);
        dissect(select(nodes, sides, 1), stage - 1);
    }

    private static int[] select(int[] nodes, byte[] sides, int side) {
        int[] chosen = new int[nodes.length];
        int count = 0;
        for (int i = 0; i < nodes.length; i++) {
            if (sides[i] == side) {
                chosen[count++] = nodes[i];
            }
        }
        return Arrays.copyOf(chosen, count);
    }
}
