package org.sqp4j.model.compile;

import java.util.List;
import org.sqp4j.model.graph.DoubleList;
import org.sqp4j.model.graph.IntList;
import org.sqp4j.model.graph.Operator;

/**
 * Stores each distinct node once, which eliminates common subexpressions within and between the functions and their
 * derivatives. Node 0 is the number 1 and nodes 1 to n are the variables. Each later node is a sum of terms, or a
 * function whose one term holds its parameter and operands; operands come before their users.
 */
final class Nodes {
    private static final long MIX = 0x9E3779B97F4A7C15L;

    private final int variableCount;
    private final IntList operators = new IntList();
    private final IntList starts = new IntList();
    private final DoubleList coefficients = new DoubleList();
    private final IntList operands = new IntList();
    /** Open addressing; 0 is an empty place. */
    private int[] table = new int[64];

    Nodes(int variableCount) {
        this.variableCount = variableCount;
        starts.add(0);
        for (int node = 0; node <= variableCount; node++) {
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
        int place = place(node);
        if (table[place] != 0) {
            removeLast();
            return table[place];
        }
        table[place] = node;
        if (2L * (node - variableCount) > table.length) {
            grow();
        }
        return node;
    }

    int size() {
        return operators.size();
    }

    int variableCount() {
        return variableCount;
    }

    /** Returns true for the number 1 and the variables. */
    boolean isLeaf(int node) {
        return node <= variableCount;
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

    int termCount() {
        return coefficients.size();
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
        table = new int[2 * table.length];
        for (int node = variableCount + 1; node < size(); node++) {
            table[place(node)] = node;
        }
    }

    /** Returns where the table holds an equal node, or else the empty place for this one. */
    private int place(int node) {
        long hash = operators.get(node);
        for (int term = start(node); term < end(node); term++) {
            hash = ((hash * MIX + a(term)) * MIX + b(term)) * MIX + Double.hashCode(coefficient(term));
        }
        int place = (int) (((hash ^ (hash >>> 32)) * MIX) >>> 32) & (table.length - 1);
        while (table[place] != 0 && !same(table[place], node)) {
            place = (place + 1) & (table.length - 1);
        }
        return place;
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
