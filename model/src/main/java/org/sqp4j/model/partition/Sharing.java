package org.sqp4j.model.partition;

import org.sqp4j.model.graph.Graph;
import org.sqp4j.model.graph.IntList;

/**
 * Finds the groups of terms that share subexpressions, such as the rows of one Runge-Kutta step. A group becomes one
 * element with several outputs. A group with too many operations for that, such as a whole recurrence, is cut at its
 * shared nodes.
 */
final class Sharing {
    static final int ALONE = -1;

    private static final int MAX_GROUP_WEIGHT = 1000;
    private static final int MAX_REPEATED_WEIGHT = 12;

    private final Graph graph;
    private final Cuts cuts;
    /** A union-find forest over the terms. */
    private final int[] parents;
    /** At the root of each tree, the group's weight; zero for a term that shares nothing. */
    private final int[] weights;
    /** For each shared node, one more than the first term that reached it. */
    private final int[] owners;

    private final IntList sharedNodes = new IntList();
    private final IntList stack = new IntList();

    Sharing(Graph graph, Cuts cuts, Sums sums) {
        this.graph = graph;
        this.cuts = cuts;
        parents = new int[cuts.anyShared() ? sums.termNodes.size() : 0];
        weights = new int[parents.length];
        owners = new int[cuts.anyShared() ? cuts.size() : 0];
        for (int sum = 0; cuts.anyShared() && sum < sums.count(); sum++) {
            for (int term = sums.start(sum); term < sums.start(sum + 1); term++) {
                explore(term, sums.termNodes.get(term), sums.ownNode(sum));
            }
        }
        cutHeavyGroups();
        sums.addNewCuts();
    }

    /** Returns a number that the terms of one group have in common, or {@link #ALONE}. */
    int group(int term) {
        if (term >= parents.length) {
            return ALONE;
        }
        int root = root(term);
        return weights[root] == 0 || weights[root] > MAX_GROUP_WEIGHT ? ALONE : root;
    }

    private void explore(int term, int node, int ownNode) {
        parents[term] = term;
        if (cuts.isShared(node)) {
            weights[term] = 1;
            reach(node, term);
        } else if (cuts.isAboveShared(node) && (node == ownNode || !cuts.isCut(node))) {
            weights[term] = cuts.weight(node);
            stack.add(node);
        }
        while (stack.size() > 0) {
            reachOperands(stack.pop(), term);
        }
    }

    private void reachOperands(int node, int term) {
        for (int k = graph.isSquare(node) ? 0 : graph.operandCount(node) - 1; k >= 0; k--) {
            int operand = graph.operand(node, k);
            if (cuts.isShared(operand)) {
                reach(operand, term);
            } else if (cuts.isAboveShared(operand) && !cuts.isCut(operand)) {
                stack.add(operand);
            }
        }
    }

    private void reach(int shared, int term) {
        int own = root(term);
        if (owners[shared] == 0) {
            owners[shared] = term + 1;
            weights[own] = Math.min(weights[own] + cuts.weight(shared), MAX_GROUP_WEIGHT + 1);
            sharedNodes.add(shared);
            stack.add(shared);
            return;
        }
        int other = root(owners[shared] - 1);
        if (other != own) {
            parents[own] = other;
            weights[other] = Math.min(weights[other] + weights[own], MAX_GROUP_WEIGHT + 1);
        }
    }

    private void cutHeavyGroups() {
        for (int k = 0; k < sharedNodes.size(); k++) {
            int node = sharedNodes.get(k);
            boolean cheap = !cuts.isAboveShared(node) && cuts.weight(node) <= MAX_REPEATED_WEIGHT;
            if (!cheap && group(owners[node] - 1) == ALONE) {
                cuts.cut(node);
            }
        }
    }

    private int root(int term) {
        int root = term;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }
}
