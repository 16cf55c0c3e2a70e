package org.sqp4j.linalg.sparse.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.sqp4j.linalg.sparse.ordering.Supernodes;

/**
 * Divides the assembly tree into branches of whole subtrees, which can be factored side by side, and the trunk above
 * them. The division ignores the number of processors, so that results do not depend on it.
 */
public final class Partition {
    private static final int BRANCHES = 4;
    /** Below this much work outside the trunk, threads save less than it costs to wake them. */
    public static final long MIN_PARALLEL_WORK = 20_000_000;

    /** The supernodes of each branch in postorder. The last is the trunk, which may be the only one. */
    public final int[][] nodes;
    /** The branch of each supernode. */
    public final int[] branch;

    /** Branches hold their own fronts and blocks, so a factor that nearly fills the heap stays in one piece. */
    Partition(Supernodes supernodes, Footprint whole) {
        branch = new int[supernodes.count];
        int count = supernodes.work >= MIN_PARALLEL_WORK && whole.fitsTwice() && divide(supernodes) ? BRANCHES + 1 : 1;
        int[] sizes = new int[count];
        for (int number : branch) {
            sizes[number]++;
        }
        nodes = new int[count][];
        for (int number = 0; number < count; number++) {
            nodes[number] = new int[sizes[number]];
        }
        for (int node = branch.length - 1; node >= 0; node--) {
            nodes[branch[node]][--sizes[branch[node]]] = node;
        }
    }

    /**
     * Returns false, with nothing assigned, if most of the work is in the trunk. That is a chain, or has fronts so large
     * that sharing their rows keeps the threads busy.
     */
    private boolean divide(Supernodes supernodes) {
        int[] parent = supernodes.parent;
        long[] subtreeWork = new long[supernodes.count];
        for (int node = 0; node < supernodes.count; node++) {
            subtreeWork[node] += supernodes.work(node);
            if (parent[node] >= 0) {
                subtreeWork[parent[node]] += subtreeWork[node];
            }
        }
        long limit = supernodes.work / (2 * BRANCHES);
        List<Integer> roots = new ArrayList<>();
        long shared = 0;
        for (int node = 0; node < supernodes.count; node++) {
            if (subtreeWork[node] <= limit && (parent[node] < 0 || subtreeWork[parent[node]] > limit)) {
                roots.add(node);
                shared += subtreeWork[node];
            }
        }
        if (shared < Math.max(MIN_PARALLEL_WORK, supernodes.work / 2)) {
            return false;
        }
        Arrays.fill(branch, BRANCHES);
        assignLargestFirst(roots, subtreeWork);
        for (int node = supernodes.count - 1; node >= 0; node--) {
            if (parent[node] >= 0 && branch[parent[node]] < BRANCHES) {
                branch[node] = branch[parent[node]];
            }
        }
        return true;
    }

    private void assignLargestFirst(List<Integer> roots, long[] subtreeWork) {
        roots.sort(Comparator.comparingLong(root -> -subtreeWork[root]));
        long[] loads = new long[BRANCHES];
        for (int root : roots) {
            int lightest = 0;
            for (int number = 1; number < BRANCHES; number++) {
                lightest = loads[number] < loads[lightest] ? number : lightest;
            }
            branch[root] = lightest;
            loads[lightest] += subtreeWork[root];
        }
    }
}
