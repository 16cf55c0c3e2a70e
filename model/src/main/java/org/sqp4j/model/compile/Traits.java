package org.sqp4j.model.compile;

import java.util.Arrays;
import java.util.BitSet;
import org.sqp4j.model.graph.Operator;

/** What differentiation needs to know about the nodes of the functions themselves. */
final class Traits {
    private static final int BEYOND_QUADRATIC = 3;
    private static final int NO_OWNER = -1;
    private static final int MANY_OWNERS = -2;

    private final Nodes nodes;
    private final byte[] degrees;
    private final int[] widths;
    private final int[] firstRows;
    private final int[] lastRows;
    private final BitSet sloped = new BitSet();
    private final BitSet steep = new BitSet();
    private final BitSet used = new BitSet();
    private final BitSet reused = new BitSet();
    private final BitSet shared = new BitSet();

    Traits(Nodes nodes, int[] roots) {
        this.nodes = nodes;
        degrees = new byte[nodes.size()];
        widths = new int[nodes.size()];
        firstRows = new int[nodes.size()];
        lastRows = new int[nodes.size()];
        findUses(roots);
        findRows(roots);
        Arrays.fill(degrees, 1, nodes.variableCount() + 1, (byte) 1);
        sloped.set(1, nodes.variableCount() + 1);
        for (int node = nodes.variableCount() + 1; node < nodes.size(); node++) {
            if (nodes.operator(node) == Operator.ADD) {
                classifySum(node);
            } else {
                classifyFunction(node);
            }
        }
    }

    /** Returns the node's degree as a polynomial, or 3 if it is higher or the node is no polynomial. */
    int degree(int node) {
        return degrees[node];
    }

    /** Returns false if the node is constant, or piecewise constant. */
    boolean hasSlope(int node) {
        return sloped.get(node);
    }

    /** Returns true if the node can have an infinite slope where its value is finite, as a root has at zero. */
    boolean canBeSteep(int node) {
        return steep.get(node);
    }

    /** Returns the number of factors in a sum, with those of the sums that occur in it and nowhere else. */
    int width(int node) {
        return widths[node];
    }

    /** Returns the length of the range of constraints that use the node, which is a bound on their number. */
    int rowSpan(int node) {
        return Math.max(0, lastRows[node] - firstRows[node] + 1);
    }

    /** Returns the first node after the given one at which several functions meet, or -1. */
    int nextShared(int node) {
        return shared.nextSetBit(node + 1);
    }

    /** A node's owner is the function or shared node through which all its uses pass. */
    private void findUses(int[] roots) {
        int[] owners = new int[nodes.size()];
        Arrays.fill(owners, NO_OWNER);
        for (int function = 0; function < roots.length; function++) {
            use(roots[function], nodes.size() + function, owners);
        }
        for (int node = nodes.size() - 1; !nodes.isLeaf(node); node--) {
            if (owners[node] == MANY_OWNERS) {
                shared.set(node);
                owners[node] = node;
            }
            for (int term = nodes.start(node); used.get(node) && term < nodes.end(node); term++) {
                use(nodes.a(term), owners[node], owners);
                use(nodes.b(term), owners[node], owners);
            }
        }
    }

    private void use(int node, int owner, int[] owners) {
        if (used.get(node)) {
            reused.set(node);
        }
        used.set(node);
        owners[node] = owners[node] == NO_OWNER || owners[node] == owner ? owner : MANY_OWNERS;
    }

    private void findRows(int[] roots) {
        Arrays.fill(firstRows, roots.length);
        for (int row = 1; row < roots.length; row++) {
            cover(roots[row], row, row);
        }
        for (int node = nodes.size() - 1; !nodes.isLeaf(node); node--) {
            for (int term = nodes.start(node); term < nodes.end(node); term++) {
                cover(nodes.a(term), firstRows[node], lastRows[node]);
                cover(nodes.b(term), firstRows[node], lastRows[node]);
            }
        }
    }

    private void cover(int node, int firstRow, int lastRow) {
        firstRows[node] = Math.min(firstRows[node], firstRow);
        lastRows[node] = Math.max(lastRows[node], lastRow);
    }

    private void classifySum(int node) {
        int degree = 0;
        for (int term = nodes.start(node); term < nodes.end(node); term++) {
            int a = nodes.a(term);
            int b = nodes.b(term);
            degree = Math.max(degree, degrees[a] + degrees[b]);
            inherit(node, a);
            inherit(node, b);
            boolean nested = b == Term.UNIT && widths[a] > 0 && !reused.get(a);
            widths[node] += nested ? widths[a] : (hasSlope(a) ? 1 : 0) + (hasSlope(b) ? 1 : 0);
        }
        degrees[node] = (byte) Math.min(degree, BEYOND_QUADRATIC);
    }

    private void classifyFunction(int node) {
        int term = nodes.start(node);
        degrees[node] = BEYOND_QUADRATIC;
        switch (nodes.operator(node)) {
            case FLOOR, CEIL, QUOTIENT, ROUND, TRUNCATE, SIGN, LESS, AT_MOST, EQUAL -> {
                return;
            }
            case SQRT, POWER, ASIN, ACOS, ACOSH -> steep.set(node);
            case FIXED_POWER -> steep.set(node, nodes.coefficient(term) > 0 && nodes.coefficient(term) < 1);
            default -> {}
        }
        inherit(node, nodes.a(term));
        inherit(node, nodes.b(term));
    }

    private void inherit(int node, int operand) {
        if (sloped.get(operand)) {
            sloped.set(node);
        }
        if (steep.get(operand)) {
            steep.set(node);
        }
    }
}
