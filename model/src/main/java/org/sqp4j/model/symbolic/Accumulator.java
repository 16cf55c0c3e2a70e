package org.sqp4j.model.symbolic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A sparse symbolic vector, indexed by node, whose entries are summed only when they are taken out. */
final class Accumulator {
    private final Algebra algebra;
    /** By increasing node. Sweeps go downwards and add near the top, so keeping the order is cheap. */
    private int[] nodes = new int[8];

    private Term[] terms = new Term[8];
    private int size;

    Accumulator(Algebra algebra) {
        this.algebra = algebra;
    }

    void add(int node, Term term) {
        if (size == nodes.length) {
            nodes = Arrays.copyOf(nodes, 2 * size);
            terms = Arrays.copyOf(terms, 2 * size);
        }
        int place = size++;
        for (; place > 0 && nodes[place - 1] > node; place--) {
            nodes[place] = nodes[place - 1];
            terms[place] = terms[place - 1];
        }
        nodes[place] = node;
        terms[place] = term;
    }

    /** Returns the highest node that has an entry, or {@link Term#UNIT} if none has. */
    int lastNode() {
        return size == 0 ? Term.UNIT : nodes[size - 1];
    }

    Term removeLast() {
        int end = size--;
        while (size > 0 && nodes[size - 1] == nodes[end - 1]) {
            size--;
        }
        return end - size == 1 ? terms[size] : algebra.sum(Arrays.asList(Arrays.copyOfRange(terms, size, end)));
    }

    /** Takes out all entries, and returns those that are not zero, by decreasing node. */
    List<Partial> removeAll() {
        List<Partial> list = new ArrayList<>(size);
        while (size > 0) {
            int node = lastNode();
            Term value = removeLast();
            if (!value.isZero()) {
                list.add(new Partial(node, value));
            }
        }
        return list;
    }
}
