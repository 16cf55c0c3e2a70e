package org.sqp4j.model.symbolic;

import java.util.List;
import org.sqp4j.model.graph.DoubleList;
import org.sqp4j.model.graph.IntList;
import org.sqp4j.model.graph.Operator;

/**
 * Stores each distinct node once, which eliminates common subexpressions within and between a shape's outputs and their
 * derivatives. Node 0 is the number 1 and nodes 1 to n are the leaves. Each later node is a sum of terms, or a
 * function whose one term holds its parameter and operands; operands come before their users.
 */
final class Nodes {
    private static final long MIX = 0x9E3779B97F4A7C15L;
    private static final long HASH_BITS = -1L << 32;

    private final int leafCount;
    private final IntList operators = new IntList();
    private final IntList starts = new IntList();
    private final DoubleList coefficients = new DoubleList();
    private final IntList operands = new IntList();
    /**
     * Open addressing. An entry has a hash in its high bits and a node's number in the low ones, so probes seldom touch
     * the nodes; 0 is empty.
     */
    private long[] table = new long[64];

    Nodes(int leafCount) {
        this.leafCount = leafCount;
        starts.add(0);
        for (int node = 0; node <= leafCount; node++) {
            operators.add((node == Term.UNIT ? Operator.CONSTANT : Operator.VARIABLE).code());
            starts.add(0);
        }
    }

    /** Returns the node with this content, adding it if it is new. */
    int intern(Operator operator, List<Term> terms) {
        int node = size();
        operators.add(operator.code());
        for (Term term : terms) {
            coefficients.add(term.coefficient());
            operands.add(term.a());
            operands.add(term.b());
        }
        starts.add(coefficients.size());
        long entry = entry(node);
        int place = place(entry);
        if (table[place] != 0) {
            removeLast();
            return (int) table[place];
        }
        table[place] = entry;
        if (node - leafCount > table.length / 4 * 3) {
            grow();
        }
        return node;
    }

    int size() {
        return operators.size();
    }

    int leafCount() {
        return leafCount;
    }

    /** Returns true for the number 1 and the other leaves. */
    boolean isLeaf(int node) {
        return node <= leafCount;
    }

    Operator operator(int node) {
        return Operator.of(operators.get(node));
    }

    /** Returns the number of the node's first term. */
    int start(int node) {
        return starts.get(node);
    }

    int end(int node) {
        return starts.get(node + 1);
    }

    double coefficient(int term) {
        return coefficients.get(term);
    }

    int a(int term) {
        return operands.get(2 * term);
    }

    int b(int term) {
        return operands.get(2 * term + 1);
    }

    private void removeLast() {
        int node = size() - 1;
        coefficients.truncate(start(node));
        operands.truncate(2 * start(node));
        starts.pop();
        operators.pop();
    }

    private void grow() {
        long[] old = table;
        table = new long[2 * old.length];
        for (long entry : old) {
            if (entry != 0) {
                table[place(entry)] = entry;
            }
        }
    }

    private long entry(int node) {
        long hash = operators.get(node);
        for (int term = start(node); term < end(node); term++) {
            hash = ((hash * MIX + a(term)) * MIX + b(term)) * MIX + Double.hashCode(coefficient(term));
        }
        return (((hash ^ (hash >>> 32)) * MIX) & HASH_BITS) | node;
    }

    /** Returns where the table holds an equal node, or else the empty place for this one. */
    private int place(long entry) {
        int mask = table.length - 1;
        for (int place = (int) (entry >>> 32) & mask; ; place = (place + 1) & mask) {
            long other = table[place];
            if (other == 0 || (((other ^ entry) & HASH_BITS) == 0 && same((int) other, (int) entry))) {
                return place;
            }
        }
    }

    private boolean same(int node, int other) {
        if (operators.get(node) != operators.get(other) || end(node) - start(node) != end(other) - start(other)) {
            return false;
        }
        for (int i = start(node), j = start(other); i < end(node); i++, j++) {
            if (a(i) != a(j) || b(i) != b(j) || Double.compare(coefficient(i), coefficient(j)) != 0) {
                return false;
            }
        }
        return true;
    }
}
