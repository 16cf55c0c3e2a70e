package org.sqp4j.model.partition;

import org.sqp4j.model.graph.Checkpoint;
import org.sqp4j.model.graph.Graph;
import org.sqp4j.model.graph.IntList;
import org.sqp4j.model.graph.Operator;

/**
 * Chooses where to cut a graph so that the pieces are small enough to differentiate symbolically. A node that is cut
 * becomes an intermediate sum, and an input to whatever uses it. Cut are: a long sum inside a nonlinear function, an
 * operand that takes many operations, and a node that very many others use, unless it is cheap to repeat.
 */
final class Cuts {
    /**
     * A longer sum is better served by a row of a matrix than by a symbolic Hessian, whose size is the square of its
     * length.
     */
    private static final int MAX_WIDTH = 8;

    private static final int MAX_WHOLE_WIDTH = 32;

    /** Weights count operations, and a call of a library function as several. */
    private static final int MAX_WEIGHT = 120;

    private static final int CALL_WEIGHT = 5;
    private static final int MAX_USES = 24;
    private static final int MAX_REPEATED_WEIGHT = 4;

    private static final byte CUT = 1;
    private static final byte SHARED = 2;
    private static final byte ABOVE_SHARED = 4;

    /** The nodes that are cut, in the order of cutting. */
    final IntList nodes = new IntList();

    /** True if each level is to be one element, rather than split into shapes. */
    final boolean whole;

    private final Graph graph;
    private final byte[] uses;
    private final byte[] flags;
    private final byte[] weights;
    private final byte[] widths;
    private int functionCount;
    private boolean anyShared;

    Cuts(Graph graph, int[] roots, Checkpoint checkpoint) {
        this.graph = graph;
        int size = 0;
        for (int root : roots) {
            size = Math.max(size, root + 1);
        }
        uses = new byte[size];
        flags = new byte[size];
        weights = new byte[size];
        widths = new byte[size];
        for (int root : roots) {
            use(root);
        }
        for (int node = size - 1; node >= 0; node--) {
            if (isOperation(node)) {
                useOperands(node);
            }
        }
        whole = Redundancy.favoursWhole(graph, uses, functionCount);
        for (int node = 0; node < size; node++) {
            if (isOperation(node)) {
                checkpoint.step();
                weigh(node);
            }
        }
    }

    /** Returns a number above every node that the roots use. */
    int size() {
        return uses.length;
    }

    boolean isCut(int node) {
        return (flags[node] & CUT) != 0;
    }

    /** Returns true if the node has several users and is not cut. */
    boolean isShared(int node) {
        return (flags[node] & (CUT | SHARED)) == SHARED;
    }

    /** Returns true if a shared node may lie beneath this one with no cut between. */
    boolean isAboveShared(int node) {
        return (flags[node] & ABOVE_SHARED) != 0;
    }

    boolean anyShared() {
        return anyShared;
    }

    /** Returns the weight of the node and of all beneath it that only it uses. */
    int weight(int node) {
        return weights[node];
    }

    void cut(int node) {
        flags[node] |= CUT;
        nodes.add(node);
    }

    /** Returns, for each node, the greatest number of cuts on a path down from it. */
    int[] levels() {
        int[] levels = new int[size()];
        for (int node = 0; node < levels.length; node++) {
            if (isOperation(node)) {
                levels[node] = level(node, levels);
            }
        }
        return levels;
    }

    private int level(int node, int[] levels) {
        int level = 0;
        for (int k = graph.operandCount(node) - 1; k >= 0; k--) {
            int operand = graph.operand(node, k);
            level = Math.max(level, levels[operand] + (flags[operand] & CUT));
        }
        return level;
    }

    private boolean isOperation(int node) {
        return uses[node] > 0 && !graph.isLeaf(node);
    }

    private void useOperands(int node) {
        functionCount += graph.isSum(node) ? 0 : 1;
        for (int k = distinctOperands(node) - 1; k >= 0; k--) {
            use(graph.operand(node, k));
        }
    }

    private void use(int node) {
        if (uses[node] <= MAX_USES) {
            uses[node]++;
        }
    }

    private int distinctOperands(int node) {
        return graph.isSquare(node) ? 1 : graph.operandCount(node);
    }

    private void weigh(int node) {
        boolean sum = graph.isSum(node);
        int count = distinctOperands(node);
        int weight = sum ? count : ownWeight(graph.operator(node));
        int width = 0;
        int beneath = 0;
        for (int k = 0; k < count; k++) {
            int operand = graph.operand(node, k);
            if (!sum && !isCut(operand) && isTooLarge(operand)) {
                cut(operand);
            }
            if ((flags[operand] & (CUT | SHARED)) == 0) {
                weight += weights[operand];
                width += graph.isSum(operand) ? widths[operand] : graph.isConstant(operand) ? 0 : 1;
                beneath |= flags[operand];
            } else {
                width++;
                beneath |= isCut(operand) ? 0 : ABOVE_SHARED;
            }
        }
        weights[node] = (byte) Math.min(weight, Byte.MAX_VALUE);
        widths[node] = (byte) (sum ? Math.min(width, Byte.MAX_VALUE) : 0);
        flags[node] = (byte) beneath;
        if (uses[node] > 1) {
            share(node);
        }
    }

    private void share(int node) {
        boolean widelyUsed = uses[node] > MAX_USES && !whole;
        if (widelyUsed && !isAboveShared(node) && weights[node] <= MAX_REPEATED_WEIGHT) {
            return;
        }
        if (widelyUsed || isTooLarge(node)) {
            cut(node);
        } else {
            flags[node] |= SHARED;
            anyShared = true;
        }
    }

    private boolean isTooLarge(int node) {
        return widths[node] > (whole ? MAX_WHOLE_WIDTH : MAX_WIDTH) || weights[node] > MAX_WEIGHT;
    }

    private static int ownWeight(Operator operator) {
        return operator == Operator.MULTIPLY || operator == Operator.DIVIDE ? 1 : CALL_WEIGHT;
    }
}
